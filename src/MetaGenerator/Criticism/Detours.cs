using VgdlEngine.Agents;
using VgdlEngine.Agents.Expert;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace MetaGenerator.Criticism;

/// <summary>
/// Counts the pushes of a solution beyond those that its boxes would need if each were alone.
/// Other boxes force them, or the avatar's need to get behind one.
/// </summary>
internal static class Detours
{
    /// <summary>The most boxes of one type for which every way of sharing out their end tiles is tried.</summary>
    private const int MostMatched = 7;

    public static int Of(Board board, Playthrough play, BoardTiles tiles)
    {
        State start = board.Start(play.Seed);
        int detours = 0;
        foreach (IGrouping<SpriteType, BoxPath> kind in BoxPaths(start.Clone(), play, tiles).GroupBy(path => path.Type))
        {
            var map = new PushMap(tiles, start, kind.Key);
            BoxPath[] hauls = [.. kind];
            int[][] pushes =
                [.. hauls.Select(end => map.PushesTo([end.To])).Select(toEnd => hauls.Select(box => (int)toEnd[box.From]).ToArray())];
            int alone = hauls.Length <= MostMatched
                ? CheapestMatching(pushes, end: 0, taken: 0)
                : pushes.Select((toEnd, box) => toEnd[box]).Sum();
            detours += Math.Max(0, hauls.Sum(path => path.Pushes) - alone);
        }

        return detours;
    }

    /// <summary>A push is a step onto the tile of something that can be pushed.</summary>
    private static List<BoxPath> BoxPaths(State state, Playthrough play, BoardTiles tiles)
    {
        SpriteType[] pushables = [.. state.Board.Types.Where(type => state.Board.Game.Analysis.IsPushable[type.Id])];
        int[] places = [];
        int AvatarTile() => tiles.Of(state.At(state.Globals.Player).Box);
        List<BoxPath> hauls = [];
        foreach (GameAction action in play.Actions)
        {
            int from = AvatarTile();
            Dictionary<int, SpriteType> boxes = [];
            foreach (SpriteType type in pushables)
            {
                foreach (int tile in tiles.Holding(state, type, ref places))
                {
                    boxes[tile] = type;
                }
            }

            state.Step(action);
            int to = AvatarTile(), beyond = (2 * to) - from;
            if (to != from && (uint)beyond < tiles.Count && boxes.TryGetValue(to, out SpriteType? pushed))
            {
                BoxPath path = hauls.FindLast(one => one.To == to) ?? new BoxPath(pushed, to, to, 0);
                hauls.Remove(path);
                hauls.Add(path with { To = beyond, Pushes = path.Pushes + 1 });
            }
        }

        return hauls;
    }

    private static int CheapestMatching(int[][] pushes, int end, int taken) => end == pushes.Length ? 0
        : Enumerable.Range(0, pushes.Length)
            .Where(box => (taken & (1 << box)) == 0)
            .Min(box => pushes[end][box] + CheapestMatching(pushes, end + 1, taken | (1 << box)));

    /// <summary>The way of one box through a play.</summary>
    private sealed record BoxPath(SpriteType Type, int From, int To, int Pushes);
}
