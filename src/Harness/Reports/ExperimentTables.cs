using Harness.Display;
using Harness.Experiments;
using Harness.Statistics;

namespace Harness.Reports;

/// <summary>The statistics of an experiment, as tables over all its games.</summary>
internal static class ExperimentTables
{
    public static void AddTo(Page page, ExperimentResults results, StoredExperiment plan)
    {
        page.Add("fitness", Fitness(results), "Fitness of the final levels",
            $"Each run's best level, scored by {Wording.Count(plan.FinalTests, "play-test")} on fresh seeds. Fitness is normalised over all levels tried for a game, so it "
            + "compares generators within that game only. The 95% interval is Student's, for the mean."
            + (results.Games.Any(game => game.Reference.Count > 0) ? " The reference row counts the game's own levels in place of runs." : ""));
        if (Pairs(results) is { IsEmpty: false } pairs)
        {
            page.Add("pairs", pairs, "Rank tests",
                $"Two-sided Mann–Whitney tests. A is the chance that a run of the first beats one of the second. The verdict is by p < {RankTest.Significance}, "
                + "for that pair alone; Holm's p is corrected for all the pairs of the game.");
        }

        page.Add("runs", Runs(results), "Every run", "With the raw factors of its final level.", folded: true);
        page.Add("settings", SettingsTable.Of(plan.Settings, without: "generator"), "Settings", $"As in {Experiment.PlanFile}.", folded: true);
    }

    private static Column Fixed(string heading) => new(heading, "0.000");

    private static Table Fitness(ExperimentResults results)
    {
        var table = new Table("game", "generator", "runs", "solvable", Fixed("mean"), Fixed("sd"), Fixed("95% low"), Fixed("95% high"), new Column("levels a minute", "N0"));
        foreach (var game in results.Games)
        {
            foreach (var generator in game.Generators)
            {
                table.Add([game.Game.Name, generator.Generator, generator.Runs.Count, generator.SolvableRuns, .. Cells(generator.Fitness), generator.LevelsPerMinute]);
            }

            if (game.Reference.Count > 0)
            {
                table.AddReference([game.Game.Name, "reference", game.Reference.Count, game.Reference.Count(level => level.Factors.Solvable), .. Cells(game.ReferenceFitness), null]);
            }
        }

        return table;

        static object?[] Cells(Summary? fitness) => [fitness?.Mean, fitness?.Deviation, fitness?.Low, fitness?.High];
    }

    private static Table Pairs(ExperimentResults results)
    {
        var table = new Table("game", "first", "second", "U", new Column("A", "0.00"), new Column("p", Table.Probability), new Column("Holm's p", Table.Probability), "verdict");
        foreach (var game in results.Games)
        {
            foreach (var pair in game.Pairs)
            {
                table.Add(game.Game.Name, pair.First, pair.Second, pair.Test.U, pair.Test.Superiority, pair.Test.P, pair.HolmP, pair.Verdict);
            }
        }

        return table;
    }

    private static Table Runs(ExperimentResults results)
    {
        var table = new Table(["game", "generator", "repeat", "levels tried", "solvable", Fixed("fitness"), .. Factor.All.Select(factor => new Column(factor.Name, "0.00"))]);
        var rows =
            from game in results.Games
            from generator in game.Generators
            from run in generator.Runs
            let raw = run.Final?.Factors
            select (object?[])[
                game.Game.Name, generator.Generator, run.Repeat, run.Run.Result?.Evaluations, raw is { Solvable: true }, run.Fitness,
                .. Factor.All.Select(factor => raw is null ? null : (object)factor.Of(raw))];
        foreach (object?[] row in rows)
        {
            table.Add(row);
        }

        return table;
    }
}
