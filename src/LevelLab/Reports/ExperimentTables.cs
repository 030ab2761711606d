using LevelLab.Experiments;
using LevelLab.Statistics;
using LevelLab.Text;
using MetaGenerator.Criticism;

namespace LevelLab.Reports;

/// <summary>The statistics of an experiment, as tables over all its games.</summary>
internal static class ExperimentTables
{
    private static readonly string RankTests =
        "Two-sided Mann–Whitney tests. A is the chance that a run of the first beats one of the second. "
            + $"The verdict is by p < {RankTest.Significance}, for that pair alone; Holm's p is corrected for all the pairs of the game.";

    private static readonly (string Name, LevelFault Fault)[] TermNames =
    [
        ("cast", LevelFault.IdeaMissing), ("use", LevelFault.Bypass), ("challenge", LevelFault.Shallow), ("economy", LevelFault.Junk),
        ("sense", LevelFault.Nonsense), ("pace", LevelFault.Tedious), ("fairness", LevelFault.Unfair), ("space", LevelFault.Empty),
    ];

    public static void AddTo(Page page, ExperimentResults results, StoredExperiment plan)
    {
        ResultTables tables = results.Tables;
        page.Add("quality", Quality(tables), "Quality, diversity and controllability",
            "Each is from 0 to 1. Merit is the critic's, of each run's final level, and 0 for an unsolvable one. "
            + "Diversity is how much tile patterns differ among the solvable levels tried, "
            + "and among the final ones; noise scores high too. "
            + "Controllability is nearness to the size and the difficulty asked for, if any were. "
            + "The designer searches for merit, and the other generators' levels are picked by fitness, "
            + "so each of the two favours its own side.");
        page.Add("merit-terms", Terms(tables), "The terms of the merit",
            "Their means over the solvable levels. A term of 1 is no fault, and a level's merit is the product of its terms.");
        if (tables.MeritPairs.Count > 0)
        {
            page.Add("merit-pairs", Pairs(tables.MeritPairs), "Rank tests of merit", RankTests);
        }

        page.Add("fitness", Fitness(tables), "The paper's fitness",
            $"Each run's best level, scored by {Wording.Count(plan.FinalTests, "play-test")} on fresh seeds. "
            + "Fitness is normalised over all levels tried for a game, so it "
            + "compares generators within that game only. The 95% interval is Student's, for the mean."
            + (results.Games.Any(game => game.Reference.Count > 0)
                ? " The reference row counts the game's own levels in place of runs."
                : ""));
        if (tables.Pairs.Count > 0)
        {
            page.Add("pairs", Pairs(tables.Pairs), "Rank tests of fitness", RankTests);
        }

        page.Add("runs", Runs(results), "Every run", "With the raw factors of its final level.", folded: true);
        page.Add(
            "settings", SettingsTable.Of(plan.Settings, without: "generator"), "Settings", $"As in {Experiment.PlanFile}.", folded: true);
    }

    private static Column Fixed(string heading) => new(heading, "0.000");

    private static Table Fitness(ResultTables tables) => ByGame(
        tables,
        ["runs", "solvable", Fixed("mean"), Fixed("sd"), Fixed("95% low"), Fixed("95% high"), new Column("levels a minute", "N0")],
        row => [row.Runs, row.SolvableRuns, row.MeanFitness, row.SdFitness, row.LowFitness, row.HighFitness, row.LevelsPerMinute]);

    private static Table Quality(ResultTables tables) => ByGame(
        tables,
        [
            "runs", "solvable", Fixed("merit"), Fixed("sd"), Fixed("difficulty"), Fixed("diversity"), Fixed("of the finals"),
            Fixed("controllability"),
        ],
        row =>
        [
            row.Runs, row.SolvableRuns, row.MeanMerit, row.SdMerit, row.MeanDifficulty, row.Diversity, row.FinalDiversity,
            row.Controllability,
        ]);

    private static Table Terms(ResultTables tables) => ByGame(
        tables,
        [.. TermNames.Select(term => new Column(term.Name, "0.00"))],
        row => [.. TermNames.Select(term => (object?)row.MeanTerms?.Of(term.Fault))]);

    private static Table ByGame(ResultTables tables, Column[] columns, Func<ResultRow, object?[]> cells)
    {
        var table = new Table(["game", "generator", .. columns]);
        foreach (var game in tables.Generators.GroupBy(row => row.Game))
        {
            game.ToList().ForEach(row => table.Add([row.Game, row.Generator, .. cells(row)]));
            tables.Reference.Where(row => row.Game == game.Key)
                .ToList()
                .ForEach(row => table.AddReference([row.Game, row.Generator, .. cells(row)]));
        }

        return table;
    }

    private static Table Pairs(IEnumerable<PairRow> pairs)
    {
        var table = new Table("game", "first", "second", "U", new Column("A", "0.00"),
            new Column("p", Table.Probability), new Column("Holm's p", Table.Probability), "verdict");
        foreach (PairRow pair in pairs)
        {
            table.Add(pair.Game, pair.First, pair.Second, pair.U, pair.Superiority, pair.P, pair.HolmP, pair.Verdict);
        }

        return table;
    }

    private static Table Runs(ExperimentResults results)
    {
        var table = new Table(["game", "generator", "repeat", "levels tried", "solvable", Fixed("fitness"),
            .. Factor.All.Select(factor => new Column(factor.Name, "0.00")), Fixed("merit")]);
        var rows =
            from game in results.Games
            from generator in game.Generators
            from run in generator.Runs
            let raw = run.Final?.Factors
            select (object?[])[
                game.Game.Name, generator.Generator, run.Repeat, run.Run.Result?.Evaluations, raw is { Solvable: true }, run.Fitness,
                .. Factor.All.Select(factor => raw is null ? null : (object)factor.Of(raw)), run.Merit];
        foreach (object?[] row in rows)
        {
            table.Add(row);
        }

        return table;
    }
}
