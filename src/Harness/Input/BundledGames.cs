namespace Harness.Input;

/// <summary>The files of <c>games/</c>, which are compiled into the program.</summary>
internal static class BundledGames
{
    private const string Prefix = "games/";

    /// <summary>Games and levels, without their extension.</summary>
    public static IReadOnlyList<string> Files { get; } = [.. Embedded.Below(Prefix)];

    public static IReadOnlyList<string> Names { get; } = [.. Files.Where(file => !file.Contains("_lvl", StringComparison.Ordinal))];

    /// <summary>The text of a game or level such as <c>snowman</c> or <c>snowman_lvl0</c>, or null.</summary>
    public static string? Find(string name) => Files.Contains(name) ? Embedded.Text(Prefix + name) : null;
}
