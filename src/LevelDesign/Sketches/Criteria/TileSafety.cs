using LevelDesign.Metrics;

namespace LevelDesign.Sketches.Criteria;

/// <summary>TileSafetyFitness and TileSafetyBalance.</summary>
internal sealed class TileSafety(MeasureScope scope, bool balance, bool cumulative = false) : CriterionMeasure(scope)
{
    public override double Score(MapMeasurements measurements)
    {
        Territory territory = measurements.Territory(Scope.Movement, Scope.References);
        int[] targets = measurements.Find(Scope.Targets);
        return !balance ? territory.ResourceControl(targets)
            : cumulative ? territory.CumulativeResourceBalance(targets)
            : territory.ResourceBalance(targets);
    }

    public override (string Kind, double[] Values) Layer(MapMeasurements measurements) =>
        ("safety", measurements.Layer(measurements.Territory(Scope.Movement, Scope.References).Safety));
}
