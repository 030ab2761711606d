namespace Common;

/// <summary>A place on a grid, or the way from one place to another. Y grows downwards.</summary>
internal readonly record struct Cell(int X, int Y)
{
    public static Cell Up => new(0, -1);

    public static Cell Down => new(0, 1);

    public static Cell Left => new(-1, 0);

    public static Cell Right => new(1, 0);

    /// <summary>The four sides. Generators draw from this list, so another order gives other levels from the same seed.</summary>
    public static IReadOnlyList<Cell> Directions { get; } = [Right, Left, Up, Down];

    public static Cell operator +(Cell a, Cell b) => new(a.X + b.X, a.Y + b.Y);

    public static Cell operator -(Cell a, Cell b) => new(a.X - b.X, a.Y - b.Y);

    public static Cell operator *(int times, Cell way) => new(times * way.X, times * way.Y);

    /// <summary>The Manhattan distance.</summary>
    public static int Steps(Cell from, Cell to) => Math.Abs(from.X - to.X) + Math.Abs(from.Y - to.Y);

    /// <summary>The cells of a rectangle with all four of its edges, row by row.</summary>
    public static IEnumerable<Cell> Rectangle(int left, int top, int right, int bottom) =>
        from y in Enumerable.Range(top, Math.Max(0, bottom - top + 1))
        from x in Enumerable.Range(left, Math.Max(0, right - left + 1))
        select new Cell(x, y);

    /// <summary>The Euclidean distance.</summary>
    public double DistanceTo(Cell other) => double.Hypot(X - other.X, Y - other.Y);

    /// <summary>Itself and the eight cells round it, row by row.</summary>
    public IEnumerable<Cell> Neighbourhood() => Rectangle(X - 1, Y - 1, X + 1, Y + 1);
}
