using VgdlEngine.Agents;
using VgdlEngine.Agents.Solving;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Criticism;

/// <summary>What a level makes of a mechanic.</summary>
/// <remarks>The values rise with the part that it plays, and are compared by that order.</remarks>
public enum MechanicStatus
{
    /// <summary>The level does not have it.</summary>
    Absent,

    /// <summary>It is there, and plays no part.</summary>
    Idle,

    /// <summary>It plays a part, but the level can be won without heeding it.</summary>
    Used,

    /// <summary>
    /// No win was found without the tool, or a plan that ignores the threat fails, or it is what the level is won or lost by.
    /// </summary>
    Needed,
}

/// <summary>The kinds of thing that make a level not worth playing.</summary>
public enum LevelFault
{
    /// <summary>A piece that the game is about is absent.</summary>
    IdeaMissing,

    /// <summary>It can be won without a tool that it offers.</summary>
    Bypass,

    /// <summary>It asks for little thought or skill.</summary>
    Shallow,

    /// <summary>It has pieces with no purpose, or duplicates.</summary>
    Junk,

    /// <summary>It has pieces placed against their meaning.</summary>
    Nonsense,

    /// <summary>It is a chore.</summary>
    Tedious,

    /// <summary>A person could lose it through no fault of their own.</summary>
    Unfair,

    /// <summary>Most of it is space in which nothing happens.</summary>
    Empty,
}

/// <summary>A tile of a level. The top left one is (0, 0).</summary>
public readonly record struct Tile(int X, int Y);

/// <summary>A sprite that a level places.</summary>
public sealed record Piece(SpriteType Sprite, Tile Tile);

/// <summary>A fault of a level.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Severity">From 0 to 1: the share of the merit that it costs.</param>
/// <param name="Text">What is wrong and where, in plain words.</param>
public sealed record Fault(LevelFault Kind, double Severity, string Text);

/// <summary>What the critic found out about one mechanic in one level.</summary>
/// <param name="Mechanic">The mechanic.</param>
/// <param name="Status">What the level makes of it.</param>
public sealed record MechanicFinding(Mechanic Mechanic, MechanicStatus Status)
{
    /// <summary>For a needed tool: whether a win without it is proved impossible, and was not merely not found.</summary>
    public bool IsProved { get; init; }

    /// <summary>For a tool that could be needed and is not: the avatar's tiles in a win without it. Otherwise empty.</summary>
    public IReadOnlyList<Tile> Bypass { get; init; } = [];

    /// <summary>Whether the level lacks it, and has nothing that could turn into it.</summary>
    internal bool IsMissing { get; init; }
}

/// <summary>What a level asks of its player. No number in it depends on any other level.</summary>
public sealed record Critique
{
    /// <summary>Whether it can be won.</summary>
    public Solvability Verdict { get; init; }

    /// <summary>A winning play, if one was found.</summary>
    public Playthrough? Solution { get; init; }

    /// <summary>The avatar's tiles in that play, in order.</summary>
    public IReadOnlyList<Tile> Route { get; init; } = [];

    /// <summary>From 0 to 1: how well worth playing it is. It is 0 for a level that was not won.</summary>
    public double Merit => Terms?.Merit ?? 0;

    /// <summary>The terms of the merit; null for a level that was not won.</summary>
    public MeritTerms? Terms { get; init; }

    /// <summary>From 0 to 1: how likely a person is to fail; null for a level that was not won.</summary>
    public double? Difficulty { get; init; }

    /// <summary>What the terms and the difficulty are derived from; null for a level that was not won.</summary>
    public Measures? Measures { get; init; }

    /// <summary>One for each mechanic of the game. In a level that was not won, those that are there count as idle.</summary>
    public IReadOnlyList<MechanicFinding> Mechanics { get; init; } = [];

    /// <summary>The pieces that change neither the solution nor the danger.</summary>
    public IReadOnlyList<Piece> IdlePieces { get; init; } = [];

    /// <summary>Its faults, the gravest first.</summary>
    public IReadOnlyList<Fault> Faults { get; init; } = [];

    /// <summary>What it makes of each mechanic, in plain sentences; none for a level that was not won.</summary>
    public IReadOnlyList<string> Account { get; init; } = [];

    /// <summary>The pieces placed against their meaning.</summary>
    internal IReadOnlyList<Misplacement> Misplacements { get; init; } = [];

    /// <summary>The steps of the engine that it took, as a measure of its cost that is the same on every machine.</summary>
    internal long Steps { get; init; }
}
