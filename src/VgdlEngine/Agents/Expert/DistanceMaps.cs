using System.Runtime.CompilerServices;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>Walking distances over one arrangement of obstacles. Each distance map is worked out when it is first asked for.</summary>
internal sealed class DistanceMaps
{
    public const byte Impassable = byte.MaxValue;
    public const ushort Unreachable = ushort.MaxValue;
    /// <summary>The distances that a cache of maps may hold before it is emptied: 4 MB.</summary>
    public const int MostEntries = 2_000_000;

    /// <summary>
    /// The pairs of an entrance and an exit after which no more are taken, since every step of a search goes through them.
    /// </summary>
    private const int MostPortals = 256;

    private readonly BoardTiles _tiles;
    private readonly byte[] _crossingCosts;
    private readonly (int From, int To)[] _portals;
    private readonly ushort[]?[] _from;
    private readonly ushort[]?[] _to;
    private int[] _open = new int[64];
    private int _maps;

    /// <summary>Reads the obstacles off a state.</summary>
    /// <param name="tiles">The board.</param>
    /// <param name="state">Where the sprites are.</param>
    /// <param name="crossingCosts">By type id, the extra steps it costs to cross one of its sprites.</param>
    public DistanceMaps(BoardTiles tiles, State state, byte[] crossingCosts)
    {
        _tiles = tiles;
        _crossingCosts = new byte[tiles.Count];
        GameAnalysis analysis = state.Board.Game.Analysis;
        SpriteType avatar = state.TypeOf(state.At(state.Globals.Player));
        int[] places = [], exits = [];
        var portals = new List<(int From, int To)>();
        foreach (SpriteType type in state.Board.Types)
        {
            SpriteType? exit = analysis.Between(avatar, type).HasFlag(Reaction.Teleports) ? type.Target : null;
            if (crossingCosts[type.Id] > 0 || exit is not null)
            {
                foreach (int tile in tiles.Holding(state, type, ref places))
                {
                    _crossingCosts[tile] = Math.Max(_crossingCosts[tile], crossingCosts[type.Id]);
                    foreach (int to in exit is null || portals.Count > MostPortals ? [] : tiles.Holding(state, exit, ref exits))
                        portals.Add((tile, to));
                }
            }
        }

        _portals = [.. portals];
        _from = new ushort[tiles.Count][];
        _to = portals.Count == 0 ? _from : new ushort[tiles.Count][];
    }

    /// <summary>By tile, the cost of walking to it. An obstacle can be walked to, though not through.</summary>
    public ushort[] From(int tile) => _from[tile] ?? Map(_from, tile, backwards: false);

    /// <summary>By tile, the cost of walking from it.</summary>
    public ushort[] To(int tile) => _to[tile] ?? Map(_to, tile, backwards: true);

    /// <summary>The arrow that leads most directly to a tile; Nil if none brings it nearer.</summary>
    public GameAction WayTo(int from, int to, int firstWay)
    {
        ushort[] distances = To(to);
        GameAction best = GameAction.Nil;
        int least = distances[from] + 1;
        for (int way = firstWay; way < firstWay + 4; way++)
        {
            int next = _tiles.Beside(from, way);
            if (next >= 0
                && (next == to ? 0 : _crossingCosts[next] == Impassable ? Unreachable : distances[next] + _crossingCosts[next]) is var cost
                && cost < least)
            {
                best = GameActions.Arrow(way);
                least = cost;
            }
        }

        return best;
    }

    // A first-in, first-out queue with re-entry: crossing costs are few, so it is close to a plain breadth-first search.
    private ushort[] Map(ushort[]?[] cache, int origin, bool backwards)
    {
        if (++_maps * _tiles.Count > MostEntries)
        {
            Array.Clear(_from);
            Array.Clear(_to);
            _maps = 0;
        }

        ushort[] distances = cache[origin] = GC.AllocateUninitializedArray<ushort>(_tiles.Count);
        Array.Fill(distances, Unreachable);
        distances[origin] = 0;
        _open[0] = origin;
        for (int head = 0, tail = 1; head < tail; head++)
        {
            if (tail + 4 + _portals.Length > _open.Length)
                Array.Resize(ref _open, 2 * (tail + 4 + _portals.Length));

            int tile = _open[head];
            int onward = Math.Min(Unreachable - 1, distances[tile] + 1 + (tile == origin ? 0 : _crossingCosts[tile]));
            foreach (int next in _tiles.Around(tile))
                tail = Offer(distances, next, onward, tail);

            foreach ((int from, int to) in _portals)
            {
                if ((backwards ? to : from) == tile)
                    tail = Offer(distances, backwards ? from : to, onward, tail);
            }
        }

        return distances;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Offer(ushort[] distances, int tile, int distance, int tail)
    {
        if ((uint)tile >= (uint)distances.Length || distance >= distances[tile])
            return tail;

        distances[tile] = (ushort)distance;
        _open[tail] = tile;
        return _crossingCosts[tile] == Impassable ? tail : tail + 1;
    }
}
