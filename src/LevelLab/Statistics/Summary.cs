using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace LevelLab.Statistics;

/// <summary>A sample's mean and, from two values on, its standard deviation and Student's 95% confidence interval of the mean.</summary>
internal sealed record Summary(int Count, double Mean, double? Deviation, double? Low, double? High)
{
    /// <summary>Null for no values.</summary>
    public static Summary? Of(IEnumerable<double> values)
    {
        double[] sample = [.. values];
        if (sample.Length < 2)
        {
            return sample is [var only] ? new Summary(1, only, null, null, null) : null;
        }

        var (mean, deviation) = sample.MeanStandardDeviation();
        double margin = StudentT.InvCDF(0, 1, sample.Length - 1, 0.975) * deviation / Math.Sqrt(sample.Length);
        return new Summary(sample.Length, mean, deviation, mean - margin, mean + margin);
    }
}
