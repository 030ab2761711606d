using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>Where sprites of one type can be pushed, counting only the obstacles that never go away.</summary>
internal sealed class PushMap
{
    private readonly BoardTiles _tiles;
    private readonly bool[] _stopsMover;
    private readonly bool[] _stopsAvatar;
    private readonly Dictionary<ulong, ushort[]> _pushes = [];

    public PushMap(BoardTiles tiles, State state, SpriteType mover)
    {
        _tiles = tiles;
        _stopsMover = new bool[tiles.Count];
        _stopsAvatar = new bool[tiles.Count];
        GameAnalysis analysis = state.Board.Game.Analysis;
        int[] places = [];
        foreach (SpriteType type in state.Board.Types.Where(analysis.IsPermanent))
        {
            bool stopsMover = analysis.Between(mover, type).HasFlag(Reaction.Blocks);
            bool stopsAvatar =
                analysis.Avatars.Where(avatar => avatar.IsLeaf).All(avatar => (analysis.Between(avatar, type) & Reaction.Bars) != 0);
            if (stopsMover || stopsAvatar)
            {
                foreach (int tile in tiles.Holding(state, type, ref places))
                {
                    _stopsMover[tile] = _stopsMover[tile] || stopsMover;
                    _stopsAvatar[tile] = _stopsAvatar[tile] || stopsAvatar;
                }
            }
        }
    }

    /// <summary>Whether a sprite on this tile can never be pushed again.</summary>
    public bool IsCorner(int tile)
    {
        for (int way = 0; way < 4; way++)
        {
            if (_tiles.Beside(tile, way) is >= 0 and var ahead && !_stopsMover[ahead] && HasRoomBehind(tile, way))
                return false;
        }

        return true;
    }

    /// <summary>
    /// By tile, the pushes it takes from there to the nearest target; <see cref="DistanceMaps.Unreachable"/> if it cannot be done.
    /// </summary>
    public ushort[] PushesTo(ReadOnlySpan<int> targets)
    {
        ulong key = 0;
        foreach (int tile in targets)
            key += SplitMix64.Mix((ulong)tile + 1);

        if (_pushes.TryGetValue(key, out ushort[]? pushes))
            return pushes;
        if (_pushes.Count * _tiles.Count > DistanceMaps.MostEntries)
            _pushes.Clear();

        pushes = _pushes[key] = new ushort[_tiles.Count];
        Array.Fill(pushes, DistanceMaps.Unreachable);
        var open = new Queue<int>();
        foreach (int tile in targets)
        {
            pushes[tile] = 0;
            open.Enqueue(tile);
        }

        while (open.TryDequeue(out int tile))
        {
            for (int way = 0; way < 4; way++)
            {
                int from = _tiles.Beside(tile, way + 2);
                if (from < 0 || _stopsMover[from] || pushes[from] != DistanceMaps.Unreachable || !HasRoomBehind(from, way))
                    continue;

                pushes[from] = (ushort)(pushes[tile] + 1);
                open.Enqueue(from);
            }
        }

        return pushes;
    }

    private bool HasRoomBehind(int tile, int way) => _tiles.Beside(tile, way + 2) is >= 0 and var behind && !_stopsAvatar[behind];
}
