using LevelDesign.Sketches;

namespace LevelDesign.Tests.Sketches;

/// <summary>Requests for strategy maps.</summary>
internal static class Strategy
{
    public static SketchRequest Request { get; } = new()
    {
        TileTypes =
        [
            new() { Name = "empty", AsciiChar = '.', DefaultTile = true },
            new() { Name = "wall", AsciiChar = '#', Passable = false },
            new() { Name = "base", AsciiChar = 'B' },
            new() { Name = "resource", AsciiChar = 'r' },
        ],
        Parameters = new()
        {
            Runs = 1,
            MapSizeX = 6,
            MapSizeY = 5,
            Population = 20,
            MaxGenerations = 30,
            Seed = 1,
            MutateToggle = new Dictionary<string, double> { ["wall"] = 5 },
        },
    };

    public static Criterion Rule(string type, string references, string targets = "", string arguments = "") =>
        new()
        {
            Name = type + references + arguments,
            Type = type,
            ReferenceTiles = Words(references),
            TargetTiles = Words(targets),
            Arguments = Words(arguments),
        };

    public static Criterion Count(string tiles, string bounds) => Rule("NumericalConstraint", tiles, arguments: bounds);

    private static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
