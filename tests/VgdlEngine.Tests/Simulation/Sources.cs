namespace VgdlEngine.Tests.Simulation;

/// <summary>The files that the simulation's tests read.</summary>
internal static class Sources
{
    /// <summary>A file or folder beside these tests' sources.</summary>
    public static string Of(params string[] parts) =>
        Path.Combine([Outside.Repository, "tests", "VgdlEngine.Tests", "Simulation", .. parts]);

    /// <summary>The game files of the corpus.</summary>
    public static string[] Corpus() =>
    [
        .. Directory.EnumerateFiles(Path.Combine(Outside.Shared, "gvgai"), "*_lvl0.txt", SearchOption.AllDirectories)
            .Select(level => level.Replace("_lvl0.txt", ".txt", StringComparison.Ordinal)).Where(File.Exists).Order(StringComparer.Ordinal),
    ];

    /// <summary>One of the five levels of a corpus game.</summary>
    public static string LevelOf(string game, int number) => $"{game[..^".txt".Length]}_lvl{number}.txt";
}
