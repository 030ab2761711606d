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

    private readonly TileSet passable;
    private readonly int width;
    private readonly int height;
    private readonly byte[] cells;
    private readonly bool[] pinned;

    private DetailedMap(Sketch sketch, TileSet passable, byte ground, int scale)
    {
        (this.passable, width, height) = (passable, sketch.Width * scale, sketch.Height * scale);
        (cells, pinned) = (new byte[width * height], new bool[width * height]);
        int middle = scale / 2, reach = scale / 6;
        for (int cell = 0; cell < cells.Length; cell++)
        {
            (int x, int y) = (cell % width / scale, cell / width / scale);
            (int dx, int dy) = ((cell % width % scale) - middle, (cell / width % scale) - middle);
            cells[cell] = Terrain(x, y);

            // A band from a tile's middle to that of a like neighbour keeps passages wide and walls thick.
            (bool inColumn, bool inRow) = (Math.Abs(dx) <= reach, Math.Abs(dy) <= reach);
            pinned[cell] = (inColumn && inRow) || (inRow && Terrain(x + Math.Sign(dx), y) == cells[cell]) || (inColumn && Terrain(x, y + Math.Sign(dy)) == cells[cell]);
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
            map.cells[(((tile / coarse.Width * scale) + (scale / 2)) * map.width) + (tile % coarse.Width * scale) + (scale / 2)] = type;

        return alphabet.Write(new Sketch(map.width, map.cells));
    }

    /// <summary>The type that others stand on: the default tile if it is passable, and otherwise the first that is.</summary>
    public static TileType Ground(IReadOnlyList<TileType> tileTypes) => tileTypes.OrderByDescending(type => (type.Passable, type.DefaultTile)).First();

    /// <summary>First cells copy a random neighbour, which makes borders wander. Then they follow the majority, which smooths them.</summary>
    private void Grow(int rougheningRounds, Random random)
    {
        int[] loose = [.. Enumerable.Range(0, cells.Length).Where(cell => !pinned[cell])];
        for (int round = 0; round < rougheningRounds + SmoothingRounds; round++)
        {
            random.Shuffle(loose);
            foreach (int cell in loose)
            {
                (int y, int x) = Math.DivRem(cell, width);
                byte type = round < rougheningRounds ? Neighbour(x, y, 2 * random.Next(4)) : Majority(x, y);
                if (passable.Has(type) == passable.Has(cells[cell]) || IsSimple(x, y))
                    cells[cell] = type;
            }
        }
    }

    private byte Neighbour(int x, int y, int position) =>
        cells[(Math.Clamp(y + Ring[position].Y, 0, height - 1) * width) + Math.Clamp(x + Ring[position].X, 0, width - 1)];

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

        return cells[(y * width) + x];
    }

    /// <summary>Yokoi's connectivity number is 1: the open cells beside this one form a single arc, and so are connected with or without it.</summary>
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
            (uint)(x + Ring[position].X) < (uint)width && (uint)(y + Ring[position].Y) < (uint)height && passable.Has(Neighbour(x, y, position));
    }
}
