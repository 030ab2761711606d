using System.Runtime.CompilerServices;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>A board seen as numbered tiles, row by row. A sprite is on the tile that holds its middle.</summary>
internal sealed class BoardTiles
{
    private readonly Board _board;
    private readonly int[][] _fixtures;
    private readonly int[] _neighbours;

    public BoardTiles(Board board)
    {
        _board = board;
        Grid = board.Grid;
        ILookup<ushort, int> fixtures = board.Fixtures.ToLookup(sprite => sprite.Type, sprite => Of(sprite.Box));
        _fixtures = [.. board.Types.Select(type => fixtures[(ushort)type.Id].ToArray())];
        _neighbours = board.Neighbours(board.Game.Analysis.WrapsAround);
    }

    public TileGrid Grid { get; }

    public int Count => Grid.Count;

    /// <summary>The next tile up (0), left (1), down (2) or right (3); -1 beyond the edge. Adding 2 gives the opposite way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Beside(int tile, int way) => _neighbours[(4 * tile) + (way & 3)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Around(int tile) => _neighbours.AsSpan(4 * tile, 4);

    /// <summary>The tile of a box; the nearest one if it is off the screen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(in Box box) => _board.TileUnder(box);

    /// <summary>The tiles of a type's sprites, good until <paramref name="buffer"/> is used again.</summary>
    public ReadOnlySpan<int> Holding(State state, SpriteType type, ref int[] buffer)
    {
        if (type.Layout.IsFixture)
            return _fixtures[type.Id];

        Group group = state.GroupOf(type.Id);
        if (buffer.Length < group.Count)
            buffer = new int[2 * group.Count];

        int count = 0;
        for (int slot = group.First; slot != 0; slot = state.At(slot).Next)
            buffer[count++] = Of(state.At(slot).Box);

        return buffer.AsSpan(0, count);
    }
}
