namespace LevelDesign.Sketches;

/// <summary>A fitness or a constraint.</summary>
public sealed record Criterion
{
    /// <summary>The key of its score.</summary>
    public required string Name { get; init; }

    /// <summary>How it is measured, such as <c>ExplorationFitness</c>.</summary>
    public required string Type { get; init; }

    /// <summary>Its weight in a search. A fitness with a negative weight is minimised.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>The names of the tile types that are measured from.</summary>
    public IReadOnlyList<string> ReferenceTiles { get; init; } = [];

    /// <summary>The names of the tile types that are measured to.</summary>
    public IReadOnlyList<string> TargetTiles { get; init; } = [];

    /// <summary>The words and numbers that its type takes, such as <c>inRange</c>, <c>3</c>, <c>5</c>.</summary>
    public IReadOnlyList<string> Arguments { get; init; } = [];
}
