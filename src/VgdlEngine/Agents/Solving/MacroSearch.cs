using System.Runtime.InteropServices;
using VgdlEngine.Agents.Expert;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Solving;

/// <summary>The order in which a <see cref="MacroSearch"/> tries states.</summary>
/// <param name="CostOfMove">What each move so far costs, beside the ticks of its walk.</param>
/// <param name="Trust">The weight of the expert's heuristic.</param>
/// <param name="CostOfPushLeft">What each push costs that is still to be made at the least.</param>
internal readonly record struct SearchOrder(float CostOfMove, float Trust, float CostOfPushLeft)
{
    /// <summary>Greedy best-first: mostly the quickest way to some win.</summary>
    public static SearchOrder Greedy => new(1, 1, 0);

    /// <summary>A*: a win with about the fewest moves.</summary>
    public static SearchOrder Shortest => new(6, 0, 6);
}

/// <summary>
/// A best-first search for puzzles, over macro moves as Sokoban solvers use them (Junghanns and Schaeffer 2001): a walk in which nothing
/// happens, then one step in which something does. States that differ only in where the avatar stands within one region are one. While
/// anything moves, it goes tick by tick.
/// </summary>
internal sealed class MacroSearch(Board board, Heuristic heuristic, SearchOrder order)
{
    /// <summary>
    /// For each earlier state that differed only in its bonuses. It outweighs a milestone, or sweeps would swamp the search.
    /// </summary>
    private const float CostOfRepeating = 200;

    /// <summary>Puts a deadlocked state behind all others. It is still tried, as only that makes a failure a proof.</summary>
    private const float CostOfDeadlock = 1e6f;

    /// <summary>What a flood fill and restoring a state cost, in steps of the engine.</summary>
    private const int StepsPerExpansion = 8;

    private readonly WalkMap _map = new(board);
    private readonly List<MacroNode> _nodes = [];
    private readonly PriorityQueue<int, float> _open = new();
    private readonly HashSet<ulong> _seen = [];
    private readonly HashSet<ulong> _regions = [];
    private readonly Dictionary<ulong, int> _repeats = [];
    private readonly SpriteType[] _bonuss = [.. board.Game.Model.Mechanics.Where(IsBonus).Select(mechanic => mechanic.Sprite)];
    private readonly SnapshotStore _snapshots = new();
    private readonly State _parent = board.Start(0);
    private readonly State _child = board.Start(0);
    private bool _isComplete = true;
    private bool _metLoss;
    private bool _isFull;
    private int _expansions;
    private int _win = -1;

    /// <summary>The steps of the engine so far.</summary>
    public long Steps { get; private set; }

    private bool IsExhausted => _win < 0 && !_isFull && (!_open.TryPeek(out _, out float next) || next >= CostOfDeadlock);

    /// <summary>Whether a state is of the kind that it searches well.</summary>
    public static bool Suits(State state) => WalkMap.IsStill(state) && WalkMap.Suits(state.TypeOf(state.At(state.Globals.Player)));

    /// <summary>Searches from the start of a level.</summary>
    /// <param name="seed">The game's seed.</param>
    /// <param name="budget">The most steps of the engine.</param>
    /// <param name="seeksProof">Whether to go on into deadlocked states.</param>
    /// <param name="cancellation">Stops it.</param>
    public Solution Run(int seed, long budget, bool seeksProof, CancellationToken cancellation)
    {
        Search(board.Start(seed), budget, seeksProof, cancellation);
        Playthrough? play = _win < 0 ? null : Solution.Replayed(board, seed, Plan());
        bool isProof = _win < 0 && _open.Count == 0 && _isComplete;
        return new Solution(play, isProof) { Steps = Steps, Expansions = _expansions, MetLoss = _metLoss, IsExhausted = IsExhausted };
    }

    /// <summary>Whether a win is found from a state.</summary>
    public bool IsWinnable(State state, long budget, CancellationToken cancellation)
    {
        Search(state, budget, seeksProof: false, cancellation);
        return _win >= 0;
    }

    /// <summary>The states one macro move on that have changed the world, and are not plainly deadlocked.</summary>
    public List<State> PlausibleMoves(State state)
    {
        Search(state, budget: 1, seeksProof: false, CancellationToken.None);
        List<State> moves = [];
        foreach (int node in _open.UnorderedItems.Where(item => item.Priority < CostOfDeadlock && At(item.Element).Moves > 0)
            .Select(item => item.Element)
            .Order())
        {
            Restore(node);
            moves.Add(_parent.Clone());
        }

        return moves;
    }

    private void Search(State root, long budget, bool seeksProof, CancellationToken cancellation)
    {
        _nodes.Clear();
        _open.Clear();
        _seen.Clear();
        _regions.Clear();
        _repeats.Clear();
        _snapshots.Reset(root);
        _win = -1;
        _isFull = false;
        _nodes.Add(new MacroNode { Snapshot = _snapshots.Add(root) });
        _seen.Add(Fingerprint.Of(root));
        _open.Enqueue(0, 0);
        for (long end = Steps + budget;
            _win < 0 && !_isFull && Steps < end && _open.TryPeek(out _, out float cost) && (seeksProof || cost < CostOfDeadlock);)
        {
            cancellation.ThrowIfCancellationRequested();
            Expand(_open.Dequeue());
        }
    }

    /// <summary>Whether it is picked up or trodden on in passing, and no win depends on it.</summary>
    private static bool IsBonus(Mechanic mechanic) =>
        mechanic is { IsGoal: false, CanBeNeeded: false, Role: SpriteRole.Item or SpriteRole.Terrain, Sprite.Layout.IsQuiet: true };

    private ref MacroNode At(int node) => ref CollectionsMarshal.AsSpan(_nodes)[node];

    /// <summary>
    /// Rebuilds a node's state in <see cref="_parent"/>. Only expanded nodes have snapshots, so that is mostly one move from its parent's.
    /// </summary>
    private void Restore(int node)
    {
        if (At(node).Snapshot >= 0)
        {
            _snapshots.Restore(At(node).Snapshot, _parent);
            return;
        }

        Restore(At(node).Parent);
        Move(_parent, At(node).From, At(node).Action);
    }

    /// <summary>
    /// Whether the avatar may walk freely in <see cref="_parent"/>, which the map then shows: nothing changes even if it waits.
    /// </summary>
    private bool CanWalk()
    {
        if (!WalkMap.IsStill(_parent) || !_map.Flood(_parent))
            return false;
        if (_parent.Globals.Armed == 0 && _parent.Globals.AtEdge == 0)
            return true;

        _child.CopyFrom(_parent);
        _child.Step(GameAction.Nil);
        return !_child.IsOver && Fingerprint.Of(_child) == Fingerprint.Of(_parent);
    }

    private void Expand(int node)
    {
        Steps += StepsPerExpansion;
        Restore(node);
        bool walks = CanWalk();
        if (walks && !_regions.Add(World(_parent) + SplitMix64.Mix((ulong)_map.Region())))
            return;

        _expansions++;
        if (At(node).Snapshot < 0 && (At(node).Snapshot = _snapshots.Add(_parent)) < 0)
        {
            _isComplete = false;
            _isFull = true;
            return;
        }

        if (!walks)
        {
            foreach (GameAction action in _parent.Choices)
                Try(node, -1, action);
        }

        if (walks)
        {
            foreach (int tile in _map.Reached)
            {
                for (int way = 0; way < 4; way++)
                {
                    if (_map.IsEventful(tile, way))
                        Try(node, tile, GameActions.Arrow(way));
                }
            }
        }
    }

    private static ulong World(State state)
    {
        ref Sprite player = ref state.At(state.Globals.Player);
        return state.Globals.Arrangement + SplitMix64.Mix(Fingerprint.Holdings(state, player) + player.Type + 1);
    }

    private void Move(State state, int from, GameAction action)
    {
        if (from >= 0)
        {
            ref Sprite player = ref state.At(state.Globals.Player);
            Cell corner = board.TileSize * board.Grid.CellAt(from);
            state.MoveTo(state.Globals.Player, ref player, state.TypeOf(player), corner.X, corner.Y);
        }

        Steps += 1 + Heaps.Step(state, action);
    }

    private void Try(int parent, int from, GameAction action)
    {
        _child.CopyFrom(_parent);
        Move(_child, from, action);
        bool changed = World(_child) != World(_parent);
        int ticks = At(parent).Ticks + 1 + (from < 0 ? 0 : _map.StepsTo(from));
        var node = new MacroNode
        {
            Parent = parent,
            Snapshot = -1,
            From = from,
            Action = action,
            Ticks = ticks,
            Moves = At(parent).Moves + (changed ? 1 : 0),
        };
        bool isLost = ticks > board.Schedule.Timeout || !board.IsOnScreen(_child.At(_child.Globals.Player).Box);
        _isComplete &= !isLost
            && !_child.Globals.UsedChance
            && _child.Outcome is not (Outcome.Error or Outcome.Aborted)
            && !_child.OutOfTime;
        _metLoss |= _child.Outcome == Outcome.Loss;
        if (_child.Outcome == Outcome.Win && !isLost && _win < 0)
        {
            _win = _nodes.Count;
            _nodes.Add(node);
        }

        // A move that was undone leads nowhere new.
        bool stayed = from >= 0 && !changed && WalkMap.IsStill(_child) && heuristic.Tiles.Of(_child.At(_child.Globals.Player).Box) == from;
        if (_child.IsOver || isLost || stayed || !_seen.Add(Fingerprint.Of(_child)))
            return;

        Estimate estimate = heuristic.MeasureUnbiased(_child);
        bool isDeadlocked = estimate.IsStuck || heuristic.IsHopeless(_child);
        _metLoss |= isDeadlocked;
        float spent = (Heuristic.CostOfTick * ticks) + (order.CostOfMove * node.Moves);
        float left = (order.Trust * estimate.Total) + (order.CostOfPushLeft * estimate.Pushes / Navigator.StepsPerPush);
        _open.Enqueue(_nodes.Count, spent + left + (CostOfRepeating * Repeats(_child)) + (isDeadlocked ? CostOfDeadlock : 0));
        _nodes.Add(node);
    }

    /// <summary>How many states so far have differed from this one only in which bonuses are left.</summary>
    private int Repeats(State state)
    {
        if (_bonuss.Length == 0)
            return 0;

        ulong key = Fingerprint.Of(state);
        foreach (SpriteType type in _bonuss)
        {
            for (int slot = state.GroupOf(type.Id).First; slot != 0; slot = state.At(slot).Next)
                key -= Fingerprint.Place(type.Id, state.At(slot).Box.X, state.At(slot).Box.Y);
        }

        return CollectionsMarshal.GetValueRefOrAddDefault(_repeats, key, out _)++;
    }

    private List<GameAction> Plan()
    {
        var plan = new List<GameAction>();
        for (int node = _win; node != 0; node = At(node).Parent)
        {
            plan.Insert(0, At(node).Action);
            if (At(node).From < 0)
                continue;

            Restore(At(node).Parent);
            _map.Flood(_parent);
            plan.InsertRange(0, _map.WalkTo(At(node).From));
        }

        return plan;
    }

    private struct MacroNode
    {
        public int Parent;
        public int Snapshot;

        /// <summary>The tile to walk to before the action; -1 for no walk.</summary>
        public int From;

        public int Ticks;

        /// <summary>The steps so far that changed the world.</summary>
        public int Moves;

        public GameAction Action;
    }
}
