using System.Diagnostics;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text.RegularExpressions;
using Harness.Tests.Java;
using VgdlEngine.Agents.Solving;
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
            public static void main(String[] arguments) throws Exception {
                String policy = System.getenv("POLICY");
                if (policy != null) {
                    System.setProperty("java.security.policy", policy);
                    System.setSecurityManager(new SecurityManager());
                }
                for (int i = 1; i < arguments.length; i++) {
                    String level = arguments[0] + "/" + new java.io.File(arguments[i]).getName() + ".level";
                    System.out.println("accepted: " + tracks.levelGeneration.LevelGenMachine.generateOneLevel(arguments[i], "team42.LevelGenerator", level));
                }
            }
        }
        """;

    private const UnixFileMode Plain = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private string _root;
    private string _classPath;

    private string Unzipped => Path.Combine(_root, "judge", "src", "team42");

    private string Launcher => Path.Combine(Unzipped, "runtime", "dotnet");

    /// <summary>The entry lies in a source tree, and the classes in a folder beside that, as after <c>javac -d</c>.</summary>
    private string ClassPath => _classPath ??=
        InstalledJava.Compile(
            Path.Combine(_root, "judge", "classes"),
            ("Judge", Judge),
            ("LevelGenerator", File.ReadAllText(Path.Combine(Unzipped, "LevelGenerator.java"))));

    [OneTimeSetUp]
    public void WriteAndUnzip()
    {
        _root = Directory.CreateTempSubdirectory("metagen entry ").FullName;
        var reply = Run("entry", "--out", _root, "--package", "team42", "--json");
        Assert.That(reply.Status, Is.Zero, reply.Error);
        ZipFile.ExtractToDirectory((string)reply.Json["zip"], Path.Combine(_root, "judge", "src"));
    }

    [OneTimeTearDown]
    public void RemoveEntry() => Directory.Delete(_root, recursive: true);

    [Test]
    public void AnEarlierEntryIsNotOverwritten() => AssertRefused(Run("entry", "--out", _root, "--package", "team42"), "exists already");

    [TestCase(null, "metagen")]
    [TestCase("tracks.levelGeneration.team_7", "tracks/levelGeneration/team_7")]
    public void TheZipHoldsThePackagesFolder(string package, string folder)
    {
        var entry = Run(["entry", "--out", Scratch, "--json", .. package is null ? Array.Empty<string>() : ["--package", package]]).Json;
        package ??= "metagen";

        using var zip = ZipFile.OpenRead(PathOf(package + ".zip"));
        Assert.That(((string)entry["folder"], (string)entry["class"]), Is.EqualTo((PathOf(folder), package + ".LevelGenerator")));
        Assert.That(zip.Entries.Select(file => file.FullName), Is.All.StartsWith(folder + "/"));
        Assert.That(zip.GetEntry(folder + "/runtime/dotnet"), Is.Not.Null);
        Assert.That(File.ReadAllText(PathOf(folder + "/LevelGenerator.java")), Does.StartWith($"package {package};"));
        Assert.That(File.ReadAllText(PathOf(folder + "/README.txt")), Does.Contain(package + ".LevelGenerator").And.Not.Contain("{"));
    }

    [TestCase("--package", "42team", "cannot name a Java package")]
    [TestCase("--package", "my-team", "cannot name a Java package")]
    [TestCase("--package", "../up", "cannot name a Java package")]
    [TestCase("--package", "team.new", "cannot name a Java package")]
    [TestCase("--platform", "linux-x64,windows", "unknown platform 'windows'; choose from linux-x64")]
    [TestCase("--native", "--json", "--platform must name")]
    public void ABadOptionWritesNothing(string option, string value, string cause)
    {
        AssertRefused(Run("entry", "--out", PathOf("out"), option, value), cause);
        Assert.That(PathOf("out"), Does.Not.Exist);
    }

    [Test]
    public void OfSeveralBuildsItRunsTheOneForThisSystem()
    {
        string processor = $"{RuntimeInformation.OSArchitecture}".ToLowerInvariant();
        foreach (string platform in new[] { "linux-s390", $"linux-{processor}", $"osx-{processor}" })
        {
            Directory.CreateDirectory(PathOf($"runtime/{platform}"));
            Save(
                $"runtime/{platform}/metagen-entry",
                $"#!/bin/sh\nprintf 'level\\t{(platform == $"linux-{processor}" ? "wAccw" : "wAcw")}\\tend\\n'\n");
        }

        string game = Save("coins.txt", Coins);
        string[] variables = [$"METAGEN_HOME={Scratch}", "METAGEN_BUDGET=1s"];

        Assert.That(Generate(variables, game).Error, Is.Empty);
        Assert.That(Level.Read(game + ".level").Rows, Is.EqualTo(new[] { "wAccw" }));

        Array.ForEach(Directory.GetDirectories(PathOf("runtime"), "linux-*"), folder => Directory.Delete(folder, recursive: true));
        Assert.That(Generate(variables, game).Error, Does.Contain($"has no build for linux-{processor}"));
    }

    [Test]
    public void WithProcessesAndReflectionForbiddenItReturnsALevelThatAnAgentOfTheFrameworkWon()
    {
        string game = Save("coins.txt", Coins);

        var reply = Generate([Policy("getenv.*"), "METAGEN_BUDGET=4s"], game);

        Assert.That(reply.Error, Does.Contain("made in Java, which GVGAI's agent"));
        Assert.That(Solver.Solve(new Board(Game.Read(game), Level.Read(game + ".level")), 0).Play, Is.Not.Null);
    }

    [Test]
    public void WithTheEnvironmentForbiddenTooItStillReturnsOne() =>
        Assert.That(Generate([Policy("getenv.NONE")], Save("coins.txt", Coins)).Error, Does.Contain("made in Java, which GVGAI's agent"));

    [Test]
    [Explicit("It takes a few minutes.")]
    public void WithProcessesAndReflectionForbiddenTheFrameworkAcceptsItsLevelForEveryCorpusGame()
    {
        var reply = Generate([Policy("getenv.*"), "METAGEN_BUDGET=1s"], Corpus());

        Assert.That(Regex.Count(reply.Error, "a simple level made in Java"), Is.EqualTo(130));
        TestContext.Out.WriteLine($"{Regex.Count(reply.Error, "which GVGAI's agent")} won");
    }

    [Test]
    public void TheEntryHoldsNothingOfTheWebService() =>
        Assert.That(
            Directory.GetFiles(Unzipped, "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(Unzipped, file)),
            Has.None.Match(@"AspNetCore|Microsoft\.Extensions|Newtonsoft"));

    [Test]
    public void TheSearchRunsOnItsOwnDotnetAndEndsWhenItsInputCloses()
    {
        string end = $"{DateTimeOffset.UtcNow.AddMinutes(10).ToUnixTimeMilliseconds()}";
        string runtime = Path.Combine(_root, "team42", "runtime");
        var command = new ProcessStartInfo(
            Path.Combine(runtime, "dotnet"),
            [Path.Combine(runtime, "metagen-search.dll"), end, "1"])
        { RedirectStandardInput = true, RedirectStandardOutput = true };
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
        string[] games =
        [
            Save("coins.txt", Coins),
            Save("cut.txt", Coins.Replace("killSprite scoreChange=-1", "killSprit")),
            Save("hero.txt", AvatarProfileGame),
        ];
        Array.ForEach(Directory.GetFiles(Unzipped, "*", SearchOption.AllDirectories), file => File.SetUnixFileMode(file, Plain));

        var reply = Generate(["METAGEN_BUDGET=2s"], games);

        Assert.That(reply.Error, Is.Empty);
        Assert.That(games.Select(Loaded), Is.All.EqualTo(Outcome.Running));
    }

    [TestCase(@"printf 'level\twAcw\tend\nlevel\twAccw\tend\nlevel\twA'; echo 'Out of memory.' >&2; exit 7",
        "status 7 (Out of memory.); returning its last best level")]
    [TestCase(@"printf 'level\twAccw\tend\nlevel\twcw\tend\n'; exec /bin/sleep 600",
        "did not end in time and was stopped; returning its last best level")]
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
        var reply =
            Generate([$"METAGEN_HOME={Scratch}", "METAGEN_BUDGET=500ms"], Corpus("zelda", "pacman", "invest", "waferthinmints", "frogs"));

        Assert.That(reply.Error, Does.Contain("set METAGEN_HOME").And.Contain("a simple level made in Java"));
        Assert.That(Level.Read(PathOf("zelda.txt.level")).ToString(), Does.Contain("A").And.Contain("g"));
    }

    [Test]
    public void TheSearchEndsWhenTheJvmIsKilled()
    {
        using var judge = InstalledJava.Start(ClassPath, [], "Judge", Scratch, Save("coins.txt", Coins));
        Processes.Await(Launcher, running: true);

        Processes.KillAlone(judge);

        Processes.Await(Launcher, running: false);
    }

    [Test]
    public async Task ASearchThatStartsAfterItsDeadlineStillReportsALevel()
    {
        string[] arguments = [Path.Combine(Unzipped, "runtime", "metagen-search.dll"), "0", "1"];
        using var search =
            Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardInput = true, RedirectStandardOutput = true });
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
        Assert.That(reply.Error, Does.Not.Contain("team42:"));
    }

    private static string AvatarProfileGame => Coins.Replace("avatar > MovingAvatar", "avatar >\n            hero > MovingAvatar");

    /// <summary>The corpus's games with these names; all of them if none is given.</summary>
    private static string[] Corpus(params string[] names) =>
    [
        .. from level in Directory.GetFiles(Path.Combine(Outside.Shared, "gvgai"), "*_lvl0.txt", SearchOption.AllDirectories).Order()
           let game = level.Replace("_lvl0", "")
           where names.Length == 0 || names.Contains(Path.GetFileNameWithoutExtension(game))
           select game,
    ];

    private static Outcome Loaded(string game) => new Board(Game.Read(game), Level.Read(game + ".level")).Start(0).Outcome;

    /// <summary>
    /// A security policy that allows what GVGAI itself needs and the environment variables named, but no process and no private member.
    /// </summary>
    private string Policy(string variables) => "POLICY=" + Save("judge.policy", $$"""
        grant {
            permission java.io.FilePermission "<<ALL FILES>>", "read,write,delete";
            permission java.util.PropertyPermission "*", "read";
            permission java.lang.RuntimePermission "{{variables}}";
        };
        """);

    private Reply Generate(string[] variables, params string[] games)
    {
        using var judge = InstalledJava.Start(ClassPath, variables, ["Judge", Scratch, .. games]);
        var reply = judge.Finish(TimeSpan.FromMinutes(2 + (games.Length / 5.0)));
        Assert.That(
            reply.Out.Split('\n').Where(line => line.StartsWith("accepted", StringComparison.Ordinal)),
            Is.EqualTo(games.Select(_ => "accepted: true")),
            reply.Error);
        return reply;
    }
}
