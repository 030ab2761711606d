using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace LevelLab.Statistics;

/// <summary>The two-sided Mann-Whitney U test of two independent samples (Mann and Whitney 1947).</summary>
internal sealed record RankTest
{
    public const double Significance = 0.05;

    /// <summary>Up to this many values in all, p is counted out and not approximated.</summary>
    private const int MostExact = 100;

    /// <summary>The pairs in which the first sample's value is the larger; a tie counts half.</summary>
    public double U { get; init; }

    public double P { get; init; }

    /// <summary>Vargha and Delaney's A: U as a share of all pairs.</summary>
    public double Superiority { get; init; }

    public bool Exact { get; init; }

    /// <summary>Whether samples of this size are too small to reach <see cref="Significance"/>, however far apart they lie.</summary>
    public bool TooFew { get; init; }

    public static RankTest Of(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        var n = first.Count;
        var m = second.Count;
        double[] ranks = first.Concat(second).Ranks(RankDefinition.Average);
        double u = ranks.Take(n).Sum() - (n * (n + 1.0) / 2);
        bool exact = n + m <= MostExact;
        return new RankTest
        {
            U = u,
            P = Math.Min(1, exact ? Counted(ranks, n) : Approximated(ranks, n, u)),
            Superiority = u / n / m,
            Exact = exact,
            TooFew = SmallestP(n, m) >= Significance,
        };
    }

    /// <summary>The p of two samples without ties that do not overlap.</summary>
    public static double SmallestP(int n, int m) => 2 * Math.Exp(-SpecialFunctions.BinomialLn(n + m, n));

    /// <summary>Holm's (1979) step-down correction of a family of p-values, in their given order.</summary>
    public static double[] Holm(IReadOnlyList<double> values)
    {
        double[] corrected = new double[values.Count];
        double highest = 0;
        foreach (var (place, (index, p)) in values.Index().OrderBy(entry => entry.Item).Index())
        {
            corrected[index] = highest = Math.Max(highest, Math.Min(1, p * (values.Count - place)));
        }

        return corrected;
    }

    /// <summary>
    /// The share of all choices of n ranks whose sum lies as far from its mean as that of the first n. Doubling makes tied ranks whole.
    /// </summary>
    private static double Counted(double[] ranks, int n)
    {
        int[] doubled = [.. ranks.Select(rank => (int)Math.Round(2 * rank))];
        int total = doubled.Sum();
        double[,] ways = new double[n + 1, total + 1];
        ways[0, 0] = 1;
        foreach (int rank in doubled)
        {
            for (int chosen = n; chosen > 0; chosen--)
            {
                for (int sum = rank; sum <= total; sum++)
                {
                    ways[chosen, sum] += ways[chosen - 1, sum - rank];
                }
            }
        }

        int mean = n * (ranks.Length + 1);
        int distance = Math.Abs(doubled.Take(n).Sum() - mean);
        var sums = Enumerable.Range(0, total + 1);
        return sums.Where(sum => Math.Abs(sum - mean) >= distance).Sum(sum => ways[n, sum]) / sums.Sum(sum => ways[n, sum]);
    }

    /// <summary>The normal approximation with a continuity correction. Taking the variance from the ranks corrects for ties.</summary>
    private static double Approximated(double[] ranks, int n, double u)
    {
        double pairs = (double)n * (ranks.Length - n);
        double deviation = Math.Sqrt(pairs * ranks.Variance() / ranks.Length);
        return deviation > 0 ? 2 * Normal.CDF(0, deviation, 0.5 - Math.Abs(u - (pairs / 2))) : 1;
    }
}
