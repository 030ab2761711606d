using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Language;

namespace LevelLab.Experiments;

/// <summary>
/// Diversity and controllability, which the PCG Benchmark (Khalifa et al. 2025) reports apart from quality. Both run from 0 to 1.
/// </summary>
internal static class SetMeasures
{
    private const int Window = 2;

    /// <summary>The most levels that are compared, each with each.</summary>
    private const int MostCompared = 200;

    /// <summary>
    /// The mean over all pairs of the Jensen-Shannon divergence, in bits, of their 2 by 2 tile patterns.
    /// It is 0 for copies and 1 for levels with no pattern in common; null for fewer than two levels.
    /// </summary>
    public static double? Diversity(IEnumerable<Level> levels)
    {
        Dictionary<string, double>[] shares = [.. levels.Take(MostCompared).Select(Patterns)];
        return shares.SelectMany((one, index) =>
            shares.Skip(index + 1).Select(other => (double?)((Excess(one, other) + Excess(other, one)) / 2))).Average();
    }

    /// <summary>
    /// How near a level is to the size and the difficulty asked for, on average; 0 if it was not won, and null if neither was asked for.
    /// </summary>
    public static double? Controllability(RatedLevel? level, DesignSettings asked)
    {
        static double Ratio(int one, int other) => Math.Min(one, other) / (double)Math.Max(one, other);
        if (asked is { Size: null, Difficulty: null })
        {
            return null;
        }

        if (level is not { Review.Difficulty: { } difficulty })
        {
            return 0;
        }

        double? size = asked.Size is var (width, height) ? Ratio(width, level.Level.Width) * Ratio(height, level.Level.Height) : null;
        double? nearness = asked.Difficulty is { } named && DesignSettings.AimOf(named) is var aim
            ? 1 - (Math.Abs(difficulty - aim) / Math.Max(aim, 1 - aim))
            : null;
        return new[] { size, nearness }.Average();
    }

    /// <summary>The Kullback-Leibler divergence of one distribution from the mean of both.</summary>
    private static double Excess(Dictionary<string, double> one, Dictionary<string, double> other) =>
        one.Sum(pattern => pattern.Value * Math.Log2(2 * pattern.Value / (pattern.Value + other.GetValueOrDefault(pattern.Key))));

    /// <summary>A level that is narrower or lower than the window has it cut to fit.</summary>
    private static Dictionary<string, double> Patterns(Level level)
    {
        (int width, int height) = (Math.Min(Window, level.Width), Math.Min(Window, level.Height));
        string[] windows =
        [
            .. from y in Enumerable.Range(0, level.Height - height + 1)
               from x in Enumerable.Range(0, level.Width - width + 1)
               select string.Join('\n', Enumerable.Range(y, height).Select(row => level.Rows[row].Substring(x, width))),
        ];
        return windows.CountBy(window => window).ToDictionary(pattern => pattern.Key, pattern => pattern.Value / (double)windows.Length);
    }
}
