using MetaGenerator.Fitness;
using VgdlEngine.Agents;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>One level that a search has tried.</summary>
public sealed record Evaluation
{
    /// <summary>Its number, from 0. Numbers are skipped only at the end of a search, for play-tests that were cut off.</summary>
    public long Index { get; init; }

    /// <summary>When the search took the result in, from its start.</summary>
    public TimeSpan Time { get; init; }

    /// <summary>The generator's name; for the meta search with the number of the generator, as in <c>meta/17</c>.</summary>
    public string Origin { get; init; } = "";

    /// <summary>The level.</summary>
    public required Level Level { get; init; }

    /// <summary>The raw factors.</summary>
    public Factors Factors { get; init; } = new();

    /// <summary>A winning play, if the level is solvable.</summary>
    public Playthrough? Solution { get; init; }

    /// <summary>Why the level could not be loaded or a play of it broke down; null if nothing went wrong.</summary>
    public string? Fault { get; init; }

    /// <summary>What the designer found out besides the factors; null for other generators.</summary>
    public LevelReview? Review { get; init; }

    /// <summary>
    /// Set in the part of a record that keeps only some levels: those that were tried since the one before, and left out.
    /// </summary>
    public Omission? Omitted { get; init; }
}

/// <summary>Levels that were tried and are not on record.</summary>
/// <param name="Levels">Their number.</param>
/// <param name="Solvable">How many of them were solvable.</param>
public sealed record Omission(long Levels, long Solvable);
