using SkiaSharp;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace LevelLab.Pictures;

/// <summary>One place on a contact sheet. Without a level it has only its caption.</summary>
internal sealed record SheetCell(string Caption, Game Game, Level? Level);

/// <summary>Many levels in one picture, row by row, each as large as its cell allows.</summary>
internal static class ContactSheet
{
    private const int CellWidth = 330;
    private const int CellHeight = 230;
    private const int Gap = 8;
    private const int Caption = 20;

    /// <summary>More would make a picture that viewers refuse.</summary>
    private const int MostCells = 400, MostColumns = 20;

    public static byte[] Png(IReadOnlyList<SheetCell> cells, int columns, SpriteArt? art = null)
    {
        columns = Math.Min(columns, MostColumns);
        int rows = (Math.Min(cells.Count, MostCells) + columns - 1) / columns;
        using var surface = SKSurface.Create(new SKImageInfo((columns * CellWidth) + Gap, (rows * CellHeight) + Gap));
        using SKFont font = Lettering.Font(13);
        using var ink = new SKPaint { IsAntialias = true };
        SKCanvas canvas = surface.Canvas;
        canvas.Clear(SKColors.White);
        foreach ((int index, (string caption, Game game, Level? level)) in cells.Take(MostCells).Index())
        {
            using var restore = new SKAutoCanvasRestore(canvas);
            canvas.Translate((index % columns * CellWidth) + Gap, (index / columns * CellHeight) + Caption);
            canvas.DrawText(caption, 0, -5, SKTextAlign.Left, font, ink);
            if (level is not null)
            {
                int tile = Math.Max(1, Math.Min((CellWidth - Gap) / level.Width, (CellHeight - Caption) / level.Height));
                new LevelPicture(game, art).DrawBoard(canvas, new Board(game, level).Start(0), tile);
            }
        }

        return surface.Png();
    }
}
