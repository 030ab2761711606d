using CommandLine;
using LevelLab.Pictures;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace Benchmarks;

[Verb("sheet", HelpText = "A contact sheet: for each game, the level GAME_lvl0.txt of each of some folders.")]
internal sealed class SheetBenchmark : IBenchmark
{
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
        using SpriteArt? art = Sprites is null ? null : new SpriteArt(Sprites);
        File.WriteAllBytes(
            Out, ContactSheet.Png([.. Corpus.Games(Paths).SelectMany(game => Folders.Select(folder => Cell(game, folder)))], Columns, art));
    }

    private SheetCell Cell(Game game, string folder)
    {
        string file = Path.Combine(folder == "own" ? Path.GetDirectoryName(game.File)! : folder, $"{game.Name}_lvl0.txt");
        return new SheetCell(
            Folders.Count() > 1 ? $"{game.Name}: {Path.GetFileName(folder)}" : game.Name,
            game,
            File.Exists(file) ? Level.Read(file) : null);
    }
}
