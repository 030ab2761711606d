namespace MetaGenerator.Generators.Design;

/// <summary>The kinds of structure that a level can have.</summary>
internal enum Style
{
    /// <summary>No walls inside.</summary>
    Open,

    /// <summary>Free-standing bars, corners and blocks.</summary>
    Arena,

    /// <summary>Rooms that share thin walls, with doors.</summary>
    Rooms,

    /// <summary>Rooms cut out of rock, joined by corridors.</summary>
    Halls,

    Maze,

    Caves,

    /// <summary>One broad way that winds to and fro.</summary>
    Switchback,

    /// <summary>Rows or columns of traffic, with safe strips between.</summary>
    Lanes,

    /// <summary>Stepped ground and platforms, for gravity.</summary>
    Platforms,
}

internal enum Symmetry
{
    None,

    /// <summary>The right half mirrors the left.</summary>
    Mirror,

    /// <summary>Mirrored both ways.</summary>
    Fourfold,

    /// <summary>The same after half a turn.</summary>
    Turn,
}

/// <summary>How the tiles of one part are laid out.</summary>
internal enum Pattern
{
    /// <summary>Evenly apart.</summary>
    Spread,

    /// <summary>As far from the start as can be.</summary>
    Far,

    /// <summary>In corners and dead ends.</summary>
    Nook,

    /// <summary>In rectangular clusters.</summary>
    Block,

    /// <summary>In short straight lines.</summary>
    Row,

    /// <summary>Along one side.</summary>
    Edge,

    /// <summary>In lines across the level, each with a gap.</summary>
    Fence,

    /// <summary>Across the way to the goal.</summary>
    Gate,
}

/// <summary>The parameters of one part.</summary>
/// <param name="Count">Its tiles; for a gate or a fence, their number. 0 leaves it out.</param>
/// <param name="Pattern">Their layout.</param>
/// <param name="Side">The side for <see cref="Pattern.Edge"/>, and for the band of its floor.</param>
/// <param name="Mirrored">Whether it follows the level's symmetry.</param>
/// <param name="Salt">Changes where its tiles fall, and nothing else.</param>
internal sealed record Allotment(int Count, Pattern Pattern, Cell Side, bool Mirrored, int Salt);

/// <summary>A point in the designer's search space. With a seed it gives one level.</summary>
internal sealed record Blueprint
{
    public required int Width { get; init; }

    public required int Height { get; init; }

    public bool Framed { get; init; }

    public Style Style { get; init; }

    public Symmetry Symmetry { get; init; }

    /// <summary>From 0 to 1: how much wall the style has, or how much traffic.</summary>
    public double Density { get; init; }

    /// <summary>Where the avatar starts: -1, 0 or 1 on each axis for the near side, the middle or the far side.</summary>
    public Cell Start { get; init; }

    /// <summary>What the walls inside are made of, such as water; null for the game's wall.</summary>
    public char? Material { get; init; }

    public bool Carpeted { get; init; }

    /// <summary>One for each of <see cref="Brief.Parts"/>.</summary>
    public required IReadOnlyList<Allotment> Allotments { get; init; }
}
