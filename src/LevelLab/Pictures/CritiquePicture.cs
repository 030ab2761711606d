using LevelLab.Text;
using MetaGenerator.Criticism;
using SkiaSharp;
using VgdlEngine.Rules;

namespace LevelLab.Pictures;

/// <summary>
/// Levels one above the other, each with the route of its win, the routes that bypass a tool, and a cross on each idle piece.
/// </summary>
internal sealed class CritiquePicture(Game game, SpriteArt? art = null)
{
    private const int Margin = 16;
    private const int HeadingHeight = 64;
    private const int NarrowestHeading = 560;

    /// <summary>The most rows of pixels in one picture; levels beyond that are left out.</summary>
    private const int Tallest = 30_000;

    private static readonly SKColor RouteColour = new(0x00, 0x72, 0xb2), BypassColour = new(0xe6, 0x7e, 0x00),
        IdleColour = new(0xd6, 0x1f, 0x2c);

    private readonly LevelPicture _picture = new(game, art);

    public byte[] Png(IReadOnlyList<ExplainedLevel> levels)
    {
        List<(ExplainedLevel Level, SKBitmap Board)> parts = [];
        int height = 0;
        foreach (ExplainedLevel level in levels.TakeWhile(_ => height < Tallest))
        {
            parts.Add(
                (level, SKBitmap.Decode(_picture.Png(level.Board.Start(seed: 0), (canvas, tile) => Mark(canvas, tile, level.Critique)))));
            height += HeadingHeight + parts[^1].Board.Height;
        }

        using var surface = SKSurface.Create(new SKImageInfo(Math.Max(NarrowestHeading, parts.Max(part => part.Board.Width)), height));
        SKCanvas sheet = surface.Canvas;
        sheet.Clear(SKColors.White);
        foreach ((ExplainedLevel level, SKBitmap board) in parts)
        {
            DrawHeading(sheet, level);
            sheet.DrawBitmap(board, 0, HeadingHeight);
            sheet.Translate(0, HeadingHeight + board.Height);
            board.Dispose();
        }

        return surface.Png();
    }

    private static void DrawHeading(SKCanvas canvas, ExplainedLevel level)
    {
        using SKFont font = Lettering.Font(16);
        using var ink = new SKPaint { IsAntialias = true };
        canvas.DrawText($"{Path.GetFileName(level.Name)}: {Explanation.Headline(level.Critique)}", Margin, 30, font, ink);
        const int Swatch = 26, Row = 54;
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Translate(Margin, Row - (Swatch / 2));
        void Key(string meaning, Action draw)
        {
            draw();
            canvas.DrawText(meaning, (2 * Swatch) + 2, (Swatch / 2) + 6, font, ink);
            canvas.Translate((2 * Swatch) + font.MeasureText(meaning) + Margin, 0);
        }

        Key("route", () => DrawRoute(canvas, Swatch, [new Tile(0, 0), new Tile(1, 0)], isBypass: false));
        Key("bypass", () => DrawRoute(canvas, Swatch, [new Tile(0, 0), new Tile(1, 0)], isBypass: true));
        Key("idle piece", () => DrawCross(canvas, Swatch, new Tile(1, 0)));
    }

    private static void Mark(SKCanvas canvas, int tile, Critique critique)
    {
        DrawRoute(canvas, tile, critique.Route, isBypass: false);
        foreach (MechanicFinding finding in critique.Mechanics.DistinctBy(finding => string.Concat(finding.Bypass)))
        {
            DrawRoute(canvas, tile, finding.Bypass, isBypass: true);
        }

        foreach (Piece piece in critique.IdlePieces)
        {
            DrawCross(canvas, tile, piece.Tile);
        }
    }

    /// <summary>
    /// A bypass is dashed and runs a little to one side, as it often shares its tiles with the route. A jump leaves a gap.
    /// </summary>
    private static void DrawRoute(SKCanvas canvas, int tile, IReadOnlyList<Tile> route, bool isBypass)
    {
        float inset = isBypass ? 0.68f : 0.45f;
        using var path = new SKPath();
        foreach ((int index, Tile step) in route.Index())
        {
            var point = new SKPoint((step.X + inset) * tile, (step.Y + inset) * tile);
            bool jumps = index == 0 || Math.Max(Math.Abs(step.X - route[index - 1].X), Math.Abs(step.Y - route[index - 1].Y)) > 1;
            (jumps ? (Action<SKPoint>)path.MoveTo : path.LineTo)(point);
        }

        Stroke(canvas, path, tile, isBypass ? BypassColour : RouteColour, isBypass);
    }

    private static void DrawCross(SKCanvas canvas, int tile, Tile place)
    {
        var box = SKRect.Create((place.X + 0.2f) * tile, (place.Y + 0.2f) * tile, 0.6f * tile, 0.6f * tile);
        using var path = new SKPath();
        path.AddPoly([new SKPoint(box.Left, box.Top), new SKPoint(box.Right, box.Bottom)], close: false);
        path.AddPoly([new SKPoint(box.Right, box.Top), new SKPoint(box.Left, box.Bottom)], close: false);
        Stroke(canvas, path, tile, IdleColour, dashed: false);
    }

    /// <summary>A white edge keeps a line visible on any art.</summary>
    private static void Stroke(SKCanvas canvas, SKPath path, int tile, SKColor colour, bool dashed)
    {
        float width = Math.Max(1.5f, tile / 11f);
        using SKPathEffect? dashes = dashed ? SKPathEffect.CreateDash([2 * width, 2.2f * width], 0) : null;
        using var pen = new SKPaint
        {
            IsAntialias = true,
            IsStroke = true,
            StrokeCap = SKStrokeCap.Round,
            StrokeJoin = SKStrokeJoin.Round,
            PathEffect = dashes,
        };
        pen.Color = SKColors.White.WithAlpha(200);
        pen.StrokeWidth = 1.7f * width;
        canvas.DrawPath(path, pen);
        pen.Color = colour;
        pen.StrokeWidth = width;
        canvas.DrawPath(path, pen);
    }
}
