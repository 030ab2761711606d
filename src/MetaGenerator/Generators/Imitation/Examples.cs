using MetaGenerator.Generators.Design;
using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Imitation;

/// <summary>Levels to imitate: their cast, their counts and their size, and how like them another level is without being a copy.</summary>
internal sealed class Examples
{
    /// <summary>
    /// A level is a copy unless it differs from an example of its size in this share of the tiles that either has something on.
    /// </summary>
    private const double LeastDifference = 0.15;

    /// <summary>The side of the windows that show what stands next to what, and of those that show copying.</summary>
    private const int NeighbourWindow = 2, CopyWindow = 5;

    /// <summary>What is left of the likeness for each kind of piece that is missing, or whose number is far from the examples'.</summary>
    private const double IfMiscast = 0.7;

    /// <summary>
    /// A kind of tile of which some example has more than this is terrain, and its number counts only through the windows.
    /// </summary>
    private const int MostPieces = 12;

    /// <summary>The share of drafts that take the examples' counts as they are. The others go half way to the designer's own.</summary>
    private const double FaithfulShare = 0.6;

    /// <summary>The sides of the most modest draft, as a share of an example's.</summary>
    private const double LeastScale = 0.7;

    /// <summary>Likeness is a bar to clear and no goal to climb to, or the search would settle for plain levels.</summary>
    private static readonly Ramp ByNeighbours = new(Worst: 0.4, Best: 0.9, Floor: 0.5), BySize = new(Worst: 0.4, Best: 1, Floor: 0.6);

    /// <summary>In a bare field most windows are the same in any level. So the second of these goes only by windows with a piece.</summary>
    private static readonly Ramp ByCopying = new(Worst: 0.3, Best: 0.15, Floor: 0.45), ByCopiedPieces = new(Worst: 1, Best: 0, Floor: 0.5);

    private readonly GameProfile _profile;
    private readonly Dictionary<string, double> _neighbours;
    private readonly HashSet<string> _passages;
    private readonly Dictionary<char, int>[] _counts;

    public Examples(GameProfile profile, IReadOnlyList<Level> levels)
    {
        _profile = profile;
        Levels = levels;
        _neighbours = Shares(levels.SelectMany(level => Windows(level, NeighbourWindow)));
        _passages = [.. levels.SelectMany(level => Windows(level, CopyWindow))];
        _counts = [.. levels.Select(CountsOf)];
    }

    public IReadOnlyList<Level> Levels { get; }

    /// <summary>The parts that any example has.</summary>
    public IEnumerable<Part> Cast => _profile.Parts.Where(part => _counts.Any(example => example.ContainsKey(part.Symbol)));

    /// <summary>
    /// A blueprint with the size of one of the examples, its counts, and as many of each part together. With less ambition it is smaller.
    /// </summary>
    public Blueprint Draw(Random random, double ambition)
    {
        var example = new LevelView(_profile, random.Pick(Levels));
        double scale = double.Lerp(LeastScale, 1, ambition);
        double pull = random.Chance(FaithfulShare) ? 1 : 0.5;
        int Side(int side) => Math.Max(DesignSettings.SmallestSide, (int)Math.Round(scale * side));
        Blueprint usual = new BlueprintFamily(_profile, (Side(example.Width), Side(example.Height))).Draw(random, ambition, Cast.Contains);
        PartCount Learned(PartCount share)
        {
            int[] stretches = [.. example.StretchesOf(share.Part.Symbol).Select(stretch => stretch.Count)];
            if (stretches.Length == 0 || share.Part.IsResult || share.Part.Symbol == _profile.Surfaces.Carpet)
            {
                return share;
            }

            double shown =
                (share.Part.Role == SpriteRole.Gate && usual.Style == Style.Dungeon ? stretches.Length : stretches.Sum()) * scale * scale;
            double count = Math.Pow(shown, pull) * Math.Pow(Math.Max(1, share.Count), 1 - pull);
            double clump = stretches.Sum(size => size * size) / (double)stretches.Sum();
            return share with
            {
                Count = Math.Max(1, (int)Math.Round(count)),
                Clump = share.Part.Moves ? null : (int)Math.Min(MostPieces, Math.Round(clump)),
            };
        }

        // The corridors of a maze need odd sides.
        int Fitted(int side) => usual.Style == Style.Maze ? (side - 1) | 1 : side;
        return usual with
        {
            Width = Fitted(usual.Width),
            Height = Fitted(usual.Height),
            Cast = new CastSampler(_profile).Completed([.. usual.Cast.Select(Learned)], random),
        };
    }

    /// <summary>Moving the avatar or a few tiles does not make a new level.</summary>
    public bool IsCopy(Level level) => Levels.Where(example => (example.Width, example.Height) == (level.Width, level.Height))
        .Any(example => new LevelView(_profile, example).DifferenceFrom(new LevelView(_profile, level)) <= LeastDifference);

    /// <summary>The level, widened by its middle column for as long as it is a copy.</summary>
    public Level Unlike(Level level)
    {
        char Twin(char symbol) =>
            _profile.IsAvatar(symbol) || _profile.PartOf(symbol) is { IsUnique: true } ? _profile.Surfaces.Under(symbol) : symbol;
        return IsCopy(level)
            ? Unlike(new Level(level.Rows.Select(row => row.Insert(row.Length / 2, $"{Twin(row[row.Length / 2])}"))))
            : level;
    }

    /// <summary>The share of a level's 5 by 5 windows that stand in an example.</summary>
    public double Copied(Level level) => Copied(Windows(level, CopyWindow));

    /// <summary>From 0 to 1: how alike the neighbours, the counts and the size are, less what is copied.</summary>
    public double Likeness(Level level)
    {
        // The Bhattacharyya coefficient, which lets rare windows count although plain floor is most of a level.
        double overlap =
            Shares(Windows(level, NeighbourWindow)).Sum(window => Math.Sqrt(window.Value * _neighbours.GetValueOrDefault(window.Key)));
        static double Ratio(int a, int b) => Math.Min(a, b) / (double)Math.Max(a, b);
        double size = Levels.Max(example => Ratio(example.Width, level.Width) * Ratio(example.Height, level.Height));
        string[] windows = [.. Windows(level, CopyWindow)];
        double novelty = ByCopying.At(Copied(windows))
            * ByCopiedPieces.At(Copied(windows.Where(window => window.Any(symbol => _profile.PartOf(symbol) is not null))));
        return ByNeighbours.At(overlap) * BySize.At(size) * Math.Pow(IfMiscast, Miscast(level)) * novelty;
    }

    private double Copied(IEnumerable<string> windows) =>
        windows.Select(window => _passages.Contains(window) ? 1.0 : 0).DefaultIfEmpty().Average();

    private static Dictionary<char, int> CountsOf(Level level) =>
        level.Rows.SelectMany(row => row).CountBy(symbol => symbol).ToDictionary();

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

    /// <summary>
    /// The kinds of tile that all examples have and a level lacks, and the kinds of piece whose number is under half or over half as much
    /// again as theirs.
    /// </summary>
    private int Miscast(Level level)
    {
        Dictionary<char, int> own = CountsOf(level);
        bool IsOff(char symbol)
        {
            int count = own.GetValueOrDefault(symbol);
            int[] theirs = [.. _counts.Select(example => example.GetValueOrDefault(symbol))];
            return (count == 0 && theirs.Min() > 0)
                || (theirs.Max() <= MostPieces && (2 * count < theirs.Min() || 2 * count > 3 * theirs.Max()));
        }

        return _counts.SelectMany(example => example.Keys).Concat(own.Keys).Distinct().Count(IsOff);
    }
}
