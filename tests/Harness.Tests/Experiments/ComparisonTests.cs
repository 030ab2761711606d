using LevelLab.Experiments;
using LevelLab.Runs;
using LevelLab.Text;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Language;

namespace Harness.Tests.Experiments;

/// <summary>Worked examples, on folders in which only the score factor counts.</summary>
internal sealed class ComparisonTests : CommandTest
{
    private static readonly Level Level = new(["Ac"]);

    private static readonly SearchSettings Settings =
        new()
        {
            Evaluations = 1,
            Weights = new() { Win = 0, Score = 1, Danger = 0, DangerRate = 0, Interaction = 0, UniqueInteraction = 0, Length = 0 },
        };

    /// <summary>On its own scale each run would score 1. The pooled range is 0 to 100.</summary>
    [Test]
    public void FinalLevelsAreScoredByTheirFreshFactorsOnThePooledScale()
    {
        var experiment = Plan(repeats: 4, "meta", "random");
        Store(experiment, "meta", tried: [50, 100], finals: [60, 70, 80, 90]);
        Store(experiment, "random", tried: [0, 10], finals: [10, 20, 30, 40]);
        WriteScores(experiment.ReferenceFileOf(experiment.Plan.Games[0]), 50, 200);

        var results = experiment.Results();

        var game = results.Games.Single();
        Assert.That(game.Generators[0].Runs.Select(run => run.Fitness), Is.EqualTo(new[] { 0.6, 0.7, 0.8, 0.9 }).Within(1e-12));
        Assert.That(results.Tables.Generators[1].MeanFitness, Is.EqualTo(0.25).Within(1e-12));
        Assert.That(game.Reference.Select(level => level.Fitness), Is.EqualTo(new[] { 0.5, 1 }));
        Assert.That(game.Pairs.Single().Test.P, Is.EqualTo(2.0 / 70).Within(1e-12));
        Assert.That((game.Pairs.Single().Verdict, results.Notes.Count), Is.EqualTo(("meta ahead", 0)));
    }

    [Test]
    public void EachPairHasAVerdictAndTheCorrectionItsDue()
    {
        var experiment = Plan(repeats: 4, "meta", "random", "pwg");
        Store(experiment, "meta", tried: [0], finals: [1, 3, 5, 7]);
        Store(experiment, "random", tried: [0], finals: [2, 4, 6, 8]);
        Store(experiment, "pwg", tried: [0], finals: [10, 20, 30, 40]);

        var results = experiment.Results();

        Assert.That(
            results.Games[0].Pairs.Select(pair => pair.Verdict), Is.EqualTo(new[] { "no clear difference", "pwg ahead", "pwg ahead" }));
        Assert.That(results.Games[0].Pairs[1].HolmP, Is.EqualTo(3 * 2.0 / 70).Within(1e-12));
        Assert.That(results.Notes.Single(), Does.Contain("3 pairs takes at least 5 repeats"));
    }

    [Test]
    public void ARunWithoutALevelCountsAsWorstAndADamagedOneIsLeftOutWholly()
    {
        var experiment = Plan(repeats: 1, "meta", "random", "pwg");
        Store(experiment, "meta", tried: [0, 10], finals: [5]);
        Store(experiment, "random", tried: [], finals: [0]);
        WriteScores(experiment.ScoreFileOf(experiment.Runs.ElementAt(1)));
        Store(experiment, "pwg", tried: [1000], finals: [1000]);
        File.AppendAllText(PathOf("runs/coins/pwg-1/evaluations.jsonl"), "spoilt\nlines\n");

        var results = experiment.Results();

        Assert.That(results.Tables.Generators.Select(row => row.MeanFitness), Is.EqualTo(new double?[] { 0.5, -1, null }));
        Assert.That(results.Games[0].Pairs.Single().Verdict, Is.EqualTo("too few repeats"));
        Assert.That(
            string.Join('\n', results.Notes), Does.Contain("evaluations.jsonl:2").And.Contain("1 of 3 runs").And.Contain("fewer than 4"));
    }

    [Test]
    public void GeneratorsTakeTurnsAndEveryRunHasASeedOfItsOwn()
    {
        var experiment = Plan(repeats: 2, "meta", "random", "java:my.Generator");

        Assert.That(experiment.Runs.Select(run => run.Name["coins/".Length..]),
            Is.EqualTo(new[] { "meta-1", "random-1", "java-my.Generator-1", "random-2", "java-my.Generator-2", "meta-2" }));
        Assert.That(experiment.Runs.Select(run => experiment.SettingsOf(run).Seed).Append(experiment.FinalSeed), Is.Unique);
    }

    private static void Store(Experiment experiment, string generator, double[] tried, double[] finals)
    {
        var game = experiment.Plan.Games[0].Rules().ToGame();
        foreach (var (run, final) in experiment.Runs.Where(run => run.Generator == generator).Zip(finals))
        {
            using var folder = RunFolder.Create(experiment.FolderOf(run), StoredRun.Begin(game, Settings, DateTimeOffset.UnixEpoch));
            Array.ForEach(tried, score =>
                folder.Append(new Evaluation { Level = Level, Factors = new() { Score = score, Solvable = true } }));
            folder.Finish(game, new SearchResult(), numberedLevels: false);
            WriteScores(experiment.ScoreFileOf(run), final);
        }
    }

    private static void WriteScores(string path, params double[] scores) => WholeFile.Write(path, Json.Document(new StoredScores(
        [.. scores.Select(score =>
            new StoredScore("", Level.Rows, true, StoredFactors.From(new Factors { Score = score }), null, null))])));

    private Experiment Plan(int repeats, params string[] generators) => new(Scratch, new StoredExperiment
    {
        ProductVersion = Product.Version,
        Started = DateTime.UnixEpoch,
        Games = [new("coins", Coins, [])],
        Generators = generators,
        Repeats = repeats,
        FinalTests = 1,
        Settings = StoredSettings.From(Settings),
    });
}
