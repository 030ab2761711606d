using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace LevelLab.Experiments;

/// <summary>Finds the <c>_lvlN</c> files that lie beside a game.</summary>
internal static class OwnLevels
{
    /// <summary>Those beside the file that the game was read from; none if there is no such file.</summary>
    public static List<OwnLevel> Beside(Game game, TextWriter warnings) => Among(FilesBeside(game.File), TextFile.Read, game, warnings);

    /// <summary>The <c>NAME_lvlN.txt</c> of a game's file, in the order of their numbers.</summary>
    public static IEnumerable<string> FilesBeside(string gameFile) => !File.Exists(gameFile)
        ? []
        : Numbered(
            Directory.GetFiles(Path.GetDirectoryName(gameFile) is { Length: > 0 } folder ? folder : ".", "*.txt"),
            Path.GetFileNameWithoutExtension(gameFile));

    /// <summary>In the order of their numbers. One that does not load is left out, with a warning.</summary>
    public static List<OwnLevel> Among(IEnumerable<string> files, Func<string, string> read, Game game, TextWriter warnings)
    {
        List<OwnLevel> levels = [];
        foreach (string file in Numbered(files, game.Name))
        {
            try
            {
                string text = read(file);
                _ = new Board(game, Level.Parse(text, file));
                levels.Add(new OwnLevel(Path.GetFileNameWithoutExtension(file), text));
            }
            catch (VgdlException problem)
            {
                var error = problem.Diagnostics.First(line => line.Severity == Severity.Error);
                warnings.WriteLine(error with { Severity = Severity.Warning, Message = $"left out of the reference row: {error.Message}" });
            }
        }

        return levels;
    }

    private static IEnumerable<string> Numbered(IEnumerable<string> files, string game)
    {
        string stem = game + "_lvl";
        return files.Select(file => (File: file, Name: Path.GetFileNameWithoutExtension(file)))
            .Where(level => level.Name.Length > stem.Length
                && level.Name.StartsWith(stem, StringComparison.Ordinal)
                && level.Name[stem.Length..].All(char.IsAsciiDigit))
            .OrderBy(level => level.Name.Length).ThenBy(level => level.Name, StringComparer.Ordinal)
            .Select(level => level.File);
    }
}
