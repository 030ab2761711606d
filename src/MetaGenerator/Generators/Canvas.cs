using VgdlEngine.Language;

namespace MetaGenerator.Generators;

/// <summary>A level being made. A cell is free until a character is put in it.</summary>
internal sealed class Canvas(int width, int height)
{
    private const char Free = '\0';

    private readonly char[] _cells = new char[width * height];

    public TileGrid Grid { get; } = new(width, height);

    public int Width => Grid.Width;

    public int Height => Grid.Height;

    public char this[Cell cell]
    {
        get => _cells[Grid.IndexOf(cell)];
        set => _cells[Grid.IndexOf(cell)] = value;
    }

    /// <summary>Whether the cell is in the level and holds nothing yet.</summary>
    public bool IsFree(Cell cell) => Grid.Contains(cell) && this[cell] == Free;

    public void Clear(Cell cell) => this[cell] = Free;

    public IEnumerable<Cell> Cells() => Grid.Cells();

    public List<Cell> FreeCells() => [.. Cells().Where(IsFree)];

    /// <summary>Fills the outermost cells.</summary>
    public void Frame(char symbol)
    {
        foreach (Cell cell in Cells().Where(Grid.IsOnRim))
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
            for (int i = 0; i < Cell.Directions.Count; i++)
            {
                Cell next = cell + Cell.Directions[i];
                if (IsFree(next) && reached.Add(next))
                {
                    frontier.Push(next);
                }
            }
        }

        return reached.Count == _cells.AsSpan().Count(Free);
    }

    /// <summary>
    /// The level, with <paramref name="open"/> in the cells that are still free.
    /// It is parsed, so that its file will read back as the very level tested.
    /// </summary>
    public Level ToLevel(char open) =>
        Level.Parse(string.Join('\n', _cells.Chunk(Width).Select(row => new string(row))).Replace(Free, open), "level");
}
