namespace MetaGenerator.Fitness;

/// <summary>
/// Turns raw factors into fitness (the paper's equation 2): each factor is normalised over the range seen so far, and
/// the weighted mean is taken. A factor that has never varied adds nothing. Not thread-safe.
/// </summary>
public sealed class FitnessScale
{
    private readonly double[] _weights;
    private readonly double _totalWeight;
    private readonly double[] _least = [.. Enumerable.Repeat(double.PositiveInfinity, Factors.Weighted)];
    private readonly double[] _most = [.. Enumerable.Repeat(double.NegativeInfinity, Factors.Weighted)];

    /// <summary>Makes a scale that has seen no level.</summary>
    /// <param name="weights">The weights; the paper's if null.</param>
    /// <exception cref="ArgumentException">A weight is negative or not finite, or all are zero.</exception>
    public FitnessScale(FactorWeights? weights = null)
    {
        weights ??= new FactorWeights();
        weights.Validate();
        _weights = weights.ToVector();
        _totalWeight = _weights.Sum();
    }

    /// <summary>Widens the ranges to hold a level's factors. This may change the fitness of every level.</summary>
    /// <exception cref="ArgumentException">A factor is not a finite number.</exception>
    public void Add(Factors factors)
    {
        double[] values = factors.ToVector();
        Require.That(Array.TrueForAll(values, double.IsFinite), "Every factor must be a finite number.");
        for (int i = 0; i < values.Length; i++)
        {
            _least[i] = Math.Min(_least[i], values[i]);
            _most[i] = Math.Max(_most[i], values[i]);
        }
    }

    /// <summary>
    /// The fitness: from 0 to 1 for a solvable level, one less for an unsolvable one.
    /// A factor outside the range seen counts as its nearer end.
    /// </summary>
    public double Fitness(Factors factors) => WeightedMean(factors.ToVector(), 1) - (factors.Solvable ? 0 : 1);

    /// <summary>The mean fitness of one or more levels, in constant time.</summary>
    internal double MeanFitness(FactorSums levels) => WeightedMean(levels.Sums, levels.Count) - ((double)levels.Unsolvable / levels.Count);

    private double WeightedMean(ReadOnlySpan<double> sums, long count)
    {
        double total = 0;
        for (int i = 0; i < sums.Length; i++)
        {
            if (_most[i] > _least[i])
            {
                total += _weights[i] * Math.Clamp(((sums[i] / count) - _least[i]) / (_most[i] - _least[i]), 0, 1);
            }
        }

        return total / _totalWeight;
    }
}
