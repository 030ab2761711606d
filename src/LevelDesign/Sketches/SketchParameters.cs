namespace LevelDesign.Sketches;

/// <summary>The settings of a <see cref="SketchSearch"/>. Chances are out of 100.</summary>
public sealed record SketchParameters
{
    /// <summary>Independent searches, each of which gives one map at most. Required.</summary>
    public int? Runs { get; init; }

    /// <summary>The width of the maps. Required, unless reference maps set it.</summary>
    public int? MapSizeX { get; init; }

    /// <summary>The height of the maps. Required, unless reference maps set it.</summary>
    public int? MapSizeY { get; init; }

    /// <summary>The maps of a generation, feasible or not. Required.</summary>
    public int? Population { get; init; }

    /// <summary>The generations after the first. Required.</summary>
    public int? MaxGenerations { get; init; }

    /// <summary>Whether infeasible maps have a population of their own. If not, they score 0.</summary>
    public bool Fi2Pop { get; init; } = true;

    /// <summary>
    /// The percentage of a generation, rounded up, that passes unchanged into the next. By default just the best map does.
    /// </summary>
    public double? SteadyPercentage { get; init; }

    /// <summary>The N of N-point crossover.</summary>
    public int CrossoverPoints { get; init; } = 2;

    /// <summary>The chance that a child is a mutated copy of one parent.</summary>
    public double MutateOnlyProbability { get; init; }

    /// <summary>The chance that a child of two parents is mutated.</summary>
    public double MutateAnyProbability { get; init; } = 5;

    /// <summary>The fewest changes in a mutation, by default 5% of the tiles.</summary>
    public int? MutateTileMinNumber { get; init; }

    /// <summary>The most changes in a mutation, by default 20% of the tiles.</summary>
    public int? MutateTileMaxNumber { get; init; }

    /// <summary>The chance that a change swaps two neighbours, relative to those of <see cref="MutateToggle"/>.</summary>
    public double MutateShift { get; init; } = 5;

    /// <summary>By the name of a tile type, the relative chance that a change turns it into the default tile, or the reverse.</summary>
    public IReadOnlyDictionary<string, double> MutateToggle { get; init; } = new Dictionary<string, double>();

    /// <summary>Makes the result repeatable. By default a fresh one is drawn.</summary>
    public int? Seed { get; init; }
}
