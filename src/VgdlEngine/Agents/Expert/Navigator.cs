using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>Measures, in steps, how far a state is from completing its nearest useful errand.</summary>
internal sealed class Navigator(Board board, Tiles tiles)
{
    private const int StepsPerDetour = 8;
    public const int StepsPerPush = 3;
    private const int OutOfReach = 200;
    private const int MostMovers = 24;
    private readonly GameAnalysis _analysis = board.Game.Analysis;
    private readonly Dictionary<ulong, Terrain> _terrains = [];
    private readonly PushMap?[] _pushMaps = new PushMap[board.Types.Length];
    private int[] _targets = [];
    private int[] _movers = [];
    private Terrain? _terrain;
    private ulong _terrainKey;
    private int _here;
    private int _goal = -1;
    private int _axes;

    /// <summary>Drops the distance maps, because the obstacles have changed.</summary>
    public void Forget()
    {
        _terrains.Clear();
        _terrain = null;
    }

    /// <summary>The steps to the nearest errand, each detour counting as several.</summary>
    /// <param name="state">Where things are.</param>
    /// <param name="situation">That state's situation.</param>
    /// <param name="focus">A number that picks one errand to the exclusion of the others; negative for none.</param>
    public int Distance(State state, Situation situation, int focus)
    {
        ref Sprite player = ref state.At(state.Vitals.Player);
        Terrain terrain = TerrainOf(state, situation);
        (_here, _goal, _axes) = (tiles.Of(player.Box), -1, state.TypeOf(player).ChoiceMask);
        ReadOnlySpan<Errand> errands = situation.Agenda.Errands;
        if (focus >= 0 && !errands.IsEmpty)
            errands = errands.Slice(focus % errands.Length, 1);

        int best = int.MaxValue;
        foreach (Errand errand in errands)
        {
            int detour = errand.Detour * StepsPerDetour;
            if (detour >= best)
                break;

            // Something that is everywhere, such as a floor, is no place to go.
            if (errand.Detour > 0 && 3 * state.GroupOf(errand.Target.Id).Count > tiles.Count)
                continue;

            ReadOnlySpan<int> targets = tiles.Holding(state, errand.Target, ref _targets);
            (int steps, int goal) = errand.Mover is { } mover ? Bring(state, terrain, mover, errand.Target, targets) : Reach(terrain, targets);
            if (goal >= 0 && detour + steps < best)
                (best, _goal) = (detour + steps, goal);
        }

        return _goal < 0 ? StepsPerDetour : best;
    }

    /// <summary>The arrow towards the errand that <see cref="Distance"/> last chose; <paramref name="firstWay"/> breaks ties.</summary>
    public GameAction Hint(int firstWay)
    {
        if (_goal < 0 || _terrain is null)
            return GameAction.Nil;
        if (MovesSideways)
            return (_goal % tiles.Columns) < (_here % tiles.Columns) ? GameAction.Left : GameAction.Right;

        return _terrain.WayTo(_here, _goal, firstWay);
    }

    /// <summary>The pushes still needed for sprites that must all be delivered, and whether one that is needed is stuck for good.</summary>
    public (int Steps, bool Stuck) Burden(State state, Situation situation, bool[] mustGo)
    {
        (int steps, bool stuck) = (0, false);
        foreach (SpriteType mover in situation.Agenda.NeededMovers)
        {
            ReadOnlySpan<int> movers = tiles.Holding(state, mover, ref _movers);
            PushMap map = PushMapOf(state, mover);
            int free = 0;
            foreach (int tile in movers)
            {
                int pushes = FewestPushes(state, situation, mover, map, tile);
                bool lost = pushes == Terrain.Unreachable || (pushes < 0 && map.IsCorner(tile));
                free += lost ? 0 : 1;
                steps += mustGo[mover.Id] && !lost ? StepsPerPush * Math.Max(0, pushes) : 0;
            }

            stuck |= mustGo[mover.Id] ? free < movers.Length : free == 0 && movers.Length > 0;
        }

        return (steps, stuck);
    }

    private bool MovesSideways => (_axes & ((1 << (int)GameAction.Up) | (1 << (int)GameAction.Down))) == 0;

    /// <summary>To the nearest target that stays put; -1 if no errand of this mover has one.</summary>
    private int FewestPushes(State state, Situation situation, SpriteType mover, PushMap map, int tile)
    {
        int fewest = -1;
        foreach (Errand errand in situation.Agenda.Errands)
        {
            if (errand.Detour > 0)
                break;
            if (errand.Mover != mover || !StaysPut(errand.Target))
                continue;

            int pushes = map.PushesTo(tiles.Holding(state, errand.Target, ref _targets))[tile];
            fewest = fewest < 0 ? pushes : Math.Min(fewest, pushes);
        }

        return fewest;
    }

    private bool StaysPut(SpriteType type) => !_analysis.IsHerded[type.Id] && !GameAnalysis.Roams(type);

    private PushMap PushMapOf(State state, SpriteType mover) => _pushMaps[mover.Id] ??= new PushMap(tiles, state, mover);

    private Terrain TerrainOf(State state, Situation situation)
    {
        ulong key = situation.TollKey;
        foreach (SpriteType gate in situation.Gates)
            key += Fingerprint.Place(gate.Id, state.GroupOf(gate.Id).Count is <= 12 and var few ? few : 13, 0);

        if (key == _terrainKey && _terrain is not null)
            return _terrain;
        if (_terrains.Count >= 64)
            _terrains.Clear();
        if (!_terrains.TryGetValue(key, out _terrain))
            _terrains[key] = _terrain = new Terrain(tiles, state, situation.Tolls);

        _terrainKey = key;
        return _terrain;
    }

    private (int Steps, int Goal) Reach(Terrain terrain, ReadOnlySpan<int> targets)
    {
        // One map serves all targets from here, but with few targets their own maps serve wherever the avatar is.
        ushort[]? fromHere = targets.Length > 4 && !MovesSideways ? terrain.From(_here) : null;
        (int least, int goal) = (int.MaxValue, -1);
        foreach (int tile in targets)
        {
            int steps = MovesSideways ? Math.Abs((tile % tiles.Columns) - (_here % tiles.Columns)) : fromHere is null ? terrain.To(tile)[_here] : fromHere[tile];
            if (steps == Terrain.Unreachable)
                steps = OutOfReach + tiles.Apart(_here, tile);
            if (steps < least)
                (least, goal) = (steps, tile);
        }

        return (least, goal);
    }

    private (int Steps, int Goal) Bring(State state, Terrain terrain, SpriteType mover, SpriteType target, ReadOnlySpan<int> targets)
    {
        ReadOnlySpan<int> movers = tiles.Holding(state, mover, ref _movers);
        ushort[]? pushes = _analysis.IsPushable[mover.Id] && StaysPut(target) ? PushMapOf(state, mover).PushesTo(targets) : null;
        ushort[] walks = terrain.From(_here);
        (int least, int goal) = (int.MaxValue, -1);
        foreach (int tile in pushes is null ? movers[..Math.Min(movers.Length, MostMovers)] : movers)
        {
            int rest = pushes?[tile] ?? Terrain.Unreachable;
            foreach (int other in pushes is null ? targets : [])
                rest = other == tile && mover == target ? rest : Math.Min(rest, terrain.From(tile)[other]);

            int steps = Math.Min(OutOfReach, (int)walks[tile]) + Math.Min(OutOfReach, StepsPerPush * rest);
            if (steps < least)
                (least, goal) = (steps, tile);
        }

        return (least, goal);
    }
}
