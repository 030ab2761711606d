namespace LevelDesign.Sketches.Criteria;

/// <summary>NumericalConstraint: the excess or missing tiles.</summary>
internal sealed class TileCount(Scope scope, Bounds bounds) : Measure(scope)
{
    public Bounds Bounds { get; } = bounds;

    public override double Score(Survey survey)
    {
        int count = Scope.References.CountIn(survey.Tiles);
        return Math.Abs(Bounds.Nearest(count, preferMore: true) - count);
    }

    public override (string Kind, double[] Values) Layer(Survey survey) => ("counted", survey.Layer(tile => Scope.References.Has(survey.Tiles[tile]) ? 1 : 0));
}
