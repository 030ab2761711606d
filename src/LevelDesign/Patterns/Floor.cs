namespace LevelDesign.Patterns;

/// <summary>The passable tiles of a grid, numbered row by row. Moves are to the four sides.</summary>
internal sealed class Floor(int width, bool[] passable)
{
    private readonly TileGrid _grid = new(width, passable.Length / width);

    public int Width => _grid.Width;

    public int Count => passable.Length;

    public IEnumerable<int> Tiles => Enumerable.Range(0, Count).Where(tile => passable[tile]);

    public bool this[int tile] => passable[tile];

    /// <summary>The tile at an offset from another, passable or not; -1 beyond the edge.</summary>
    public int Offset(int tile, int across, int down) => _grid.Offset(tile, new Cell(across, down));

    public bool IsOpen(int tile, int across, int down) => Offset(tile, across, down) is >= 0 and var other && passable[other];

    /// <summary>The passable tile on one of the four sides, numbered from 0; -1 if there is none.</summary>
    public int Beside(int tile, int side)
    {
        int other = Offset(tile, side switch { 0 => 1, 1 => -1, _ => 0 }, side switch { 2 => 1, 3 => -1, _ => 0 });
        return other >= 0 && passable[other] ? other : -1;
    }

    public IEnumerable<int> Neighbours(int tile) => Enumerable.Range(0, 4).Select(side => Beside(tile, side)).Where(other => other >= 0);

    /// <summary>The groups into which <paramref name="linked"/> joins some tiles, each sorted, in the order of their first tiles.</summary>
    public List<int[]> Groups(Func<int, bool> member, Func<int, IEnumerable<int>> linked)
    {
        List<int[]> groups = [];
        bool[] seen = new bool[Count];
        for (int first = 0; first < Count; first++)
        {
            if (seen[first] || !member(first))
            {
                continue;
            }

            List<int> group = [first];
            seen[first] = true;
            for (int next = 0; next < group.Count; next++)
            {
                foreach (int other in linked(group[next]).Where(other => other >= 0 && !seen[other] && member(other)))
                {
                    seen[other] = true;
                    group.Add(other);
                }
            }

            groups.Add([.. group.Order()]);
        }

        return groups;
    }
}
