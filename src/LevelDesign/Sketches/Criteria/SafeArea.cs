using LevelDesign.Metrics;

namespace LevelDesign.Sketches.Criteria;

/// <summary>SafeAreaThresholdFitness and SafeAreaThresholdBalance.</summary>
internal sealed class SafeArea(Scope scope, double threshold, bool balance) : Measure(scope)
{
    public override double Score(Survey survey)
    {
        Territory territory = survey.Territory(Scope.Movement, Scope.References);
        if (!Scope.HasTargets)
            return balance ? territory.AreaBalance(threshold) : territory.AreaControl(threshold);

        int[] targets = survey.Find(Scope.Targets);
        return balance ? territory.AreaBalance(targets, threshold) : territory.AreaControl(targets, threshold);
    }

    public override (string Kind, double[] Values) Layer(Survey survey)
    {
        Territory territory = survey.Territory(Scope.Movement, Scope.References);
        return ("safe", survey.Layer(tile => territory.Safety(tile) > threshold ? 1 : 0));
    }
}
