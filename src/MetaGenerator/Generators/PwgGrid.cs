namespace MetaGenerator.Generators;

/// <summary>
/// The parameters of the percentage-wise generator with a few values each, for a search that needs a discrete space. A point is the
/// index of a value for each dimension: width, height, border, every character's usage, and then every character's two spreads.
/// </summary>
internal sealed class PwgGrid
{
    private static readonly int[] Sides = [4, 6, 8, 10, 12, 14, 16, 18];

    // Most characters are wanted once or a few times, so the steps grow.
    private static readonly double[] Usages = [0, 0.002, 0.01, 0.02, 0.04, 0.08, 0.16, 0.32];

    /// <summary>One axis is one dimension: uniform, or one of six Gaussians.</summary>
    private static readonly Spread[] Spreads =
    [
        Spread.Uniform,
        .. from mean in new[] { 0.1, 0.5, 0.9 } from deviation in new[] { 0.1, 0.35 } select new Spread(true, mean, deviation),
    ];

    private readonly Palette _palette;
    private readonly char[] _symbols;

    public PwgGrid(Palette palette)
    {
        _palette = palette;
        _symbols = [.. palette.Avatars, .. palette.Pieces.Where(symbol => symbol != palette.Ground)];
        Sizes =
        [
            Sides.Length,
            Sides.Length,
            2,
            .. _symbols.Select(_ => Usages.Length),
            .. Enumerable.Repeat(Spreads.Length, 2 * _symbols.Length),
        ];
    }

    /// <summary>The number of values in each dimension.</summary>
    public int[] Sizes { get; }

    /// <summary>The number of leading dimensions that say how large a level is and what is in it.</summary>
    public int ContentDimensions => 3 + _symbols.Length;

    public ILevelGenerator Create(int[] point)
    {
        SpriteParameters[] sprites =
        [
            .. _symbols.Select((symbol, i) => new SpriteParameters(
                symbol,
                Usages[point[3 + i]],
                Spreads[point[ContentDimensions + (2 * i)]],
                Spreads[point[ContentDimensions + (2 * i) + 1]])),
        ];
        return new PercentageWiseGenerator(_palette, new PwgParameters
        {
            Width = Sides[point[0]],
            Height = Sides[point[1]],
            Border = point[2] == 1,
            Avatars = sprites[.._palette.Avatars.Count],
            Pieces = sprites[_palette.Avatars.Count..],
        });
    }
}
