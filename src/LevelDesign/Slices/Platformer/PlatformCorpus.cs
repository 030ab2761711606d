namespace LevelDesign.Slices;

/// <summary>Example levels as strings over one library of slices. Lower levels are topped up with air.</summary>
internal sealed class PlatformCorpus
{
    public PlatformCorpus(IReadOnlyList<PlatformLevel> levels)
    {
        Legend = levels.Count > 0 ? levels[0].Legend : throw new ArgumentException("At least one example level is needed.");
        int height = levels.Max(level => level.Rows.Count);
        Text = [.. levels.SelectMany(level => Library.Add(level.Slices.Select(slice => slice.PadLeft(height, Legend.Empty))))];
        Columns = [.. Library.Slices.Select(slice => new SliceProfile(slice, Legend))];
        if (!Columns.Any(column => column.IsSafeEnd))
        {
            throw new ArgumentException("The examples have no safe ground for a level to start on.");
        }
    }

    public TileLegend Legend { get; }

    public SliceLibrary Library { get; } = new();

    /// <summary>All levels end to end, as the thesis combines them.</summary>
    public int[] Text { get; }

    /// <summary>By the number of the slice.</summary>
    public SliceProfile[] Columns { get; }

    public PlatformLevel Build(IEnumerable<int> slices) => PlatformLevel.Of(Library.Spell(slices), Legend);
}
