using LevelDesign.Sketches;
using LevelLab.Pictures;
using SkiaSharp;
using VgdlEngine.Rules.Analysis;

namespace Harness.Sketches;

/// <summary>Draws sketches, detailed maps and layers as PNG pictures with a legend. Looks follow the order of the tile types.</summary>
internal sealed class SketchPicture
{
    private const int Margin = 16;
    private const int Line = 32;
    private const int Swatch = 24;
    private const int NarrowestBoard = 320;
    private const int LargestBoard = 2048;

    private static readonly Shape[] Figures =
    [
        Shape.Flag, Shape.Star, Shape.Diamond, Shape.Coin, Shape.Burst, Shape.Heart, Shape.Hexagon, Shape.Triangle, Shape.Plus, Shape.Ring,
        Shape.Drop,
    ];
    private static readonly uint[] FigureColours =
        [0xff1f6feb, 0xff22a447, 0xffb98ae8, 0xffffc61a, 0xffe03131, 0xfff57fb0, 0xff14a3a3, 0xffff9430];
    private static readonly (Shape Shape, uint Colour)[] Barriers =
        [(Shape.Bricks, 0xff4a5361), (Shape.Stripes, 0xff8a7460), (Shape.Crosses, 0xff56706a), (Shape.Speckles, 0xff6c6384)];
    private static readonly Look Sea = new(SpriteRole.Wall, Shape.Zigzags, new SKColor(0xff6fa8dc));
    private static readonly Look Floor = new(SpriteRole.Floor, Shape.Plain, new SKColor(0xffefebdf));
    private static readonly SKColor Ink = new(0xff212529);
    private static readonly SKColor Heat = new(0xfff76707);

    private readonly IReadOnlyList<TileType> _types;
    private readonly Dictionary<char, Look> _looks = [];

    public SketchPicture(IReadOnlyList<TileType> types)
    {
        _types = types;
        var ground = DetailedMap.Ground(types);
        int figures = 0, barriers = 0;
        foreach (var type in types)
        {
            _looks[type.AsciiChar] = type switch
            {
                { Passable: false, DefaultTile: true } => Sea,
                { Passable: false } => Barrier(barriers++),
                _ => type == ground ? Floor : Figure(figures++),
            };
        }

        static Look Figure(int turn) =>
            new(SpriteRole.Item, Figures[turn % Figures.Length], new SKColor(FigureColours[turn % FigureColours.Length]));

        static Look Barrier(int turn) =>
            new(
                SpriteRole.Wall,
                Barriers[turn % Barriers.Length].Shape,
                new SKColor(Barriers[(turn + (turn / Barriers.Length)) % Barriers.Length].Colour));
    }

    public byte[] Sketch(string map) => Detailed(map, scale: 1);

    /// <summary>A map with <paramref name="scale"/> cells to a sketch's tile. Figures stay nearly as large as a tile.</summary>
    public byte[] Detailed(string map, int scale)
    {
        string[] rows = RowsOf(map);
        int cell = Math.Clamp(LargestBoard / Math.Max(rows.Length, rows[0].Length), 1, (40 + scale - 1) / scale);
        return Png(rows[0].Length * cell, rows.Length * cell, canvas => DrawBoard(canvas, rows, cell, scale, heat: null));
    }

    /// <summary>One captioned panel for each layer, in which a deeper orange is a greater value.</summary>
    public byte[] Layers(string map, IReadOnlyDictionary<string, double[]> layers)
    {
        string[] rows = RowsOf(map);
        int columns = (int)Math.Ceiling(Math.Sqrt(layers.Count));
        int cell = Math.Clamp(LargestBoard / columns / Math.Max(rows.Length, rows[0].Length), 1, 28);
        int width = Math.Max(260, rows[0].Length * cell) + Margin;
        int height = (rows.Length * cell) + Line + Margin;
        return Png((columns * width) - Margin, ((layers.Count + columns - 1) / columns * height) - Margin, canvas =>
        {
            using var font = Lettering.Font(14);
            using var ink = new SKPaint { Color = Ink, IsAntialias = true };
            foreach (var (index, (name, values)) in layers.Index())
            {
                using var restore = new SKAutoCanvasRestore(canvas);
                canvas.Translate(index % columns * width, index / columns * height);
                canvas.ClipRect(SKRect.Create(width - Margin, height));
                canvas.DrawText(name, 0, Line - 10, font, ink);
                canvas.Translate(0, Line);
                DrawBoard(canvas, rows, cell, scale: 1, values);
            }
        });
    }

    private static string[] RowsOf(string map) => map.Split(';', StringSplitOptions.RemoveEmptyEntries);

    private void DrawBoard(SKCanvas canvas, string[] rows, int cell, int scale, double[]? heat)
    {
        var cells = rows.SelectMany((row, y) =>
            row.Select((letter, x) => (Look: _looks[letter], Box: SKRect.Create(x * cell, y * cell, cell, cell))));
        double hottest = Math.Max(1, heat?.Max() ?? 0);
        using var paint = new SKPaint();
        foreach (var (index, (look, box)) in cells.Index())
        {
            var terrain = look.Role == SpriteRole.Item ? Floor : look;
            if (scale == 1)
            {
                ShapePainter.Draw(canvas, terrain, box);
            }

            if (scale > 1 || heat?[index] > 0)
            {
                paint.Color = heat is null ? terrain.Colour : Heat.WithAlpha((byte)(170 * heat[index] / hottest));
                canvas.DrawRect(box, paint);
            }
        }

        float growth = Math.Max(0, (0.7f * scale) - 1) * cell / 2;
        foreach (var (look, box) in cells.Where(entry => entry.Look.Role == SpriteRole.Item))
        {
            ShapePainter.Draw(canvas, look, SKRect.Inflate(box, growth, growth));
        }
    }

    private byte[] Png(int boardWidth, int boardHeight, Action<SKCanvas> drawBoard)
    {
        using var font = Lettering.Font(15);
        using var ink = new SKPaint { Color = Ink, IsAntialias = true };
        string[] labels = [.. _types.Select(type => type.Name.Length <= 28 ? type.Name : type.Name[..27] + "…")];
        int width = Math.Max(NarrowestBoard, boardWidth);
        int column = Swatch + 6 + (int)labels.Max(label => font.MeasureText(label)) + Margin;
        int columns = Math.Max(1, (width + Margin) / column);

        using var surface = SKSurface.Create(
            new SKImageInfo(width + (2 * Margin), boardHeight + ((labels.Length + columns - 1) / columns * Line) + (2 * Margin)));
        var canvas = surface.Canvas;
        canvas.Clear(SKColors.White);
        canvas.Translate(Margin, Margin);
        drawBoard(canvas);
        foreach (var (index, label) in labels.Index())
        {
            var box = SKRect.Create(index % columns * column, boardHeight + (index / columns * Line) + Line - Swatch + 4, Swatch, Swatch);
            ShapePainter.Draw(canvas, _looks[_types[index].AsciiChar], box);
            canvas.DrawText(label, box.Right + 6, box.MidY + 5, font, ink);
        }

        return surface.Png();
    }
}
