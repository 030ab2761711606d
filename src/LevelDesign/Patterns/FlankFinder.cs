namespace LevelDesign.Patterns;

/// <summary>
/// Finds the ways that pass an obstacle on the other side than the shortest way does. A line is drawn from the obstacle up to the edge:
/// two ways pass it on different sides exactly if one crosses the line an odd number of times and the other an even number.
/// </summary>
internal static class FlankFinder
{
    private const int MostIslands = 64;

    public static List<int[]> Between(Floor floor, int from, int to)
    {
        List<int[]> flanks = [];
        if (Shortest(floor, from, to, (_, _) => false, odd: false) is not { } direct)
        {
            return flanks;
        }

        foreach (int top in Islands(floor).OrderByDescending(island => island.Length).Take(MostIslands).Select(island => island[0]))
        {
            // The line runs along the right side of the column above the island's first tile.
            bool Crosses(int a, int b) => Math.Abs(a - b) == 1 && Math.Min(a, b) % floor.Width == top % floor.Width && a < top;
            bool directIsOdd = direct.Zip(direct.Skip(1), Crosses).Count(crosses => crosses) % 2 == 1;

            // A way that goes out, around the island and back over its own tracks flanks nothing.
            if (Shortest(floor, from, to, Crosses, !directIsOdd) is { } flank
                && flank.Distinct().Count() == flank.Length
                && !flanks.Any(flank.SequenceEqual))
            {
                flanks.Add(flank);
            }
        }

        return [.. flanks.OrderBy(flank => flank.Length)];
    }

    /// <summary>The obstacles that can be walked around: touching at corners joins them, and none reaches the edge.</summary>
    private static IEnumerable<int[]> Islands(Floor floor)
    {
        IEnumerable<int> Around(int tile) =>
            from across in Enumerable.Range(-1, 3) from down in Enumerable.Range(-1, 3) select floor.Offset(tile, across, down);
        return floor.Groups(tile => !floor[tile], Around).Where(group => !group.SelectMany(Around).Contains(-1));
    }

    /// <summary>A breadth-first search over places that are a tile and the parity of the crossings so far.</summary>
    private static int[]? Shortest(Floor floor, int from, int to, Func<int, int, bool> crosses, bool odd)
    {
        int start = 2 * from, goal = (2 * to) + (odd ? 1 : 0);
        int[] cameFrom = new int[2 * floor.Count];
        Array.Fill(cameFrom, -1);
        cameFrom[start] = start;
        var open = new Queue<int>([start]);
        while (cameFrom[goal] < 0 && open.TryDequeue(out int place))
        {
            for (int side = 0; side < 4; side++)
            {
                int tile = floor.Beside(place / 2, side);
                int next = tile < 0 ? start : (2 * tile) + ((place & 1) ^ (crosses(place / 2, tile) ? 1 : 0));
                if (cameFrom[next] < 0)
                {
                    cameFrom[next] = place;
                    open.Enqueue(next);
                }
            }
        }

        var way = new Stack<int>();
        for (int place = goal; cameFrom[goal] >= 0 && place != start; place = cameFrom[place])
        {
            way.Push(place / 2);
        }

        return cameFrom[goal] < 0 ? null : [from, .. way];
    }
}
