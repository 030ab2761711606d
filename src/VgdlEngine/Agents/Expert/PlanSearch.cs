using System.Runtime.InteropServices;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>
/// A best-first search for whole plans in one sampled future, which can be paused and taken up again. It drops states that it has
/// seen, and takes turns between two queues: a greedy one by the heuristic, and a breadth-first one of novel states only
/// (iterated width; Lipovetzky and Geffner 2012), which gets past places where the heuristic misleads.
/// </summary>
internal sealed class PlanSearch(ForwardModel forwardModel, Heuristic heuristic, State example)
{
    /// <summary>Bounds the memory.</summary>
    private const int MostNodes = 4_000_000;

    /// <summary>For each earlier state that differed only in what roams, in steps.</summary>
    private const float CostOfRepeating = 3;

    /// <summary>Once the store of snapshots is this full, only nodes at every <see cref="SparingInterval"/>th depth get one.</summary>
    private const double SparingLoad = 0.5;

    /// <summary>The most steps that it then takes to rebuild a state.</summary>
    private const int SparingInterval = 8;

    private readonly List<PlanNode> _nodes = [];
    private readonly PriorityQueue<int, float> _greedy = new();
    private readonly PriorityQueue<int, float> _novel = new();
    private readonly HashSet<ulong> _seen = [];
    private readonly HashSet<ulong> _features = [];
    private readonly Dictionary<ulong, int> _repeats = [];
    private readonly SnapshotStore _snapshots = new();
    private readonly Stack<GameAction> _replay = new();
    private readonly State _parent = example.Clone();
    private readonly State _child = example.Clone();
    private int _expanding = -1;
    private int _nextChoice;
    private int _best;
    private int _turn;

    /// <summary>Whether <see cref="BestPlan"/> wins.</summary>
    public bool HasWon { get; private set; }

    /// <summary>Whether there is nothing left to try.</summary>
    public bool IsExhausted { get; private set; }

    /// <summary>Whether it has left a state untried, for want of memory or because the game's time ran out there.</summary>
    public bool WasCutShort { get; private set; }

    /// <summary>Whether it has come upon a way to lose.</summary>
    public bool MetLoss { get; private set; }

    /// <summary>Whether any step of the search depended on a random draw.</summary>
    public bool MetChance { get; private set; }

    /// <summary>Whether <see cref="BestPlan"/> depends on a random draw.</summary>
    public bool BestNeedsLuck => _nodes[_best].NeedsLuck;

    public int BestLength => _nodes[_best].Depth;

    /// <summary>How much better than the start the end of <see cref="BestPlan"/> is.</summary>
    public float Gain => _nodes[0].Cost - _nodes[_best].Cost;

    /// <summary>Begins anew from a state, whose random generator becomes the sampled future.</summary>
    public void Start(State root)
    {
        _nodes.Clear();
        _greedy.Clear();
        _novel.Clear();
        _seen.Clear();
        _features.Clear();
        _repeats.Clear();
        _replay.Clear();
        _snapshots.Reset(root);
        _expanding = -1;
        _best = 0;
        HasWon = false;
        IsExhausted = false;
        MetChance = false;
        WasCutShort = MetLoss = false;
        _nodes.Add(new PlanNode { Snapshot = _snapshots.Add(root), Cost = heuristic.Measure(root).Total });
        _seen.Add(Fingerprint.Of(root));
        _greedy.Enqueue(0, 0);
    }

    /// <summary>Searches until it wins, runs out of states, or has only <paramref name="reserve"/> steps of the tick left.</summary>
    public void Run(int reserve)
    {
        while (forwardModel.Left > reserve && !HasWon && (_expanding >= 0 || TakeNext()))
        {
            while (forwardModel.Left > reserve && _replay.TryPop(out GameAction action))
                forwardModel.Step(_parent, action);

            ulong world = _replay.Count == 0 ? heuristic.WorldHash(_parent) : 0;
            for (; forwardModel.Left > reserve && _nextChoice < _parent.Choices.Length && !HasWon; _nextChoice++)
                Try(_parent.Choices[^(_nextChoice + 1)], world);

            if (_replay.Count == 0 && _nextChoice == _parent.Choices.Length)
                _expanding = -1;
        }
    }

    /// <summary>The actions that win or, failing that, lead to the best state that has a future.</summary>
    public List<GameAction> BestPlan()
    {
        var plan = new List<GameAction>(BestLength);
        for (int node = _best; node != 0; node = _nodes[node].Parent)
            plan.Add(_nodes[node].Action);

        plan.Reverse();
        return plan;
    }

    private ref PlanNode At(int node) => ref CollectionsMarshal.AsSpan(_nodes)[node];

    // Only expanded nodes have snapshots, so a node is rebuilt by replaying the last step or few to it.
    private bool TakeNext()
    {
        PriorityQueue<int, float> queue = _turn++ % 2 == 0 && _novel.Count > 0 ? _novel : _greedy;
        int node;
        do
        {
            queue = queue.Count == 0 ? _greedy : queue;
            WasCutShort |= _nodes.Count > MostNodes;
            if (!queue.TryDequeue(out node, out _) || _nodes.Count > MostNodes)
                return !(IsExhausted = true);
        }
        while (At(node).IsExpanded);

        _expanding = node;
        _nextChoice = 0;
        At(node).IsExpanded = true;
        for (; At(node).Snapshot < 0; node = At(node).Parent)
            _replay.Push(At(node).Action);

        _snapshots.Restore(At(node).Snapshot, _parent);
        return true;
    }

    private void Try(GameAction action, ulong worldBefore)
    {
        _child.CopyFrom(_parent);
        forwardModel.Step(_child, action);
        MetChance |= _child.Globals.UsedChance;
        ref PlanNode parent = ref At(_expanding);
        var node = new PlanNode
        {
            Parent = _expanding,
            Snapshot = -1,
            Action = action,
            Depth = parent.Depth + 1,
            NeedsLuck = _child.Globals.UsedChance,
        };
        if (_child.Outcome == Outcome.Win)
        {
            HasWon = true;
            _best = _nodes.Count;
            node.Cost = float.MinValue / 2;
            _nodes.Add(node);
        }

        if (_child.IsOver)
        {
            WasCutShort |= _child.OutOfTime || _child.Outcome is Outcome.Error or Outcome.Aborted;
            MetLoss |= _child.Outcome == Outcome.Loss && !_child.OutOfTime;
            return;
        }

        // The parent has a future, so it may be the best.
        if (parent.Cost + (Heuristic.CostOfTick * parent.Depth) < At(_best).Cost + (Heuristic.CostOfTick * At(_best).Depth))
            _best = _expanding;
        if (!_seen.Add(Fingerprint.Of(_child)))
            return;
        if (parent.Snapshot < 0 && (_snapshots.Load < SparingLoad || parent.Depth % SparingInterval == 0))
            parent.Snapshot = _snapshots.Add(_parent);

        Estimate estimate = heuristic.Measure(_child);
        ulong world = heuristic.WorldHash(_child);
        ulong pose = Fingerprint.Pose(_child.At(_child.Globals.Player));
        node.Cost = estimate.Total;
        node.LastChange = world == worldBefore ? parent.LastChange : (uint)SplitMix64.Mix(world - worldBefore);

        // A state that differs from earlier ones only in what roams is tried later, the more so the more of them there were.
        int repeats = CollectionsMarshal.GetValueRefOrAddDefault(_repeats, world + pose, out _)++;
        _greedy.Enqueue(_nodes.Count, node.Cost + (Heuristic.CostOfTick * node.Depth) + (CostOfRepeating * repeats));

        // Width two: the avatar's pose paired with its last change to the world must be new at this stage.
        if (_features.Add(pose + Fingerprint.Place(0, (int)node.LastChange, (int)estimate.StageCost)))
            _novel.Enqueue(_nodes.Count, estimate.StageCost + node.Depth);

        _nodes.Add(node);
    }

    private struct PlanNode
    {
        public int Parent;
        public int Snapshot;
        public int Depth;
        public float Cost;

        /// <summary>A hash of the last change that the player made to the world.</summary>
        public uint LastChange;

        public GameAction Action;
        public bool IsExpanded;
        public bool NeedsLuck;
    }
}
