using Newtonsoft.Json.Linq;

namespace Harness.Tests.Java;

/// <summary>The commands that use the real framework.</summary>
[Platform("Linux")]
internal sealed class JavaCommandTests : CommandTest
{
    private const string Imports = "import core.game.*; import core.vgdl.*; import ontology.Types.ACTIONS; import tools.ElapsedCpuTimer;";

    /// <summary>Takes the place of the framework's killSprite, and kills nothing.</summary>
    private const string BrokenRule = $$"""
        package ontology.effects.unary; {{Imports}}
        public class KillSprite extends ontology.effects.Effect {
            public KillSprite(core.content.InteractionContent line) { parseParameters(line); }
            public void execute(VGDLSprite first, VGDLSprite second, Game game) { }
        }
        """;

    /// <summary>Spends twice the time at which the framework disqualifies.</summary>
    private const string Slow = $$"""
        {{Imports}}
        public class Slow extends core.player.AbstractPlayer {
            public Slow(StateObservation first, ElapsedCpuTimer timer) { }
            public ACTIONS act(StateObservation seen, ElapsedCpuTimer timer) {
                System.out.println("thinking");
                while (timer.elapsedMillis() < 100) { }
                return ACTIONS.ACTION_RIGHT;
            }
        }
        """;

    private const string Endless = $$"""
        {{Imports}}
        public class Endless extends core.player.AbstractPlayer {
            public Endless(StateObservation first, ElapsedCpuTimer timer) throws Exception {
                new java.io.File(System.getenv("STARTED")).createNewFile();
                Thread.sleep(600000);
            }
            public ACTIONS act(StateObservation seen, ElapsedCpuTimer timer) { return null; }
        }
        """;

    private const string Fixed = $$"""
        {{Imports}}
        public class Fixed extends core.generator.AbstractLevelGenerator {
            public Fixed(GameDescription game, ElapsedCpuTimer timer) { }
            public String generateLevel(GameDescription game, ElapsedCpuTimer timer) { return "wwwwww\nwpAccw\nwwwwww"; }
        }
        """;

    private const string Replayer = """
        public class Replayer {
            public static void main(String[] files) { tracks.ArcadeMachine.replayGame(files[0], files[1], false, files[2]); }
        }
        """;

    private string _classes;
    private string _guests;
    private string _broken;

    private string Game => Save("coins.txt", Coins);

    private string Level => Save("coins_lvl0.txt", Corridor);

    [OneTimeSetUp]
    public void Compile()
    {
        _ = (Outside.GvgaiHome, Outside.GvgaiClasses);
        _classes = Directory.CreateTempSubdirectory("metagen java ").FullName;
        _guests =
            InstalledJava.Compile(Path.Combine(_classes, "guests"), ("Slow", Slow), ("Endless", Endless), ("Fixed", Fixed), ("Replayer", Replayer));
        _broken = InstalledJava.Compile(Path.Combine(_classes, "broken"), ("KillSprite", BrokenRule));
    }

    [OneTimeTearDown]
    public void RemoveClasses()
    {
        if (_classes is not null)
        {
            Directory.Delete(_classes, recursive: true);
        }
    }

    [Test]
    public void ValidateAgreesOnRandomPlay()
    {
        var reply = RunWith(_guests, "validate", "butterflies", "butterflies_lvl0", "--json");

        Assert.That((reply.Status, (bool)reply.Json["agree"], reply.Json["firstDifference"].Type), Is.EqualTo((0, true, JTokenType.Null)));
        Assert.That((int)reply.Json["ticks"], Is.Positive);
    }

    [Test]
    public void ABrokenRuleMakesValidateFailAndNameTheTick()
    {
        var reply = RunWith(_broken, "validate", Game, Level, Save("solution.txt", "1 1 4 2\nACTION_NIL\nACTION_RIGHT\nACTION_RIGHT\n"));

        // A tile is 800 / 6 = 133 pixels, and the first coin lies in column 3 of row 1.
        Assert.That(reply.Status, Is.EqualTo(1));
        Assert.That(reply.Out, Is.EqualTo("The engines differ at tick 2.\nOnly ours  (nothing)\nOnly Java  coin@399,133\n"));
    }

    [Test]
    public void AConfirmedSolutionWinsInTheFrameworksOwnReplay()
    {
        var reply = RunWith(_guests, "generate", Game, "--evaluations", "20", "--seed", "1", "--retests", "1", "--out", PathOf("run"));

        Assert.That((reply.Status, Verdict()), Is.EqualTo((0, "confirmed")), reply.Error);
        using var replay = InstalledJava.Start(_guests, [], "Replayer", Game, PathOf("run/level.txt"), PathOf("run/solution.txt"));
        Assert.That(replay.Finish().Out, Does.Contain("Player0:1,").And.Not.Contain("ERROR"));
    }

    [Test]
    public void ARunThatJavaRejectsSaysSoAndKeepsItsLevel()
    {
        var reply = RunWith(
            _broken + Path.PathSeparator + _guests, "generate", Game, "--generator", "java:Fixed", "--evaluations", "2", "--out",
            PathOf("run"));

        Assert.That((reply.Status, Verdict()), Is.EqualTo((1, "rejected")), reply.Error);
        Assert.That(File.ReadAllText(PathOf("run/level.txt")), Is.EqualTo(Corridor));
        Assert.That((string)JObject.Parse(File.ReadAllText(PathOf("run/run.json")))["settings"]["generator"], Is.EqualTo("java:Fixed"));
    }

    [Test]
    public void AnUnknownGeneratorIsRefusedBeforeAFolderIsMade()
    {
        AssertRefused(RunWith(_guests, "generate", Game, "--generator", "java:Fixd", "--out", PathOf("run")), "no class Fixd");
        Assert.That(PathOf("run"), Does.Not.Exist);
    }

    [Test]
    public void ASlowAgentIsNotDisqualified()
    {
        var reply = RunWith(_guests, "play", Game, Level, "--agent", "java:Slow", "--json");

        Assert.That((reply.Out, reply.Error), Is.EqualTo(("""{"outcome":"win","score":4,"ticks":2,"actions":"RR"}""" + "\n", "")));
    }

    [Test]
    public void BenchGivesBothRatesAndTheirRatio()
    {
        var line = RunWith(_guests, "bench", "thinice", "--seconds", "20ms", "--json").Json.Single();

        double ratio = (double)line["stepsPerSecond"] / (double)line["javaStepsPerSecond"];
        Assert.That(
            new[] { (double)line["ratio"], (double)line["meanRatio"], (double)line["lowestRatio"] },
            Is.All.EqualTo(ratio).Within(1).Percent);
    }

    [Test]
    public void TheJvmEndsWhenItsParentIsKilled()
    {
        // The scratch folder on the classpath tells this JVM from any other.
        string[] play =
        [
            "play", Game, Level, "--agent", "java:Endless", "--gvgai", Outside.GvgaiHome, "--classpath",
            Scratch + Path.PathSeparator + _guests,
        ];
        using var parent = new ChildProcess(Scratch, "env", [$"STARTED={PathOf("started")}", "dotnet", ChildProcess.Metagen, .. play]);
        Processes.AwaitFile(PathOf("started"));

        Processes.KillAlone(parent);

        Processes.Await(Scratch, running: false);
    }

    private static Reply RunWith(string classPath, params string[] arguments) =>
        Run([.. arguments, "--gvgai", Outside.GvgaiHome, "--classpath", classPath]);

    private string Verdict() => (string)JObject.Parse(File.ReadAllText(PathOf("run/run.json")))["result"]["java"]["verdict"];
}
