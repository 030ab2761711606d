namespace LevelDesign.Slices;

/// <summary>A side-scrolling level that is played from left to right.</summary>
public sealed class PlatformLevel
{
    /// <summary>The most rows.</summary>
    public const int Tallest = SliceProfile.Tallest;

    /// <summary>Takes rows from top to bottom.</summary>
    /// <exception cref="ArgumentException">
    /// There are no tiles or too many rows, the rows differ in length, or the legend lacks a character.
    /// </exception>
    public PlatformLevel(IReadOnlyList<string> rows, TileLegend legend)
    {
        if (rows.Count is 0 or > Tallest
            || rows.Any(row => row.Length == 0 || row.Length != rows[0].Length || !row.All(legend.Tiles.ContainsKey)))
        {
            throw new ArgumentException($"A level needs from 1 to {Tallest} rows of one length, in the characters of its legend.");
        }

        Rows = [.. rows];
        Legend = legend;
        Slices = SliceLibrary.Transpose(rows);
        var read = Slices.Distinct().ToDictionary(slice => slice, slice => new SliceProfile(slice, legend));
        Columns = [.. Slices.Select(slice => read[slice])];
    }

    /// <summary>The rows from top to bottom.</summary>
    public IReadOnlyList<string> Rows { get; }

    /// <summary>What the characters mean.</summary>
    public TileLegend Legend { get; }

    /// <summary>The columns from left to right, each from top to bottom: the micro-patterns.</summary>
    public IReadOnlyList<string> Slices { get; }

    /// <summary>Whether jumps of up to four tiles high and eight wide lead from its start to its end. Enemies do not count.</summary>
    public bool IsPlayable => JumpReach.IsPlayable(Columns);

    /// <summary>Its meso-patterns from left to right: its macro-pattern.</summary>
    public IReadOnlyList<PatternMatch> Patterns => field ??= new PatternScanner(Columns.Length).Sequence(Columns).ToArray();

    internal SliceProfile[] Columns { get; }

    /// <summary>The rows, each followed by a line feed.</summary>
    public override string ToString() => string.Concat(Rows.Select(row => row + "\n"));

    internal static PlatformLevel Of(IEnumerable<string> slices, TileLegend legend) => new(SliceLibrary.Transpose([.. slices]), legend);
}
