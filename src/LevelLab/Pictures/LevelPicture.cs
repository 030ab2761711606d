using SkiaSharp;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace LevelLab.Pictures;

/// <summary>
/// Draws any state of one game, at the start or in mid-play: in plain shapes, or with <paramref name="art"/> where it has the image.
/// </summary>
internal sealed class LevelPicture(Game game, SpriteArt? art = null)
{
    private const int LargestTile = 48;
    private const int LongestSide = 1920;
    private const int NarrowestLegend = 400;
    private const int WidestUnzoomed = 860;
    private const int Margin = 16;

    private readonly Theme _theme = new(game);

    private SKColor Backdrop => art is null ? Drawing.Paper : SKColors.Black;

    /// <summary>
    /// The board above a legend of the sprite types on it.
    /// <paramref name="overlay"/> draws on the board, and is given the pixels of a tile.
    /// </summary>
    public byte[] Png(State state, Action<SKCanvas, int>? overlay = null)
    {
        var level = state.Board.Level;
        int tile = Math.Clamp(LongestSide / Math.Max(level.Width, level.Height), 1, LargestTile);
        int boardWidth = level.Width * tile;
        int boardHeight = level.Height * tile;

        // A large picture is shown shrunk, so its legend grows with it.
        float zoom = Math.Max(1, (float)boardWidth / WidestUnzoomed);
        using var legend = new Legend(
            Visible(state).Select(sprite => sprite.Type).Distinct(), _theme, Math.Max((int)(boardWidth / zoom), NarrowestLegend));
        int width = Math.Max(boardWidth, (int)(legend.Width * zoom));
        int legendTop = boardHeight + (Margin / 2);

        using var surface = SKSurface.Create(new SKImageInfo(width + (2 * Margin), legendTop + (int)(legend.Height * zoom) + (2 * Margin)));
        var canvas = surface.Canvas;
        canvas.Clear(SKColors.White);
        canvas.Translate(Margin, Margin);
        DrawBoard(canvas, state, tile);
        overlay?.Invoke(canvas, tile);
        Frame(canvas, SKRect.Create(boardWidth, boardHeight));
        canvas.Translate(0, legendTop);
        canvas.Scale(zoom);
        legend.Draw(canvas, (type, box) => DrawSwatch(canvas, type, box));

        return surface.Png();
    }

    /// <summary>The board alone, from the canvas's origin, at <paramref name="tile"/> pixels a tile.</summary>
    public void DrawBoard(SKCanvas canvas, State state, int tile)
    {
        var board = state.Board;
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.ClipRect(SKRect.Create(board.Level.Width * tile, board.Level.Height * tile));
        canvas.DrawColor(Backdrop);

        var sprites = Visible(state).ToList();
        var places = sprites.Select(sprite => (sprite.Type, sprite.X, sprite.Y)).ToHashSet();
        foreach (var sprite in art is null ? [.. sprites.OrderBy(sprite => _theme.LayerOf(sprite.Type))] : sprites)
        {
            var box = new SKRect(Scale(sprite.X), Scale(sprite.Y), Scale(sprite.X + sprite.Width), Scale(sprite.Y + sprite.Height));
            var neighbours = Beside(-1, 0, Sides.Left) | Beside(1, 0, Sides.Right) | Beside(0, -1, Sides.Above) | Beside(0, 1, Sides.Below);
            DrawSprite(canvas, sprite.Type, box, neighbours, Drawing.Degrees(sprite));

            Sides Beside(int dx, int dy, Sides side) =>
                places.Contains((sprite.Type, sprite.X + (dx * board.TileSize), sprite.Y + (dy * board.TileSize))) ? side : Sides.None;
        }

        float Scale(int pixels) => MathF.Round((float)pixels * tile / board.TileSize);
    }

    private static void Frame(SKCanvas canvas, SKRect box)
    {
        using var line = new SKPaint { Color = new SKColor(0, 0, 0, 60), IsStroke = true };
        canvas.DrawRect(box.Left, box.Top, box.Width - 1, box.Height - 1, line);
    }

    /// <summary>With art the picture is what a player sees. With shapes it is a plan, which shows invisible sprites too, faintly.</summary>
    private IEnumerable<SpriteView> Visible(State state) => state.Sprites().Where(sprite => art is null || !sprite.Type.Invisible);

    private void DrawSwatch(SKCanvas canvas, SpriteType type, SKRect box)
    {
        if (art is not null)
        {
            using var ground = new SKPaint { Color = new SKColor(0x86, 0x8e, 0x96) };
            canvas.DrawRect(box, ground);
        }

        DrawSprite(canvas, type, box, Sides.None, degrees: 0);
        if (_theme[type].Role == SpriteRole.Floor)
        {
            Frame(canvas, box);
        }
    }

    private void DrawSprite(SKCanvas canvas, SpriteType type, SKRect box, Sides neighbours, float degrees)
    {
        if (art?.Find(type, neighbours) is { } image)
        {
            float growth = ((float)type.ShrinkFactor - 1) / 2;
            box.Inflate(box.Width * growth, box.Height * growth);
            var sampling = box.Width >= image.Width
                ? new SKSamplingOptions(SKFilterMode.Nearest)
                : new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear);
            canvas.DrawImage(image, box, sampling);
        }
        else if (type.Invisible)
        {
            using var faint = new SKPaint { Color = SKColors.Black.WithAlpha((byte)(255 * Drawing.Faint)) };
            canvas.SaveLayer(box, faint);
            ShapePainter.Draw(canvas, _theme[type], box, degrees);
            canvas.Restore();
        }
        else
        {
            ShapePainter.Draw(canvas, _theme[type], box, degrees);
        }
    }
}
