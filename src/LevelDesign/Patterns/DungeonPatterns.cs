namespace LevelDesign.Patterns;

/// <summary>
/// The spatial patterns of dungeons in chapter 13 of Dahlskog's thesis (2016), found on any grid. Tiles are numbered row by row from 0,
/// and moves are to the four sides. Every passable tile that has a passable neighbour is in one room, corridor or connector.
/// </summary>
public sealed class DungeonPatterns
{
    private readonly Floor _floor;

    /// <summary>Finds the patterns of a grid.</summary>
    /// <param name="width">The tiles in a row.</param>
    /// <param name="passable">By tile, whether it can be walked on.</param>
    /// <exception cref="ArgumentException">The tiles do not fill whole rows.</exception>
    public DungeonPatterns(int width, ReadOnlySpan<bool> passable)
    {
        if (width < 1 || passable.Length % width != 0)
        {
            throw new ArgumentException($"{passable.Length} tiles do not fill rows of {width}.", nameof(passable));
        }

        _floor = new Floor(width, [.. passable]);
        bool[] wide = [.. Enumerable.Range(0, _floor.Count).Select(IsWide)];
        bool IsNarrow(int tile) => _floor[tile] && !wide[tile];
        bool RunsAcross(int tile) => _floor.IsOpen(tile, -1, 0) || _floor.IsOpen(tile, 1, 0);
        bool RunsDown(int tile) => _floor.IsOpen(tile, 0, -1) || _floor.IsOpen(tile, 0, 1);
        Rooms = _floor.Groups(tile => wide[tile], _floor.Neighbours);
        Corridors = _floor.Groups(tile => IsNarrow(tile) && RunsAcross(tile) != RunsDown(tile), _floor.Neighbours);
        Connectors = [.. _floor.Tiles.Where(tile => IsNarrow(tile) && RunsAcross(tile) && RunsDown(tile))];

        List<int[]> blocks = BiconnectedComponents.Of(_floor);
        HashSet<int> chokes =
            [.. blocks.SelectMany(block => block).CountBy(tile => tile).Where(count => count.Value > 1).Select(count => count.Key)];
        ChokePoints = [.. chokes.Order()];
        DeadEnds =
        [
            .. blocks.Where(block => block.Count(chokes.Contains) == 1)
                .Select(block => block.Except(chokes).ToArray())
                .OrderBy(end => end[0]),
        ];
    }

    /// <summary>The connected spaces that are wider than a corridor: each of their tiles is in a passable square of two by two.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Rooms { get; }

    /// <summary>The straight passages one tile wide.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Corridors { get; }

    /// <summary>The tiles outside rooms at which passages turn or meet.</summary>
    public IReadOnlyList<int> Connectors { get; }

    /// <summary>The tiles that every way between some two others must cross.</summary>
    public IReadOnlyList<int> ChokePoints { get; }

    /// <summary>The places, of one tile or a whole room, that can be left only through the choke point they were entered by.</summary>
    public IReadOnlyList<IReadOnlyList<int>> DeadEnds { get; }

    /// <summary>
    /// The alternatives to the shortest way between two tiles, shortest first: for each of the 64 largest obstacles, the best way
    /// that passes it on the other side. There are none if the tiles are not connected.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">A tile is not on the grid.</exception>
    public IReadOnlyList<IReadOnlyList<int>> FlankingRoutes(int from, int to)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)from, (uint)_floor.Count, nameof(from));
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)to, (uint)_floor.Count, nameof(to));
        return _floor[from] && _floor[to] ? FlankFinder.Between(_floor, from, to) : [];
    }

    private bool IsWide(int tile)
    {
        bool Square(int across, int down) =>
            _floor.IsOpen(tile, across, 0) && _floor.IsOpen(tile, 0, down) && _floor.IsOpen(tile, across, down);
        return _floor[tile] && (Square(-1, -1) || Square(1, -1) || Square(-1, 1) || Square(1, 1));
    }
}
