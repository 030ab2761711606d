namespace LevelDesign.Sketches.Criteria;

/// <summary>NumericalConstraint: the excess or missing tiles.</summary>
internal sealed class TileCount(MeasureScope scope, Bounds bounds) : CriterionMeasure(scope)
{
    public Bounds Bounds { get; } = bounds;

    public override double Score(MapMeasurements measurements)
    {
        int count = Scope.References.CountIn(measurements.Tiles);
        return Math.Abs(Bounds.Nearest(count, preferMore: true) - count);
    }

    public override (string Kind, double[] Values) Layer(MapMeasurements measurements) =>
        ("counted", measurements.Layer(tile => Scope.References.Has(measurements.Tiles[tile]) ? 1 : 0));
}
