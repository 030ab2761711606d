using VgdlEngine.Language;

namespace MetaGenerator.Generators;

internal readonly record struct Cell(int X, int Y)
{
    public static Cell operator +(Cell a, Cell b) => new(a.X + b.X, a.Y + b.Y);

    public static Cell operator -(Cell a, Cell b) => new(a.X - b.X, a.Y - b.Y);

    public static Cell operator *(int times, Cell way) => new(times * way.X, times * way.Y);

    public double DistanceTo(Cell other) => double.Hypot(X - other.X, Y - other.Y);
}

/// <summary>A level being made. A cell is free until a character is put in it.</summary>
internal sealed class Canvas(int width, int height)
{
    private const char Free = '\0';

    private readonly char[] _cells = new char[width * height];

    public static IReadOnlyList<Cell> Directions { get; } = [new(1, 0), new(-1, 0), new(0, -1), new(0, 1)];

    public int Width => width;

    public int Height => height;

    public char this[Cell cell]
    {
        get => _cells[(cell.Y * width) + cell.X];
        set => _cells[(cell.Y * width) + cell.X] = value;
    }

    /// <summary>Whether the cell is in the level and holds nothing yet.</summary>
    public bool IsFree(Cell cell) => (uint)cell.X < width && (uint)cell.Y < height && this[cell] == Free;

    public void Clear(Cell cell) => this[cell] = Free;

    public IEnumerable<Cell> Cells() => Enumerable.Range(0, _cells.Length).Select(i => new Cell(i % width, i / width));

    public List<Cell> FreeCells() => [.. Cells().Where(IsFree)];

    /// <summary>Fills the outermost cells.</summary>
    public void Frame(char symbol)
    {
        foreach (Cell cell in Cells().Where(cell => cell.X == 0 || cell.Y == 0 || cell.X == width - 1 || cell.Y == height - 1))
        {
            this[cell] = symbol;
        }
    }

    /// <summary>Whether every free cell can be walked to from the given free cell.</summary>
    public bool IsConnectedFrom(Cell start)
    {
        var reached = new HashSet<Cell> { start };
        var frontier = new Stack<Cell>(reached);
        while (frontier.TryPop(out Cell cell))
        {
            for (int i = 0; i < Directions.Count; i++)
            {
                Cell next = cell + Directions[i];
                if (IsFree(next) && reached.Add(next))
                {
                    frontier.Push(next);
                }
            }
        }

        return reached.Count == _cells.AsSpan().Count(Free);
    }

    /// <summary>The level, with <paramref name="open"/> in the cells that are still free. It is parsed, so that its file will read back as the very level tested.</summary>
    public Level ToLevel(char open) => Level.Parse(string.Join('\n', _cells.Chunk(width).Select(row => new string(row))).Replace(Free, open), "level");
}
