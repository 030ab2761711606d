using LevelDesign.Metrics;

namespace LevelDesign.Sketches.Criteria;

/// <summary>DistanceConstraint: the pairs whose shortest path is out of bounds. A pair with no path is infinitely far apart.</summary>
internal sealed class PathLength(MeasureScope scope, Bounds bounds) : CriterionMeasure(scope)
{
    public override bool FloodsFromEachReference => true;

    public override double Score(MapMeasurements measurements)
    {
        TileGraph graph = measurements.Graph(Scope.Movement);
        int[] targets = measurements.Find(Scope.TargetsOrReferences);
        int[] distances = new int[graph.Count];
        int[] order = new int[graph.Count];
        long violations = 0;
        foreach (int reference in measurements.Find(Scope.References))
        {
            graph.Flood(reference, distances, order);
            bool isTarget = Scope.TargetsOrReferences.Has(measurements.Tiles[reference]);
            foreach (int target in targets)
            {
                // Two tiles that are each both reference and target are one pair.
                bool repeated = isTarget && target <= reference && Scope.References.Has(measurements.Tiles[target]);
                if (!repeated && !bounds.Allow(distances[target] == TileGraph.Unreachable ? int.MaxValue : distances[target]))
                    violations++;
            }
        }

        return violations;
    }

    public override (string Kind, double[] Values) Layer(MapMeasurements measurements)
    {
        TileGraph graph = measurements.Graph(Scope.Movement);
        double[] nearest = measurements.Layer(_ => TileGraph.Unreachable);
        foreach (int reference in measurements.Find(Scope.References))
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
