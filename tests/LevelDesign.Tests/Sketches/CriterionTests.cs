using LevelDesign.Sketches;
using static LevelDesign.Tests.Sketches.Strategy;

namespace LevelDesign.Tests.Sketches;

[DefaultFloatingPointTolerance(1e-12)]
internal sealed class CriterionTests
{
    [TestCase("TileSafetyFitness", "resource", "", "B.r...B", 1 / 3.0)]
    [TestCase("TileSafetyBalance", "resource", "", "B.r...B", 2 / 3.0)]
    [TestCase("TileSafetyBalance", "resource", "", "B.r.r.B", 2 / 3.0)]
    [TestCase("TileSafetyBalance", "resource", "cumulative", "B.r...B", 2 / 3.0)]
    [TestCase("TileSafetyBalance", "resource", "cumulative", "B.r.r.B", 1)]
    [TestCase("SafeAreaThresholdFitness", "", "0.35", "B.r...B", 4 / 7.0)]
    [TestCase("SafeAreaThresholdFitness", "", "", "B.r...B", 4 / 7.0)]
    [TestCase("SafeAreaThresholdFitness", "", "0.0", "B.r...B", 6 / 7.0)]
    [TestCase("SafeAreaThresholdFitness", "resource", "0.35", "Brr..rB", 2 / 3.0)]
    [TestCase("SafeAreaThresholdBalance", "resource", "0.0", "Brr..rB", 1 / 2.0)]
    [TestCase("SafeAreaThresholdBalance", "", "0.0", "B.B..", 1 / 3.0)]
    [TestCase("ExplorationFitness", "", "", "B.B..", 4 / 5.0)]
    [TestCase("ExplorationBalance", "", "", "B.B..", 3 / 5.0)]
    [TestCase("ExplorationBalance", "resource", "", "Br....B", 2 / 6.0)]
    [TestCase("ExplorationFitness", "resource", "", "B..;.r.;...", 4 / 9.0)]
    [TestCase("ExplorationFitness", "resource", "noDiagonals", "B..;.r.;...", 6 / 9.0)]
    public void AFitnessHasItsWorkedValue(string type, string targets, string arguments, string map, double score)
    {
        SketchEvaluation evaluation =
            new SketchEvaluator(Request with { Fitness = [Rule(type, "base", targets, arguments) with { Weight = 3 }] }).Evaluate(map);

        Assert.That(evaluation.Feasible);
        Assert.That(evaluation.Scores.Values.Single(), Is.EqualTo(score));
    }

    [TestCase("Connectivity", "", "", "B.B.B", 0)]
    [TestCase("Connectivity", "", "", "B.B#B", 2)]
    [TestCase("Connectivity", "", "", "B#;#B", 1)]
    [TestCase("Connectivity", "", "disconnected", "B.B#B", 1)]
    [TestCase("Connectivity", "", "disconnected", "B#B#B", 0)]
    [TestCase("Connectivity", "resource", "", "Br#rrr", 3)]
    [TestCase("Connectivity", "resource", "", "Br#B", 1)]
    [TestCase("Connectivity", "resource", "", "r.r", 2)]
    [TestCase("Connectivity", "resource", "disconnected", "Br#rrr", 1)]
    [TestCase("Connectivity", "base resource", "disconnected", "B#r", 0)]
    [TestCase("ConditionalConnectivity", "", "passablewall", "B#B", 0)]
    [TestCase("ConditionalConnectivity", "", "passablewall impassableresource", "B#BrB", 2)]
    [TestCase("ConditionalConnectivity", "", "impassableResource disconnected", "BrB", 0)]
    [TestCase("Numerical", "", "equals 3", "BBB", 0)]
    [TestCase("Numerical", "", "equals 5", "BBB", 2)]
    [TestCase("Numerical", "", "notEquals 3", "BBB", 1)]
    [TestCase("Numerical", "", "notEquals 2", "BBB", 0)]
    [TestCase("Numerical", "", "maximum 1", "BBB", 2)]
    [TestCase("Numerical", "", "maximum 3", "BBB", 0)]
    [TestCase("Numerical", "", "minimum 7", "BBB", 4)]
    [TestCase("Numerical", "", "minimum 3", "BBB", 0)]
    [TestCase("Numerical", "", "inRange 4 6", "BBB", 1)]
    [TestCase("Numerical", "", "inRange 1 3", "BBB", 0)]
    [TestCase("Numerical", "", "notInRange 2 9", "BBB", 2)]
    [TestCase("Numerical", "", "notInRange 0 9", "BBB", 7)]
    [TestCase("Numerical", "", "notInRange 4 9", "BBB", 0)]
    [TestCase("Distance", "", "minimum 6", "B.B....B", 2)]
    [TestCase("Distance", "", "maximum 5", "B.B....B", 1)]
    [TestCase("Distance", "", "equals 5", "B.B....B", 2)]
    [TestCase("Distance", "", "notEquals 5", "B.B....B", 1)]
    [TestCase("Distance", "", "inRange 2 7", "B.B....B", 0)]
    [TestCase("Distance", "", "notInRange 2 7", "B.B....B", 3)]
    [TestCase("Distance", "resource", "maximum 3", "B.r...B", 1)]
    [TestCase("Distance", "base resource", "maximum 1", "B.r...B", 3)]
    [TestCase("Distance", "", "minimum 9", "B#B", 0)]
    [TestCase("Distance", "", "maximum 9", "B#B", 1)]
    [TestCase("Distance", "", "minimum 2", "B.;.B", 1)]
    [TestCase("Distance", "", "minimum 2 noDiagonals", "B.;.B", 0)]
    public void AConstraintCountsItsViolations(string type, string targets, string arguments, string map, int violations)
    {
        SketchEvaluation evaluation =
            new SketchEvaluator(Request with { Constraints = [Rule(type + "Constraint", "base", targets, arguments)] }).Evaluate(map);

        Assert.That((evaluation.Feasible, evaluation.Scores.Values.Sum()), Is.EqualTo((violations == 0, (double)violations)));
    }

    [Test]
    public void LayersShowWhereScoresComeFrom()
    {
        var layers = new SketchEvaluator(Request with
        {
            Fitness =
            [
                Named("TileSafetyFitness", "resource"),
                Rule("ExplorationFitness", "base") with { Name = "e" },
                Rule("SafeAreaThresholdFitness", "base") with { Name = "a" },
            ],
            Constraints =
            [
                Named("ConnectivityConstraint"),
                Rule("DistanceConstraint", "base", "", "minimum 9") with { Name = "d" },
                Count("resource", "equals 1") with { Name = "n" },
            ],
        }).Layers("B.Br.#.");

        Assert.That(layers, Is.EquivalentTo(new Dictionary<string, double[]>
        {
            ["passable"] = [1, 1, 1, 1, 1, 0, 1],
            ["x.safety"] = [1, 0, 1, 0.5, 1 / 3.0, 0, 0],
            ["a.safe"] = [1, 0, 1, 1, 0, 0, 0],
            ["e.explored"] = [1, 1, 1, 0.5, 0.5, 0, 0],
            ["x.connected"] = [1, 1, 1, 1, 1, 0, 0],
            ["d.distance"] = [0, 1, 0, 1, 2, -1, -1],
            ["n.counted"] = [0, 0, 0, 1, 0, 0, 0],
        }));

        static Criterion Named(string type, string targets = "") => Rule(type, "base", targets) with { Name = "x" };
    }
}
