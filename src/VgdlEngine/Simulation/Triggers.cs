using VgdlEngine.Rules;
using VgdlEngine.Simulation.Effects;

namespace VgdlEngine.Simulation;

/// <summary>Runs the rules that have no partner: those of timers and those of the screen's edge.</summary>
internal static class Triggers
{
    public static void RunTimers(State state)
    {
        ref Vitals vitals = ref state.Vitals;
        while (vitals.Timers > 0 && state.Timers[^1].Due <= vitals.Tick && !state.IsOver)
        {
            Rule rule = state.Board.Game.RuleTable[state.Timers[^1].Rule];
            vitals.Timers--;
            if (rule.Subject is null)
            {
                // With no sprite, a rule scores but leaves the counters alone.
                Dispatch.Apply(state, rule, 0, 0);
                vitals.Score += rule.ScoreChange;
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
                state.StartTimer(rule, vitals.Tick + rule.Period);
        }
    }

    public static void RunEdges(State state)
    {
        // It is set again by each sprite that is still, or newly, over the edge.
        state.Vitals.AtEdge = false;
        foreach (Rule[] pass in state.Board.Schedule.Edges)
        {
            foreach (Rule rule in pass)
            {
                foreach (SpriteType type in rule.Subject!.Family)
                {
                    if (state.GroupOf(type.Id).First != 0 && !RunOnEach(state, rule, type))
                        state.LogWarning();
                }
            }
        }
    }

    /// <summary>Returns false if the rule made a sprite of the type it was going through, which in GVGAI breaks the loop off.</summary>
    private static bool RunOnEach(State state, Rule rule, SpriteType type)
    {
        bool edge = rule.Trigger == RuleTrigger.Edge;
        int count = state.GroupOf(type.Id).Count;
        state.Scratch.Work += count;
        for (int slot = state.GroupOf(type.Id).First; slot != 0 && state.Scratch.Work <= Language.Limits.WorkPerTick; slot = state.At(slot).Next)
        {
            if ((edge && state.Board.IsOnScreen(state.At(slot).Box)) || state.At(slot).Is(SpriteFlags.Dying | SpriteFlags.Disabled))
                continue;

            Dispatch.Run(state, rule, slot, 0);
            bool grew = state.GroupOf(type.Id).Count != count;
            if (edge)
                state.Vitals.AtEdge |= grew || (!state.At(slot).Is(SpriteFlags.Dying) && !state.Board.IsOnScreen(state.At(slot).Box));
            if (grew)
                return false;
        }

        return true;
    }
}
