using MathNet.Numerics.Distributions;

namespace LevelLab.Statistics;

/// <summary>The exact binomial test against even odds, which is the sign test.</summary>
internal static class BinomialTest
{
    /// <summary>The exact two-sided p that a fair coin splits as unevenly as this.</summary>
    public static double P(int one, int other) => Math.Min(1, 2 * Binomial.CDF(0.5, one + other, Math.Min(one, other)));
}
