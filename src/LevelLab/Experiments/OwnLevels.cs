using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace LevelLab.Experiments;

/// <summary>Finds the <c>_lvlN</c> files that lie beside a game.</summary>
internal static class OwnLevels
{
    /// <summary>Those beside the file that the game was read from; none if there is no such file.</summary>
    public static List<OwnLevel> Beside(Game game, TextWriter warnings) => !File.Exists(game.File)
        ? []
        : Among(Directory.GetFiles(Path.GetDirectoryName(game.File) is { Length: > 0 } folder ? folder : ".", "*.txt"), TextFile.Read, game, warnings);

    /// <summary>In the order of their numbers. One that does not load is left out, with a warning.</summary>
    public static List<OwnLevel> Among(IEnumerable<string> files, Func<string, string> read, Game game, TextWriter warnings)
    {
        string stem = game.Name + "_lvl";
        var numbered =
            from file in files
            let name = Path.GetFileNameWithoutExtension(file)
            where name.Length > stem.Length && name.StartsWith(stem, StringComparison.Ordinal) && name[stem.Length..].All(char.IsAsciiDigit)
            select (File: file, Name: name);

        List<OwnLevel> levels = [];
        foreach (var (file, name) in numbered.OrderBy(level => level.Name.Length).ThenBy(level => level.Name, StringComparer.Ordinal))
        {
            try
            {
                string text = read(file);
                _ = new Board(game, Level.Parse(text, file));
                levels.Add(new OwnLevel(name, text));
            }
            catch (VgdlException problem)
            {
                var error = problem.Diagnostics.First(line => line.Severity == Severity.Error);
                warnings.WriteLine(error with { Severity = Severity.Warning, Message = $"left out of the reference row: {error.Message}" });
            }
        }

        return levels;
    }
}
