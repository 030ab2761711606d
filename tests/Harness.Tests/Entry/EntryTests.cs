using System.Diagnostics;
using System.IO.Compression;
using System.Runtime.Versioning;
using Harness.Tests.Java;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Tests.Entry;

/// <summary>The entry as a judge gets it: unzipped outside the checkout, and run with an empty environment.</summary>
[Platform("Linux")]
[SupportedOSPlatform("linux")]
internal sealed class EntryTests : CommandTest
{
    private const string Judge = """
        public class Judge {
            public static void main(String[] arguments) {
                for (int i = 1; i < arguments.length; i++) {
                    String level = arguments[0] + "/" + new java.io.File(arguments[i]).getName() + ".level";
                    System.out.println("accepted: " + tracks.levelGeneration.LevelGenMachine.generateOneLevel(arguments[i], "metagen.LevelGenerator", level));
                }
            }
        }
        """;

    private const UnixFileMode Plain = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private string root;
    private string classPath;

    private string Unzipped => Path.Combine(root, "judge", "metagen");

    private string Launcher => Path.Combine(Unzipped, "runtime", "dotnet");

    /// <summary>The classes lie in a folder of their own beside the entry, as after <c>javac -d</c>.</summary>
    private string ClassPath => classPath ??=
        Jdk.Compile(Path.Combine(root, "judge", "classes"), ("Judge", Judge), ("LevelGenerator", File.ReadAllText(Path.Combine(Unzipped, "LevelGenerator.java"))));

    [OneTimeSetUp]
    public void WriteAndUnzip()
    {
        root = Directory.CreateTempSubdirectory("metagen entry ").FullName;
        var reply = Run("entry", "--out", root, "--json");
        Assert.That(reply.Status, Is.Zero, reply.Error);
        ZipFile.ExtractToDirectory((string)reply.Json["zip"], Path.Combine(root, "judge"));
    }

    [OneTimeTearDown]
    public void RemoveEntry() => Directory.Delete(root, recursive: true);

    [Test]
    public void AnEarlierEntryIsNotOverwritten() => AssertRefused(Run("entry", "--out", root), "exists already");

    [Test]
    public void TheEntryHoldsNothingOfTheWebService() =>
        Assert.That(Directory.GetFiles(Unzipped, "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(Unzipped, file)), Has.None.Match(@"AspNetCore|Microsoft\.Extensions|Newtonsoft"));

    [Test]
    public void TheSearchRunsOnItsOwnDotnetAndEndsWhenItsInputCloses()
    {
        string end = $"{DateTimeOffset.UtcNow.AddMinutes(10).ToUnixTimeMilliseconds()}";
        string runtime = Path.Combine(root, "metagen", "runtime");
        var command = new ProcessStartInfo(Path.Combine(runtime, "dotnet"), [Path.Combine(runtime, "metagen-search.dll"), end, "1"]) { RedirectStandardInput = true, RedirectStandardOutput = true };
        command.Environment.Clear();
        using var search = Process.Start(command);
        try
        {
            search.StandardInput.Write(Coins + "\n\n");
            string[] fields = search.StandardOutput.ReadLine().Split('\t');
            search.StandardInput.Close();

            Assert.That((fields[0], fields[^1]), Is.EqualTo(("level", "end")));
            Assert.That(new Board(Game.Parse(Coins, "coins"), new Level(fields[1..^1])).Start(0).Outcome, Is.EqualTo(Outcome.Running));
            Assert.That(search.WaitForExit(TimeSpan.FromMinutes(1)));
        }
        finally
        {
            search.Kill();
        }
    }

    [Test]
    public void TheFrameworkAcceptsItsLevelsEvenWithoutRunBits()
    {
        // As well as a plain game: one with a mistake that cuts its rules short, and one with no character for its avatar.
        string[] games = [Save("coins.txt", Coins), Save("cut.txt", Coins.Replace("killSprite scoreChange=-1", "killSprit")), Save("hero.txt", HeroGame)];
        Array.ForEach(Directory.GetFiles(Unzipped, "*", SearchOption.AllDirectories), file => File.SetUnixFileMode(file, Plain));

        var reply = Generate(["METAGEN_BUDGET=2s"], games);

        Assert.That(reply.Error, Is.Empty);
        Assert.That(games.Select(Loaded), Is.All.EqualTo(Outcome.Running));
    }

    [TestCase(@"printf 'level\twAcw\tend\nlevel\twAccw\tend\nlevel\twA'; echo 'Out of memory.' >&2; exit 7", "status 7 (Out of memory.); returning its last best level")]
    [TestCase(@"printf 'level\twAccw\tend\nlevel\twcw\tend\n'; exec /bin/sleep 600", "did not end in time and was stopped; returning its last best level")]
    public void AChildThatFailsLeavesItsLastBestLevel(string script, string message)
    {
        Directory.CreateDirectory(PathOf("runtime"));
        Save("runtime/metagen-search.dll", "");
        Save("runtime/dotnet", $"#!/bin/sh\n{script}\n");
        string game = Save("coins.txt", Coins);

        var reply = Generate([$"METAGEN_HOME={Scratch}", "METAGEN_BUDGET=1s"], game);

        Assert.That(reply.Error, Does.Contain(message));
        Assert.That(Level.Read(game + ".level").Rows, Is.EqualTo(new[] { "wAccw" }));
    }

    [Test]
    public void WithoutItsBuildItMakesASimpleLevel()
    {
        var reply = Generate([$"METAGEN_HOME={Scratch}"], Corpus("zelda", "pacman", "invest", "waferthinmints", "frogs"));

        Assert.That(reply.Error, Does.Contain("set METAGEN_HOME").And.Contain("a simple level made in Java"));
        Assert.That(Level.Read(PathOf("zelda.txt.level")).ToString(), Does.Contain("A").And.Contain("g").And.Contain("+"));
    }

    [Test]
    public void TheSearchEndsWhenTheJvmIsKilled()
    {
        using var judge = Jdk.Start(ClassPath, [], "Judge", Scratch, Save("coins.txt", Coins));
        Processes.Await(Launcher, running: true);

        Processes.KillAlone(judge);

        Processes.Await(Launcher, running: false);
    }

    [Test]
    public async Task ASearchThatStartsAfterItsDeadlineStillReportsALevel()
    {
        string[] arguments = [Path.Combine(Unzipped, "runtime", "metagen-search.dll"), "0", "1"];
        using var search = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardInput = true, RedirectStandardOutput = true });
        await search.StandardInput.WriteAsync(string.Join('\n', Coins.Split('\n', StringSplitOptions.RemoveEmptyEntries)) + "\n\n");
        Assert.That(await search.StandardOutput.ReadToEndAsync(), Does.StartWith("level\t").And.EndWith("\tend\n"));
    }

    [Test]
    [Explicit("It takes a few minutes.")]
    public void TheFrameworkAcceptsItsLevelForEveryCorpusGame()
    {
        string[] games = Corpus();

        var reply = Generate(["METAGEN_BUDGET=1s"], games);

        Assert.That(games, Has.Length.EqualTo(130));
        Assert.That(reply.Error, Does.Not.Contain("metagen:"));
    }

    private static string HeroGame => Coins.Replace("avatar > MovingAvatar", "avatar >\n            hero > MovingAvatar");

    /// <summary>The corpus's games with these names; all of them if none is given.</summary>
    private static string[] Corpus(params string[] names) =>
    [
        .. from level in Directory.GetFiles(Path.Combine(Outside.Shared, "gvgai"), "*_lvl0.txt", SearchOption.AllDirectories).Order()
           let game = level.Replace("_lvl0", "")
           where names.Length == 0 || names.Contains(Path.GetFileNameWithoutExtension(game))
           select game,
    ];

    private static Outcome Loaded(string game) => new Board(Game.Read(game), Level.Read(game + ".level")).Start(0).Outcome;

    private Reply Generate(string[] variables, params string[] games)
    {
        using var judge = Jdk.Start(ClassPath, variables, ["Judge", Scratch, .. games]);
        var reply = judge.Finish(TimeSpan.FromMinutes(2 + (games.Length / 5.0)));
        Assert.That(reply.Out.Split('\n').Where(line => line.StartsWith("accepted", StringComparison.Ordinal)), Is.EqualTo(games.Select(_ => "accepted: true")), reply.Error);
        return reply;
    }
}
