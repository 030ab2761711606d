using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>Measures, in steps, how far a state is from completing its nearest useful subgoal.</summary>
internal sealed class Navigator(Board board, BoardTiles tiles)
{
    /// <summary>What a push counts as, since the avatar mostly has to walk round the box.</summary>
    public const int StepsPerPush = 3;

    /// <summary>How much nearer a subgoal must be to make up for lying one transition off the shortest way.</summary>
    private const int StepsPerDetour = 8;

    /// <summary>The distance of what cannot be walked to: further than what can, in a level of usual size.</summary>
    private const int OutOfReach = 200;

    /// <summary>The most sprites of a type that are considered for herding, since each needs a distance map.</summary>
    private const int MostMovers = 24;

    /// <summary>From this many gates of a type on, one more or less does not call for new distance maps.</summary>
    private const int ManyGates = 13;

    /// <summary>The arrangements whose distance maps are kept before all are dropped.</summary>
    private const int MostCached = 64;

    private readonly GameAnalysis _analysis = board.Game.Analysis;
    private readonly Dictionary<ulong, DistanceMaps> _mapsByKey = [];
    private readonly PushMap?[] _pushMaps = new PushMap[board.Types.Length];
    private int[] _targets = [];
    private int[] _movers = [];
    private DistanceMaps? _maps;
    private ulong _mapsKey;
    private int _here;
    private int _goal = -1;
    private int _axes;

    /// <summary>Drops the distance maps, because the obstacles have changed.</summary>
    public void Forget()
    {
        _mapsByKey.Clear();
        _maps = null;
    }

    /// <summary>The steps to the nearest subgoal, each detour counting as several.</summary>
    /// <param name="state">Where things are.</param>
    /// <param name="abstractState">That state's abstraction.</param>
    /// <param name="focus">A number that picks one subgoal to the exclusion of the others; negative for none.</param>
    public int Distance(State state, AbstractState abstractState, int focus)
    {
        ref Sprite player = ref state.At(state.Globals.Player);
        DistanceMaps maps = DistanceMapsOf(state, abstractState);
        _here = tiles.Of(player.Box);
        _goal = -1;
        _axes = state.TypeOf(player).ChoiceMask;
        ReadOnlySpan<Subgoal> subgoals = abstractState.RelaxedPlan.Subgoals;
        if (focus >= 0 && !subgoals.IsEmpty)
            subgoals = subgoals.Slice(focus % subgoals.Length, 1);

        int best = int.MaxValue;
        foreach (Subgoal subgoal in subgoals)
        {
            int detour = subgoal.Detour * StepsPerDetour;
            if (detour >= best)
                break;

            // Something that is everywhere, such as a floor, is no place to go.
            if (subgoal.Detour > 0 && 3 * state.GroupOf(subgoal.Target.Id).Count > tiles.Count)
                continue;

            ReadOnlySpan<int> targets = tiles.Holding(state, subgoal.Target, ref _targets);
            (int steps, int goal) = subgoal.Mover is { } mover ? Bring(state, maps, mover, subgoal.Target, targets) : Reach(maps, targets);
            if (goal >= 0 && detour + steps < best)
            {
                best = detour + steps;
                _goal = goal;
            }
        }

        return _goal < 0 ? StepsPerDetour : best;
    }

    /// <summary>The arrow towards the subgoal that <see cref="Distance"/> last chose; <paramref name="firstWay"/> breaks ties.</summary>
    public GameAction Hint(int firstWay)
    {
        if (_goal < 0 || _maps is null)
            return GameAction.Nil;
        if (MovesSideways)
            return ColumnsTo(_goal) < 0 ? GameAction.Left : GameAction.Right;

        return _maps.WayTo(_here, _goal, firstWay);
    }

    /// <summary>The pushes still needed for sprites that must all be delivered, and whether one that is needed is stuck for good.</summary>
    public (int Steps, bool Stuck) PushesLeft(State state, AbstractState abstractState, bool[] mustGo)
    {
        int steps = 0;
        bool stuck = false;
        foreach (SpriteType mover in abstractState.RelaxedPlan.NeededMovers)
        {
            ReadOnlySpan<int> movers = tiles.Holding(state, mover, ref _movers);
            PushMap map = PushMapOf(state, mover);
            int free = 0;
            foreach (int tile in movers)
            {
                int pushes = FewestPushes(state, abstractState, mover, map, tile);
                bool lost = pushes == DistanceMaps.Unreachable || (pushes < 0 && map.IsCorner(tile));
                free += lost ? 0 : 1;
                steps += mustGo[mover.Id] && !lost ? StepsPerPush * Math.Max(0, pushes) : 0;
            }

            stuck |= mustGo[mover.Id] ? free < movers.Length : free == 0 && movers.Length > 0;
        }

        return (steps, stuck);
    }

    private bool MovesSideways => (_axes & ((1 << (int)GameAction.Up) | (1 << (int)GameAction.Down))) == 0;

    /// <summary>To the nearest target that stays put; -1 if no subgoal of this mover has one.</summary>
    private int FewestPushes(State state, AbstractState abstractState, SpriteType mover, PushMap map, int tile)
    {
        int fewest = -1;
        foreach (Subgoal subgoal in abstractState.RelaxedPlan.Subgoals)
        {
            if (subgoal.Detour > 0)
                break;
            if (subgoal.Mover != mover || !StaysPut(subgoal.Target))
                continue;

            int pushes = map.PushesTo(tiles.Holding(state, subgoal.Target, ref _targets))[tile];
            fewest = fewest < 0 ? pushes : Math.Min(fewest, pushes);
        }

        return fewest;
    }

    private int ColumnsTo(int tile) => tiles.Grid.CellAt(tile).X - tiles.Grid.CellAt(_here).X;

    private bool StaysPut(SpriteType type) => !_analysis.IsMovable[type.Id] && !GameAnalysis.Roams(type);

    private PushMap PushMapOf(State state, SpriteType mover) => _pushMaps[mover.Id] ??= new PushMap(tiles, state, mover);

    private DistanceMaps DistanceMapsOf(State state, AbstractState abstractState)
    {
        ulong key = abstractState.CrossingCostKey;
        foreach (SpriteType gate in abstractState.Gates)
            key += Fingerprint.Place(gate.Id, Math.Min(ManyGates, (int)state.GroupOf(gate.Id).Count), 0);

        if (key == _mapsKey && _maps is not null)
            return _maps;
        if (_mapsByKey.Count >= MostCached)
            _mapsByKey.Clear();
        if (!_mapsByKey.TryGetValue(key, out _maps))
            _mapsByKey[key] = _maps = new DistanceMaps(tiles, state, abstractState.CrossingCosts);

        _mapsKey = key;
        return _maps;
    }

    private (int Steps, int Goal) Reach(DistanceMaps maps, ReadOnlySpan<int> targets)
    {
        // One map serves all targets from here, but with few targets their own maps serve wherever the avatar is.
        ushort[]? fromHere = targets.Length > 4 && !MovesSideways ? maps.From(_here) : null;
        int least = int.MaxValue;
        int goal = -1;
        foreach (int tile in targets)
        {
            int steps = MovesSideways ? Math.Abs(ColumnsTo(tile)) : fromHere?[tile] ?? maps.To(tile)[_here];
            if (steps == DistanceMaps.Unreachable)
                steps = OutOfReach + tiles.Grid.Steps(_here, tile);
            if (steps < least)
            {
                least = steps;
                goal = tile;
            }
        }

        return (least, goal);
    }

    private (int Steps, int Goal) Bring(State state, DistanceMaps maps, SpriteType mover, SpriteType target, ReadOnlySpan<int> targets)
    {
        ReadOnlySpan<int> movers = tiles.Holding(state, mover, ref _movers);
        ushort[]? pushes = _analysis.IsPushable[mover.Id] && StaysPut(target) ? PushMapOf(state, mover).PushesTo(targets) : null;
        ushort[] walks = maps.From(_here);
        int least = int.MaxValue;
        int goal = -1;
        foreach (int tile in pushes is null ? movers[..Math.Min(movers.Length, MostMovers)] : movers)
        {
            int rest = pushes?[tile] ?? DistanceMaps.Unreachable;
            if (pushes is null)
            {
                foreach (int other in targets)
                    rest = other == tile && mover == target ? rest : Math.Min(rest, maps.From(tile)[other]);
            }

            int steps = Math.Min(OutOfReach, (int)walks[tile]) + Math.Min(OutOfReach, StepsPerPush * rest);
            if (steps < least)
            {
                least = steps;
                goal = tile;
            }
        }

        return (least, goal);
    }
}
