using MetaGenerator.Fitness;

namespace MetaGenerator.Search;

/// <summary>What a search found.</summary>
public sealed record SearchResult
{
    /// <summary>
    /// The best distinct levels, best first and at most <see cref="SearchSettings.Count"/> and the spares; the solvable ones lead.
    /// If no play-test finished, it holds one untested level, with a <see cref="RatedLevel.Fault"/> that says so, or none if no level was
    /// made. The designer always makes one, however short its budget, unless it is cancelled.
    /// </summary>
    public IReadOnlyList<RatedLevel> Levels { get; init; } = [];

    /// <summary>
    /// The designer's best sound level of each niche, by mechanics, difficulty and size, from the easiest.
    /// Most have had only one quick test.
    /// </summary>
    public IReadOnlyList<RatedLevel> Archive { get; init; } = [];

    /// <summary>
    /// A sentence for each way in which the best level is not what the designer was steered to, such as a required sprite that it does not
    /// need.
    /// </summary>
    public IReadOnlyList<string> Shortfalls { get; init; } = [];

    /// <summary>The designer's review of <see cref="SearchSettings.From"/>; null if there is no such level, or it was not won.</summary>
    public LevelReview? StartReview { get; init; }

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
