namespace LevelDesign.Sketches;

/// <summary>A kind of tile.</summary>
public sealed record TileType
{
    /// <summary>What criteria call it, in any case.</summary>
    public required string Name { get; init; }

    /// <summary>What stands for it in a map.</summary>
    public required char AsciiChar { get; init; }

    /// <summary>Whether paths may cross it.</summary>
    public bool Passable { get; init; } = true;

    /// <summary>Whether a new map is filled with it. A search needs one such type.</summary>
    public bool DefaultTile { get; init; }
}
