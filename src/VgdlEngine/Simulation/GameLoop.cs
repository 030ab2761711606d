using System.Numerics;
using VgdlEngine.Rules;
using VgdlEngine.Simulation.Behaviours;

namespace VgdlEngine.Simulation;

/// <summary>The phases of one tick, in the order of GVGAI's real game loop.</summary>
internal static class GameLoop
{
    public static void Run(State state, GameAction action)
    {
        ref Globals globals = ref state.Globals;
        Schedule schedule = state.Board.Schedule;
        globals.Tick++;
        state.Scratch.Rank = int.MaxValue;
        state.Scratch.Work = 0;
        bool playing = !state.At(globals.Player).Is(SpriteFlags.Disabled);
        if (playing && globals.Unscheduled == 1)
            ForgetMoves(state);
        else
            ForgetMovesOfScheduled(state, playing);

        if (playing)
            Avatars.Update(state, action);

        foreach (SpriteType type in schedule.Actors)
        {
            if (state.GroupOf(type.Id).First != 0)
                Actors.Update(state, type);
        }

        state.Scratch.Rank = -1;
        if (globals.Timers > 0 && state.Timers[^1].Due <= globals.Tick)
            Triggers.RunTimers(state);
        if (globals.AtEdge != 0)
            Triggers.RunEdges(state);
        if ((globals.Armed | schedule.GroundPairs) != 0)
            Collisions.Run(state);
        if (state.Scratch.Kills > 0)
            state.Bury();
        if (state.Scratch.HasSets)
            ClearSets(ref state.Scratch);
        if (state.Scratch.Work > Heaps.FreeWork)
            Heaps.Charge(state);
        if (globals.Recount || globals.Tick >= schedule.Timeout)
            TerminationCheck.Test(state);
    }

    /// <summary>Every sprite's last box becomes its box. Only those that moved need the copy.</summary>
    private static void ForgetMoves(State state)
    {
        Span<Marks> words = state.MarkWords;
        for (int word = 0; word < words.Length; word++)
        {
            for (ulong moved = words[word].Moved; moved != 0; moved &= moved - 1)
            {
                ref Sprite sprite = ref state.At((word << 6) + BitOperations.TrailingZeroCount(moved));
                sprite.Last = sprite.Box;
            }

            words[word].Moved = 0;
        }
    }

    /// <summary>The same when there are sprites that GVGAI never updates: they keep their last box, and no time passes for them.</summary>
    private static void ForgetMovesOfScheduled(State state, bool playing)
    {
        int player = playing ? state.Globals.Player : 0;
        Span<Marks> words = state.MarkWords;
        for (int word = 0; word < words.Length; word++)
        {
            for (ulong moved = words[word].Moved; moved != 0; moved &= moved - 1)
            {
                int slot = (word << 6) + BitOperations.TrailingZeroCount(moved);
                ref Sprite sprite = ref state.At(slot);
                if (slot == player || !state.TypeOf(sprite).Layout.IsUnscheduled)
                {
                    sprite.Last = sprite.Box;
                    words[word].Moved = words[word].Moved & ~(1UL << slot);
                }
            }
        }

        foreach (SpriteType type in state.Board.Schedule.Unscheduled)
        {
            for (int slot = state.GroupOf(type.Id).First; slot != 0; slot = state.At(slot).Next)
                state.At(slot).MovedAt += (short)(slot == player ? 0 : 1);
        }
    }

    private static void ClearSets(ref Scratch scratch)
    {
        scratch.Shielded?.Clear();
        scratch.Pulled?.Clear();
        scratch.HasSets = false;
    }
}
