using System.IO.Compression;
using System.Numerics;
using System.Text;

namespace LevelDesign.Slices;

/// <summary>The metrics of one level, from Dahlskog's thesis. It defines leniency and linearity twice, in opposite directions.</summary>
public sealed record PlatformMetrics
{
    /// <summary>The harm of an enemy, beside a gap's 1. The thesis gives no weights.</summary>
    private const double EnemyHarm = 0.5;

    /// <summary>The columns after a jump in which a threat is in the way of the landing.</summary>
    private const int Landing = 2;

    /// <summary>
    /// Chapter 11: from 0 to 1, and higher is easier. A column's harm is shared among its paths, and doubled just after a gap or a drop.
    /// </summary>
    public double Leniency { get; init; }

    /// <summary>Chapter 11: the R² of a line through the ends of all platforms. Higher is straighter, and a flat level has 1.</summary>
    public double Linearity { get; init; }

    /// <summary>Chapter 11: the mean number of heights at which one can stand in a column.</summary>
    public double Density { get; init; }

    /// <summary>Chapter 11: the meso-patterns per column.</summary>
    public double PatternDensity { get; init; }

    /// <summary>Chapter 11: the different meso-patterns per column.</summary>
    public double PatternVariation { get; init; }

    /// <summary>Chapters 9, 10 and 12: gaps and enemies, less the jumps without danger, per 100 columns. Higher is harder.</summary>
    public double LeniencyCount { get; init; }

    /// <summary>Chapters 9, 10 and 12: the changes in the height of the ground, per 100 columns. Higher is less flat.</summary>
    public double LinearityCount { get; init; }

    /// <summary>Measures a level.</summary>
    public static PlatformMetrics Of(PlatformLevel level)
    {
        SliceProfile[] columns = level.Columns;
        double length = columns.Length;
        (SliceProfile From, SliceProfile To)[] steps = [.. columns.Zip(columns.Skip(1))];
        int gaps = steps.Count(step => !step.From.IsGap && step.To.IsGap);
        int safeJumps = steps.Count(step => !step.From.IsGap && step.To.Ground > step.From.Ground);
        return new PlatformMetrics
        {
            Leniency = 1 - Enumerable.Range(0, columns.Length).Average(x => Harm(columns, x)),
            Linearity = Straightness([.. PlatformEnds(columns)]),
            Density = columns.Average(column => column.Paths),
            PatternDensity = level.Patterns.Count / length,
            PatternVariation = level.Patterns.DistinctBy(match => match.Pattern).Count() / length,
            LeniencyCount = 100 * (gaps + columns.Sum(column => column.Threats) - safeJumps) / length,
            LinearityCount = 100 * steps.Count(step => step.From.Ground != step.To.Ground) / length,
        };
    }

    /// <summary>
    /// The normalised compression distance of two levels, by gzip over their slices: near 0 for like levels, near 1 for unlike ones.
    /// </summary>
    public static double CompressionDistance(PlatformLevel one, PlatformLevel other)
    {
        string first = string.Concat(one.Slices);
        string second = string.Concat(other.Slices);
        long a = Compressed(first);
        long b = Compressed(second);
        return (Compressed(first + second) - Math.Min(a, b)) / (double)Math.Max(a, b);
    }

    private static long Compressed(string text)
    {
        using var bytes = new MemoryStream();
        using (var gzip = new GZipStream(bytes, CompressionLevel.SmallestSize, leaveOpen: true))
        {
            gzip.Write(Encoding.UTF8.GetBytes(text));
        }

        return bytes.Length;
    }

    private static double Harm(SliceProfile[] columns, int x)
    {
        bool isLanding = Enumerable.Range(x - Landing, Landing)
            .Any(from => from >= 0 && !columns[from + 1].IsGap && (columns[from].IsGap || columns[from].Ground > columns[from + 1].Ground));
        double harm = (columns[x].IsGap ? 1 : 0) + (EnemyHarm * columns[x].Threats * (isLanding ? 2 : 1));
        return Math.Min(1, harm) / (columns[x].Paths + (columns[x].IsGap ? 1 : 0));
    }

    /// <summary>The first and the last tile of each level stretch that one can stand on.</summary>
    private static IEnumerable<(double X, double Y)> PlatformEnds(SliceProfile[] columns)
    {
        ulong At(int x) => x >= 0 && x < columns.Length ? columns[x].Standing : 0;
        for (int x = 0; x < columns.Length; x++)
        {
            for (int side = -1; side <= 1; side += 2)
            {
                for (ulong ends = At(x) & ~At(x + side); ends != 0; ends &= ends - 1)
                {
                    yield return (x, BitOperations.TrailingZeroCount(ends));
                }
            }
        }
    }

    private static double Straightness((double X, double Y)[] points)
    {
        if (points.All(point => point.Y == points[0].Y))
        {
            return 1;
        }

        double x = points.Average(point => point.X);
        double y = points.Average(point => point.Y);
        double across = points.Sum(point => Math.Pow(point.X - x, 2));
        double up = points.Sum(point => Math.Pow(point.Y - y, 2));
        return across == 0 ? 0 : Math.Pow(points.Sum(point => (point.X - x) * (point.Y - y)), 2) / (across * up);
    }
}
