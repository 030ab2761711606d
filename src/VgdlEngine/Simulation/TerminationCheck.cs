using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>Decides after a tick whether the play is over.</summary>
internal static class TerminationCheck
{
    public static void Test(State state)
    {
        ref Globals globals = ref state.Globals;
        if (state.Board.Game.HasEdgeRuleOfNothing)
            state.Fail(FaultKind.EdgeRuleOfNothing);
        if (state.IsOver)
            return;

        bool wasBlocked = globals.EndBlocked;
        foreach (Termination termination in state.Board.Game.TerminationTable)
        {
            if (!Holds(state, termination))
                continue;

            globals.OutOfTime = termination.Kind == TerminationKind.Timeout;
            globals.Outcome = Wins(state, termination) ? Outcome.Win : Outcome.Loss;
            if (termination is { CountersDecide: true, ComparesCounters: true } && state.Counters.IsEmpty)
                state.Fail(FaultKind.NoCounter);

            return;
        }

        // Terminations above a StopCounter hear of its change only in the next tick.
        globals.Recount = globals.EndBlocked != wasBlocked;
        if (globals.Tick >= Limits.LastTick)
        {
            globals.Outcome = Outcome.Loss;
            globals.OutOfTime = true;
        }
        else if (globals.Messages > Limits.FrameworkMessages)
        {
            globals.Outcome = Outcome.Aborted;
        }
    }

    /// <summary>The number of sprites that a termination counts.</summary>
    public static int Count(State state, Termination termination)
    {
        int count = 0;
        foreach (int type in termination.CountedIds)
            count += state.GroupOf(type).Count - state.GroupOf(type).Disabled;

        return count;
    }

    private static bool Holds(State state, Termination t)
    {
        if (t.Kind == TerminationKind.Timeout)
            return state.Globals.Tick >= t.Limit;

        int count = Count(state, t);
        if (t.Kind == TerminationKind.StopCounter)
        {
            state.Globals.EndBlocked = t.OrMore ? count > t.Limit : count == t.Limit;
            return false;
        }

        return !state.Globals.EndBlocked && t.Kind switch
        {
            TerminationKind.SpriteCounter => count <= t.Limit,
            TerminationKind.SpriteCounterMore => count >= t.Limit,
            TerminationKind.MultiSpriteCounter => count == t.Limit || (t.OrMore && count > t.Limit),
            _ => count == t.Limit && t.Counted.Count > 0 && state.CountKinds(t.Counted[0]) == t.Kinds,
        };
    }

    private static bool Wins(State state, Termination t)
    {
        if (!t.CountersDecide)
            return t.ScoreDecides ? state.Score != 0 : t.Wins;

        Span<int> counters = state.Counters;
        return t.ComparesCounters
            ? counters.Length > 0 && counters.ContainsAnyExcept(counters[0])
            : counters.Length == 1 && counters[0] == t.CounterGoal;
    }
}
