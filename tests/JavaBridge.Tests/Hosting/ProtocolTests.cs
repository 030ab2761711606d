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

    private readonly FakeJdk jdk = new();

    public void Dispose() => jdk.Dispose();

    [TestCase("bin/javac", "a Java runtime but no javac")]
    [TestCase("bin/java", "no Java")]
    [TestCase("gvgai/sprites", "has no sprites/")]
    [TestCase("gvgai/classes", "Compile it, and name the classes with --classpath")]
    [TestCase("gvgai", "is not a folder")]
    public void WhatIsMissingIsNamed(string part, string message)
    {
        Directory.Move(jdk.PathOf(part), jdk.PathOf("gone"));

        AssertRefused(() => GvgaiJvm.Start(jdk.Settings), message);
    }

    [Test]
    public void NoFolderAtAllAsksForOne() => AssertRefused(() => GvgaiJvm.Start(jdk.Settings with { Home = null }), "--gvgai DIR or GVGAI_HOME");

    [Test]
    public void AMisspeltClassPathIsNotPassedOver() => AssertRefused(() => GvgaiJvm.Start(jdk.Settings with { ClassPath = "clases" }), "'clases', which --classpath names");

    [Test]
    public void AJavaThatCannotBeRunIsNamed()
    {
        File.SetUnixFileMode(jdk.PathOf("bin/java"), UnixFileMode.UserRead);

        AssertRefused(() => GvgaiJvm.Start(jdk.Settings), "cannot start");
    }

    [Test]
    public void TheUsersClassesComeFirstAndTheFrameworkIsStillFound()
    {
        string mine = Path.GetDirectoryName(jdk.Save("mine/Agent.class", "")), gson = jdk.Save("gvgai/gson.jar", "no zip");

        Assert.That(Installation.Find(jdk.Settings with { ClassPath = mine }).ClassPath, Is.EqualTo(new[] { mine, jdk.PathOf("gvgai/classes"), gson }));
    }

    [Test]
    public void TheFrameworkMayBeAJarBehindAWildcard()
    {
        Directory.CreateDirectory(jdk.PathOf("jars"));
        ZipFile.CreateFromDirectory(jdk.PathOf("gvgai/classes"), jdk.PathOf("jars/gvgai.jar"));

        Assert.That(Installation.Find(jdk.Settings with { ClassPath = jdk.PathOf("jars/*") }).ClassPath, Is.EqualTo(new[] { jdk.PathOf("jars/gvgai.jar") }));
    }

    [Test]
    public void TheHostIsCompiledOnceForEachFrameworkAndAgainIfTheCacheIsDamaged()
    {
        int Compilations()
        {
            GvgaiJvm.Start(jdk.Settings).Dispose();
            return jdk.Runs("javac").Length;
        }

        Assert.That(new[] { Compilations(), Compilations() }, Is.EqualTo(new[] { 1, 1 }));
        File.Delete(Directory.GetFiles(jdk.PathOf("cache"), "Match.class", SearchOption.AllDirectories).Single());
        Assert.That(new[] { Compilations(), Compilations() }, Is.EqualTo(new[] { 2, 2 }));
        jdk.Save("gvgai/classes/core/game/Game.class", "second");
        Assert.That(Compilations(), Is.EqualTo(3));
    }

    [Test]
    public void ACacheThatCannotBeWrittenIsDoneWithout()
    {
        jdk.Save("cache", "a file");
        jdk.Script("java", $"{FakeJdk.Ready}; read request; {Win}; cat > /dev/null");
        using var java = GvgaiJvm.Start(jdk.Settings);

        Assert.That(Replay(java).Play.Outcome, Is.EqualTo(Outcome.Win));
    }

    [Test]
    public void ACompileErrorIsQuotedAndNothingIsCached()
    {
        jdk.Script("javac", "echo 'Match.java:3: error: cannot find symbol' >&2; echo '1 error' >&2; exit 1");

        AssertRefused(() => GvgaiJvm.Start(jdk.Settings), "Match.java:3: error: cannot find symbol");
        Assert.That(Directory.GetFileSystemEntries(jdk.PathOf("cache")), Is.Empty);
    }

    [TestCase("javac", "did not finish in 2 s")]
    [TestCase("java", "no answer for 2 s")]
    public void AProgramThatHangsAtTheStartIsStopped(string program, string message)
    {
        jdk.Script(program, Hang);

        AssertRefused(() => GvgaiJvm.Start(jdk.Settings with { Patience = GameProfile }), message);
        AssertAllEnded(program);
    }

    [Test]
    public void AJvmThatDoesNotStartIsQuoted()
    {
        jdk.Script("java", "echo 'Could not reserve enough space'; exit 1");

        AssertRefused(() => GvgaiJvm.Start(jdk.Settings), "status 1 before it answered (Could not reserve enough space)");
    }

    [TestCase(@"read request; printf 'java.lang.OutOfMemoryError\n\tat Somewhere\n' >&2; exit 3", "status 3 before it answered (java.lang.OutOfMemoryError)")]
    [TestCase(@"read request; printf '@metagen\ttick\t\n'; kill -9 $$", "status 137")]
    [TestCase(Hang, "no answer for 2 s")]
    [TestCase("while echo chatter; do sleep 0.1; done", "no answer for 2 s")]
    [TestCase(@"read request; printf '@metagen\twhat\n'; " + Hang, "makes no sense")]
    [TestCase(@"read request; printf '@metagen\tdone\twin\n'; " + Hang, "makes no sense")]
    [TestCase(@"read request; printf '@metagen\tfailed\t100%%25 wrong\n'; " + Hang, "in Java, 100% wrong.")]
    public void ARequestThatFailsSaysWhyAndLeavesNoProcess(string behaviour, string message)
    {
        jdk.Script("java", $"{FakeJdk.Ready}; {behaviour}");
        using (var java = GvgaiJvm.Start(jdk.Settings with { Patience = GameProfile }))
        {
            // More than a pipe holds, so sending it to a JVM that does not read must not block.
            AssertRefused(() => java.Replay(Toy.Corridor, 1, Toy.Actions(new string('R', 100_000))), message);
        }

        AssertAllEnded("java");
    }

    [Test]
    public void AnotherJvmTakesOverFromOneThatDied()
    {
        jdk.Script("java", $"{FakeJdk.Ready}; read request; [ -e ../died ] || {{ touch ../died; exit 1; }}; {Win}; cat > /dev/null");
        using var java = GvgaiJvm.Start(jdk.Settings);

        AssertRefused(() => Replay(java), "status 1");
        Assert.That(Replay(java).Play.Score, Is.EqualTo(4));
    }

    [Test]
    public void WhatTheJvmPrintsItselfIsPassedOver()
    {
        jdk.Script("java", $@"echo '[warning] gc'; {FakeJdk.Ready}; read request; printf 'no line end'; printf '@metagen\ttick\ta%%09b\n'; {Win}; cat > /dev/null");
        using var java = GvgaiJvm.Start(jdk.Settings);
        List<string> states = [];

        var (play, fault) = java.Replay(Toy.Corridor, 7, Toy.Actions("RRR"), states.Add);

        Assert.That(states, Is.EqualTo(new[] { "a\tb" }));
        Assert.That((play.Seed, play.Outcome, play.Score, play.Ticks, fault), Is.EqualTo((7, Outcome.Win, 4L, 3, (string)null)));
    }

    [Test]
    public void CancellingAGeneratorStopsItsJvm()
    {
        jdk.Script("java", $"{FakeJdk.Ready}; {Hang}");
        using var java = GvgaiJvm.Start(jdk.Settings);
        using var soon = new CancellationTokenSource(TimeSpan.FromMilliseconds(300));

        Assert.That(() => java.Generate(Toy.Corridor.Game, "Slow", TimeSpan.FromHours(1), soon.Token), Throws.InstanceOf<OperationCanceledException>());
        AssertAllEnded("java");
    }

    private static JavaPlay Replay(GvgaiJvm java) => java.Replay(Toy.Corridor, 1, Toy.Actions("RRR"));

    private static void AssertRefused(Func<object> call, string message) =>
        Assert.That(call, Throws.TypeOf<JavaException>().With.Message.Contains(message).And.Message.Not.Contains("\n"));

    private void AssertAllEnded(string program) =>
        Assert.That(jdk.Runs(program), Is.Not.Empty.And.All.Matches<int>(id => !Process.GetProcesses().Any(process => process.Id == id)));
}
