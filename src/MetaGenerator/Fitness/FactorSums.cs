namespace MetaGenerator.Fitness;

/// <summary>Totals over some levels. Fitness is linear in the factors, so these give the levels' mean fitness under any ranges.</summary>
internal sealed class FactorSums
{
    private readonly double[] _sums = new double[Factors.Weighted];

    public long Count { get; private set; }

    public long Unsolvable { get; private set; }

    public ReadOnlySpan<double> Sums => _sums;

    public void Add(Factors factors)
    {
        double[] values = factors.ToVector();
        for (int i = 0; i < values.Length; i++)
        {
            _sums[i] += values[i];
        }

        Count++;
        Unsolvable += factors.Solvable ? 0 : 1;
    }
}
