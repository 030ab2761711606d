namespace LevelDesign.Metrics;

/// <summary>
/// One minus the mean gap between two of some values, which are 0 or more. Both forms sort the values in place, so that a running sum
/// gives each value's gaps to all smaller ones.
/// </summary>
internal static class Evenness
{
    /// <summary>The gap is |a − b| / max(a, b), and 0 between two zeros.</summary>
    public static double OfRatios(Span<double> values) => Of(values, relative: true);

    /// <summary>The gap is |a − b|.</summary>
    public static double OfDifferences(Span<double> values) => Of(values, relative: false);

    private static double Of(Span<double> values, bool relative)
    {
        if (values.Length < 2)
            return 1;

        values.Sort();
        double gaps = 0;
        double smaller = 0;
        for (int rank = 0; rank < values.Length; rank++)
        {
            if (values[rank] > 0)
                gaps += ((rank * values[rank]) - smaller) / (relative ? values[rank] : 1);

            smaller += values[rank];
        }

        return Math.Clamp(1 - (2 * gaps / values.Length / (values.Length - 1)), 0, 1);
    }
}
