using Harness.Runs;
using Harness.Statistics;

namespace Harness.Experiments;

// The records in this file are the format of results.json and of compare --json. Add fields; never rename or remove one, or change its meaning.

/// <summary>The content of <c>results.json</c>.</summary>
internal sealed record StoredResults(int FormatVersion, IReadOnlyList<ResultRow> Generators, IReadOnlyList<ResultRow> Reference, IReadOnlyList<PairRow> Pairs, IReadOnlyList<string> Notes)
{
    public const string ReferenceName = "reference";

    public static StoredResults From(ExperimentResults results) => new(
        StoredJson.FormatVersion,
        [
            .. from game in results.Games
               from generator in game.Generators
               select ResultRow.Of(game, generator.Generator, generator.SolvableRuns, [.. generator.Runs.Select(run => run.Fitness)])
                   with { MissingRuns = generator.MissingRuns, LevelsPerMinute = generator.LevelsPerMinute },
        ],
        [
            .. from game in results.Games
               where game.Reference.Count > 0
               select ResultRow.Of(game, ReferenceName, game.Reference.Count(level => level.Factors.Solvable), [.. game.Reference.Select(level => level.Fitness)]),
        ],
        [
            .. from game in results.Games
               from pair in game.Pairs
               select new PairRow(game.Game.Name, pair.First, pair.Second, pair.Test.U, pair.Test.P, pair.HolmP, pair.Test.Superiority, pair.Test.Exact, pair.Verdict),
        ],
        results.Notes);
}

/// <summary>One generator on one game, or that game's own levels, which then count as runs.</summary>
internal sealed record ResultRow(string Game, string Generator, int Runs, int SolvableRuns, double? MeanFitness, double? SdFitness)
{
    public double? LowFitness { get; init; }

    public double? HighFitness { get; init; }

    public IReadOnlyList<double> Fitnesses { get; init; } = [];

    public int MissingRuns { get; init; }

    public double? LevelsPerMinute { get; init; }

    public static ResultRow Of(GameResults game, string generator, int solvable, IReadOnlyList<double> fitnesses)
    {
        var summary = Summary.Of(fitnesses);
        return new(game.Game.Name, generator, fitnesses.Count, solvable, summary?.Mean, summary?.Deviation) { LowFitness = summary?.Low, HighFitness = summary?.High, Fitnesses = fitnesses };
    }
}

internal sealed record PairRow(string Game, string First, string Second, double U, double P, double HolmP, double Superiority, bool Exact, string Verdict);
