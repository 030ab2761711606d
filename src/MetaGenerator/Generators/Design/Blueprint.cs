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

    /// <summary>Corridors with loops and no dead ends.</summary>
    Maze,

    Caves,

    /// <summary>Solid earth, with looping tunnels for what moves.</summary>
    Burrow,

    /// <summary>Stepped ground and platforms, for gravity.</summary>
    Platforms,

    /// <summary>A tree of rooms, joined only through the links of a mission.</summary>
    Dungeon,

    /// <summary>A tight board, to be deepened tile by tile.</summary>
    Puzzle,

    /// <summary>Lanes of traffic to be crossed, with safe strips between.</summary>
    Crossing,

    /// <summary>Lanes in which things come at the player from their sources at the edge.</summary>
    Lanes,

    /// <summary>Layers from top to bottom: those who shoot, cover, and those who are shot at.</summary>
    Layers,

    /// <summary>A track with junctions, along which the player guides something else.</summary>
    Track,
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

/// <summary>How many tiles of one part a level has.</summary>
/// <param name="Part">The part.</param>
/// <param name="Count">Its tiles, or where the style lays it in gates or lanes, the number of those. 0 leaves it out.</param>
/// <param name="Salt">Changes where its tiles fall, and nothing else.</param>
internal sealed record PartCount(Part Part, int Count, int Salt)
{
    /// <summary>How many of its tiles lie together; null to go by its role.</summary>
    public int? Clump { get; init; }
}

/// <summary>A point in the designer's search space. It gives one level.</summary>
internal sealed record Blueprint
{
    /// <summary>Up to this <see cref="Ambition"/> a level is modest: it may lack variants, and leaves the player a safe lane.</summary>
    public const double Modest = 0.5;

    public required int Width { get; init; }

    public required int Height { get; init; }

    public Style Style { get; init; }

    public Symmetry Symmetry { get; init; }

    /// <summary>From 0 to 1: how much wall the style has, or how much traffic.</summary>
    public double Density { get; init; }

    /// <summary>How large and full it was drawn: 0 for as little as will do, 1 for a full level, and more for a rich one.</summary>
    public double Ambition { get; init; } = 1;

    /// <summary>Seeds all that is not a parameter of its own.</summary>
    public int Seed { get; init; }

    /// <summary>One for each of <see cref="GameProfile.Parts"/>.</summary>
    public required IReadOnlyList<PartCount> Cast { get; init; }
}
