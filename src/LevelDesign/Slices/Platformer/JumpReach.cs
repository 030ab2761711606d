using System.Numerics;
using System.Runtime.CompilerServices;

namespace LevelDesign.Slices;

/// <summary>
/// Whether a player one tile high can get from the start of a level to its end. A jump rises by up to four tiles, one a step, and then
/// falls one a step; each step but the first may also move one column. That clears a wall of four, or a level gap of six.
/// A running jump moves in its first step too, and once more at its top, which clears eight. Generators do not count on it.
/// All rows of a column are handled at once, as bits.
/// </summary>
internal static class JumpReach
{
    /// <summary>The start is the lowest place to stand in this many first columns, and the end any in as many last ones.</summary>
    private const int Ends = 3;

    public static bool IsPlayable(ReadOnlySpan<SliceProfile> level) =>
        level.Length > 0 && Furthest(level, running: true) >= Math.Max(0, level.Length - Ends);

    /// <summary>The last column in which the player can stand, also by going back for a higher way; -1 if there is no start.</summary>
    public static int Furthest(ReadOnlySpan<SliceProfile> level, bool running)
    {
        var reach = new Reach[level.Length];
        int start = -1;
        for (int x = 0; x < Math.Min(Ends, level.Length); x++)
        {
            start = Lowest(level[x]) > (start < 0 ? 0 : Lowest(level[start])) ? x : start;
        }

        if (start < 0)
        {
            return -1;
        }

        reach[start] = new Reach(0, 0, 0, 0, Lowest(level[start])).Settled(level[start]);
        var changed = new Stack<int>([start]);
        while (changed.TryPop(out int from))
        {
            for (int to = from - 1; to <= from + 1; to += 2)
            {
                if (to >= 0
                    && to < level.Length
                    && (reach[to] | reach[from].Moved(level[from], level[to], running).Settled(level[to])) is var more
                    && more != reach[to])
                {
                    reach[to] = more;
                    changed.Push(to);
                }
            }
        }

        int furthest = level.Length - 1;
        while ((reach[furthest].Anywhere & level[furthest].Standing) == 0)
        {
            furthest--;
        }

        return furthest;
    }

    /// <summary>
    /// How often a player who never turns back is stuck, and must be put on the next ground.
    /// With none, a level that starts and ends safely is playable.
    /// </summary>
    public static int Obstacles(ReadOnlySpan<SliceProfile> level)
    {
        int obstacles = 0;
        Reach reach = new Reach(0, 0, 0, 0, Lowest(level[0])).Settled(level[0]);
        for (int x = 1; x < level.Length; x++)
        {
            reach = reach.Moved(level[x - 1], level[x], running: false);
            if ((reach.Anywhere | reach.One | reach.Two | reach.Three | reach.Four) == 0 && level[x].Standing != 0)
            {
                obstacles++;
                reach = new Reach(0, 0, 0, 0, Lowest(level[x]));
            }

            reach = reach.Settled(level[x]);
        }

        return obstacles + ((reach.Anywhere & level[^1].Standing) == 0 ? 1 : 0);
    }

    private static ulong Lowest(in SliceProfile column) => column.Standing == 0 ? 0 : 1UL << BitOperations.Log2(column.Standing);

    /// <summary>The rows of one column that can be reached in each step of a jump's rise, and in any way at all.</summary>
    private readonly record struct Reach(ulong One, ulong Two, ulong Three, ulong Four, ulong Anywhere)
    {
        public static Reach operator |(Reach a, Reach b) =>
            new(a.One | b.One, a.Two | b.Two, a.Three | b.Three, a.Four | b.Four, a.Anywhere | b.Anywhere);

        /// <summary>With all that falling and jumping straight up add.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Reach Settled(in SliceProfile column)
        {
            ulong free = column.Free;
            ulong below = Fall(Anywhere | One | Two | Three | Four, free);
            ulong one = One | (((below & column.Standing) >> 1) & free);
            ulong two = Two | ((one >> 1) & free);
            ulong three = Three | ((two >> 1) & free);
            ulong four = Four | ((three >> 1) & free);
            return new Reach(one, two, three, four, below | one | two | three | four);
        }

        /// <summary>One step into a neighbouring column: a walk, a rise or a fall.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Reach Moved(in SliceProfile from, in SliceProfile to, bool running)
        {
            // A diagonal step needs one of the two tiles beside it to be free.
            ulong up = (from.Free | (to.Free >> 1)) & to.Free;
            ulong down = (from.Free | (to.Free << 1)) & to.Free;
            ulong standing = Anywhere & from.Standing;
            ulong level = running ? standing | Four : standing;
            return new Reach(
                running ? (standing >> 1) & up : 0, (One >> 1) & up, (Two >> 1) & up, (Three >> 1) & up,
                ((Anywhere << 1) & down) | (level & to.Free));
        }

        /// <summary>The carry of an addition runs down each stretch of free rows.</summary>
        private static ulong Fall(ulong rows, ulong free) => (((free + rows) ^ free) | rows) & free;
    }
}
