using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>
/// Runs one <see cref="PlanSearch"/> across many ticks.
/// It commits to some actions, mostly waiting, and meanwhile searches from the state they will lead to.
/// In a world that stands still, that state is the present one and the search is never thrown away.
/// </summary>
internal sealed class LongTermPlanner(ForwardModel forwardModel, Heuristic heuristic, State example)
{
    /// <summary>The ticks of the first wait and of the longest, which is a sixteenth where there is chance.</summary>
    private const int FirstWait = 8, LongestWait = 512;

    /// <summary>A wait must be harmless for twice its length and this many ticks more, which leaves time to act after it.</summary>
    private const int SafetyMargin = 120;

    /// <summary>The last moves of an unfinished plan in a moving world, which are not played.</summary>
    private const int UntrustedEnd = 4;

    /// <summary>What a plan that does not win must gain to be played.</summary>
    private const float LeastGain = Heuristic.Milestone / 4;

    private readonly PlanSearch _search = new(forwardModel, heuristic, example);
    private readonly Queue<GameAction> _committed = new();
    private readonly State _anchor = example.Clone();
    private bool _searching;
    private int _wait;
    private int _deadline;

    /// <summary>Whether the committed actions are known to win, whatever the random draws.</summary>
    public bool HasProof { get; private set; }

    /// <summary>Whether the committed actions rest on a sampled future, so that each must be checked before it is played.</summary>
    public bool IsGuessing { get; private set; }

    /// <summary>Whether every state that can be reached has been tried, with no win and no chance among them.</summary>
    public bool HasDisproof { get; private set; }

    /// <summary>Whether, where it last looked, nothing changes unless the player acts.</summary>
    public bool IsWorldStill { get; private set; }

    /// <summary>Starts planning, from the present state.</summary>
    public void Begin(State state)
    {
        Stop();
        _wait = FirstWait;
        forwardModel.Branch(state, _anchor);
        Restart();
    }

    public void Stop()
    {
        _committed.Clear();
        _searching = HasProof = IsGuessing = false;
    }

    /// <summary>The action for this tick; null if it has stopped.</summary>
    public GameAction? Act(State state, int reserve)
    {
        if (_searching)
        {
            // When this tick ends the wait, some steps are kept for what comes next.
            _search.Run(_committed.Count == 0 && !IsWorldStill ? forwardModel.Left / 2 : reserve);
            if (_search.HasWon)
            {
                Finish();
            }
            else if (_committed.Count == 0
                && IsWorldStill
                && !_search.IsExhausted
                && state.Globals.Tick + (2 * _search.BestLength) < _deadline)
            {
                return GameAction.Nil;
            }
            else if (_committed.Count == 0)
            {
                Reconsider(state);
            }
        }

        return _committed.TryDequeue(out GameAction action) ? action : null;
    }

    private void Finish()
    {
        _search.BestPlan().ForEach(_committed.Enqueue);
        IsGuessing |= _search.BestNeedsLuck;
        HasProof = !IsGuessing;
        _searching = false;
    }

    /// <summary>Searches from the anchor, and finds out whether the world stands still there.</summary>
    private void Restart()
    {
        IsGuessing |= _anchor.Globals.UsedChance;
        _search.Start(_anchor);
        ulong before = Fingerprint.Of(_anchor);
        _deadline = _anchor.Globals.Tick + ((_anchor.Board.Schedule.Timeout - _anchor.Globals.Tick) * 3 / 4);
        _searching = true;
        IsWorldStill = false;
        if (forwardModel.Left == 0)
            return;

        forwardModel.Step(_anchor, GameAction.Nil);
        IsWorldStill = !_anchor.IsOver && !_anchor.Globals.UsedChance && Fingerprint.Of(_anchor) == before;
    }

    /// <summary>The wait is over and there is no win: wait longer, settle for progress, or stop.</summary>
    private void Reconsider(State state)
    {
        HasDisproof = _search is { IsExhausted: true, MetChance: false } && !IsGuessing;
        _searching = false;
        IsGuessing = false;
        if (HasDisproof || (!IsWorldStill && !_search.IsExhausted && WaitLonger(state)) || _search.Gain < LeastGain)
            return;

        List<GameAction> plan = _search.BestPlan();
        plan.ForEach(_committed.Enqueue);
        IsGuessing = _search.MetChance;
        if (IsGuessing || plan.Count > forwardModel.Left)
            return;

        // The end of the plan may be a trap, so the search goes on from a little before it.
        _committed.Clear();
        forwardModel.Branch(state, _anchor);
        foreach (GameAction action in plan.Take(IsWorldStill ? plan.Count : Math.Max(1, plan.Count - UntrustedEnd)))
        {
            _committed.Enqueue(action);
            forwardModel.Step(_anchor, action);
        }

        Restart();
    }

    /// <summary>Commits to a wait four times as long as the last, if waiting for far longer than that does no harm.</summary>
    private bool WaitLonger(State state)
    {
        int wait = Math.Min(_wait, forwardModel.Left / 4);
        int health = state.Health;
        if (_wait > (_search.MetChance ? LongestWait / 16 : LongestWait)
            || wait < _wait / 4
            || state.Globals.Tick + (3 * wait) > state.Board.Schedule.Timeout)
        {
            return false;
        }

        long seed = forwardModel.NextSeed();
        bool Idle(int ticks)
        {
            _anchor.CopyFrom(state);
            _anchor.Reseed(seed);
            for (int tick = 0; tick < ticks && !_anchor.IsOver; tick++)
                forwardModel.Step(_anchor, GameAction.Nil);

            return !_anchor.IsOver && _anchor.Health >= health && !heuristic.IsHopeless(_anchor);
        }

        int affordable = Math.Min(forwardModel.Left - wait - 1, state.Board.Schedule.Timeout - state.Ticks);
        if (!Idle(Math.Min((2 * wait) + SafetyMargin, affordable)) || !Idle(wait))
            return false;

        _wait *= 4;
        for (int tick = 0; tick < wait; tick++)
            _committed.Enqueue(GameAction.Nil);

        Restart();
        return true;
    }
}
