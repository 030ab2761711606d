using LevelDesign.Metrics;

namespace LevelDesign.Sketches.Criteria;

/// <summary>ConnectivityConstraint and ConditionalConnectivityConstraint, which differ only in what they take to be passable.</summary>
internal sealed class Connectivity(MeasureScope scope, bool disconnected) : CriterionMeasure(scope)
{
    public override double Score(MapMeasurements measurements)
    {
        int[] references = measurements.Find(Scope.References);
        int[] regions = Regions(measurements, references);
        int[] referencesIn = new int[references.Length + 1];
        long joinedPairs = 0;
        foreach (int reference in references)
        {
            if (regions[reference] != 0)
                joinedPairs += referencesIn[regions[reference]]++;
        }

        if (!Scope.HasTargets)
            return disconnected ? joinedPairs : ((long)references.Length * (references.Length - 1) / 2) - joinedPairs;

        int violations = 0;
        foreach (int target in measurements.Find(Scope.Targets))
        {
            int itself = Scope.References.Has(measurements.Tiles[target]) ? 1 : 0;
            int joined = regions[target] == 0 ? 0 : referencesIn[regions[target]] - itself;
            if (disconnected ? joined > 0 : joined < references.Length - itself || references.Length == 0)
                violations++;
        }

        return violations;
    }

    public override (string Kind, double[] Values) Layer(MapMeasurements measurements)
    {
        int[] regions = Regions(measurements, measurements.Find(Scope.References));
        return ("connected", measurements.Layer(tile => regions[tile] == 1 ? 1 : 0));
    }

    /// <summary>Numbers the connected regions that hold a reference, from 1. All other tiles get 0.</summary>
    private int[] Regions(MapMeasurements measurements, int[] references)
    {
        TileGraph graph = measurements.Graph(Scope.Movement);
        int[] regions = new int[graph.Count];
        int[] open = new int[graph.PassableCount];
        int region = 0;
        foreach (int reference in references)
        {
            if (regions[reference] != 0 || !graph.IsPassable(reference))
                continue;

            regions[reference] = ++region;
            open[0] = reference;
            for (int count = 1; count > 0;)
            {
                foreach (int next in graph.Neighbours(open[--count]))
                {
                    if (regions[next] == 0)
                    {
                        regions[next] = region;
                        open[count++] = next;
                    }
                }
            }
        }

        return regions;
    }
}
