namespace Harness.Input;

/// <summary>The files of <c>games/</c>, which are compiled into the program.</summary>
internal static class BundledGames
{
    private const string Prefix = "games/";

    /// <summary>Games and levels, without their extension.</summary>
    public static IReadOnlyList<string> Files { get; } =
    [
        .. typeof(BundledGames).Assembly.GetManifestResourceNames()
            .Where(resource => resource.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(resource => resource[Prefix.Length..])
            .Order(StringComparer.Ordinal),
    ];

    public static IReadOnlyList<string> Names { get; } = [.. Files.Where(file => !file.Contains("_lvl", StringComparison.Ordinal))];

    /// <summary>The text of a game or level such as <c>snowman</c> or <c>snowman_lvl0</c>, or null.</summary>
    public static string? Find(string name)
    {
        if (!Files.Contains(name))
        {
            return null;
        }

        using var reader = new StreamReader(typeof(BundledGames).Assembly.GetManifestResourceStream(Prefix + name)!);
        return reader.ReadToEnd();
    }
}
