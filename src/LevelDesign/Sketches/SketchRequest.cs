namespace LevelDesign.Sketches;

/// <summary>What a kind of map is made of and what makes one good, in the terms of the map sketch service (Liapis 2015).</summary>
public sealed record SketchRequest
{
    /// <summary>The kinds of tile, 64 at most.</summary>
    public IReadOnlyList<TileType> TileTypes { get; init; } = [];

    /// <summary>The qualities to maximise, 64 at most.</summary>
    public IReadOnlyList<Criterion> Fitness { get; init; } = [];

    /// <summary>What a feasible map must meet, 64 at most.</summary>
    public IReadOnlyList<Criterion> Constraints { get; init; } = [];

    /// <summary>The settings of a search.</summary>
    public SketchParameters Parameters { get; init; } = new();

    /// <summary>The maps to evaluate, or to start a search from. Semicolons divide their rows.</summary>
    public IReadOnlyList<string> ReferenceTileMaps { get; init; } = [];
}
