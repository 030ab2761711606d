namespace LevelDesign.Metrics;

/// <summary>
/// How much of a map must be covered to find one tile from another (Liapis, Yannakakis and Togelius 2013). A flood covers every tile
/// that is no further than its target, or all that it can reach if it never finds the target. Every value is from 0 to 1.
/// </summary>
public sealed class Exploration
{
    private readonly double[] _efforts;

    /// <summary>From each reference to each of the others.</summary>
    public Exploration(TileGraph graph, ReadOnlySpan<int> references)
        : this(graph, references, references)
    {
    }

    /// <summary>From each reference to each target but itself.</summary>
    public Exploration(TileGraph graph, ReadOnlySpan<int> references, ReadOnlySpan<int> targets)
    {
        _efforts = new double[references.Length];
        int[] distances = new int[graph.Count];
        int[] order = new int[graph.Count];
        int[] within = new int[graph.Count];
        for (int index = 0; index < references.Length; index++)
        {
            int reached = graph.Flood(references[index], distances, order);
            for (int rank = 0; rank < reached; rank++)
                within[distances[order[rank]]] = rank + 1;

            long covered = 0;
            long sought = 0;
            foreach (int target in targets)
            {
                if (target != references[index])
                {
                    covered = covered + (distances[target] == TileGraph.Unreachable ? reached : within[distances[target]]);
                    sought = sought + 1;
                }
            }

            _efforts[index] = (double)covered / Math.Max(1, sought * graph.PassableCount);
        }
    }

    /// <summary>
    /// E_i of equation 2 for each reference: the mean share of the passable tiles that it covers. It is 0 with nothing to find.
    /// </summary>
    public IReadOnlyList<double> Efforts => _efforts;

    /// <summary>f_e: the mean of <see cref="Efforts"/>, and 0 without references.</summary>
    public double Mean => _efforts.Sum() / Math.Max(1, _efforts.Length);

    /// <summary>b_e: how alike the efforts are, and 1 with fewer than two references.</summary>
    public double Balance => Evenness.OfRatios([.. _efforts]);
}
