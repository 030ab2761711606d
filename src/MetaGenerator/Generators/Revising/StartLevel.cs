using MetaGenerator.Generators.Design;
using MetaGenerator.Search;
using VgdlEngine.Language;

namespace MetaGenerator.Generators.Revising;

/// <summary>The level that a search starts from, and its pinned tiles. Tiles are numbered row by row.</summary>
internal sealed class StartLevel
{
    private readonly TileGrid _grid;
    private readonly bool[] _pinned;
    private readonly HashSet<int> _frame;

    /// <exception cref="VgdlException">The mask has another size.</exception>
    public StartLevel(GameProfile profile, Level level, TileMask? mask)
    {
        mask?.RequireSizeOf(level);
        Level = level;
        Tiles = string.Concat(level.Rows);
        _grid = new TileGrid(level.Width, level.Height);
        _pinned = [.. _grid.Cells().Select(cell => mask?.IsPinned(cell.X, cell.Y) == true)];
        Pins = [.. Enumerable.Range(0, Tiles.Length).Where(IsPinned)];
        var view = new LevelView(profile, level);
        int[] rim = [.. Enumerable.Range(0, Tiles.Length).Where(tile => view.IsOnRim(view.CellAt(tile)))];
        bool isOfOneKind = !profile.IsBackground(Tiles[0]) && rim.All(tile => Tiles[tile] == Tiles[0]);
        _frame = [.. rim.Where(tile => isOfOneKind || profile.Bars(Tiles[tile]))];
    }

    public Level Level { get; }

    public string Tiles { get; }

    public IReadOnlyList<int> Pins { get; }

    public int FreeTiles => Tiles.Length - Pins.Count;

    /// <summary>The tiles in which two levels of one size differ.</summary>
    public static int Distance(Level one, Level other) =>
        one.Rows.Zip(other.Rows, (a, b) => a.Where((symbol, x) => symbol != b[x]).Count()).Sum();

    public bool IsPinned(int tile) => _pinned[tile];

    /// <summary>Whether a tile is pinned or part of the frame, which edits leave alone too.</summary>
    public bool IsFixed(int tile) => _pinned[tile] || _frame.Contains(tile);

    /// <summary>Whether a level has this size and all the pinned tiles.</summary>
    public bool IsKeptIn(Level level) => HasSizeOf(level) && BrokenPins(level) == 0;

    public bool HasSizeOf(Level level) => (level.Width, level.Height) == (Level.Width, Level.Height);

    /// <summary>The pinned tiles that a level of this size has otherwise.</summary>
    public int BrokenPins(Level level) => Pins.Select(_grid.CellAt).Count(cell => level.Rows[cell.Y][cell.X] != Level.Rows[cell.Y][cell.X]);

    public int ChangesIn(Level level) => Distance(Level, level);
}
