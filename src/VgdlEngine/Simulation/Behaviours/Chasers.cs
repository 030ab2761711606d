using System.Numerics;
using System.Runtime.CompilerServices;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation.Behaviours;

/// <summary>Sprites that move towards, or away from, the nearest of another type.</summary>
internal static class Chasers
{
    // With more targets than this it pays to look around the chaser and not at all of them.
    private const int FewTargets = 24;

    public static void Chase(State state, int slot, SpriteType type)
    {
        ref Sprite sprite = ref state.At(slot);
        Physics.Drift(state, slot, ref sprite, type);
        GameAction move = Approach(state, sprite.Box, type, Targets(state, sprite, type));
        if (move == GameAction.Nil)
            move = Actors.RandomMove(state, ref sprite, type);

        Physics.Steer(state, slot, ref sprite, type, Direction.Of(move), sprite.Speed);
    }

    public static void FollowPath(State state, int slot, SpriteType type)
    {
        ref Sprite sprite = ref state.At(slot);
        Physics.Drift(state, slot, ref sprite, type);
        Span<int> targets = Targets(state, sprite, type);
        GameAction move = GameAction.Nil;
        if (targets.IsEmpty)
        {
            move = Actors.RandomMove(state, ref sprite, type);
        }
        else if (PathsFor(state, type) is { } paths)
        {
            ref Box goal = ref state.At(targets[0]).Box;
            move = paths.FirstStep(paths.TileAt(sprite.Box.X, sprite.Box.Y), paths.TileAt(goal.X, goal.Y));
            sprite.Counter = (ushort)type.Persistence;
        }

        Physics.Steer(state, slot, ref sprite, type, Direction.Of(move), sprite.Speed);
    }

    public static void Alternate(State state, int slot, SpriteType type)
    {
        ref Sprite sprite = ref state.At(slot);
        bool erratic = type.RollsForRandomMove && state.Roll(type.Probability);
        Physics.Drift(state, slot, ref sprite, type);
        GameAction? move = null;
        if (!erratic && type.Behaviour == Behaviour.PathAlternateChaser)
            move = Pursuit.NextMove(state, slot, type);
        else if (!erratic && Approach(state, sprite.Box, type, Quarry(state, sprite, type)) is not GameAction.Nil and var closer)
            move = closer;

        Physics.Steer(state, slot, ref sprite, type, Direction.Of(move ?? state.PickArrow()), sprite.Speed);
    }

    /// <summary>The targets of an alternate chaser: the nearest of one of its types, or all of them if it picks at random.</summary>
    public static Span<int> Quarry(State state, in Sprite chaser, SpriteType type)
    {
        int count = 0;
        foreach (SpriteType? quarry in type.Quarry)
        {
            if (quarry is null)
                return Unknown(state);

            count += state.CountAll(quarry);
        }

        if (count == 0)
            return [];

        state.Globals.UsedChance |= type.Quarry.Length > 1;
        TypeSet set = state.Board.Schedule.OwnThenFamily[type.Quarry[state.Globals.SideRandom.Next(type.Quarry.Length)]!.Id];
        return type.PicksRandomTarget ? state.All(set) : Nearest(state, chaser, type, set, count);
    }

    public static PathFinder? PathsFor(State state, SpriteType chaser)
    {
        if (state.Board.Paths is null)
            state.Fail(FaultKind.NoObstacles, chaser);

        return state.Board.Paths;
    }

    private static Span<int> Unknown(State state)
    {
        state.Fail(FaultKind.UnknownSprite);
        return [];
    }

    /// <summary>The nearest sprites of the chaser's <c>stype</c> itself or, if there are none, of its family.</summary>
    private static Span<int> Targets(State state, in Sprite chaser, SpriteType type)
    {
        if (type.Target is not { } target)
            return Unknown(state);

        Schedule schedule = state.Board.Schedule;
        int own = state.GroupOf(target.Id).Count;
        return own > 0
            ? Nearest(state, chaser, type, schedule.Singles[target.Id], own)
            : Nearest(state, chaser, type, schedule.OwnThenFamily[target.Id], state.CountAll(target));
    }

    private static Span<int> Nearest(State state, in Sprite chaser, SpriteType type, TypeSet set, int count)
    {
        if (count > FewTargets && type.Behaviour != Behaviour.SightChaser)
        {
            // Ever larger squares, until one holds a target no further away than its half side: none outside can be as near.
            for (int tiles = 1; tiles * tiles < count && tiles * state.Board.TileSize < short.MaxValue / 2; tiles *= 2)
            {
                int radius = tiles * state.Board.TileSize;
                var square = new Box(chaser.Box.X - radius, chaser.Box.Y - radius, (short)((2 * radius) + 1), (short)((2 * radius) + 1));
                Span<int> near = KeepNearest(state, chaser, type, state.Overlapping(square, set, 0, int.MaxValue));
                if (!near.IsEmpty && Distance(type, chaser.Box, state.At(near[0]).Box) <= radius)
                    return near;
            }
        }

        return KeepNearest(state, chaser, type, state.All(set));
    }

    private static Span<int> KeepNearest(State state, scoped in Sprite chaser, SpriteType type, Span<int> slots)
    {
        bool looksAhead = type.Behaviour == Behaviour.SightChaser;
        double best = double.MaxValue;
        int kept = 0;
        foreach (int slot in slots)
        {
            ref Box box = ref state.At(slot).Box;
            double distance = Distance(type, chaser.Box, box);
            if (distance > best || (looksAhead && !Sees(chaser, box)))
                continue;

            kept = distance < best ? 0 : kept;
            best = distance;
            slots[kept++] = slot;
        }

        return slots[..kept];
    }

    private static bool Sees(in Sprite chaser, in Box target) => chaser.Heading switch
    {
        GameAction.Up => target.X == chaser.Box.X && target.Y <= chaser.Box.Y,
        GameAction.Down => target.X == chaser.Box.X && target.Y >= chaser.Box.Y,
        GameAction.Left => target.Y == chaser.Box.Y && target.X <= chaser.Box.X,
        GameAction.Right => target.Y == chaser.Box.Y && target.X >= chaser.Box.X,
        _ => false,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Distance(SpriteType type, in Box from, in Box to)
    {
        double x = (double)to.X - from.X, y = (double)to.Y - from.Y;
        return type.IsContinuous ? Math.Sqrt((x * x) + (y * y)) : Math.Abs(x) + Math.Abs(y);
    }

    /// <summary>Draws one of the useful arrows, each counted once for every target it is useful for; Nil if there is none.</summary>
    private static GameAction Approach(State state, in Box from, SpriteType type, Span<int> targets)
    {
        if (targets.IsEmpty || (type.MaxDistance != -1 && Distance(type, from, state.At(targets[0]).Box) > type.MaxDistance))
            return GameAction.Nil;

        // Each slot is replaced by its arrows: bit 0 is up, then left, down and right. A one-pixel step that does not
        // bring the chaser nearer takes it further away, under either distance.
        int total = 0;
        foreach (ref int entry in targets)
        {
            ref Box to = ref state.At(entry).Box;
            int nearer = (to.Y < from.Y ? 1 : 0) | (to.X < from.X ? 2 : 0) | (to.Y > from.Y ? 4 : 0) | (to.X > from.X ? 8 : 0);
            entry = type.Flees ? nearer ^ 15 : nearer;
            total += BitOperations.PopCount((uint)entry);
        }

        if (total == 0)
            return GameAction.Nil;

        int drawn = state.Pick(total), target = 0;
        for (; drawn >= BitOperations.PopCount((uint)targets[target]); target++)
            drawn -= BitOperations.PopCount((uint)targets[target]);

        int arrows = targets[target];
        for (; drawn > 0; drawn--)
            arrows &= arrows - 1;

        return GameActions.Arrow(BitOperations.TrailingZeroCount(arrows));
    }
}
