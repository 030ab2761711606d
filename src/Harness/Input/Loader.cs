using LevelLab.Text;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Input;

/// <summary>Turns GAME and LEVEL arguments into games and boards, and prints each warning once. A file wins over a bundled name.</summary>
internal sealed class Loader(TextWriter warnings)
{
    private readonly HashSet<Diagnostic> _printed = [];

    public static string GameText(string argument) => Path.Exists(argument) || BundledGames.Find(argument) is not null
        ? Bundled(argument) ?? TextFile.Read(argument)
        : throw new VgdlException(argument, 0, $"this is neither a file nor a bundled game ({string.Join(", ", BundledGames.Names)})");

    public static string LevelText(string argument) => Bundled(argument) ?? TextFile.Read(argument);

    public static Level Level(string argument) => VgdlEngine.Language.Level.Parse(LevelText(argument), argument);

    public Game Game(string argument, bool strict = false)
    {
        var game = VgdlEngine.Rules.Game.Parse(GameText(argument), argument, strict);
        Print(game.Warnings);
        return game;
    }

    /// <summary>
    /// Several LEVEL arguments without the solutions that a pattern such as <c>levels/*.txt</c> brings along.
    /// If all are solutions they stay, and are refused when read.
    /// </summary>
    public string[] WithoutSolutions(IEnumerable<string> arguments)
    {
        var solutions = arguments.ToLookup(IsSolution);
        if (!solutions[true].Any() || !solutions[false].Any())
        {
            return [.. arguments];
        }

        warnings.WriteLine(
            $"note: skipped {Wording.Count(solutions[true].Count(), "solution")} among the levels, such as {solutions[true].First()}.");
        return [.. solutions[false]];
    }

    public Board Board(Game game, string levelArgument) => Board(game, Level(levelArgument));

    /// <summary>A game on the <c>_lvl0</c> file that lies beside it.</summary>
    public Board FirstBoard(string gameArgument)
    {
        var game = Game(gameArgument);
        string extension = Path.GetExtension(gameArgument);
        return Bundled(gameArgument) is null
            ? Board(game, VgdlEngine.Language.Level.Read(gameArgument[..^extension.Length] + "_lvl0.txt"))
            : Board(game, gameArgument + "_lvl0");
    }

    private static bool IsSolution(string argument)
    {
        try
        {
            // A pipe has no length, and can be read only once.
            return File.Exists(argument) && new FileInfo(argument).Length > 0 && ActionLog.IsLog(TextFile.Read(argument));
        }
        catch (VgdlException)
        {
            // It is refused when it is read as a level.
            return false;
        }
    }

    private static string? Bundled(string argument) => File.Exists(argument) ? null : BundledGames.Find(argument);

    private Board Board(Game game, Level level)
    {
        Print(level.Warnings);
        var board = new Board(game, level);
        Print(board.Warnings);
        return board;
    }

    private void Print(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics.Where(_printed.Add))
        {
            warnings.WriteLine(diagnostic);
        }
    }
}
