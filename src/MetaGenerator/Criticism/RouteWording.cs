namespace MetaGenerator.Criticism;

/// <summary>Says in a few words where a route runs.</summary>
internal static class RouteWording
{
    /// <summary>By thirds of the level, row by row.</summary>
    private static readonly string[] Regions =
        ["top left", "top", "top right", "left", "middle", "right", "bottom left", "bottom", "bottom right"];

    /// <summary>Such as "by the left (column 2, row 5)": the place where it strays furthest from both of its ends.</summary>
    public static string Of(IReadOnlyList<Tile> route, int width, int height)
    {
        static int Apart(Tile one, Tile other) => Cell.Steps(new Cell(one.X, one.Y), new Cell(other.X, other.Y));
        Tile via = route.MaxBy(tile => Apart(tile, route[0]) * Apart(tile, route[^1]));
        int row = 3 * ((2 * via.Y) + 1) / (2 * height);
        int column = 3 * ((2 * via.X) + 1) / (2 * width);
        return $"by the {Regions[(3 * row) + column]} (column {via.X + 1}, row {via.Y + 1})";
    }
}
