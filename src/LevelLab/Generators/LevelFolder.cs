using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace LevelLab.Generators;

/// <summary>The levels of a <c>levels:DIR</c> generator.</summary>
internal static class LevelFolder
{
    /// <summary>The files with a fault that are named. The rest are counted.</summary>
    private const int MostNamed = 5;

    /// <summary>
    /// A game's files: those in its subfolder if there is one, or else those named GAME_lvl*, or else all that are named after no other
    /// game.
    /// </summary>
    /// <exception cref="UsageException">There are none.</exception>
    public static List<string> Files(string folder, string game)
    {
        bool hasOwnFolder = Directory.Exists(Path.Combine(folder, game));
        string searched = hasOwnFolder ? Path.Combine(folder, game) : folder;
        List<string> all =
        [
            .. Directory.EnumerateFiles(searched, "*.txt", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
                .Where(file => !file.EndsWith("solution.txt", StringComparison.OrdinalIgnoreCase)
                    && Path.GetFileNameWithoutExtension(file) != game)
                .Order(StringComparer.Ordinal),
        ];
        static string? Owner(string file) =>
            Path.GetFileName(file).LastIndexOf("_lvl", StringComparison.Ordinal) is > 0 and var end ? Path.GetFileName(file)[..end] : null;
        List<string> files = hasOwnFolder
            ? all
            : all.FindAll(file => Owner(file) == game) is { Count: > 0 } named ? named : all.FindAll(file => Owner(file) is null);
        return files.Count > 0
            ? files
            : throw new UsageException($"'{folder}' has no level of {game}: no {game}/*.txt, {game}_lvl*.txt or other .txt file.");
    }

    /// <summary>
    /// A level that does not load in the game stays, and counts as unsolvable. A file that holds no level is left out. Both get a warning.
    /// </summary>
    /// <exception cref="UsageException">No file holds a level.</exception>
    public static List<Level> Read(string folder, Game game, TextWriter warnings)
    {
        List<Level> levels = [];
        int faulty = 0;
        foreach (string file in Files(folder, game.Name))
        {
            try
            {
                string text = TextFile.Read(file);
                levels.Add(Level.Parse(text, file));
                levels[^1] = ExampleLevels.InGameCharacters(new Board(game, levels[^1]), text);
            }
            catch (VgdlException problem)
            {
                if (++faulty <= MostNamed)
                {
                    warnings.WriteLine($"warning: {problem.Message.Split('\n')[0]}");
                }
            }
        }

        if (faulty > MostNamed)
        {
            warnings.WriteLine($"warning: {faulty - MostNamed} more files in '{folder}' have faults.");
        }

        return levels.Count > 0 ? levels : throw new UsageException($"no file in '{folder}' holds a level.");
    }
}
