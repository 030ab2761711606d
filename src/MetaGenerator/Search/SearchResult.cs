using MetaGenerator.Fitness;

namespace MetaGenerator.Search;

/// <summary>What a search found.</summary>
public sealed record SearchResult
{
    /// <summary>
    /// The best distinct levels, best first and at most <see cref="SearchSettings.Count"/> and the spares; the solvable ones lead.
    /// If no play-test finished, it holds one untested level, with a <see cref="RatedLevel.Fault"/> that says so, or none if no level was made.
    /// </summary>
    public IReadOnlyList<RatedLevel> Levels { get; init; } = [];

    /// <summary>The levels tried, not counting re-tests.</summary>
    public long Evaluations { get; init; }

    /// <summary>How many of them were solvable.</summary>
    public long Solvable { get; init; }

    /// <summary>The wall-clock time taken.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>Whether the caller cancelled the search.</summary>
    public bool Cancelled { get; init; }

    /// <summary>Whether all the levels' scores come from fresh seeds. If not, some are the search's own, which flatter the best.</summary>
    public bool Retested { get; init; }
}
