using LevelDesign.Metrics;

namespace LevelDesign.Sketches.Criteria;

/// <summary>TileSafetyFitness and TileSafetyBalance.</summary>
internal sealed class TileSafety(Scope scope, bool balance, bool cumulative = false) : Measure(scope)
{
    public override double Score(Survey survey)
    {
        (Territory territory, int[] targets) = (survey.Territory(Scope.Movement, Scope.References), survey.Find(Scope.Targets));
        return !balance ? territory.ResourceControl(targets) : cumulative ? territory.CumulativeResourceBalance(targets) : territory.ResourceBalance(targets);
    }

    public override (string Kind, double[] Values) Layer(Survey survey) => ("safety", survey.Layer(survey.Territory(Scope.Movement, Scope.References).Safety));
}
