using CommandLine;
using Harness.Pictures;
using SkiaSharp;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Benchmarks;

[Verb("sheet", HelpText = "A contact sheet: for each game, the level GAME_lvl0.txt of each of some folders.")]
internal sealed class ContactSheet : IBenchmark
{
    private const int CellWidth = 330;
    private const int CellHeight = 230;
    private const int Gap = 8;
    private const int Caption = 20;

    [Value(0, MetaName = "GAME|DIR...", Min = 1)]
    public IEnumerable<string> Paths { get; set; } = [];

    [Option("levels", Required = true, Separator = ',', HelpText = "The folders. 'own' stands for the game's own.")]
    public IEnumerable<string> Folders { get; set; } = [];

    [Option("columns", Default = 6)]
    public int Columns { get; set; }

    [Option("sprites", HelpText = "GVGAI's sprites folder, for its art in place of plain shapes.")]
    public string? Sprites { get; set; }

    [Option("out", Required = true, HelpText = "The PNG file.")]
    public string Out { get; set; } = "";

    public void Run()
    {
        var cells = Corpus.Games(Paths).SelectMany(game => Folders.Select(folder => (Game: game, Folder: folder))).ToList();
        using SpriteArt? art = Sprites is null ? null : new SpriteArt(Sprites);
        using var surface = SKSurface.Create(new SKImageInfo((Columns * CellWidth) + Gap, ((cells.Count + Columns - 1) / Columns * CellHeight) + Gap));
        using SKFont font = Lettering.Font(13);
        using var ink = new SKPaint { IsAntialias = true };
        SKCanvas canvas = surface.Canvas;
        canvas.Clear(SKColors.White);
        foreach ((int i, (Game game, string folder)) in cells.Index())
        {
            using var restore = new SKAutoCanvasRestore(canvas);
            canvas.Translate((i % Columns * CellWidth) + Gap, (i / Columns * CellHeight) + Caption);
            canvas.DrawText(Folders.Count() > 1 ? $"{game.Name}: {Path.GetFileName(folder)}" : game.Name, 0, -5, SKTextAlign.Left, font, ink);
            string file = Path.Combine(folder == "own" ? Path.GetDirectoryName(game.File)! : folder, $"{game.Name}_lvl0.txt");
            if (File.Exists(file) && Level.Read(file) is var level)
            {
                int tile = Math.Max(1, Math.Min((CellWidth - Gap) / level.Width, (CellHeight - Caption) / level.Height));
                new LevelPicture(game, art).DrawBoard(canvas, new Board(game, level).Start(0), tile);
            }
        }

        File.WriteAllBytes(Out, surface.Png());
    }
}
