using LevelDesign.Metrics;

namespace LevelDesign.Sketches.Criteria;

/// <summary>SafeAreaThresholdFitness and SafeAreaThresholdBalance.</summary>
internal sealed class SafeArea(MeasureScope scope, double threshold, bool balance) : CriterionMeasure(scope)
{
    public override double Score(MapMeasurements measurements)
    {
        Territory territory = measurements.Territory(Scope.Movement, Scope.References);
        if (!Scope.HasTargets)
            return balance ? territory.AreaBalance(threshold) : territory.AreaControl(threshold);

        int[] targets = measurements.Find(Scope.Targets);
        return balance ? territory.AreaBalance(targets, threshold) : territory.AreaControl(targets, threshold);
    }

    public override (string Kind, double[] Values) Layer(MapMeasurements measurements)
    {
        Territory territory = measurements.Territory(Scope.Movement, Scope.References);
        return ("safe", measurements.Layer(tile => territory.Safety(tile) > threshold ? 1 : 0));
    }
}
