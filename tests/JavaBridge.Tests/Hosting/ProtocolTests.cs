using System.Diagnostics;
using System.IO.Compression;
using System.Runtime.Versioning;
using JavaBridge.Hosting;
using VgdlEngine.Simulation;

namespace JavaBridge.Tests.Hosting;

/// <summary>Everything that can go wrong between us and Java, with no Java and no GVGAI.</summary>
[Platform(Exclude = "Win")]
[UnsupportedOSPlatform("windows")]
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class ProtocolTests : IDisposable
{
    private const string Win = @"printf '@metagen\tdone\twin\t4\tRRR\t\n'";
    private const string Hang = "exec sleep 600";

    private static readonly TimeSpan GameProfile = TimeSpan.FromSeconds(2);

    private readonly FakeJdk _jdk = new();

    public void Dispose() => _jdk.Dispose();

    [TestCase("bin/javac", "a Java runtime but no javac")]
    [TestCase("bin/java", "no Java")]
    [TestCase("gvgai/sprites", "has no sprites/")]
    [TestCase("gvgai/classes", "Compile it, and name the classes with --classpath")]
    [TestCase("gvgai", "is not a folder")]
    public void WhatIsMissingIsNamed(string part, string message)
    {
        Directory.Move(_jdk.PathOf(part), _jdk.PathOf("gone"));

        AssertRefused(() => GvgaiJvm.Start(_jdk.Settings), message);
    }

    [Test]
    public void NoFolderAtAllAsksForOne() =>
        AssertRefused(() => GvgaiJvm.Start(_jdk.Settings with { Home = null }), "--gvgai DIR or GVGAI_HOME");

    [Test]
    public void AMisspeltClassPathIsNotPassedOver() =>
        AssertRefused(() => GvgaiJvm.Start(_jdk.Settings with { ClassPath = "clases" }), "'clases', which --classpath names");

    [Test]
    public void AJavaThatCannotBeRunIsNamed()
    {
        File.SetUnixFileMode(_jdk.PathOf("bin/java"), UnixFileMode.UserRead);

        AssertRefused(() => GvgaiJvm.Start(_jdk.Settings), "cannot start");
    }

    [Test]
    public void TheUsersClassesComeFirstAndTheFrameworkIsStillFound()
    {
        string mine = Path.GetDirectoryName(_jdk.Save("mine/Agent.class", ""));
        string gson = _jdk.Save("gvgai/gson.jar", "no zip");

        Assert.That(
            Installation.Find(_jdk.Settings with { ClassPath = mine }).ClassPath,
            Is.EqualTo(new[] { mine, _jdk.PathOf("gvgai/classes"), gson }));
    }

    [Test]
    public void TheFrameworkMayBeAJarBehindAWildcard()
    {
        Directory.CreateDirectory(_jdk.PathOf("jars"));
        ZipFile.CreateFromDirectory(_jdk.PathOf("gvgai/classes"), _jdk.PathOf("jars/gvgai.jar"));

        Assert.That(
            Installation.Find(_jdk.Settings with { ClassPath = _jdk.PathOf("jars/*") }).ClassPath,
            Is.EqualTo(new[] { _jdk.PathOf("jars/gvgai.jar") }));
    }

    [Test]
    public void TheHostIsCompiledOnceForEachFrameworkAndAgainIfTheCacheIsDamaged()
    {
        int Compilations()
        {
            GvgaiJvm.Start(_jdk.Settings).Dispose();
            return _jdk.Runs("javac").Length;
        }

        Assert.That(new[] { Compilations(), Compilations() }, Is.EqualTo(new[] { 1, 1 }));
        File.Delete(Directory.GetFiles(_jdk.PathOf("cache"), "Match.class", SearchOption.AllDirectories).Single());
        Assert.That(new[] { Compilations(), Compilations() }, Is.EqualTo(new[] { 2, 2 }));
        _jdk.Save("gvgai/classes/core/game/Game.class", "second");
        Assert.That(Compilations(), Is.EqualTo(3));
    }

    [Test]
    public void ACacheThatCannotBeWrittenIsDoneWithout()
    {
        _jdk.Save("cache", "a file");
        _jdk.Script("java", $"{FakeJdk.Ready}; read request; {Win}; cat > /dev/null");
        using var java = GvgaiJvm.Start(_jdk.Settings);

        Assert.That(Replay(java).Play.Outcome, Is.EqualTo(Outcome.Win));
    }

    [Test]
    public void ACompileErrorIsQuotedAndNothingIsCached()
    {
        _jdk.Script("javac", "echo 'Match.java:3: error: cannot find symbol' >&2; echo '1 error' >&2; exit 1");

        AssertRefused(() => GvgaiJvm.Start(_jdk.Settings), "Match.java:3: error: cannot find symbol");
        Assert.That(Directory.GetFileSystemEntries(_jdk.PathOf("cache")), Is.Empty);
    }

    [TestCase("javac", "did not finish in 2 s")]
    [TestCase("java", "no answer for 2 s")]
    public void AProgramThatHangsAtTheStartIsStopped(string program, string message)
    {
        _jdk.Script(program, Hang);

        AssertRefused(() => GvgaiJvm.Start(_jdk.Settings with { Patience = GameProfile }), message);
        AssertAllEnded(program);
    }

    [Test]
    public void AJvmThatDoesNotStartIsQuoted()
    {
        _jdk.Script("java", "echo 'Could not reserve enough space'; exit 1");

        AssertRefused(() => GvgaiJvm.Start(_jdk.Settings), "status 1 before it answered (Could not reserve enough space)");
    }

    [TestCase(@"read request; printf 'java.lang.OutOfMemoryError\n\tat Somewhere\n' >&2; exit 3",
        "status 3 before it answered (java.lang.OutOfMemoryError)")]
    [TestCase(@"read request; printf '@metagen\ttick\t\n'; kill -9 $$", "status 137")]
    [TestCase(Hang, "no answer for 2 s")]
    [TestCase("while echo chatter; do sleep 0.1; done", "no answer for 2 s")]
    [TestCase(@"read request; printf '@metagen\twhat\n'; " + Hang, "makes no sense")]
    [TestCase(@"read request; printf '@metagen\tdone\twin\n'; " + Hang, "makes no sense")]
    [TestCase(@"read request; printf '@metagen\tfailed\t100%%25 wrong\n'; " + Hang, "in Java, 100% wrong.")]
    public void ARequestThatFailsSaysWhyAndLeavesNoProcess(string behaviour, string message)
    {
        _jdk.Script("java", $"{FakeJdk.Ready}; {behaviour}");
        using (var java = GvgaiJvm.Start(_jdk.Settings with { Patience = GameProfile }))
        {
            // More than a pipe holds, so sending it to a JVM that does not read must not block.
            AssertRefused(() => java.Replay(Toy.Corridor, 1, Toy.Actions(new string('R', 100_000))), message);
        }

        AssertAllEnded("java");
    }

    [Test]
    public void AnotherJvmTakesOverFromOneThatDied()
    {
        _jdk.Script("java", $"{FakeJdk.Ready}; read request; [ -e ../died ] || {{ touch ../died; exit 1; }}; {Win}; cat > /dev/null");
        using var java = GvgaiJvm.Start(_jdk.Settings);

        AssertRefused(() => Replay(java), "status 1");
        Assert.That(Replay(java).Play.Score, Is.EqualTo(4));
    }

    [Test]
    public void WhatTheJvmPrintsItselfIsPassedOver()
    {
        _jdk.Script(
            "java",
            $@"echo '[warning] gc'; {FakeJdk.Ready}; read request; printf 'no line end'; printf '@metagen\ttick\ta%%09b\n'; {Win}; cat > /dev/null");
        using var java = GvgaiJvm.Start(_jdk.Settings);
        List<string> states = [];

        var (play, fault) = java.Replay(Toy.Corridor, 7, Toy.Actions("RRR"), states.Add);

        Assert.That(states, Is.EqualTo(new[] { "a\tb" }));
        Assert.That((play.Seed, play.Outcome, play.Score, play.Ticks, fault), Is.EqualTo((7, Outcome.Win, 4L, 3, (string)null)));
    }

    [Test]
    public void CancellingAGeneratorStopsItsJvm()
    {
        _jdk.Script("java", $"{FakeJdk.Ready}; {Hang}");
        using var java = GvgaiJvm.Start(_jdk.Settings);
        using var soon = new CancellationTokenSource(TimeSpan.FromMilliseconds(300));

        Assert.That(
            () => java.Generate(Toy.Corridor.Game, "Slow", TimeSpan.FromHours(1), soon.Token),
            Throws.InstanceOf<OperationCanceledException>());
        AssertAllEnded("java");
    }

    private static JavaPlay Replay(GvgaiJvm java) => java.Replay(Toy.Corridor, 1, Toy.Actions("RRR"));

    private static void AssertRefused(Func<object> call, string message) =>
        Assert.That(call, Throws.TypeOf<JavaException>().With.Message.Contains(message).And.Message.Not.Contains("\n"));

    private void AssertAllEnded(string program) =>
        Assert.That(_jdk.Runs(program), Is.Not.Empty.And.All.Matches<int>(id => !Process.GetProcesses().Any(process => process.Id == id)));
}
