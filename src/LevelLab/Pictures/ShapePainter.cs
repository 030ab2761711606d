using System.Collections.Concurrent;
using SkiaSharp;

namespace LevelLab.Pictures;

/// <summary>Draws looks on a Skia canvas.</summary>
internal static class ShapePainter
{
    private static readonly ConcurrentDictionary<string, SKPath> Paths = new();

    /// <summary>Draws one look into <paramref name="box"/>; <paramref name="degrees"/> turns the shapes that have a direction.</summary>
    public static void Draw(SKCanvas canvas, Look look, SKRect box, float degrees = 0)
    {
        var drawing = new Drawing(look);
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Translate(box.Left, box.Top);
        canvas.Scale(box.Width / Drawing.Size, box.Height / Drawing.Size);
        if (drawing.Turns)
        {
            canvas.RotateDegrees(degrees, Drawing.Size / 2, Drawing.Size / 2);
        }

        if (drawing.FillsTile)
        {
            canvas.ClipRect(SKRect.Create(Drawing.Size, Drawing.Size));
        }

        using var paint = new SKPaint { StrokeWidth = Drawing.LineWidth, StrokeJoin = SKStrokeJoin.Round };
        foreach (var stroke in drawing.Strokes)
        {
            paint.Color = stroke.Colour;
            paint.IsStroke = !stroke.Filled;

            // Smoothing the edge of a square would leave seams between tiles.
            paint.IsAntialias = !(drawing.FillsTile && stroke.Filled);
            canvas.DrawPath(Paths.GetOrAdd(stroke.Path, Parse), paint);
        }
    }

    private static SKPath Parse(string data)
    {
        var path = SKPath.ParseSvgPathData(data);
        path.FillType = SKPathFillType.EvenOdd;
        return path;
    }
}
