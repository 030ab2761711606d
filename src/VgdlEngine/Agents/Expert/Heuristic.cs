using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>How far a state is from a win. Lower is better, and the unit is about one step of the avatar.</summary>
/// <param name="StageCost">What has been achieved: goals, keys, health, score.</param>
/// <param name="PathCost">The way to the next achievement.</param>
internal readonly record struct Estimate(float StageCost, float PathCost)
{
    /// <summary>The part of the way that is pushing sprites which must all be delivered.</summary>
    public int Pushes { get; init; }

    /// <summary>Whether something that a win needs has been pushed where it is of no more use.</summary>
    public bool IsStuck { get; init; }

    public float Total => StageCost + PathCost;
}

/// <summary>
/// The expert's heuristic: the length of a <see cref="RelaxedPlan"/>, plus the walk to its nearest subgoal. It simulates nothing.
/// </summary>
internal sealed class Heuristic
{
    /// <summary>What one transition on the way to a win is worth: more than any walk.</summary>
    public const float Milestone = 120;

    /// <summary>What it costs if the rules show no way to a goal, and if a box that is needed is stuck for good.</summary>
    private const float DeadEnd = 20 * Milestone, Deadlock = 4 * Milestone;

    /// <summary>Steps beyond <see cref="LongWay"/> count only by this share, so that no walk outweighs a milestone.</summary>
    private const float LongWayShare = 0.2f;

    /// <summary>The steps of a walk that count in full.</summary>
    private const int LongWay = 60;

    /// <summary>
    /// What full health is worth, and the first of a resource. Health is worth more than a subgoal, so that it is not spent on one.
    /// </summary>
    private const float WorthOfHealth = 2.5f * Milestone, WorthOfResource = 50;

    /// <summary>What each sprite in play adds: one to protect, one that attacks those, and an enemy. All are less than a subgoal.</summary>
    private const float WorthOfWard = Milestone / 2, CostOfAttacker = 30, CostOfEnemy = 15;

    /// <summary>Counts and amounts are not told apart beyond this, which bounds the number of abstract states.</summary>
    private const int MostCounted = AdditiveHeuristic.MostCounted;

    /// <summary>The abstract states that are kept before all are dropped.</summary>
    private const int MostCached = 4096;

    /// <summary>What a typical reward is worth, in steps: a short detour, and far less than a subgoal.</summary>
    public const float WorthOfReward = 20;

    /// <summary>What a tick of a plan costs. Below 1 it makes a search greedy, which finds some win sooner than the shortest.</summary>
    public const float CostOfTick = 0.3f;

    private readonly Board _board;
    private readonly GameAnalysis _analysis;
    private readonly Navigator _navigator;
    private readonly Dictionary<ulong, AbstractState> _abstractStates = [];
    private readonly float[] _costOfEach;
    private readonly bool[] _mustGo;
    private readonly (SpriteType Type, int Cap)[] _counted;
    private readonly (Resource Resource, int Cap)[] _held;
    private readonly SpriteType[] _weighed;
    private readonly SpriteType[] _handled;
    private readonly float _fullHealth;
    private AbstractState? _abstractState;
    private ulong _abstractStateKey;

    public Heuristic(State state)
    {
        _board = state.Board;
        _analysis = state.Board.Game.Analysis;
        Tiles = new BoardTiles(state.Board);
        _navigator = new Navigator(_board, Tiles);
        VisitPenalty = new float[Tiles.Count];
        _mustGo = [.. _board.Types.Select(type => _analysis.Goals.Any(goal => goal.Limit == 0 && goal.CountedIds.Contains(type.Id)))];
        IEnumerable<SpriteType> changing = _board.Types.Where(type => type.IsPlaceable && !type.Layout.IsFixture);
        _counted = [.. changing.Select(type => (Type: type, Cap: CountCap(type))).Where(entry => entry.Cap > 0)];
        _held = [.. _board.Game.Resources.Select(resource => (resource, MostNeeded(resource)))];
        _costOfEach = [.. _board.Types.Select(CostOfEach)];
        _weighed = [.. _board.Types.Where(type => _costOfEach[type.Id] != 0)];
        _handled = [.. _board.Schedule.ActiveTypes.Where(type => _analysis.IsPushable[type.Id])];
        _fullHealth = Math.Max(1, state.Health);
    }

    public BoardTiles Tiles { get; }

    /// <summary>By tile, a cost for being there. The agent raises it where it lingers to no purpose.</summary>
    public float[] VisitPenalty { get; }

    /// <summary>What a typical reward is worth.</summary>
    public float ScoreWeight { get; set; }

    /// <summary>Picks one subgoal to the exclusion of the others; negative for none.</summary>
    public int Focus { get; set; } = -1;

    public Estimate Measure(State state)
    {
        Estimate plain = MeasureUnbiased(state, Focus);
        float penalty = VisitPenalty[Tiles.Of(state.At(state.Globals.Player).Box)];
        return new Estimate(plain.StageCost - (ScoreWeight * state.Score / _analysis.TypicalReward), plain.PathCost + penalty);
    }

    /// <summary>The estimate without the score and the visit penalty, so that two taken at different times can be compared.</summary>
    public Estimate MeasureUnbiased(State state, int focus = -1)
    {
        AbstractState abstractState = AbstractStateOf(state);
        (int pushes, bool stuck) = _navigator.PushesLeft(state, abstractState, _mustGo);
        int steps = _navigator.Distance(state, abstractState, focus);

        float way = steps <= LongWay ? steps : LongWay + ((steps - LongWay) * LongWayShare);
        float stage = Milestones(state, abstractState) + CostOfHoldings(state, state.At(state.Globals.Player)) + (stuck ? Deadlock : 0);
        return new Estimate(stage, way + pushes) { Pushes = pushes, IsStuck = stuck };
    }

    /// <summary>Whether the way to a win begins with something the player does, and not with something it must wait for.</summary>
    public bool HasWorkToDo(State state) => AbstractStateOf(state).RelaxedPlan.Subgoals is [{ Detour: 0 }, ..];

    /// <summary>How far the goals alone are, whatever the score and the avatar's place.</summary>
    public float Milestones(State state) => Milestones(state, AbstractStateOf(state));

    /// <summary>Whether the rules leave no way at all to a win from here.</summary>
    public bool IsHopeless(State state) =>
        !_analysis.WinsByWaiting
        && _analysis.IsComplete
        && AbstractStateOf(state).RelaxedPlan.Stages.All(stages => stages >= AdditiveHeuristic.Never);

    /// <summary>The arrow towards the subgoal of the state last measured.</summary>
    public GameAction Hint(int firstWay) => _navigator.Hint(firstWay);

    public void ForgetDistances() => _navigator.Forget();

    /// <summary>A hash of what the player has changed in the world, leaving out its own place and all that roams.</summary>
    public ulong WorldHash(State state)
    {
        ulong key = state.Globals.Arrangement + Fingerprint.Holdings(state, state.At(state.Globals.Player)) + AbstractStateKey(state);
        foreach (SpriteType type in _handled)
        {
            for (int slot = state.GroupOf(type.Id).First; slot != 0; slot = state.At(slot).Next)
                key += Fingerprint.Place(type.Id, Tiles.Of(state.At(slot).Box), 0);
        }

        return key;
    }

    /// <summary>Above this many sprites of a type, one more or less changes nothing in a relaxed plan; 0 if the type never does.</summary>
    private int CountCap(SpriteType type)
    {
        IEnumerable<int> ranges = _analysis.Transitions.Where(h => h.Counted?.Family.Contains(type) == true)
            .Select(h => h.Most < MostCounted ? h.Most + MostCounted : h.Fewest + 1);
        IEnumerable<int> limits = _analysis.Goals.Concat(_analysis.Preconditions)
            .Where(goal => goal.CountedIds.Contains(type.Id))
            .Select(goal => goal.Limit + 1);
        bool fleeting = _analysis.IsShot[type.Id] && !type.Layout.IsQuiet;
        return ranges.Concat(limits).Append(fleeting ? 0 : 1).Max();
    }

    private int MostNeeded(Resource resource) =>
        _analysis.Transitions.Max(transition => transition.Needs == resource ? transition.Amount : (int?)null) ?? 0;

    private float CostOfEach(SpriteType type)
    {
        if (type.Layout.IsFixture || _analysis.IsShot[type.Id] || _mustGo[type.Id])
            return 0;
        if (_analysis.Wards.Contains(type))
            return -WorthOfWard;

        bool harmsWard =
            _analysis.Transitions.Any(h => (h.Subject == type || h.Partner == type) && h.Removes.Any(_analysis.Wards.Contains));
        if (type.IsAvatar || type.Layout.IsQuiet)
            return 0;

        bool isEnemy = type.IsNpc && _analysis.Threats.Contains(type);
        return harmsWard ? CostOfAttacker : isEnemy ? CostOfEnemy : 0;
    }

    /// <summary>A milestone for each sprite by which a termination is from holding.</summary>
    private static float CostOfCount(State state, Termination goal) =>
        Milestone * Math.Abs(RelaxedPlan.Surplus(goal, TerminationCheck.Count(state, goal)));

    private float Milestones(State state, AbstractState abstractState)
    {
        float nearest = _analysis.Goals.Length == 0 ? 0 : float.MaxValue;
        for (int i = 0; i < _analysis.Goals.Length; i++)
        {
            int stages = abstractState.RelaxedPlan.Stages[i];
            float ahead = stages < AdditiveHeuristic.Never ? stages * Milestone : _analysis.WinsByWaiting ? 0 : DeadEnd;
            nearest = Math.Min(nearest, ahead + CostOfCount(state, _analysis.Goals[i]));
        }

        foreach (Termination precondition in _analysis.Preconditions)
            nearest += CostOfCount(state, precondition);

        return nearest;
    }

    private float CostOfHoldings(State state, in Sprite player)
    {
        // Square roots: the first of anything is worth most.
        float cost = -WorthOfHealth * MathF.Sqrt(Math.Max(0, player.Health) / _fullHealth);
        if (player.Note != 0)
        {
            foreach ((Resource resource, _) in _held)
                cost -= WorthOfResource * MathF.Sqrt(Math.Clamp(state.Amount(player, resource), 0, MostCounted));
        }
        foreach (SpriteType type in _weighed)
            cost += _costOfEach[type.Id] * state.GroupOf(type.Id).Count;

        return cost;
    }

    private ulong AbstractStateKey(State state)
    {
        ref Sprite player = ref state.At(state.Globals.Player);
        ulong key = player.Type;
        foreach ((SpriteType type, int cap) in _counted)
            key = (key * SplitMix64.Gamma) + (ulong)Math.Min(cap, state.GroupOf(type.Id).Count);
        foreach ((Resource resource, int cap) in _held)
            key = (key * SplitMix64.Gamma) + (ulong)Math.Min(cap, state.Amount(player, resource));

        return key;
    }

    private AbstractState AbstractStateOf(State state)
    {
        ulong key = AbstractStateKey(state);
        if (key == _abstractStateKey && _abstractState is not null)
            return _abstractState;
        if (_abstractStates.Count >= MostCached)
            _abstractStates.Clear();
        if (!_abstractStates.TryGetValue(key, out _abstractState))
            _abstractStates[key] = _abstractState = new AbstractState(state);

        _abstractStateKey = key;
        return _abstractState;
    }
}
