using LevelDesign.Metrics;

namespace LevelDesign.Sketches.Criteria;

/// <summary>ExplorationFitness and ExplorationBalance.</summary>
internal sealed class ExplorationMeasure(MeasureScope scope, bool balance) : CriterionMeasure(scope)
{
    public override bool FloodsFromEachReference => true;

    public override double Score(MapMeasurements measurements)
    {
        Exploration exploration = measurements.Exploration(Scope.Movement, Scope.References, Scope.TargetsOrReferences);
        return balance ? exploration.Balance : exploration.Mean;
    }

    /// <summary>The share of the floods that cover each tile. Its mean over the passable tiles is the fitness.</summary>
    public override (string Kind, double[] Values) Layer(MapMeasurements measurements)
    {
        TileGraph graph = measurements.Graph(Scope.Movement);
        int[] references = measurements.Find(Scope.References);
        int[] targets = measurements.Find(Scope.TargetsOrReferences);
        double[] shares = new double[graph.Count];
        foreach (int reference in references)
        {
            // atLeast[d] floods go as far as d; one that misses its target goes everywhere.
            int[] distances = graph.DistancesFrom(reference);
            int[] atLeast = new int[graph.Count + 1];
            foreach (int target in targets.Where(target => target != reference))
                atLeast[distances[target] == TileGraph.Unreachable ? graph.Count : distances[target]]++;
            for (int distance = graph.Count - 1; distance >= 0; distance--)
                atLeast[distance] += atLeast[distance + 1];

            for (int tile = 0; tile < shares.Length; tile++)
            {
                if (distances[tile] != TileGraph.Unreachable)
                    shares[tile] += (double)atLeast[distances[tile]] / Math.Max(1, atLeast[0]) / references.Length;
            }
        }

        return ("explored", shares);
    }
}
