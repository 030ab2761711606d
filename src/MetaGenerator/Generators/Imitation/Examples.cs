using LevelDesign.Slices;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;

namespace MetaGenerator.Generators.Imitation;

/// <summary>Levels to imitate, and how like them another level is.</summary>
internal sealed class Examples
{
    /// <summary>A level is a copy unless it differs from an example of its size in this share of the tiles that either has something on.</summary>
    private const double LeastDifference = 0.15;

    private readonly Brief brief;
    private readonly Dictionary<(char, char, char, char), double> windows;

    public Examples(Brief brief, IReadOnlyList<Level> levels)
    {
        (this.brief, Levels) = (brief, levels);
        ByRows = SliceAxis.PrefersRows([.. levels.Select(level => level.Rows)]);
        windows = Shares(levels.SelectMany(Windows));
    }

    public IReadOnlyList<Level> Levels { get; }

    /// <summary>Whether they are read as rows, not as columns.</summary>
    public bool ByRows { get; }

    public IReadOnlyList<string> SlicesOf(Level level) => ByRows ? level.Rows : SliceLibrary.Transpose(level.Rows);

    public Level Assemble(IReadOnlyList<string> slices) => new(ByRows ? slices : SliceLibrary.Transpose(slices));

    /// <summary>Moving the avatar or a few tiles does not make a new level.</summary>
    public bool IsCopy(Level level) => Levels.Where(example => (example.Width, example.Height) == (level.Width, level.Height)).Any(example =>
    {
        Plan one = new(brief, example), other = new(brief, level);
        int[] marked = [.. one.Inner.Where(tile => tile != one.Start && tile != other.Start && !(brief.IsBackground(one.Tiles[tile]) && one.Tiles[tile] == other.Tiles[tile]))];
        return marked.Count(tile => one.Tiles[tile] != other.Tiles[tile]) <= LeastDifference * marked.Length;
    });

    /// <summary>From 0 to 1: how alike the frequencies of all 2 by 2 windows are, and the size to that of the nearest example.</summary>
    public double Likeness(Level level)
    {
        // The Bhattacharyya coefficient, which lets rare windows count although plain floor is most of a level.
        double overlap = Shares(Windows(level)).Sum(window => Math.Sqrt(window.Value * windows.GetValueOrDefault(window.Key)));
        static double Ratio(int a, int b) => Math.Min(a, b) / (double)Math.Max(a, b);
        return Math.Pow(overlap, 4) * Math.Sqrt(Levels.Max(example => Ratio(example.Width, level.Width) * Ratio(example.Height, level.Height)));
    }

    /// <summary>A generator that never returns a copy. If it finds nothing else, it stretches one.</summary>
    public ILevelGenerator WithoutCopies(ILevelGenerator generator) => new Original(this, generator);

    private static IEnumerable<(char, char, char, char)> Windows(Level level) =>
        from y in Enumerable.Range(0, level.Height - 1)
        from x in Enumerable.Range(0, level.Width - 1)
        select (level.Rows[y][x], level.Rows[y][x + 1], level.Rows[y + 1][x], level.Rows[y + 1][x + 1]);

    private static Dictionary<T, double> Shares<T>(IEnumerable<T> items)
        where T : notnull
    {
        var counts = items.CountBy(item => item).ToList();
        double total = counts.Sum(entry => entry.Value);
        return counts.ToDictionary(entry => entry.Key, entry => entry.Value / total);
    }

    /// <summary>The level with one slice twice, less its avatar.</summary>
    private Level Stretched(Level level, Random random)
    {
        List<string> slices = [.. SlicesOf(level)];
        int at = slices.Count > 2 ? random.Next(1, slices.Count - 1) : 0;
        slices.Insert(at, string.Concat(slices[at].Select(symbol => brief.IsAvatar(symbol) ? brief.Surfaces.Under(symbol) : symbol)));
        return Assemble(slices);
    }

    private sealed class Original(Examples examples, ILevelGenerator generator) : ILevelGenerator
    {
        private const int Attempts = 8;

        public Level Generate(int seed)
        {
            Random random = Seeds.NewRandom(seed);
            Level level = generator.Generate(seed);
            for (int attempt = 1; examples.IsCopy(level); attempt++)
            {
                level = attempt < Attempts ? generator.Generate(random.Next()) : examples.Stretched(level, random);
            }

            return level;
        }
    }
}
