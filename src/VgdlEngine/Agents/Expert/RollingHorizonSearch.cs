using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>
/// Open-loop rolling horizon search (after Perez et al. 2013), for where chance or haste rules out a whole plan. Its candidates are
/// action sequences, from a short best-first search and from guided rollouts that branch off the best so far, and they are judged in
/// fresh futures. A sequence that holds its value is followed without a search. Near anything unpredictable, each move must pass
/// the <see cref="SafetyCheck"/>.
/// </summary>
internal sealed class RollingHorizonSearch
{
    /// <summary>What is left of a gain for each tick that it lies ahead.</summary>
    private const float Discount = 0.97f;

    /// <summary>The same for a death. It falls faster, since there is time to see a far one coming.</summary>
    private const float DeathDiscount = 0.87f;

    /// <summary>In the heuristic's steps. Both outweigh what a sequence can gain otherwise.</summary>
    private const float WorthOfWinning = 3000, CostOfDying = 600;

    /// <summary>What is gained within so many ticks of dying was no gain.</summary>
    private const int DoomTicks = 6;

    /// <summary>The best sequences of one future that are played again in others, and the most futures for that.</summary>
    private const int Finalists = 3, MostFutures = 3;

    /// <summary>The ticks for which a safe sequence is played without even a check.</summary>
    private const int TrustedTicks = 3;

    /// <summary>The ticks after which it searches again in any case: with a threat near, and without.</summary>
    private const int FollowedNearThreat = 3, FollowedOtherwise = 10;

    /// <summary>Stands for more ticks than either, so that the next tick searches.</summary>
    private const int Stale = 1000;

    /// <summary>A sequence holds its value if it keeps this share of it. Differences below the tolerance are noise.</summary>
    private const float KeptShare = 0.5f, Tolerance = 5;

    /// <summary>The horizon grows with the root of the budget, from about the least up to the most ticks.</summary>
    private const int LeastHorizon = 6, MostHorizon = 40;

    /// <summary>The steps of a tick from which both kinds of search run in it. With fewer they take turns.</summary>
    private const int StepsForBoth = 600;

    /// <summary>Near a threat, the safety check gets one future for so many steps of the budget, within these limits.</summary>
    private const int StepsPerFuture = 40, FewestSafetyFutures = 6, MostSafetyFutures = 32;

    private readonly ForwardModel _forwardModel;
    private readonly Heuristic _heuristic;
    private readonly SafetyCheck _safety;
    private readonly PlanSearch _search;
    private readonly State _future;
    private readonly int _horizon;
    private readonly float[] _valueByFirstMove = new float[6];
    private readonly float[] _running;
    private readonly List<ActionSequence> _candidates = [];
    private readonly ActionSequence _sequence;
    private ActionSequence _trial;
    private float _startCost;
    private int _ticksFollowed = Stale;
    private int _trustedUntil;
    private int _searches;

    public RollingHorizonSearch(ForwardModel forwardModel, Heuristic heuristic, SafetyCheck safety, State example)
    {
        _forwardModel = forwardModel;
        _heuristic = heuristic;
        _safety = safety;
        _future = example.Clone();
        _search = new PlanSearch(forwardModel, heuristic, example);
        int wanted = LeastHorizon + (int)(Math.Sqrt(forwardModel.StepsPerTick) / 2);
        _horizon = Math.Clamp(Math.Min(forwardModel.StepsPerTick / 8, wanted), 1, MostHorizon);
        _sequence = new ActionSequence(_horizon);
        _trial = new ActionSequence(_horizon);
        _running = new float[_horizon + 1];
        _candidates.AddRange(Enumerable.Range(0, Finalists).Select(_ => new ActionSequence(_horizon)));
    }

    /// <summary>The risk that it takes without looking for a safer move.</summary>
    public double RiskTolerance { get; set; }

    public GameAction Act(State state)
    {
        bool threatened = SafetyCheck.IsThreatNear(state);
        if (threatened || _trustedUntil <= state.Ticks)
            Reconsider(state, threatened);

        _ticksFollowed++;
        return _sequence.Advance();
    }

    /// <summary>Checks the sequence against what has really happened, and replaces it or its first move if need be.</summary>
    private void Reconsider(State state, bool threatened)
    {
        _startCost = _heuristic.Measure(state).Total;
        Array.Fill(_valueByFirstMove, float.MinValue);
        if (!HoldsItsValue(state, threatened))
            Search(state, reserve: _forwardModel.Left * (threatened ? 4 : 1) / 10);

        GameAction safest = Safest(state, _sequence.Actions[0], threatened);
        _trustedUntil = state.Ticks + (_sequence.IsSafe && !threatened && _sequence.Length > DoomTicks + TrustedTicks ? TrustedTicks : 1);
        if (safest != _sequence.Actions[0])
        {
            _sequence.Actions[0] = safest;
            _ticksFollowed = Stale;
            _trustedUntil = 0;
        }
    }

    private bool HoldsItsValue(State state, bool threatened)
    {
        if (_ticksFollowed >= (threatened ? FollowedNearThreat : FollowedOtherwise))
            return false;

        float expected = _sequence.Value;
        _sequence.Value = Evaluate(state, _forwardModel.NextSeed(), _sequence, _sequence.Length);
        bool losesNothing = _sequence.IsSafe && _sequence.Value > Math.Min(expected, 0) - Tolerance;
        return losesNothing && (_sequence.Value > expected * KeptShare || _ticksFollowed < 2 || expected < Tolerance);
    }

    private void Search(State state, int reserve)
    {
        _ticksFollowed = 0;
        int judging = Math.Min(2 * (Finalists + 1) * _horizon, (_forwardModel.Left - reserve) / 3);
        int floor = reserve + judging;
        long seed = _forwardModel.NextSeed();
        _candidates.ForEach(sequence => sequence.Value = float.MinValue);
        _sequence.Value = Evaluate(state, seed, _sequence, _sequence.Length);

        int share = _forwardModel.Left - floor;
        int forPlans = share > StepsForBoth ? share / 2 : _searches++ % 2 * (share - _horizon);
        if (forPlans > 0)
            TryPlan(state, seed, _forwardModel.Left - forPlans);

        while (_forwardModel.Left >= floor + _horizon)
        {
            ActionSequence parent = _candidates[0].Value > _sequence.Value ? _candidates[0] : _sequence;
            parent.Actions.CopyTo(_trial.Actions, 0);
            _trial.Value = Evaluate(state, seed, _trial, _forwardModel.Next(2) * _forwardModel.Next(_horizon * 2 / 3 + 1));
            Shortlist();
        }

        Reevaluate(state, reserve);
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
        _trial.Value = Evaluate(state, seed, _trial, length);
        Shortlist();
    }

    /// <summary>Keeps the trial if it is among the best, which stay sorted.</summary>
    private void Shortlist()
    {
        int place = _candidates.FindIndex(sequence => _trial.Value >= sequence.Value);
        if (place < 0 || _trial.Value == _candidates[place].Value)
            return;

        _candidates.Insert(place, _trial);
        _trial = _candidates[^1];
        _candidates.RemoveAt(Finalists);
    }

    /// <summary>The best of many sequences in one future is flattered by luck, so the finalists are played again in others.</summary>
    private void Reevaluate(State state, int reserve)
    {
        List<ActionSequence> sequences = [_sequence, .. _candidates.Where(sequence => sequence.Value > _sequence.Value)];
        int futures = 1;
        for (;
            futures < MostFutures
                && sequences.Count > 1
                && _future.Globals.UsedChance
                && _forwardModel.Left - reserve >= sequences.Count * _horizon;
            futures++)
        {
            long seed = _forwardModel.NextSeed();
            foreach (ActionSequence sequence in sequences)
                sequence.Value += Evaluate(state, seed, sequence, sequence.Length);
        }

        ActionSequence best = sequences.MaxBy(sequence => sequence.Value)!;
        best.Actions.CopyTo(_sequence.Actions, 0);
        _sequence.Length = best.Length;
        _sequence.Value = best.Value / futures;
        _sequence.IsSafe = best.IsSafe;
    }

    /// <summary>Plays a sequence's first actions and makes up the rest. Returns the discounted progress along it.</summary>
    private float Evaluate(State state, long seed, ActionSequence sequence, int given)
    {
        _future.CopyFrom(state);
        _future.Reseed(seed);
        float cost = given == 0 ? _heuristic.Measure(state).Total : _startCost;
        float weight = 1;
        int tick = 0;
        var policy = default(RolloutPolicy);
        float value = 0;
        for (; tick < _horizon && _forwardModel.Left > 0; weight *= Discount)
        {
            if (tick >= given)
                sequence.Actions[tick] = policy.Next(_forwardModel, _heuristic, _future.Choices);

            _forwardModel.Step(_future, sequence.Actions[tick++]);
            if (_future.IsOver)
                break;

            float now = _heuristic.Measure(_future).Total;
            value += weight * (cost - now);
            _running[tick] = value;
            cost = now;
        }

        sequence.Length = Math.Max(tick, given);
        sequence.IsSafe = _future.Outcome is Outcome.Running or Outcome.Win;

        if (_future.Outcome == Outcome.Win)
            value += weight * WorthOfWinning;
        else if (_future.IsOver)
            value = Math.Min(value, _running[Math.Max(0, tick - DoomTicks)]) - (CostOfDying * MathF.Pow(DeathDiscount, tick));

        ref float byFirst = ref _valueByFirstMove[(int)sequence.Actions[0]];
        byFirst = Math.Max(byFirst, value);
        return value;
    }

    private GameAction Safest(State state, GameAction wanted, bool threatened)
    {
        if (!threatened && _sequence.IsSafe && _sequence.Length > DoomTicks)
            return wanted;

        int futures = threatened ? Math.Clamp(_forwardModel.StepsPerTick / StepsPerFuture, FewestSafetyFutures, MostSafetyFutures) : 1;
        double least = _safety.Risk(state, wanted, futures, _forwardModel.Left / 3);
        if (least <= RiskTolerance)
            return wanted;

        GameAction safest = wanted;
        GameAction[] others =
            [.. state.Choices.Where(action => action != wanted).OrderByDescending(action => _valueByFirstMove[(int)action])];
        for (int i = 0; i < others.Length && least > 0 && _forwardModel.Left > 0; i++)
        {
            double risk =
                _safety.Risk(state, others[i], Math.Max(futures, 4), Math.Max(1, _forwardModel.Left / Math.Min(3, others.Length - i)));
            if (risk < least - (safest == wanted ? RiskTolerance : 0))
            {
                safest = others[i];
                least = risk;
            }
        }

        return safest;
    }

    private sealed class ActionSequence(int horizon)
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

    /// <summary>
    /// The rollout policy: short stretches of following the heuristic, of holding one key, or of moving and shooting by turns.
    /// </summary>
    private struct RolloutPolicy
    {
        /// <summary>The kinds of stretch, each as often as it is to be drawn.</summary>
        private static readonly Stretch[] Stretches =
            [Stretch.Guided, Stretch.Guided, Stretch.Guided, Stretch.Tap, Stretch.Tap, Stretch.Hold, Stretch.Hold, Stretch.Fight];

        private int _ticksLeft;
        private Stretch _kind;
        private GameAction _held;

        private enum Stretch
        {
            Guided,
            Tap,
            Hold,
            Fight,
        }

        public GameAction Next(ForwardModel forwardModel, Heuristic heuristic, GameAction[] choices)
        {
            if (_ticksLeft-- == 0)
            {
                _kind = Stretches[forwardModel.Next(Stretches.Length)];
                _held = choices[forwardModel.Next(choices.Length)];
                int mostTicks = _kind switch { Stretch.Guided => 10, Stretch.Tap => 1, _ => 6 };
                _ticksLeft = forwardModel.Next(mostTicks);
            }

            if (_kind == Stretch.Fight && _ticksLeft % 2 == 0 && Array.IndexOf(choices, GameAction.Use) >= 0)
                return GameAction.Use;

            GameAction hint = _kind is Stretch.Guided or Stretch.Fight ? heuristic.Hint(forwardModel.Next(4)) : GameAction.Nil;
            return hint == GameAction.Nil ? _held : hint;
        }
    }
}
