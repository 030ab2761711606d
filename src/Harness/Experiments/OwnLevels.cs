using Harness.Input;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Experiments;

/// <summary>Finds the <c>_lvlN</c> files that lie beside a game.</summary>
internal static class OwnLevels
{
    /// <summary>In the order of their numbers. One that does not load is left out, with a warning.</summary>
    public static List<OwnLevel> Of(string gameArgument, Game game, TextWriter warnings)
    {
        bool bundled = !File.Exists(gameArgument);
        var files = bundled ? BundledGames.Files : Directory.GetFiles(Path.GetDirectoryName(gameArgument) is { Length: > 0 } folder ? folder : ".", "*.txt");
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
                string text = bundled ? BundledGames.Find(file)! : TextFile.Read(file);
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
