namespace Common;

/// <summary>The arithmetic of a rectangle whose tiles are numbered row by row from 0.</summary>
internal readonly record struct TileGrid(int Width, int Height)
{
    public int Count => Width * Height;

    public Cell CellAt(int tile) => new(tile % Width, tile / Width);

    public int IndexOf(Cell cell) => (cell.Y * Width) + cell.X;

    public IEnumerable<Cell> Cells() => Cell.Rectangle(0, 0, Width - 1, Height - 1);

    public bool Contains(Cell cell) => (uint)cell.X < (uint)Width && (uint)cell.Y < (uint)Height;

    /// <summary>Whether a cell lies within a frame of this thickness.</summary>
    public bool IsInside(Cell cell, int margin) =>
        cell.X >= margin && cell.Y >= margin && cell.X < Width - margin && cell.Y < Height - margin;

    public bool IsOnRim(Cell cell) => cell.X == 0 || cell.Y == 0 || cell.X == Width - 1 || cell.Y == Height - 1;

    /// <summary>The tile at an offset from another; -1 beyond the edge.</summary>
    public int Offset(int tile, Cell way)
    {
        Cell cell = CellAt(tile) + way;
        return Contains(cell) ? IndexOf(cell) : -1;
    }

    /// <summary>The same where what leaves by one edge comes back by the other.</summary>
    public int WrappedOffset(int tile, Cell way)
    {
        Cell cell = CellAt(tile) + way;
        return IndexOf(new Cell((cell.X + Width) % Width, (cell.Y + Height) % Height));
    }

    /// <summary>The Manhattan distance.</summary>
    public int Steps(int from, int to) => Cell.Steps(CellAt(from), CellAt(to));
}
