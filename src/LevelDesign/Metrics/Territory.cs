namespace LevelDesign.Metrics;

/// <summary>
/// How reference tiles, such as bases, divide a map: safety, resource control, area control and their balances (Liapis, Yannakakis and
/// Togelius 2013). Distances run from a reference to a tile. Every value is from 0 to 1; where there is nothing to measure, a control
/// is 0 and a balance is 1.
/// </summary>
public sealed class Territory
{
    /// <summary>The paper's threshold, above which a tile is safe.</summary>
    public const double SafeAbove = 0.35;

    /// <summary>The owner of a tile whose safety is 0.</summary>
    public const int Nobody = -1;

    private readonly TileGraph _graph;
    private readonly int _references;
    private readonly Claim[] _claims;

    /// <summary>Measures the safety of every tile, in a time that does not grow with the number of references.</summary>
    /// <param name="graph">The map.</param>
    /// <param name="references">The tiles that compete for it.</param>
    public Territory(TileGraph graph, ReadOnlySpan<int> references)
    {
        _graph = graph;
        _references = references.Length;
        _claims = new Claim[graph.Count];

        // Only the two nearest references decide a safety, so all flood at once and each tile lets two of them through.
        var queue = new (int Tile, int Reference, int Distance)[2 * graph.PassableCount];
        int queued = 0;
        for (int reference = 0; reference < references.Length; reference++)
        {
            if (graph.IsPassable(references[reference]) && _claims[references[reference]].Admit(reference, 0))
                queue[queued++] = (references[reference], reference, 0);
        }

        for (int head = 0; head < queued; head++)
        {
            (int tile, int reference, int distance) = queue[head];
            foreach (int next in graph.Neighbours(tile))
            {
                if (_claims[next].Admit(reference, distance + 1))
                    queue[queued++] = (next, reference, distance + 1);
            }
        }
    }

    /// <summary>
    /// Equation 1 for the nearest reference, for all others have 0: (d2 − d1) / (d2 + d1), from the distances of the two nearest.
    /// It is 1 if only one reference reaches the tile, and 0 if none does.
    /// </summary>
    public double Safety(int tile) => _claims[tile] switch
    {
        { Arrivals: < 2 } claim => claim.Arrivals,
        var claim => claim.Second == claim.First ? 0 : (double)(claim.Second - claim.First) / (claim.Second + claim.First),
    };

    /// <summary>The position, among the references, of the one that is nearer to a tile than all others, or <see cref="Nobody"/>.</summary>
    public int Owner(int tile) => Safety(tile) > 0 ? _claims[tile].Nearest : Nobody;

    /// <summary>f_s: the mean safety of the targets.</summary>
    public double ResourceControl(ReadOnlySpan<int> targets)
    {
        double sum = 0;
        foreach (int target in targets)
            sum += Safety(target);

        return sum / Math.Max(1, targets.Length);
    }

    /// <summary>
    /// b_s, which compares references target by target. A target is safe for one of the N at most, so it comes to 1 − 2 f_s / N.
    /// </summary>
    public double ResourceBalance(ReadOnlySpan<int> targets) => _references < 2 ? 1 : 1 - (2 * ResourceControl(targets) / _references);

    /// <summary>f_a: the share of the passable tiles whose safety is above <paramref name="threshold"/>.</summary>
    public double AreaControl(double threshold = SafeAbove) => SafeCounts(threshold).Sum() / Math.Max(1, _graph.PassableCount);

    /// <summary>f_a over <paramref name="targets"/> in place of all passable tiles.</summary>
    public double AreaControl(ReadOnlySpan<int> targets, double threshold = SafeAbove) =>
        SafeCounts(targets, threshold).Sum() / Math.Max(1, targets.Length);

    /// <summary>b_a: how alike the references are in their numbers of safe tiles.</summary>
    public double AreaBalance(double threshold = SafeAbove) => Evenness.OfRatios(SafeCounts(threshold));

    /// <summary>b_a over <paramref name="targets"/> in place of all passable tiles.</summary>
    public double AreaBalance(ReadOnlySpan<int> targets, double threshold = SafeAbove) => Evenness.OfRatios(SafeCounts(targets, threshold));

    /// <summary>b_s with each reference's safeties summed before they are compared, so that equal holdings are balanced.</summary>
    internal double CumulativeResourceBalance(ReadOnlySpan<int> targets)
    {
        double[] shares = new double[_references];
        foreach (int target in targets)
        {
            if (_claims[target].Arrivals > 0)
                shares[_claims[target].Nearest] += Safety(target) / targets.Length;
        }

        return Evenness.OfDifferences(shares);
    }

    private double[] SafeCounts(double threshold)
    {
        double[] counts = new double[_references];
        for (int tile = 0; tile < _claims.Length; tile++)
            CountIfSafe(counts, tile, threshold);

        return counts;
    }

    private double[] SafeCounts(ReadOnlySpan<int> targets, double threshold)
    {
        double[] counts = new double[_references];
        foreach (int target in targets)
            CountIfSafe(counts, target, threshold);

        return counts;
    }

    private void CountIfSafe(double[] counts, int tile, double threshold)
    {
        if (Safety(tile) > Math.Max(0, threshold))
            counts[_claims[tile].Nearest]++;
    }

    /// <summary>The first two references to arrive at a tile.</summary>
    private struct Claim
    {
        public int Arrivals;
        public int Nearest;
        public int First;
        public int Second;

        public bool Admit(int reference, int distance)
        {
            if (Arrivals == 0)
            {
                Nearest = reference;
                First = distance;
            }
            else if (Arrivals == 1 && reference != Nearest)
            {
                Second = distance;
            }
            else
            {
                return false;
            }

            Arrivals++;
            return true;
        }
    }
}
