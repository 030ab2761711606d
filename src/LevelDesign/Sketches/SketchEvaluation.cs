namespace LevelDesign.Sketches;

/// <summary>The verdict on one map.</summary>
public sealed record SketchEvaluation
{
    /// <summary>Whether it meets every constraint.</summary>
    public required bool Feasible { get; init; }

    /// <summary>By name and unweighted: each fitness if the map is feasible, and otherwise each constraint's violations.</summary>
    public required IReadOnlyDictionary<string, double> Scores { get; init; }
}
