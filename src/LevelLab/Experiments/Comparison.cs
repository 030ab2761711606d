using LevelLab.Runs;
using LevelLab.Statistics;
using LevelLab.Text;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Language;

namespace LevelLab.Experiments;

/// <summary>Works out an experiment's results from what it has stored.</summary>
internal static class Comparison
{
    /// <summary>The solvable levels of a generator that its diversity is measured on.</summary>
    private const int SampleSize = 100;

    public static ExperimentResults Of(Experiment experiment)
    {
        List<string> notes = [];
        List<GameResults> games = [.. experiment.Plan.Games.Select(game => Compare(experiment, game, notes))];
        return new ExperimentResults(games, [.. notes, .. Caveats(experiment.Plan, games)]);
    }

    private static GameResults Compare(Experiment experiment, ExperimentGame game, List<string> notes)
    {
        var scale = new FitnessScale(experiment.Plan.Settings.Weights.ToWeights());
        var finished = new List<(PlannedRun Planned, SavedRun Saved, RatedLevel? Final)>();
        var samples = experiment.Plan.Generators.ToDictionary(generator => generator, _ => new Reservoir<Level>(SampleSize));
        foreach (var run in experiment.Runs.Where(run => run.Game == game && experiment.IsDone(run)))
        {
            try
            {
                var saved = SavedRun.Read(experiment.FolderOf(run));
                var final = FinalScores.Read(experiment.ScoreFileOf(run)) is [var best, ..] ? best : null;
                if (final is not null && saved.Stored.Result?.Java?.Verdict == StoredJava.Rejected)
                {
                    notes.Add($"Java rejects the level of run {run.Name}, so it counts as unsolvable.");
                    final = final with { Factors = final.Factors with { Solvable = false }, Solution = null, Review = null };
                }

                if (saved.Finished)
                {
                    var levels = saved.Evaluations().Select(evaluation => Sampled(evaluation, samples[run.Generator]));
                    Array.ForEach(Extremes(final is null ? levels : levels.Append(final.Factors)), scale.Add);
                    finished.Add((run, saved, final));
                }
            }
            catch (UsageException problem)
            {
                notes.Add($"Run {run.Name} is left out. {problem.Message}");
            }
        }

        // Scores that release 0.2.0 stored have no merit yet.
        var rules = game.Rules().ToGame();
        RatedLevel Rate(RatedLevel level) =>
            FinalScores.Critiqued(experiment, rules, level, CancellationToken.None) with { Fitness = scale.Fitness(level.Factors) };
        List<GeneratorResults> generators =
        [
            .. from generator in experiment.Plan.Generators
               let runs = finished.Where(run => run.Planned.Generator == generator)
                   .Select(run => new RunResult(run.Planned.Repeat, run.Saved, run.Final is null ? null : Rate(run.Final))).ToList()
               select new GeneratorResults(generator, runs, experiment.Plan.Repeats - runs.Count) { Tried = samples[generator].Sample },
        ];
        var started = generators.FindAll(generator => generator.Runs.Count > 0);
        string reference = experiment.ReferenceFileOf(game);
        return new GameResults
        {
            Game = rules,
            Asked = experiment.Plan.Settings.ToSettings().Design,
            Scale = scale,

            Generators = generators,
            Pairs = Pairs(started, run => run.Fitness),
            MeritPairs = Pairs(started, run => run.Merit),
            Reference = finished.Count > 0 && File.Exists(reference) ? [.. FinalScores.Read(reference).Select(Rate)] : [],
        };
    }

    private static Factors Sampled(Evaluation evaluation, Reservoir<Level> sample)
    {
        if (evaluation.Factors.Solvable)
        {
            sample.Add(evaluation.Level);
        }

        return evaluation.Factors;
    }

    /// <summary>
    /// The least and the most of every factor, which is all that a scale keeps. A log that turns out damaged thus adds nothing to it.
    /// </summary>
    private static Factors[] Extremes(IEnumerable<Factors> levels) => levels.Aggregate(Array.Empty<Factors>(), (range, level) =>
        range is [var least, var most] ? [Combine(least, level, Math.Min), Combine(most, level, Math.Max)] : [level, level]);

    private static Factors Combine(Factors one, Factors other, Func<double, double, double> pick) => new()
    {
        Win = pick(one.Win, other.Win),
        Score = pick(one.Score, other.Score),
        Danger = pick(one.Danger, other.Danger),
        DangerRate = pick(one.DangerRate, other.DangerRate),
        Interaction = pick(one.Interaction, other.Interaction),
        UniqueInteraction = pick(one.UniqueInteraction, other.UniqueInteraction),
        Length = pick(one.Length, other.Length),
    };

    private static List<PairTest> Pairs(List<GeneratorResults> generators, Func<RunResult, double> figure)
    {
        List<PairTest> pairs =
        [
            .. from first in generators.Index()
               from second in generators.Skip(first.Index + 1)
               let test = RankTest.Of([.. first.Item.Runs.Select(figure)], [.. second.Runs.Select(figure)])
               select new PairTest(first.Item.Generator, second.Generator, test, test.P),
        ];
        return [.. pairs.Zip(RankTest.Holm(pairs.ConvertAll(pair => pair.Test.P)), (pair, corrected) => pair with { HolmP = corrected })];
    }

    private static IEnumerable<string> Caveats(StoredExperiment plan, List<GameResults> games)
    {
        int missing = games.SelectMany(game => game.Generators).Sum(generator => generator.MissingRuns);
        if (missing > 0)
        {
            yield return "Left out as not finished: "
                + $"{missing} of {Wording.Count((long)plan.Games.Count * plan.Generators.Count * plan.Repeats, "run")}.";
        }

        int pairs = games.Max(game => game.Pairs.Count);
        if (games.Exists(game => game.Pairs.Any(pair => pair.Test.TooFew)))
        {
            yield return "Too few repeats to tell generators apart: "
                + $"the rank test cannot reach p < {RankTest.Significance} with fewer than {RepeatsFor(1)} of each.";
        }
        else if (pairs > 1 && plan.Repeats < RepeatsFor(pairs))
        {
            yield return "Each verdict is for its pair alone. "
                + $"To pass Holm's correction for {pairs} pairs takes at least {RepeatsFor(pairs)} repeats.";
        }
    }

    private static int RepeatsFor(int pairs) =>
        Enumerable.Range(1, 100).First(repeats => pairs * RankTest.SmallestP(repeats, repeats) < RankTest.Significance);
}
