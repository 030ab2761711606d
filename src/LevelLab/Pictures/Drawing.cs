using SkiaSharp;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace LevelLab.Pictures;

/// <summary>SVG path data, either filled by the even-odd rule or drawn as a line of <see cref="Drawing.LineWidth"/>.</summary>
internal sealed record Stroke(string Path, SKColor Colour, bool Filled);

/// <summary>A look as strokes in a square of <see cref="Size"/>, from which PNG, SVG and the reports' animation are all drawn.</summary>
internal sealed class Drawing
{
    public const int Size = 100;
    public const int LineWidth = 4;

    /// <summary>How strongly an invisible sprite shows.</summary>
    public const double Faint = 0.35;

    private const string Square = "M0 0H100V100H0Z";

    private static readonly Dictionary<Shape, ShapePath> Outlines = new()
    {
        [Shape.Plain] = new(Square, "M0 0V100M0 0H100"),
        [Shape.Bricks] = new(Square, "M0 25H100M0 75H100M30 25V75M75 0V25M75 75V100"),
        [Shape.Speckles] = new(Square, "M18 24h9M62 16h9M44 50h9M16 76h9M72 72h9"),
        [Shape.Crosses] = new(Square, "M16 16l18 18m0-18l-18 18M66 66l18 18m0-18l-18 18"),
        [Shape.Zigzags] = new(Square, "M0 36l25-16 25 16 25-16 25 16M0 82l25-16 25 16 25-16 25 16"),
        [Shape.Stripes] = new(Square, "M0 50L50 0M0 100L100 0M50 100L100 50"),
        [Shape.Face] = new(Circle(50, 50, 40), "M35 62Q50 75 65 62", Circle(37, 41, 7) + Circle(63, 41, 7)),
        [Shape.Star] = new(Spikes(5, 45, 21, centreY: 54)),
        [Shape.Flag] = new("M22 90V12H32V15L86 36L32 58V90Z"),
        [Shape.Heart] = new("M50 84C-12 42 28 0 50 33C72 0 112 42 50 84Z"),
        [Shape.Diamond] = new("M50 14L80 50L50 86L20 50Z"),
        [Shape.Coin] = new(Circle(50, 50, 27), "M50 38V62"),
        [Shape.Drop] = new("M50 14C60 32 75 45 75 61A25 25 0 0 1 25 61C25 45 40 32 50 14Z"),
        [Shape.Crate] = new("M14 14H86V86H14Z", "M26 26H74V74H26ZL74 74M74 26L26 74"),
        [Shape.Barrel] = new("M28 12H72Q98 50 72 88H28Q2 50 28 12Z", "M19 34H81M19 66H81"),
        [Shape.Burst] = new(Spikes(10, 45, 29), null, Circle(40, 47, 6) + Circle(60, 47, 6)),
        [Shape.Ghost] = new("M17 88V46A33 33 0 0 1 83 46V88L66 74L50 88L34 74Z", null, Circle(38, 46, 7) + Circle(62, 46, 7)),
        [Shape.Dart] = new("M90 50L14 84L32 50L14 16Z"),
        [Shape.Chevron] = new("M10 24H62L92 50L62 76H10L24 50Z"),
        [Shape.Pentagon] = new("M50 13L87 40L73 84H27L13 40Z", null, Circle(39, 48, 5) + Circle(61, 48, 5)),
        [Shape.Triangle] = new("M50 13L89 83H11Z", null, Circle(41, 62, 5) + Circle(59, 62, 5)),
        [Shape.Spark] = new(Spikes(4, 36, 13)),
        [Shape.Ring] = new(Circle(50, 50, 43) + Circle(50, 50, 25)),
        [Shape.Hexagon] = new("M28 11H72L94 50L72 89H28L6 50Z", null, Circle(50, 50, 11)),
        [Shape.Plus] = new("M40 20H60V40H80V60H60V80H40V60H20V40H40Z"),
        [Shape.Dot] = new(Circle(50, 50, 21)),
        [Shape.Block] = new("M20 5H80L95 20V80L80 95H20L5 80V20Z"),
    };

    public Drawing(Look look)
    {
        var (body, lines, eyes) = Outlines[look.Shape];
        FillsTile = body == Square;
        Turns = look.Shape is Shape.Dart or Shape.Chevron;

        var edge = look.Colour.Towards(
            SKColors.Black, !FillsTile ? 0.5f : look.Role switch { SpriteRole.Floor => 0.05f, SpriteRole.Hazard => 0.35f, _ => 0.16f });
        var features = look.Colour.IsDark() ? SKColors.White : edge;
        Stroke[] strokes =
        [
            new(body, look.Colour, Filled: true),
            new(FillsTile ? "" : body, edge, Filled: false),
            new(lines ?? "", look.Shape == Shape.Face ? features : edge, Filled: false),
            new(eyes ?? "", features, Filled: true),
        ];
        Strokes = Array.FindAll(strokes, stroke => stroke.Path.Length > 0);
    }

    /// <summary>The colour of an empty tile.</summary>
    public static SKColor Paper => new(0xfb, 0xfa, 0xf7);

    /// <summary>From the bottom up; the first is the body.</summary>
    public IReadOnlyList<Stroke> Strokes { get; }

    /// <summary>Whether the body is the whole square.</summary>
    public bool FillsTile { get; }

    /// <summary>Whether the shape has a direction. It then points right.</summary>
    public bool Turns { get; }

    public static int Degrees(SpriteView sprite) => (int)Math.Round(double.RadiansToDegrees(Math.Atan2(sprite.FacingY, sprite.FacingX)));

    private static string Circle(int x, int y, int radius) =>
        FormattableString.Invariant($"M{x - radius} {y}a{radius} {radius} 0 1 0 {2 * radius} 0a{radius} {radius} 0 1 0 {-2 * radius} 0Z");

    private static string Spikes(int count, int outer, int inner, int centreY = 50)
    {
        var corners =
            from corner in Enumerable.Range(0, 2 * count)
            let radius = corner % 2 == 0 ? outer : inner
            let angle = Math.PI * corner / count
            select FormattableString.Invariant($"{50 + (radius * Math.Sin(angle)):0.0} {centreY - (radius * Math.Cos(angle)):0.0}");
        return $"M{string.Join('L', corners)}Z";
    }

    private sealed record ShapePath(string Body, string? Lines = null, string? Eyes = null);
}
