using Harness.Tests.Runs;
using LevelLab.Runs;
using Newtonsoft.Json.Linq;

namespace Harness.Tests.Experiments;

internal sealed class CompareTests : StoredRunTest
{
    [Test]
    public void AnExperimentRunsIsSkippedAndGrows()
    {
        Save("coins_lvl0.txt", Corridor);
        Save("coins_lvl1.txt", "wcw\n");
        Save("coins_lvl0.solution.txt", "1 1 4 1\n");

        var first = Compare("--generators", "meta,random", "--repeats", "1", "--json");

        Assert.That(first.Status, Is.Zero, first.Error);
        Assert.That(
            FieldsOf(first.Json[0]).Take(6), Is.EqualTo(new[] { "game", "generator", "runs", "solvableRuns", "meanFitness", "sdFitness" }));
        Assert.That(
            first.Json.Select(row => $"{row["game"]} {row["generator"]} {row["runs"]} {row["solvableRuns"]}"),
            Is.EqualTo(new[] { "coins meta 1 1", "coins random 1 1" }));
        Assert.That(first.Error, Does.Contain("Too few repeats").And.Contain("coins_lvl1.txt:1: warning: left out of the reference row"));
        Assert.That((int)JObject.Parse(Read("out/results.json"))["reference"].Single()["runs"], Is.EqualTo(1));
        Assert.That(PathOf("out/report.html"), Does.Exist);
        AssertSolutionWins("out/runs/coins/random-1");

        var made = Snapshot("out/runs");
        var again = Run("compare", "--out", PathOf("out"), "--json");
        Assert.That((again.Status, again.Out), Is.EqualTo((0, first.Out)));
        Assert.That(again.Error, Does.StartWith("Skipping 2 finished runs."));

        var grown = Run("compare", "--out", PathOf("out"), "--generators", "meta,random,pwg");
        Assert.That(grown.Out, Does.Match(@"\npwg +1 +1 ").And.Match(@"\nreference +1 +1 ").And.Match("random vs pwg .* too few repeats"));
        Assert.That(made, Is.SubsetOf(Snapshot("out/runs")));

        made = Snapshot("out");
        File.Delete(PathOf("coins_lvl1.txt"));
        AssertRefused(Compare("--generators", "meta"), "has the generator random, and can grow but not shrink");
        AssertRefused(Compare("--danger-length", "2"), "--danger-length 10, not 2");
        AssertRefused(Run("compare", "--out", PathOf("out"), "--final-tests", "3"), "--final-tests 2, not 3");
        AssertRefused(Run("compare", "snowman", "--out", PathOf("out")), "has the game coins");
        AssertRefused(
            Run("compare", Save("coins.txt", Coins.Replace("=2", "=3")), "--out", PathOf("out")), "another text of the game coins");
        AssertRefused(Run("compare", "--out", PathOf("out"), "--only", "coins/meta-2"), "has no run 'coins/meta-2'");
        AssertRefused(Run("generate", "snowman", "--out", PathOf("out")), "a run overwrites nothing");
        Assert.That(Snapshot("out"), Is.EqualTo(made));
    }

    [Test]
    public void OneFailedRunDoesNotEndIt()
    {
        Plan("--generators", "meta,random", "--repeats", "1");
        Directory.CreateDirectory(PathOf("out/runs/coins/meta-1"));
        Save("out/runs/coins/meta-1/run.json", "{");

        var reply = Run("compare", "--out", PathOf("out"), "--jobs", "1", "--json");

        Assert.That(reply.Status, Is.EqualTo(1));
        Assert.That(reply.Error, Does.Match("coins/meta-1: failed: .*run.json:1: the file is damaged").And.Contain("1 of 2 runs"));
        Assert.That(reply.Json.Select(row => ((int)row["runs"], (int)row["missingRuns"])), Is.EqualTo(new[] { (0, 1), (1, 0) }));
    }

    [Test]
    public void ARunOfAnExperimentIsTheOneThatGenerateMakes()
    {
        Plan("--generators", "ntbea", "--repeats", "1");
        Assert.That(Run("compare", "--out", PathOf("out"), "--only", "coins/ntbea-1").Status, Is.Zero);
        int seed = SavedRun.Read(PathOf("out/runs/coins/ntbea-1")).Settings.Seed;

        Run(["generate", Game, "--generator", "ntbea", "--evaluations", "8", "--seed", $"{seed}", .. Quick[2..], "--out", PathOf("alone")]);

        Assert.That(Read("out/runs/coins/ntbea-1/level.txt"), Is.EqualTo(Read("alone/level.txt")));
        Assert.That((int)Run("compare", "--out", PathOf("out"), "--collect", "--json").Json[0]["runs"], Is.EqualTo(1));
    }

    [Test]
    public void AKilledExperimentStopsItsRunsAndKeepsTheirWork()
    {
        const string First = "out/runs/coins/meta-1";
        using var compare = new ChildProcess(
            Scratch, "dotnet", [ChildProcess.Metagen, "compare", Game, "--budget", "2m", "--jobs", "1", .. Quick, "--out", "out"]);
        AwaitLines(First, 3);
        AssertRefused(Run("compare", "--out", PathOf("out")), "in use by another metagen process");

        compare.Kill();

        Assert.That(() => File.Exists(PathOf($"{First}/{FolderLock.FileName}")), Is.False.After(60_000, 20));
        var run = SavedRun.Read(PathOf(First));
        Assert.That((run.Result.Cancelled, run.Result.Evaluations), Is.EqualTo((true, (long)Lines(First).Length)));
        Assert.That(Run("compare", "--out", PathOf("out"), "--collect", "--json").Json.Select(row => (int)row["runs"]), Is.All.Zero);
    }

    [Test]
    public void AJavaGeneratorTakesPart()
    {
        string[] java = ["--gvgai", Outside.GvgaiHome, "--classpath", Outside.GvgaiClasses, "--repeats", "1", "--json"];
        AssertRefused(Compare([.. java, "--generators", "java:no.Such"]), "no.Such");

        var reply = Compare([.. java, "--generators", "java:tracks.levelGeneration.randomLevelGenerator.LevelGenerator"]);

        Assert.That(reply.Status, Is.Zero, reply.Error);
        Assert.That((int)reply.Json.Single()["runs"], Is.EqualTo(1));
    }

    [TestCase("", "GAME is missing")]
    [TestCase("snowman snowman", "More than one game is named 'snowman'")]
    [TestCase("snowman nosuchgame", "neither a file nor a bundled game")]
    [TestCase("snowman --generators meta,META", "More than one generator is named 'meta'")]
    [TestCase("snowman --generators meta,best", "unknown generator 'best'")]
    [TestCase("snowman --generators ,", "at least one generator")]
    [TestCase("snowman --repeats 0", "repeats")]
    [TestCase("snowman --final-tests 0", "final tests")]
    [TestCase("snowman --jobs 0", "--jobs must be at least 1")]
    [TestCase("snowman --threads 0", "threads")]
    [TestCase("snowman -- --mem=1G", "needs --slurm")]
    [TestCase("snowman --slurm -- --array=1-3", "cannot be passed to sbatch")]
    [TestCase("snowman --slurm -- freeway", "not an option for sbatch")]
    [TestCase("--collect", "experiment.json: no such file")]
    [TestCase("--collect --repeats 3", "'--repeats' does not go with it")]
    public void BadUsageMakesNoFolder(string words, string cause)
    {
        AssertRefused(Run(["compare", "--out", PathOf("out"), .. words.Split(' ', StringSplitOptions.RemoveEmptyEntries)]), cause);
        Assert.That(PathOf("out"), Does.Not.Exist);
    }

    private Reply Compare(params string[] options) => Run(Command(options));

    /// <summary>Stores an experiment, and stops it before its first run.</summary>
    private void Plan(params string[] options) =>
        Assert.That(Run(terminal => terminal with { Stop = new CancellationToken(true) }, Command(options)).Status, Is.EqualTo(1));

    private string[] Command(string[] options) =>
        ["compare", Game, "--evaluations", "8", "--final-tests", "2", .. Quick, "--out", PathOf("out"), .. options];
}
