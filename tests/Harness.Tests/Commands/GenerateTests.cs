using Newtonsoft.Json.Linq;

namespace Harness.Tests.Commands;

internal sealed class GenerateTests : CommandTest
{
    private string _game;

    [SetUp]
    public void SaveGame() => _game = Save("coins.txt", Coins);

    [TestCase("designer")]
    [TestCase("meta")]
    [TestCase("random")]
    [TestCase("constructive")]
    [TestCase("pwg")]
    public void WritesALevelThatItsSolutionWins(string generator)
    {
        var reply = Generate("run", "--generator", generator, "--json");

        Assert.That(reply.Status, Is.Zero, reply.Error);
        Assert.That(
            FieldsOf(reply.Json), Is.EqualTo(new[] { "solvable", "fitness", "evaluations", "seconds", "folder", "shortfalls", "cause" }));
        Assert.That(((bool)reply.Json["solvable"], (int)reply.Json["evaluations"]), Is.EqualTo((true, 12)));
        Assert.That(Directory.GetFileSystemEntries(PathOf("run")).Select(Path.GetFileName),
            Is.EquivalentTo(new[] { "level.txt", "solution.txt", "level.png", "run.json", "evaluations.jsonl", "report.html", "report" }));
        AssertWins("run/level.txt", "run/solution.txt");
    }

    [Test]
    public void CountWritesThatManyDistinctLevels()
    {
        Generate("run", "--count", "3", "--generator", "meta");

        string[] levels = [.. Enumerable.Range(0, 3).Select(index => $"run/levels/coins_lvl{index}")];
        Assert.That(Directory.GetFiles(PathOf("run/levels")), Has.Length.EqualTo(6));
        Assert.That(levels.Select(level => Read(level + ".txt")), Is.Unique);
        Assert.That(Read(levels[0] + ".txt"), Is.EqualTo(Read("run/level.txt")));
        Array.ForEach(levels, level => AssertWins(level + ".txt", level + ".solution.txt"));
    }

    [Test]
    public void ThreadsDoNotChangeTheResult()
    {
        Generate("one", "--generator", "meta", "--threads", "1");
        Generate("three", "--generator", "meta", "--threads", "3");

        Assert.That(Read("three/level.txt") + Read("three/solution.txt"), Is.EqualTo(Read("one/level.txt") + Read("one/solution.txt")));
    }

    [Test]
    public void AnUnwinnableGameStillGetsItsBestLevel()
    {
        Save("coins.txt", Coins.Replace("stype=coin win=True", "stype=coin win=False") + "\n        Timeout limit=10 win=False");

        var reply = Generate("run");

        Assert.That(reply.Status, Is.EqualTo(3));
        Assert.That(reply.Error, Does.Contain("No winnable level"));
        Assert.That(reply.Out, Does.Contain(Read("run/level.txt")));
        Assert.That(PathOf("run/solution.txt"), Does.Not.Exist);
    }

    [TestCase("run.json")]
    [TestCase("level.txt")]
    public void NothingInTheFolderIsOverwritten(string name)
    {
        Directory.CreateDirectory(PathOf("run"));
        Save($"run/{name}", "earlier");

        AssertRefused(Generate("run"), $"already holds {name}");
        Assert.That(Directory.GetFiles(PathOf("run")).Select(File.ReadAllText), Is.EqualTo(new[] { "earlier" }));
    }

    [Test]
    public void AFileIsNotARunFolder() => AssertRefused(Generate("coins.txt"), "cannot make the run folder");

    [Test]
    public void AStopBeforeTheFirstLevelIsAnsweredInJson()
    {
        var reply =
            Run(terminal => terminal with { Stop = new CancellationToken(true) }, "generate", _game, "--out", PathOf("run"), "--json");

        Assert.That((reply.Status, (bool)reply.Json["solvable"]), Is.EqualTo((3, false)));
        Assert.That((bool)JObject.Parse(Read("run/run.json"))["result"]["interrupted"]);
    }

    [TestCase("INT")]
    [TestCase("TERM")]
    [Platform(Exclude = "Win")]
    public void ASignalKeepsTheBestLevelSoFar(string signal)
    {
        // A test runner in the background ignores SIGINT, and a child would inherit that.
        using var search = new ChildProcess(Scratch, "perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV",
            "dotnet", ChildProcess.Metagen, "generate", _game, "--budget", "1h", "--seed", "1", "--threads", "1", "--out", "run", "--json");
        Assert.That(
            () => File.Exists(PathOf("run/evaluations.jsonl")) && Read("run/evaluations.jsonl").Contains("\"solvable\":true"),
            Is.True.After(60_000, 50));

        using var kill = new ChildProcess(Scratch, "sh", "-c", $"kill -{signal} {search.Id}");
        var reply = search.Finish();

        Assert.That((reply.Status, (bool)reply.Json["solvable"]), Is.EqualTo((0, true)), reply.Error);
        Assert.That(File.ReadAllLines(PathOf("run/evaluations.jsonl")), Has.Length.EqualTo((int)reply.Json["evaluations"]));
        AssertWins("run/level.txt", "run/solution.txt");
    }

    private Reply Generate(string folder, params string[] options) =>
        Run(["generate", _game, "--evaluations", "12", "--seed", "1", "--agent-steps", "100", "--retests", "1", "--out", PathOf(folder),
            .. options]);

    private string Read(string name) => File.ReadAllText(PathOf(name));

    private void AssertWins(string level, string solution)
    {
        var reply = Run("replay", _game, PathOf(level), PathOf(solution), "--json");
        Assert.That((reply.Status, (string)reply.Json["outcome"], reply.Error), Is.EqualTo((0, "win", "")));
    }
}
