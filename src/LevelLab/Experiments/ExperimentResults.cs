using LevelLab.Runs;
using LevelLab.Statistics;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace LevelLab.Experiments;

/// <summary>What an experiment's finished runs show. The notes are sentences on what they cannot show.</summary>
internal sealed record ExperimentResults(IReadOnlyList<GameResults> Games, IReadOnlyList<string> Notes)
{
    /// <summary>Worked out once for results.json and the report, as diversity compares every pair of levels.</summary>
    public ResultTables Tables => field ??= ResultTables.From(this);
}

internal sealed record GameResults
{
    public required Game Game { get; init; }

    /// <summary>Pooled over the levels of all generators. Every fitness below is on it.</summary>
    public required FitnessScale Scale { get; init; }



    public required IReadOnlyList<GeneratorResults> Generators { get; init; }

    /// <summary>The size and the difficulty that were asked for.</summary>
    public required DesignSettings Asked { get; init; }

    /// <summary>By fitness.</summary>
    public required IReadOnlyList<PairTest> Pairs { get; init; }

    public required IReadOnlyList<PairTest> MeritPairs { get; init; }

    /// <summary>The game's own levels, each with its name as its origin.</summary>
    public required IReadOnlyList<RatedLevel> Reference { get; init; }

    public Summary? ReferenceFitness => Summary.Of(Reference.Select(level => level.Fitness));
}

/// <summary>One generator on one game, with the runs that are finished.</summary>
internal sealed record GeneratorResults(string Generator, IReadOnlyList<RunResult> Runs, int MissingRuns)
{
    /// <summary>An even sample of the solvable levels that its runs tried.</summary>
    public IReadOnlyList<Level> Tried { get; init; } = [];

    public double? LevelsPerMinute => Runs.Sum(run => run.Run.Result!.Elapsed.TotalMinutes) is > 0 and var minutes
        ? Runs.Sum(run => run.Run.Result!.Evaluations) / minutes
        : null;
}

/// <summary>
/// A finished run and its best level with the factors from fresh seeds. A run that made no level has the worst fitness there is.
/// </summary>
internal sealed record RunResult(int Repeat, SavedRun Run, RatedLevel? Final)
{
    public double Fitness => Final?.Fitness ?? -1;

    public double Merit => Final?.Review?.Merit ?? 0;
}

/// <summary>Two generators on one game. <paramref name="HolmP"/> is corrected for all the pairs of that game.</summary>
internal sealed record PairTest(string First, string Second, RankTest Test, double HolmP)
{
    public string Verdict => Test.TooFew ? "too few repeats"
        : Test.P < RankTest.Significance ? $"{(Test.Superiority > 0.5 ? First : Second)} ahead"
        : "no clear difference";
}
