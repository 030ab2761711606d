using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>
/// The first steps of shortest paths around the obstacles that a level starts with. Each start tile is searched on first use.
/// Threads may search the same one twice, with the same result.
/// </summary>
internal sealed class PathFinder
{
    private const int NumbersPerColumn = 100;
    private const int NumbersPerStart = 10_000;

    // Of equally short paths GVGAI takes the one its search finds first, so the order of neighbours and the heap's ties both matter.
    private static readonly GameAction[] AllWays = [GameAction.Up, GameAction.Down, GameAction.Left, GameAction.Right];
    private readonly GameAction[] _ways;
    private readonly bool[] _blocked;
    private readonly GameAction[]?[] _firstSteps;

    /// <summary>By start and goal, when the search came to the goal. Only in a level so tall that tiles share numbers.</summary>
    private readonly ushort[][]? _found;
    private readonly int _columns;
    private readonly int _rows;
    private readonly double _tilesPerPixel;

    public PathFinder(State first, SpriteType?[] obstacles)
    {
        Board board = first.Board;
        _columns = board.Columns;
        _rows = board.Rows;
        _tilesPerPixel = 1.0 / board.TileSize;
        _blocked = new bool[_columns * _rows];
        _firstSteps = new GameAction[_blocked.Length][];
        _found = _rows > NumbersPerColumn ? new ushort[_blocked.Length][] : null;
        foreach (SpriteView sprite in first.Sprites().Where(sprite => !sprite.Type.Hidden && obstacles.Contains(sprite.Type)))
            _blocked[(sprite.Y / board.TileSize * _columns) + (sprite.X / board.TileSize)] = true;

        // GVGAI takes an avatar with three actions to mean that everything moves sideways only.
        _ways = first.Choices.Length == 4 ? AllWays[2..] : AllWays;
    }

    /// <summary>GVGAI's number for the tile that a pixel is on, with its rounding: 100 times the column, plus the row.</summary>
    public int TileAt(int x, int y) => ((int)(x * _tilesPerPixel) * NumbersPerColumn) + (int)(y * _tilesPerPixel);

    /// <summary>
    /// The first step from one tile to another; <see cref="GameAction.Nil"/> if there is no path or they are the same.
    /// GVGAI files each path under one number made of both tiles' numbers. Far off the level, or in one with over 100 tiles a side,
    /// several pairs share that number, and the path that was filed last is found.
    /// </summary>
    public GameAction FirstStep(int from, int to)
    {
        int key = (from * NumbersPerStart) + to;
        if (key < 0)
            return GameAction.Nil;
        if (_columns > NumbersPerColumn || _rows > NumbersPerColumn)
            return LastFiledUnder(key);

        (int start, int goal) = Math.DivRem(key, NumbersPerStart);
        return Between(IndexOf(start, start / NumbersPerColumn), IndexOf(goal, goal / NumbersPerColumn));
    }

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

    /// <summary>The place in the arrays of the tile that has a number and lies in a column; -1 if the level has none.</summary>
    private int IndexOf(int number, int column)
    {
        int row = number - (column * NumbersPerColumn);
        return (uint)column < _columns && (uint)row < _rows ? (row * _columns) + column : -1;
    }

    private GameAction Between(int start, int goal) =>
        start < 0 || goal < 0 || _blocked[start] ? GameAction.Nil : (_firstSteps[start] ??= Search(start))[goal];

    // Paths are filed start by start, column after column, and for one start from the nearest goal to the furthest.
    private GameAction LastFiledUnder(int key)
    {
        int highest = ((_columns - 1) * NumbersPerColumn) + _rows - 1;
        int last = key / NumbersPerStart;
        int first = Math.Max(0, (key - highest) / NumbersPerStart);
        for (int column = last / NumbersPerColumn; column >= 0 && (column * NumbersPerColumn) + _rows > first; column--)
        {
            for (int number = last; number >= first; number--)
            {
                if (Furthest(IndexOf(number, column), key - (number * NumbersPerStart)) is not GameAction.Nil and var step)
                    return step;
            }
        }

        return GameAction.Nil;
    }

    /// <summary>The first step towards the tile that a search finds last, of those that have a number.</summary>
    private GameAction Furthest(int start, int number)
    {
        GameAction step = GameAction.Nil;
        int latest = 0;
        for (int column = number / NumbersPerColumn; column >= 0 && number - (column * NumbersPerColumn) < _rows; column--)
        {
            int goal = IndexOf(number, column);
            if (Between(start, goal) is not GameAction.Nil and var way && (_found?[start][goal] ?? 0) >= latest)
            {
                step = way;
                latest = _found?[start][goal] ?? 0;
            }
        }

        return step;
    }

    private GameAction[] Search(int start)
    {
        var steps = new GameAction[_blocked.Length];
        List<(int Distance, int Tile)> open = [(0, start)];
        ushort[]? found = _found is null ? null : new ushort[_blocked.Length];
        for (ushort visits = 0; open.Count > 0; visits++)
        {
            (int distance, int tile) = Pop(open);
            found?[tile] = visits;
            foreach (GameAction way in _ways)
            {
                int next = new TileGrid(_columns, _rows).Offset(tile, Direction.Of(way).ToCell());
                if (next < 0 || _blocked[next] || next == start || steps[next] != GameAction.Nil)
                    continue;

                steps[next] = tile == start ? way : steps[tile];
                Push(open, (distance + 1, next));
            }
        }

        _found?[start] = found!;
        return steps;
    }
}
