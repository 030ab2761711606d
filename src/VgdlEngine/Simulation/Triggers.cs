using System.Numerics;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation.Effects;

namespace VgdlEngine.Simulation;

/// <summary>Runs the rules that have no partner: those of timers and those of the screen's edge.</summary>
internal static class Triggers
{
    public static void RunTimers(State state)
    {
        ref Globals globals = ref state.Globals;
        while (globals.Timers > 0 && state.Timers[^1].Due <= globals.Tick && !state.IsOver)
        {
            Rule rule = state.Board.Game.RuleTable[state.Timers[^1].Rule];
            globals.Timers--;
            if (rule.Subject is null)
            {
                // With no sprite, a rule scores but leaves the counters alone.
                EffectDispatch.Apply(state, rule, 0, 0);
                globals.Score += rule.ScoreChange;
                state.LogWarning(rule.HasBadScore ? 1 : 0);
            }
            else
            {
                foreach (SpriteType type in rule.Subject.Family)
                {
                    if (!RunOnEach(state, rule, type))
                        state.Fail(FaultKind.SpawnsOwnType, type);
                }
            }

            if (rule.Repeats)
                state.StartTimer(rule, globals.Tick + rule.Period);
        }
    }

    public static void RunEdges(State state)
    {
        // A type's bit is set again by each sprite that is still, or newly, over the edge.
        ulong atEdge = state.Globals.AtEdge;
        state.Globals.AtEdge = 0;
        foreach (Rule[] pass in state.Board.Schedule.Edges)
        {
            foreach (Rule rule in pass)
            {
                foreach (SpriteType type in rule.Subject!.Family)
                {
                    if ((((atEdge | state.Globals.AtEdge) >> type.Id) & 1) != 0 && !RunOnOutside(state, rule, type))
                        state.LogWarning();
                }
            }
        }
    }

    /// <summary>Returns false if the rule made a sprite of the type it was going through, which in GVGAI breaks the loop off.</summary>
    private static bool RunOnEach(State state, Rule rule, SpriteType type)
    {
        int count = state.GroupOf(type.Id).Count;
        for (int slot = state.GroupOf(type.Id).First; slot != 0 && state.GroupOf(type.Id).Count == count; slot = state.At(slot).Next)
            RunIfAlive(state, rule, slot);

        return state.GroupOf(type.Id).Count == count;
    }

    /// <summary>The same for the sprites that are over the edge.</summary>
    private static bool RunOnOutside(State state, Rule rule, SpriteType type)
    {
        Group group = state.GroupOf(type.Id);
        for (int slot = Math.Max(1, (int)group.First); slot <= group.Last; slot++)
        {
            ulong marked = (state.MarksOf(slot).Outside & group.SlotBits) >> slot;
            slot = marked == 0 ? slot | 63 : slot + BitOperations.TrailingZeroCount(marked);
            if (marked == 0 || state.At(slot).Type != type.Id)
                continue;

            bool tripped = !state.Board.IsOnScreen(state.At(slot).Box) && !RunIfAlive(state, rule, slot);
            bool grew = tripped || state.GroupOf(type.Id).Count != group.Count;
            bool back = state.Board.IsOnScreen(state.At(slot).Box);
            state.MarksOf(slot).Outside &= ~((back ? 1UL : 0) << slot);
            state.Globals.AtEdge |= (grew || !(back || state.At(slot).Is(SpriteFlags.Dying)) ? 1UL : 0) << type.Id;
            if (grew)
                return false;
        }

        return true;
    }

    /// <summary>Returns false if the effect broke off, and so did not score.</summary>
    private static bool RunIfAlive(State state, Rule rule, int slot)
    {
        if (++state.Scratch.Work > Limits.WorkPerTick || state.At(slot).Is(SpriteFlags.Dying | SpriteFlags.Disabled))
            return true;

        bool trips = TransformEffects.TripsItself(state, rule);
        if (trips)
            EffectDispatch.Apply(state, rule, slot, 0);
        else
            EffectDispatch.Run(state, rule, slot, 0);

        return !trips;
    }
}
