using LevelDesign.Metrics;

namespace LevelDesign.Sketches.Criteria;

/// <summary>DistanceConstraint: the pairs whose shortest path is out of bounds. A pair with no path is infinitely far apart.</summary>
internal sealed class PathLength(Scope scope, Bounds bounds) : Measure(scope)
{
    public override bool FloodsFromEachReference => true;

    public override double Score(Survey survey)
    {
        (TileGraph graph, int[] targets) = (survey.Graph(Scope.Movement), survey.Find(Scope.TargetsOrReferences));
        int[] distances = new int[graph.Count], order = new int[graph.Count];
        long violations = 0;
        foreach (int reference in survey.Find(Scope.References))
        {
            graph.Flood(reference, distances, order);
            bool isTarget = Scope.TargetsOrReferences.Has(survey.Tiles[reference]);
            foreach (int target in targets)
            {
                // Two tiles that are each both reference and target are one pair.
                bool repeated = isTarget && target <= reference && Scope.References.Has(survey.Tiles[target]);
                if (!repeated && !bounds.Allow(distances[target] == TileGraph.Unreachable ? int.MaxValue : distances[target]))
                    violations++;
            }
        }

        return violations;
    }

    public override (string Kind, double[] Values) Layer(Survey survey)
    {
        TileGraph graph = survey.Graph(Scope.Movement);
        double[] nearest = survey.Layer(_ => TileGraph.Unreachable);
        foreach (int reference in survey.Find(Scope.References))
        {
            foreach ((int tile, int distance) in graph.DistancesFrom(reference).Index())
            {
                if (distance != TileGraph.Unreachable && (nearest[tile] < 0 || distance < nearest[tile]))
                    nearest[tile] = distance;
            }
        }

        return ("distance", nearest);
    }
}
