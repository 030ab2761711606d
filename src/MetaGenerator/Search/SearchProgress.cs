using MetaGenerator.Fitness;

namespace MetaGenerator.Search;

/// <summary>A snapshot of a running search.</summary>
public sealed record SearchProgress
{
    /// <summary>The time since the start.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The levels tried.</summary>
    public long Evaluations { get; init; }

    /// <summary>How many of them were solvable.</summary>
    public long Solvable { get; init; }

    /// <summary>The best level so far, by its one play-test; null before the first result.</summary>
    public RatedLevel? Best { get; init; }

    /// <summary>What <see cref="SearchResult.Shortfalls"/> would say of <see cref="Best"/>.</summary>
    public IReadOnlyList<string> Shortfalls { get; init; } = [];

    /// <summary>Whether the search has ended and the finalists are being tested again.</summary>
    public bool Retesting { get; init; }
}
