namespace LevelDesign.Patterns;

/// <summary>Splits a floor into its blocks: the largest parts that no single tile cuts in two. Blocks meet only at choke points.</summary>
internal static class BiconnectedComponents
{
    // Hopcroft and Tarjan's (1973) depth-first search, with a stack of its own because a corridor can be many thousand tiles long.
    public static List<int[]> Of(Floor floor)
    {
        List<int[]> blocks = [];
        int[] reached = new int[floor.Count];
        int[] lowest = new int[floor.Count];
        int[] nextSide = new int[floor.Count];
        var path = new Stack<int>();
        var unassigned = new Stack<int>();
        int clock = 0;
        void Enter(int tile)
        {
            reached[tile] = lowest[tile] = ++clock;
            path.Push(tile);
            unassigned.Push(tile);
        }

        foreach (int root in floor.Tiles.Where(tile => reached[tile] == 0))
        {
            Enter(root);
            while (path.TryPeek(out int tile))
            {
                if (nextSide[tile] < 4)
                {
                    int other = floor.Beside(tile, nextSide[tile]++);
                    if (other >= 0 && reached[other] == 0)
                    {
                        Enter(other);
                    }
                    else if (other >= 0)
                    {
                        lowest[tile] = Math.Min(lowest[tile], reached[other]);
                    }
                }
                else if (path.Pop() != root)
                {
                    int parent = path.Peek();
                    lowest[parent] = Math.Min(lowest[parent], lowest[tile]);
                    if (lowest[tile] >= reached[parent])
                    {
                        blocks.Add([.. TakeDownTo(unassigned, tile).Append(parent).Order()]);
                    }
                }
            }
        }

        return blocks;
    }

    private static IEnumerable<int> TakeDownTo(Stack<int> stack, int last)
    {
        for (int tile = -1; tile != last;)
        {
            yield return tile = stack.Pop();
        }
    }
}
