namespace LevelDesign.Sketches;

/// <summary>
/// Enlarges a sketch and roughens it with cellular automata (Liapis, Yannakakis and Togelius 2013, figure 2). The middle of each tile
/// keeps its type, and a cell opens or closes only where that neither joins nor cuts any path, so the middles of two tiles are
/// connected exactly if the tiles were.
/// </summary>
public sealed class DetailedMap
{
    /// <summary>The fewest cells to a tile's side.</summary>
    public const int SmallestScale = 3;

    /// <summary>The most cells to a tile's side.</summary>
    public const int LargestScale = 16;

    private const int SmoothingRounds = 3;

    /// <summary>Round a cell, starting above it: even positions share an edge with it.</summary>
    private static readonly (int X, int Y)[] Ring = [(0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1)];

    private readonly TileSet _passable;
    private readonly int _width;
    private readonly int _height;
    private readonly byte[] _cells;
    private readonly bool[] _pinned;

    private DetailedMap(Sketch sketch, TileSet passable, byte ground, int scale)
    {
        _passable = passable;
        _width = sketch.Width * scale;
        _height = sketch.Height * scale;
        _cells = new byte[_width * _height];
        _pinned = new bool[_width * _height];
        int middle = scale / 2, reach = scale / 6;
        for (int cell = 0; cell < _cells.Length; cell++)
        {
            (int x, int y) = (cell % _width / scale, cell / _width / scale);
            (int dx, int dy) = ((cell % _width % scale) - middle, (cell / _width % scale) - middle);
            _cells[cell] = Terrain(x, y);

            // A band from a tile's middle to that of a like neighbour keeps passages wide and walls thick.
            bool inColumn = Math.Abs(dx) <= reach;
            bool inRow = Math.Abs(dy) <= reach;
            _pinned[cell] = (inColumn && inRow)
                || (inRow && Terrain(x + Math.Sign(dx), y) == _cells[cell])
                || (inColumn && Terrain(x, y + Math.Sign(dy)) == _cells[cell]);
        }

        byte Terrain(int x, int y)
        {
            byte type = sketch.Tiles[(Math.Clamp(y, 0, sketch.Height - 1) * sketch.Width) + Math.Clamp(x, 0, sketch.Width - 1)];
            return passable.Has(type) ? ground : type;
        }
    }

    /// <summary>
    /// The detailed map, in the sketch's own characters. Passable tiles become ground, and any other passable type keeps one cell in
    /// the middle of its tile.
    /// </summary>
    /// <param name="tileTypes">The kinds of tile.</param>
    /// <param name="sketch">Rows divided by semicolons.</param>
    /// <param name="scale">The cells to a tile's side.</param>
    /// <param name="seed">Decides the shapes.</param>
    /// <exception cref="SketchException">The sketch is not a rectangle of these tiles.</exception>
    public static string Of(IReadOnlyList<TileType> tileTypes, string sketch, int scale, int seed)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(scale, SmallestScale);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(scale, LargestScale);
        var alphabet = new Alphabet(tileTypes);
        Sketch coarse = alphabet.Read(sketch, nameof(sketch));
        var map = new DetailedMap(coarse, alphabet.Passable, alphabet.Find(Ground(tileTypes).Name, nameof(tileTypes)), scale);
        map.Grow(rougheningRounds: 2 * scale, new Random(seed));
        foreach ((int tile, byte type) in coarse.Tiles.Index())
            map._cells[(((tile / coarse.Width * scale) + (scale / 2)) * map._width) + (tile % coarse.Width * scale) + (scale / 2)] = type;

        return alphabet.Write(new Sketch(map._width, map._cells));
    }

    /// <summary>The type that others stand on: the default tile if it is passable, and otherwise the first that is.</summary>
    public static TileType Ground(IReadOnlyList<TileType> tileTypes) =>
        tileTypes.OrderByDescending(type => (type.Passable, type.DefaultTile)).First();

    /// <summary>
    /// First cells copy a random neighbour, which makes borders wander. Then they follow the majority, which smooths them.
    /// </summary>
    private void Grow(int rougheningRounds, Random random)
    {
        int[] loose = [.. Enumerable.Range(0, _cells.Length).Where(cell => !_pinned[cell])];
        for (int round = 0; round < rougheningRounds + SmoothingRounds; round++)
        {
            random.Shuffle(loose);
            foreach (int cell in loose)
            {
                (int y, int x) = Math.DivRem(cell, _width);
                byte type = round < rougheningRounds ? Neighbour(x, y, 2 * random.Next(4)) : Majority(x, y);
                if (_passable.Has(type) == _passable.Has(_cells[cell]) || IsSimple(x, y))
                    _cells[cell] = type;
            }
        }
    }

    private byte Neighbour(int x, int y, int position) =>
        _cells[(Math.Clamp(y + Ring[position].Y, 0, _height - 1) * _width) + Math.Clamp(x + Ring[position].X, 0, _width - 1)];

    private byte Majority(int x, int y)
    {
        Span<byte> around = stackalloc byte[Ring.Length];
        for (int position = 0; position < Ring.Length; position++)
            around[position] = Neighbour(x, y, position);

        foreach (byte type in around)
        {
            if (around.Count(type) > Ring.Length / 2)
                return type;
        }

        return _cells[(y * _width) + x];
    }

    /// <summary>
    /// Yokoi's connectivity number is 1: the open cells beside this one form a single arc, and so are connected with or without it.
    /// </summary>
    private bool IsSimple(int x, int y)
    {
        int arcs = 0;
        for (int position = 0; position < Ring.Length; position += 2)
        {
            if (IsOpen(position) && !(IsOpen(position + 1) && IsOpen((position + 2) % Ring.Length)))
                arcs++;
        }

        return arcs == 1;

        bool IsOpen(int position) =>
            (uint)(x + Ring[position].X) < (uint)_width
            && (uint)(y + Ring[position].Y) < (uint)_height
            && _passable.Has(Neighbour(x, y, position));
    }
}
