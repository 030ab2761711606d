using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>Decides after a tick whether the play is over.</summary>
internal static class Endings
{
    public static void Test(State state)
    {
        ref Vitals vitals = ref state.Vitals;
        if (state.Board.Game.HasEdgeRuleOfNothing)
            state.Fail(FaultKind.EdgeRuleOfNothing);
        if (state.IsOver)
            return;

        bool wasBlocked = vitals.EndBlocked;
        foreach (Termination termination in state.Board.Game.TerminationTable)
        {
            if (!Holds(state, termination))
                continue;

            vitals.OutOfTime = termination.Kind == TerminationKind.Timeout;
            vitals.Outcome = Wins(state, termination) ? Outcome.Win : Outcome.Loss;
            if (termination is { CountersDecide: true, ComparesCounters: true } && state.Counters.IsEmpty)
                state.Fail(FaultKind.NoCounter);

            return;
        }

        // Terminations above a StopCounter hear of its change only in the next tick.
        vitals.Recount = vitals.EndBlocked != wasBlocked;
        if (vitals.Tick >= Limits.LastTick)
            (vitals.Outcome, vitals.OutOfTime) = (Outcome.Loss, true);
        else if (vitals.Messages > Limits.FrameworkMessages)
            vitals.Outcome = Outcome.Aborted;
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
            return state.Vitals.Tick >= t.Limit;

        int count = Count(state, t);
        if (t.Kind == TerminationKind.StopCounter)
        {
            state.Vitals.EndBlocked = t.OrMore ? count > t.Limit : count == t.Limit;
            return false;
        }

        return !state.Vitals.EndBlocked && t.Kind switch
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
        return t.ComparesCounters ? counters.Length > 0 && counters.ContainsAnyExcept(counters[0]) : counters.Length == 1 && counters[0] == t.CounterGoal;
    }
}
