using MetaGenerator.Generators.Design;
using MetaGenerator.Search;
using VgdlEngine.Language;

namespace MetaGenerator.Generators.Imitation;

/// <summary>Levels to imitate: their cast, their counts and their size, and how like them another level is without being a copy.</summary>
internal sealed class Examples
{
    /// <summary>A level is a copy unless it differs from an example of its size in this share of the tiles that either has something on.</summary>
    private const double LeastDifference = 0.15;

    /// <summary>The side of the windows that show what stands next to what, and of those that show copying.</summary>
    private const int NeighbourWindow = 2, CopyWindow = 5;

    /// <summary>What is left of the likeness for each kind of piece that is missing, or whose number is far from the examples'.</summary>
    private const double IfMiscast = 0.75;

    private static readonly Ramp ByCopying = new(Worst: 0.5, Best: 0.15, Floor: 0.3);

    private readonly Brief brief;
    private readonly Dictionary<string, double> neighbours;
    private readonly HashSet<string> passages;
    private readonly Dictionary<char, int>[] counts;

    public Examples(Brief brief, IReadOnlyList<Level> levels)
    {
        (this.brief, Levels) = (brief, levels);
        neighbours = Shares(levels.SelectMany(level => Windows(level, NeighbourWindow)));
        passages = [.. levels.SelectMany(level => Windows(level, CopyWindow))];
        counts = [.. levels.Select(CountsOf)];
    }

    public IReadOnlyList<Level> Levels { get; }

    /// <summary>The parts that any example has.</summary>
    public IEnumerable<Part> Cast => brief.Parts.Where(part => counts.Any(example => example.ContainsKey(part.Symbol)));

    /// <summary>A blueprint with the size and the counts of one of the examples.</summary>
    public Blueprint Recast(Blueprint blueprint, Random random)
    {
        int example = random.Next(Levels.Count);
        int CountOf(Part part) => part.IsResult || part.Symbol == brief.Surfaces.Carpet ? 0 : counts[example].GetValueOrDefault(part.Symbol);
        return blueprint with
        {
            Width = Math.Max(Levels[example].Width, DesignSettings.SmallestSide),
            Height = Math.Max(Levels[example].Height, DesignSettings.SmallestSide),
            Cast = [.. blueprint.Cast.Select(lot => lot with { Count = CountOf(lot.Part) })],
        };
    }

    /// <summary>Moving the avatar or a few tiles does not make a new level.</summary>
    public bool IsCopy(Level level) => Levels.Where(example => (example.Width, example.Height) == (level.Width, level.Height))
        .Any(example => new Plan(brief, example).DifferenceFrom(new Plan(brief, level)) <= LeastDifference);

    /// <summary>The level, widened by its middle column for as long as it is a copy.</summary>
    public Level Unlike(Level level)
    {
        char Twin(char symbol) => brief.IsAvatar(symbol) || brief.PartOf(symbol) is { IsUnique: true } ? brief.Surfaces.Under(symbol) : symbol;
        return IsCopy(level) ? Unlike(new Level(level.Rows.Select(row => row.Insert(row.Length / 2, $"{Twin(row[row.Length / 2])}")))) : level;
    }

    /// <summary>The share of a level's 5 by 5 windows that stand in an example.</summary>
    public double Copied(Level level) => Windows(level, CopyWindow).Select(window => passages.Contains(window) ? 1.0 : 0).DefaultIfEmpty().Average();

    /// <summary>From 0 to 1: how alike the neighbours, the counts and the size are, less what is copied.</summary>
    public double Likeness(Level level)
    {
        // The Bhattacharyya coefficient, which lets rare windows count although plain floor is most of a level.
        double overlap = Shares(Windows(level, NeighbourWindow)).Sum(window => Math.Sqrt(window.Value * neighbours.GetValueOrDefault(window.Key)));
        static double Ratio(int a, int b) => Math.Min(a, b) / (double)Math.Max(a, b);
        double size = Math.Sqrt(Levels.Max(example => Ratio(example.Width, level.Width) * Ratio(example.Height, level.Height)));
        return Math.Pow(overlap, 3) * size * Math.Pow(IfMiscast, Miscast(level)) * ByCopying.At(Copied(level));
    }

    private static Dictionary<char, int> CountsOf(Level level) => level.Rows.SelectMany(row => row).CountBy(symbol => symbol).ToDictionary();

    private static IEnumerable<string> Windows(Level level, int side) =>
        from y in Enumerable.Range(0, Math.Max(0, level.Height - side + 1))
        from x in Enumerable.Range(0, Math.Max(0, level.Width - side + 1))
        select string.Concat(level.Rows.Skip(y).Take(side).Select(row => row.Substring(x, side)));

    private static Dictionary<string, double> Shares(IEnumerable<string> items)
    {
        var tally = items.CountBy(item => item).ToList();
        double total = tally.Sum(entry => entry.Value);
        return tally.ToDictionary(entry => entry.Key, entry => entry.Value / total);
    }

    /// <summary>The kinds of tile of which a level has under half as many as the example with the fewest, or over half as many again as the one with the most.</summary>
    private int Miscast(Level level)
    {
        Dictionary<char, int> own = CountsOf(level);
        bool IsOff(char symbol) => 2 * own.GetValueOrDefault(symbol) < counts.Min(example => example.GetValueOrDefault(symbol))
            || 2 * own.GetValueOrDefault(symbol) > 3 * counts.Max(example => example.GetValueOrDefault(symbol));
        return counts.SelectMany(example => example.Keys).Concat(own.Keys).Distinct().Count(IsOff);
    }
}
