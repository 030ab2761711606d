using Harness.Tests.Runs;
using LevelLab.Experiments;
using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Search;
using Newtonsoft.Json.Linq;
using VgdlEngine.Language;

namespace Harness.Tests.Experiments;

internal sealed class QualityTests : StoredRunTest
{
    // "aab" and "aac" share one of their two patterns: half of each distribution adds 1 bit, and the other half none.
    [TestCase("aab", "aab", 0)]
    [TestCase("aab", "aac", 0.5)]
    [TestCase("aaa", "bbbbb", 1)]
    public void DiversityIsTheJensenShannonDivergenceOfThePatterns(string one, string other, double diversity) =>
        Assert.That(SetMeasures.Diversity([new Level([one]), new Level([other])]), Is.EqualTo(diversity).Within(1e-12));

    [Test]
    public void ControllabilityIsNearnessToWhatWasAskedFor()
    {
        // Half the width asked for gives 0.5. A difficulty of 0.6 misses "hard", 0.8, by a quarter of the most that it could, which gives
        // 0.75.
        var level = new RatedLevel { Level = new Level(Enumerable.Repeat("wwwww", 6)), Review = new LevelReview { Difficulty = 0.6 } };
        var asked = new DesignSettings { Size = (10, 6), Difficulty = Difficulty.Hard };
        Assert.That(SetMeasures.Controllability(level, asked), Is.EqualTo(0.625).Within(1e-12));
        Assert.That(
            (SetMeasures.Controllability(null, asked), SetMeasures.Controllability(level, new())), Is.EqualTo(((double?)0, (double?)null)));
    }

    [Test]
    public void AProgramsOwnGeneratorTakesPartAndALevelThatJavaRejectsIsNotSolvable()
    {
        var runner = new ExperimentRunner
        {
            Games = [VgdlEngine.Rules.Game.Read(Game)],
            Contestants = [new("designer"), new("corridors") { Generator = _ => new Corridors() }],
            Search = new SearchSettings { Evaluations = 6, Seed = 1, Retests = 0 },
            Repeats = 1,
            FinalTests = 1,
        };
        IReadOnlyList<ResultRow> rows = runner.Run(PathOf("out")).Generators;
        Assert.That(rows.Select(row => (row.Generator, row.SolvableRuns)), Is.EqualTo(new[] { ("designer", 1), ("corridors", 1) }));
        Assert.That(rows[0].MeanMerit, Is.GreaterThan(rows[1].MeanMerit));
        Assert.That((rows[0].Diversity > 0, rows[1].Diversity), Is.EqualTo((true, (double?)0)));
        Assert.That(Read("out/report/quality.csv"),
            Does.StartWith(
                "game,generator,runs,solvable,merit,sd,difficulty,diversity,of the finals,controllability\ncoins,designer,1,1,0."));

        Edit("out/runs/coins/designer-1/run.json", run =>
            run["result"]["java"] = JObject.Parse("""{"verdict": "rejected", "rejections": []}"""));
        Reply reply = Run("compare", "--out", PathOf("out"), "--json");
        Assert.That(((int)reply.Json[0]["solvableRuns"], (double)reply.Json[0]["meanMerit"]), Is.EqualTo((0, 0.0)));
        Assert.That((double)reply.Json[0]["meanFitness"], Is.LessThanOrEqualTo(0));
        Assert.That(Run("compare", "--out", PathOf("out"), "--repeats", "2")
            .Error, Does.Contain("corridors-2: failed: there is no generator 'corridors' here"));
    }

    [Test]
    public void AnExperimentOfReleaseTwoOpensGrowsAndReports()
    {
        string stored = Path.Combine(Outside.Repository, "tests", "Harness.Tests", "Experiments", "Release020");
        foreach (string file in Directory.GetFiles(stored, "*", SearchOption.AllDirectories))
        {
            string copy = Path.Combine(PathOf("out"), Path.GetRelativePath(stored, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }

        JToken released = JToken.Parse(Read("out/results.json"));
        var runs = Snapshot("out/runs");
        Reply opened = Run("compare", "--out", PathOf("out"), "--json");
        Assert.That(
            opened.Json.Select(row => (double)row["meanFitness"]),
            Is.EqualTo(released["generators"].Select(row => (double)row["meanFitness"])));
        Assert.That(opened.Json.Select(row => (double)row["meanMerit"]), Is.All.InRange(0, 1).And.Some.Positive);

        Reply grown = Run("compare", "--out", PathOf("out"), "--repeats", "2", "--json");
        Assert.That(grown.Json.Select(row => (int)row["runs"]), Is.All.EqualTo(2));
        Assert.That(runs, Is.SubsetOf(Snapshot("out/runs")));
        Assert.That(Read("out/report/quality.csv"), Does.Contain("coins,reference,1,1,"));
    }

    private sealed class Corridors : ILevelGenerator
    {
        public Level Generate(int seed) => Level.Parse(Corridor, "corridor");
    }
}
