namespace LevelDesign.Metrics;

/// <summary>
/// Tiles numbered from 0, and the steps between them, which may be one-way. No step starts or ends on an impassable tile.
/// It is immutable, so threads may share it.
/// </summary>
public sealed class TileGraph
{
    /// <summary>The distance to a tile that no path leads to.</summary>
    public const int Unreachable = -1;

    private readonly bool[] _passable;

    // The steps from tile t end on ends[starts[t]..starts[t + 1]].
    private readonly int[] _starts;
    private readonly int[] _ends;

    private TileGraph(ReadOnlySpan<bool> passable, int[] starts, int[] ends)
    {
        _passable = passable.ToArray();
        _starts = starts;
        _ends = ends;
        PassableCount = passable.Count(true);
    }

    /// <summary>The number of tiles, passable or not.</summary>
    public int Count => _passable.Length;

    /// <summary>The number of passable tiles.</summary>
    public int PassableCount { get; }

    /// <summary>A rectangle in which tile <c>y * width + x</c> has steps to its passable neighbours.</summary>
    /// <param name="width">The tiles in a row.</param>
    /// <param name="passable">One flag for each tile, row by row.</param>
    /// <param name="diagonals">
    /// Adds diagonal steps, except between two impassable tiles. They shorten paths, and never change what connects to what.
    /// </param>
    /// <exception cref="ArgumentException">The flags do not fill whole rows.</exception>
    public static TileGraph Grid(int width, ReadOnlySpan<bool> passable, bool diagonals = false)
    {
        if (width < 1 || passable.Length % width != 0)
            throw new ArgumentException($"{passable.Length} tiles do not fill rows of {width}.", nameof(passable));

        int[] starts = new int[passable.Length + 1];
        int[] ends = new int[passable.Count(true) * (diagonals ? 8 : 4)];
        int count = 0;
        for (int tile = 0, x = 0; tile < passable.Length; tile++, x = x + 1 == width ? 0 : x + 1)
        {
            if (passable[tile])
            {
                bool hasLeft = x > 0, hasRight = x + 1 < width;
                bool left = hasLeft && passable[tile - 1];
                bool right = hasRight && passable[tile + 1];
                if (left)
                    ends[count++] = tile - 1;
                if (right)
                    ends[count++] = tile + 1;

                // The tile above, then the one below.
                for (int next = tile - width; next <= tile + width; next += 2 * width)
                {
                    if ((uint)next >= (uint)passable.Length)
                        continue;
                    if (passable[next])
                        ends[count++] = next;
                    if (diagonals && hasLeft && passable[next - 1] && (left || passable[next]))
                        ends[count++] = next - 1;
                    if (diagonals && hasRight && passable[next + 1] && (right || passable[next]))
                        ends[count++] = next + 1;
                }
            }

            starts[tile + 1] = count;
        }

        return new TileGraph(passable, starts, ends);
    }

    /// <summary>Any graph, such as floors joined by stairs and drops. A two-way passage is two steps.</summary>
    /// <param name="passable">One flag for each tile.</param>
    /// <param name="steps">One-way steps. Those that touch an impassable tile are left out.</param>
    /// <exception cref="ArgumentOutOfRangeException">A step names a tile that does not exist.</exception>
    public static TileGraph Directed(ReadOnlySpan<bool> passable, IEnumerable<(int From, int To)> steps)
    {
        List<(int From, int To)> open = [];
        int[] starts = new int[passable.Length + 1];
        foreach ((int from, int to) in steps)
        {
            if ((uint)from >= (uint)passable.Length || (uint)to >= (uint)passable.Length)
                throw new ArgumentOutOfRangeException(nameof(steps), $"The step from {from} to {to} leaves the {passable.Length} tiles.");

            if (passable[from] && passable[to])
            {
                open.Add((from, to));
                starts[from + 1]++;
            }
        }

        for (int tile = 0; tile < passable.Length; tile++)
            starts[tile + 1] += starts[tile];

        int[] ends = new int[open.Count], filled = [.. starts];
        foreach ((int from, int to) in open)
            ends[filled[from]++] = to;

        return new TileGraph(passable, starts, ends);
    }

    /// <summary>Whether a tile can be stood on.</summary>
    public bool IsPassable(int tile) => _passable[tile];

    /// <summary>The tiles that are one step on from <paramref name="tile"/>.</summary>
    public ReadOnlySpan<int> Neighbours(int tile) => _ends.AsSpan(_starts[tile], _starts[tile + 1] - _starts[tile]);

    /// <summary>
    /// The fewest steps from <paramref name="source"/> to each tile, or <see cref="Unreachable"/>.
    /// An impassable tile reaches none, not even itself.
    /// </summary>
    public int[] DistancesFrom(int source)
    {
        int[] distances = new int[Count];
        Flood(source, distances, new int[Count]);
        return distances;
    }

    /// <summary>
    /// Breadth-first search. Returns how many tiles it reached, with which <paramref name="order"/> then starts, nearest first.
    /// </summary>
    internal int Flood(int source, Span<int> distances, Span<int> order)
    {
        distances.Fill(Unreachable);
        if (!_passable[source])
            return 0;

        distances[source] = 0;
        order[0] = source;
        int reached = 1;
        for (int head = 0; head < reached; head++)
        {
            int tile = order[head], further = distances[tile] + 1;
            foreach (int next in Neighbours(tile))
            {
                if (distances[next] == Unreachable)
                {
                    distances[next] = further;
                    order[reached++] = next;
                }
            }
        }

        return reached;
    }
}
