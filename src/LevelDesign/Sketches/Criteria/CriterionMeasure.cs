namespace LevelDesign.Sketches.Criteria;

/// <summary>What every kind of measure has: its name and weight, its tile types, and how paths run.</summary>
internal sealed record MeasureScope(string Name, double Weight, TileSet References, TileSet Targets, Passability Movement)
{
    public bool HasTargets => !Targets.IsEmpty;

    public TileSet TargetsOrReferences => HasTargets ? Targets : References;
}

/// <summary>A checked <see cref="Criterion"/>.</summary>
internal abstract class CriterionMeasure(MeasureScope scope)
{
    public MeasureScope Scope { get; } = scope;

    /// <summary>Whether it floods the map once for each reference tile, and not just once.</summary>
    public virtual bool FloodsFromEachReference => false;

    /// <summary>A fitness from 0 to 1, or the number of a constraint's violations.</summary>
    public abstract double Score(MapMeasurements measurements);

    /// <summary>The map of numbers that shows where the score comes from.</summary>
    public abstract (string Kind, double[] Values) Layer(MapMeasurements measurements);
}
