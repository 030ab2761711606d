using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>
/// Plays from tick to tick where chance or haste rules out a whole plan. It searches open loop: its candidates are lines of actions,
/// from a short best-first search and from guided rollouts that branch off the best line so far, and they are judged in fresh futures.
/// A line that still keeps its promise is followed without a search. Near anything unpredictable, each move must pass the safety check.
/// </summary>
internal sealed class Tactician
{
    private const float Discount = 0.97f;
    private const float WorthOfWinning = 3000;
    private const float CostOfDying = 600;
    private const int DoomTicks = 6;
    private const int Finalists = 3;
    private const int TrustedTicks = 3;
    private const int Stale = 1000;
    private readonly Imagination _imagination;
    private readonly Compass _compass;
    private readonly SafetyCheck _safety;
    private readonly PlanSearch _search;
    private readonly State _future;
    private readonly int _horizon;
    private readonly float[] _valueByFirstMove = new float[6];
    private readonly float[] _running;
    private readonly List<Line> _candidates = [];
    private readonly Line _line;
    private Line _trial;
    private float _startCost;
    private int _ticksFollowed = Stale;
    private int _trustedUntil;
    private int _searches;

    public Tactician(Imagination imagination, Compass compass, SafetyCheck safety, State example)
    {
        (_imagination, _compass, _safety, _future) = (imagination, compass, safety, example.Clone());
        _search = new PlanSearch(imagination, compass, example);
        _horizon = Math.Clamp(Math.Min(imagination.StepsPerTick / 8, 6 + (int)(0.5 * Math.Sqrt(imagination.StepsPerTick))), 1, 40);
        (_line, _trial, _running) = (new Line(_horizon), new Line(_horizon), new float[_horizon + 1]);
        _candidates.AddRange(Enumerable.Range(0, Finalists).Select(_ => new Line(_horizon)));
    }

    /// <summary>The risk that it takes without looking for a safer move.</summary>
    public double Daring { get; set; }

    public GameAction Act(State state)
    {
        bool threatened = SafetyCheck.IsThreatNear(state);
        if (threatened || _trustedUntil <= state.Ticks)
            Reconsider(state, threatened);

        _ticksFollowed++;
        return _line.Advance();
    }

    /// <summary>Checks the line against what has really happened, and replaces it or its first move if need be.</summary>
    private void Reconsider(State state, bool threatened)
    {
        _startCost = _compass.Measure(state).Total;
        Array.Fill(_valueByFirstMove, float.MinValue);
        if (!KeepsPromise(state, threatened))
            Search(state, reserve: _imagination.Left * (threatened ? 4 : 1) / 10);

        GameAction safest = Safest(state, _line.Actions[0], threatened);
        _trustedUntil = state.Ticks + (_line.IsSafe && !threatened && _line.Length > DoomTicks + TrustedTicks ? TrustedTicks : 1);
        if (safest != _line.Actions[0])
            (_line.Actions[0], _ticksFollowed, _trustedUntil) = (safest, Stale, 0);
    }

    private bool KeepsPromise(State state, bool threatened)
    {
        if (_ticksFollowed >= (threatened ? 3 : 10))
            return false;

        float promised = _line.Value;
        _line.Value = Follow(state, _imagination.NextSeed(), _line, _line.Length);
        return _line.IsSafe && _line.Value > Math.Min(promised, 0) - 5 && (_line.Value > promised * 0.5f || _ticksFollowed < 2 || promised < 5);
    }

    private void Search(State state, int reserve)
    {
        _ticksFollowed = 0;
        int judging = Math.Min(2 * (Finalists + 1) * _horizon, (_imagination.Left - reserve) / 3), floor = reserve + judging;
        long seed = _imagination.NextSeed();
        _candidates.ForEach(line => line.Value = float.MinValue);
        _line.Value = Follow(state, seed, _line, _line.Length);

        // Small budgets cannot feed both kinds of search in one tick, so they take turns.
        int share = _imagination.Left - floor;
        int forPlans = share > 600 ? share / 2 : _searches++ % 2 * (share - _horizon);
        if (forPlans > 0)
            TryPlan(state, seed, _imagination.Left - forPlans);

        while (_imagination.Left >= floor + _horizon)
        {
            Line parent = _candidates[0].Value > _line.Value ? _candidates[0] : _line;
            parent.Actions.CopyTo(_trial.Actions, 0);
            _trial.Value = Follow(state, seed, _trial, _imagination.Next(2) * _imagination.Next(_horizon * 2 / 3 + 1));
            Shortlist();
        }

        Judge(state, reserve);
    }

    private void TryPlan(State state, long seed, int floor)
    {
        _future.CopyFrom(state);
        _future.Reseed(seed);
        _search.Start(_future);
        _search.Run(floor);
        List<GameAction> plan = _search.BestPlan();
        int length = Math.Min(plan.Count, _horizon);
        plan.CopyTo(0, _trial.Actions, 0, length);
        _trial.Value = Follow(state, seed, _trial, length);
        Shortlist();
    }

    /// <summary>Keeps the trial if it is among the best, which stay sorted.</summary>
    private void Shortlist()
    {
        int place = _candidates.FindIndex(line => _trial.Value >= line.Value);
        if (place < 0 || _trial.Value == _candidates[place].Value)
            return;

        _candidates.Insert(place, _trial);
        _trial = _candidates[^1];
        _candidates.RemoveAt(Finalists);
    }

    /// <summary>The best of many lines in one future is flattered by luck, so the finalists are played again in others.</summary>
    private void Judge(State state, int reserve)
    {
        List<Line> lines = [_line, .. _candidates.Where(line => line.Value > _line.Value)];
        int futures = 1;
        for (; futures < 3 && lines.Count > 1 && _future.Vitals.UsedChance && _imagination.Left - reserve >= lines.Count * _horizon; futures++)
        {
            long seed = _imagination.NextSeed();
            foreach (Line line in lines)
                line.Value += Follow(state, seed, line, line.Length);
        }

        Line best = lines.MaxBy(line => line.Value)!;
        best.Actions.CopyTo(_line.Actions, 0);
        (_line.Length, _line.Value, _line.IsSafe) = (best.Length, best.Value / futures, best.IsSafe);
    }

    /// <summary>Plays a line's first actions and makes up the rest. Returns the discounted progress along it.</summary>
    private float Follow(State state, long seed, Line line, int given)
    {
        _future.CopyFrom(state);
        _future.Reseed(seed);
        (float cost, float weight, int tick) = (given == 0 ? _compass.Measure(state).Total : _startCost, 1, 0);
        var whim = default(Whim);
        float value = 0;
        for (; tick < _horizon && _imagination.Left > 0; weight *= Discount)
        {
            if (tick >= given)
                line.Actions[tick] = whim.Next(_imagination, _compass, _future.Choices);

            _imagination.Step(_future, line.Actions[tick++]);
            if (_future.IsOver)
                break;

            float now = _compass.Measure(_future).Total;
            (_running[tick], cost) = (value += weight * (cost - now), now);
        }

        (line.Length, line.IsSafe) = (Math.Max(tick, given), _future.Outcome is Outcome.Running or Outcome.Win);

        // What was gained just before dying was no gain. A death far ahead costs little: there is time to see it coming.
        if (_future.Outcome == Outcome.Win)
            value += weight * WorthOfWinning;
        else if (_future.IsOver)
            value = Math.Min(value, _running[Math.Max(0, tick - DoomTicks)]) - (CostOfDying * MathF.Pow(0.87f, tick));

        ref float byFirst = ref _valueByFirstMove[(int)line.Actions[0]];
        byFirst = Math.Max(byFirst, value);
        return value;
    }

    private GameAction Safest(State state, GameAction wanted, bool threatened)
    {
        if (!threatened && _line.IsSafe && _line.Length > DoomTicks)
            return wanted;

        int futures = threatened ? Math.Clamp(_imagination.StepsPerTick / 40, 6, 32) : 1;
        double least = _safety.Risk(state, wanted, futures, _imagination.Left / 3);
        if (least <= Daring)
            return wanted;

        GameAction safest = wanted;
        GameAction[] others = [.. state.Choices.Where(action => action != wanted).OrderByDescending(action => _valueByFirstMove[(int)action])];
        for (int i = 0; i < others.Length && least > 0 && _imagination.Left > 0; i++)
        {
            double risk = _safety.Risk(state, others[i], Math.Max(futures, 4), Math.Max(1, _imagination.Left / Math.Min(3, others.Length - i)));
            if (risk < least - (safest == wanted ? Daring : 0))
                (safest, least) = (others[i], risk);
        }

        return safest;
    }

    private sealed class Line(int horizon)
    {
        public GameAction[] Actions { get; } = new GameAction[horizon];

        public int Length { get; set; }

        public float Value { get; set; }

        /// <summary>Whether the avatar lived through it when it was last played.</summary>
        public bool IsSafe { get; set; }

        /// <summary>Takes the first action off.</summary>
        public GameAction Advance()
        {
            GameAction first = Actions[0];
            Actions.AsSpan(1).CopyTo(Actions);
            Length = Math.Max(0, Length - 1);
            return first;
        }
    }

    /// <summary>The rollout policy: short stretches of following the compass, of holding one key, or of moving and shooting by turns.</summary>
    private struct Whim
    {
        private int _ticksLeft;
        private int _kind;
        private GameAction _held;

        public GameAction Next(Imagination imagination, Compass compass, GameAction[] choices)
        {
            if (_ticksLeft-- == 0)
            {
                (_kind, _held) = (imagination.Next(8), choices[imagination.Next(choices.Length)]);
                _ticksLeft = imagination.Next(_kind < 3 ? 10 : _kind < 5 ? 1 : 6);
            }

            if (_kind == 7 && _ticksLeft % 2 == 0 && Array.IndexOf(choices, GameAction.Use) >= 0)
                return GameAction.Use;

            return _kind is < 3 or 7 && compass.Hint(imagination.Next(4)) is not GameAction.Nil and var hint ? hint : _held;
        }
    }
}
