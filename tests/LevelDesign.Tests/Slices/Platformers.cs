using System.Text.Json;
using LevelDesign.Slices;

namespace LevelDesign.Tests.Slices;

internal static class Platformers
{
    private static readonly string Folder = Path.Combine(Outside.Repository, "examples", "platformer");

    public static TileLegend Legend { get; } = ReadLegend(Path.Combine(Folder, "legend.json"));

    public static PlatformLevel[] Corpus { get; } =
        [.. Directory.GetFiles(Folder, "*.txt").Order().Select(file => new PlatformLevel(File.ReadAllLines(file), Legend))];

    public static TileLegend ReadLegend(string path) =>
        new(JsonSerializer.Deserialize<Dictionary<string, Dictionary<char, IReadOnlyList<string>>>>(File.ReadAllText(path))["tiles"]);

    /// <summary>Rows parted by bars.</summary>
    public static PlatformLevel Drawn(string rows) => new(rows.Split('|'), Legend);

    /// <summary>A column of ground for each digit, as high as the digit says.</summary>
    public static PlatformLevel Hills(string heights) =>
        new(
            [.. Enumerable.Range(1, 9).Reverse().Select(row => string.Concat(heights.Select(height => height - '0' >= row ? 'X' : '-')))],
            Legend);
}
