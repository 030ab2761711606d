using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>
/// The first steps of shortest paths around the obstacles that a level starts with. Each start tile is searched on first use.
/// Threads may search the same one twice, with the same result.
/// </summary>
internal sealed class PathFinder
{
    // Of equally short paths GVGAI takes the one its search finds first, so the order of neighbours and the heap's ties both matter.
    private static readonly GameAction[] AllWays = [GameAction.Up, GameAction.Down, GameAction.Left, GameAction.Right];
    private readonly GameAction[] _ways;
    private readonly bool[] _blocked;
    private readonly GameAction[]?[] _firstSteps;
    private readonly int _columns;
    private readonly int _rows;
    private readonly double _tilesPerPixel;

    public PathFinder(State first, SpriteType?[] obstacles)
    {
        Board board = first.Board;
        (_columns, _rows, _tilesPerPixel) = (board.Columns, board.Rows, 1.0 / board.TileSize);
        _blocked = new bool[_columns * _rows];
        _firstSteps = new GameAction[_blocked.Length][];
        foreach (SpriteView sprite in first.Sprites().Where(sprite => !sprite.Type.Hidden && obstacles.Contains(sprite.Type)))
            _blocked[(sprite.Y / board.TileSize * _columns) + (sprite.X / board.TileSize)] = true;

        // GVGAI takes an avatar with three actions to mean that everything moves sideways only.
        _ways = first.Choices.Length == 4 ? AllWays[2..] : AllWays;
    }

    /// <summary>The tile that a pixel is on, rounded as GVGAI does it; -1 if it is off the level.</summary>
    public int TileAt(int x, int y)
    {
        int column = (int)(x * _tilesPerPixel), row = (int)(y * _tilesPerPixel);
        return (uint)column < _columns && (uint)row < _rows ? (row * _columns) + column : -1;
    }

    /// <summary>The first step from one tile to another; <see cref="GameAction.Nil"/> if there is no path or they are the same.</summary>
    public GameAction FirstStep(int from, int to) =>
        from < 0 || to < 0 || _blocked[from] ? GameAction.Nil : (_firstSteps[from] ??= Search(from))[to];

    // A binary heap of (distance, tile) whose sifting stops at ties, as that of java.util.PriorityQueue does.
    private static void Push(List<(int Distance, int Tile)> heap, (int Distance, int Tile) entry)
    {
        int place = heap.Count;
        heap.Add(entry);
        for (; place > 0 && entry.Distance < heap[(place - 1) / 2].Distance; place = (place - 1) / 2)
            heap[place] = heap[(place - 1) / 2];

        heap[place] = entry;
    }

    private static (int Distance, int Tile) Pop(List<(int Distance, int Tile)> heap)
    {
        (int Distance, int Tile) top = heap[0], last = heap[^1];
        int place = 0, count = heap.Count - 1;
        for (int child = 1; child < count; place = child, child = (2 * child) + 1)
        {
            if (child + 1 < count && heap[child + 1].Distance < heap[child].Distance)
                child++;
            if (last.Distance <= heap[child].Distance)
                break;

            heap[place] = heap[child];
        }

        heap[place] = last;
        heap.RemoveAt(count);
        return top;
    }

    private GameAction[] Search(int start)
    {
        var steps = new GameAction[_blocked.Length];
        List<(int Distance, int Tile)> open = [(0, start)];
        while (open.Count > 0)
        {
            (int distance, int tile) = Pop(open);
            foreach (GameAction way in _ways)
            {
                int column = (tile % _columns) + (int)Direction.Of(way).X, row = (tile / _columns) + (int)Direction.Of(way).Y;
                int next = (row * _columns) + column;
                if ((uint)column >= _columns || (uint)row >= _rows || _blocked[next] || next == start || steps[next] != GameAction.Nil)
                    continue;

                steps[next] = tile == start ? way : steps[tile];
                Push(open, (distance + 1, next));
            }
        }

        return steps;
    }
}
