using LevelDesign.Slices;
using LevelLab.Pictures;
using SkiaSharp;
using VgdlEngine.Rules.Analysis;

namespace Harness.Slices;

/// <summary>Draws a platformer level from its tiles' traits. A long one is cut into strips, one below the other.</summary>
internal static class PlatformPicture
{
    private const int Tile = 16;
    private const int StripColumns = 100;
    private const int MostStrips = 20;
    private const int Gap = 8;

    private static readonly SKColor Sky = new(0xffd7ecff);

    public static byte[] Png(PlatformLevel level)
    {
        int length = Math.Min(level.Slices.Count, StripColumns * MostStrips);
        int strips = (length + StripColumns - 1) / StripColumns;
        int columns = (length + strips - 1) / strips;
        int stride = (level.Rows.Count * Tile) + Gap;
        using var surface = SKSurface.Create(new SKImageInfo(columns * Tile, (strips * stride) - Gap));
        using var paint = new SKPaint();
        surface.Canvas.Clear(SKColors.White);
        for (int x = 0; x < length; x++)
        {
            foreach ((int y, char symbol) in level.Slices[x].Index())
            {
                DrawTile(
                    surface.Canvas,
                    level.Legend.Tiles[symbol],
                    SKRect.Create(x % columns * Tile, (x / columns * stride) + (y * Tile), Tile, Tile),
                    paint);
            }
        }

        return surface.Png();
    }

    private static void DrawTile(SKCanvas canvas, TileTraits traits, SKRect box, SKPaint paint)
    {
        paint.Color = Sky;
        canvas.DrawRect(box, paint);
        if (traits.HasFlag(TileTraits.Pipe))
        {
            bool isMouth = traits.HasFlag(TileTraits.Top);
            float inset = isMouth ? 0 : 2;
            paint.Color = new SKColor(isMouth ? 0xff1f8a3b : 0xff37b24d);
            canvas.DrawRect(
                new SKRect(
                    box.Left + (traits.HasFlag(TileTraits.Left) ? inset : 0),
                    box.Top,
                    box.Right - (traits.HasFlag(TileTraits.Right) ? inset : 0),
                    box.Bottom),
                paint);
        }
        else if (traits != TileTraits.None)
        {
            (Shape shape, uint colour) = traits switch
            {
                _ when traits.HasFlag(TileTraits.Enemy) => (Shape.Burst, 0xffe03131),
                _ when traits.HasFlag(TileTraits.Hazard) => (Shape.Crosses, 0xff495057),
                _ when traits.HasFlag(TileTraits.Reward) => (traits.HasFlag(TileTraits.Solid) ? Shape.Crate : Shape.Coin, 0xffffc61a),
                _ when traits.HasFlag(TileTraits.Ground) => (Shape.Speckles, 0xff9c6b43),
                _ => (Shape.Bricks, 0xffd9824b),
            };
            ShapePainter.Draw(canvas, new Look(SpriteRole.Prop, shape, new SKColor(colour)), box);
        }
    }
}
