namespace LevelDesign.Slices;

/// <summary>Tells whether levels are better read as a string of rows or of columns.</summary>
public static class SliceAxis
{
    /// <summary>Two axes whose bits differ by less than this share count as equal.</summary>
    private const double Tie = 0.03;

    /// <summary>A level this many times as wide as high is a side-scroller, whose few rows would teach a model nothing.</summary>
    private const int Strip = 3;

    /// <summary>
    /// Whether rows predict some levels, each given as its rows, at least as well as columns do.
    /// For side-scrollers a near tie goes to columns.
    /// </summary>
    public static bool PrefersRows(IReadOnlyList<IReadOnlyList<string>> levels) =>
        Bits(levels) <= Bits([.. levels.Select(SliceLibrary.Transpose)])
            * (levels.All(level => level[0].Length >= Strip * level.Count) ? 1 - Tie : 1);

    /// <summary>
    /// The bits that it takes to predict each slice from all before it, so that no slice is predicted from itself. A bigram backs off to
    /// a unigram, and a slice not seen yet is spelt out tile by tile, each from the tile before it.
    /// </summary>
    internal static double Bits(IReadOnlyList<IReadOnlyList<string>> levels)
    {
        Dictionary<string, Tally<string>> bigrams = [];
        Dictionary<char, Tally<char>> neighbours = [];
        var unigrams = new Tally<string>();
        double spelling = Math.Log2(levels.SelectMany(level => level).SelectMany(slice => slice).Distinct().Count());
        double Spell(string slice) =>
            slice.Select((tile, i) => Of(neighbours, i == 0 ? '\n' : slice[i - 1]).Learn(tile, () => spelling)).Sum();
        return levels.Sum(level => level.Select((slice, i) =>
            Of(bigrams, i == 0 ? "" : level[i - 1]).Learn(slice, () => unigrams.Learn(slice, () => Spell(slice)))).Sum());
    }

    private static Tally<T> Of<T>(Dictionary<T, Tally<T>> tallies, T before)
        where T : notnull => tallies.TryGetValue(before, out Tally<T>? tally) ? tally : tallies[before] = new Tally<T>();

    /// <summary>Witten-Bell counts: something new is as likely as new things have been.</summary>
    private sealed class Tally<T>
        where T : notnull
    {
        private readonly Dictionary<T, int> _counts = [];
        private int _total;

        /// <summary>Counts an item, and returns the bits that it took to predict.</summary>
        public double Learn(T item, Func<double> bitsIfNew)
        {
            double all = _total + _counts.Count;
            double bits = _counts.TryGetValue(item, out int count)
                ? Math.Log2(all / count)
                : (_total == 0 ? 0 : Math.Log2(all / _counts.Count)) + bitsIfNew();
            _counts[item] = count + 1;
            _total = _total + 1;
            return bits;
        }
    }
}
