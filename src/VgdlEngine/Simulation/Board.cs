using System.Runtime.CompilerServices;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>
/// A level loaded into a game: its size in pixels and all that can never change in it. Any number of threads may share it.
/// </summary>
public sealed class Board
{
    private const int WindowPixels = 800;
    private readonly long _tileReciprocal;
    private readonly State _first;

    /// <summary>Loads a level.</summary>
    /// <param name="game">The rules.</param>
    /// <param name="level">The tiles.</param>
    /// <param name="spawnLimit">A play with more than this many sprites beyond the level's own ends as <see cref="Outcome.Error"/>.</param>
    /// <exception cref="VgdlException">The level cannot be played in this game.</exception>
    public Board(Game game, Level level, int spawnLimit = int.MaxValue)
        : this(game, level, spawnLimit, Variation.None)
    {
    }

    private Board(Game game, Level level, int spawnLimit, Variation variation)
    {
        Variation = variation;
        Game = game;
        Level = level;
        Schedule = game.Schedule;
        Types = game.TypeTable;
        (Columns, Rows) = (level.Width, level.Height);
        TileSize = game.TileSize ?? Math.Max(2, WindowPixels / Math.Max(Columns, Rows));
        PixelWidth = Columns * TileSize;
        PixelHeight = Rows * TileSize;
        _tileReciprocal = ((1L << 32) / TileSize) + 1;
        CellStride = (Columns + 2) | 1;
        CellMask = (int)Math.Min(1 << 16, System.Numerics.BitOperations.RoundUpToPowerOf2((uint)(CellStride * (Rows + 2)))) - 1;
        Prototypes = [.. Types.Select(PrototypeOf)];
        ReachX = Math.Max(TileSize, Prototypes.Max(sprite => sprite.Box.Width)) - 1;
        ReachY = Math.Max(TileSize, Prototypes.Max(sprite => sprite.Box.Height)) - 1;

        var loader = new LevelLoader(this);
        Warnings = loader.Warnings;
        Fixtures = loader.Fixtures;
        FixtureStart = loader.FixtureStart;
        FixtureMasks = loader.FixtureMasks;
        SpriteLimit = Limits.LiveSprites;
        _first = loader.FirstState();
        SpriteLimit = (int)Math.Min(SpriteLimit, _first.SpriteCount + (long)Math.Max(0, spawnLimit));
        Paths = game.Obstacles is { } obstacles ? new PathFinder(_first, obstacles) : null;
    }

    /// <summary>The rules.</summary>
    public Game Game { get; }

    /// <summary>The tiles.</summary>
    public Level Level { get; }

    /// <summary>The side of a tile in pixels. Speeds are cut to whole pixels, so it affects play.</summary>
    public int TileSize { get; }

    /// <summary>What is odd about this level in this game, besides the <see cref="Level.Warnings"/> about its file.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    internal Variation Variation { get; }

    internal Schedule Schedule { get; }

    internal SpriteType[] Types { get; }

    internal int Columns { get; }

    internal int Rows { get; }

    internal TileGrid Grid => new(Columns, Rows);

    internal int PixelWidth { get; }

    internal int PixelHeight { get; }

    internal int SpriteLimit { get; }

    /// <summary>A play is lost on time once <see cref="Heaps"/> have cost it more steps than this.</summary>
    internal int HeapStepLimit { get; private init; } = int.MaxValue;

    /// <summary>
    /// The cell lists are a hash table: tile (x, y) is in list (y * stride + x) &amp; mask. The screen and a ring around it have
    /// a list for each tile, and sprites that fly on for ever spread over all the lists.
    /// </summary>
    internal int CellStride { get; }

    internal int CellMask { get; }

    /// <summary>How far to the left of a pixel, and how far above it, the corner of a sprite that covers it can be.</summary>
    internal int ReachX { get; }

    internal int ReachY { get; }

    /// <summary>By type id, a new sprite.</summary>
    internal Sprite[] Prototypes { get; }

    /// <summary>The sprites that never change, tile by tile. The one at index i has slot ~i.</summary>
    internal Sprite[] Fixtures { get; }

    /// <summary>By tile, the index of its first fixture, with one more entry at the end.</summary>
    internal int[] FixtureStart { get; }

    /// <summary>By tile, the fixture bits of what is there.</summary>
    internal ulong[] FixtureMasks { get; }

    /// <summary>By type id, its fixtures as observers see them. Made on first use; threads that race make equal ones.</summary>
    internal SpriteView[][] FixtureViews => field ??=
        [
            .. Types.Select(type =>
                Fixtures.Where(sprite => sprite.Type == type.Id).Select(sprite => StateText.View(type, sprite)).ToArray()),
        ];

    internal PathFinder? Paths { get; }

    internal Box Tile => new(0, 0, (short)TileSize, (short)TileSize);

    /// <summary>A level as play-tests and the critic play it: whatever its sprites do, no play costs much.</summary>
    /// <exception cref="VgdlException">The level cannot be played in this game.</exception>
    internal static Board ForTrials(Game game, Level level, Variation? variation = null) =>
        new(game, level, Limits.TrialSpawns, variation ?? Variation.None)
        {
            HeapStepLimit =
                Math.Max(Limits.TrialHeapSteps, game.Analysis.WinsByWaiting ? game.Schedule.Timeout * Limits.HeapStepsPerTickSurvived : 0),
        };

    /// <summary>The state before the first tick of the play that GVGAI gives for this seed.</summary>
    public State Start(int seed)
    {
        State state = _first.Clone();
        state.Reseed(seed);
        return state;
    }

    /// <summary>
    /// The column or row of a pixel, by a multiplication in place of a division. The addend makes it exact for a million
    /// pixels on either side of 0; further out it is only monotonic, which is all that the cell lists need.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int TileOf(long pixel) => (int)(((pixel * _tileReciprocal) + (1 << 20)) >> 32);

    /// <summary>The tile that holds the middle of a box; the nearest one if that is off the screen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int TileUnder(in Box box)
    {
        int column = Math.Clamp(TileOf((long)box.X + (box.Width >> 1)), 0, Columns - 1);
        int row = Math.Clamp(TileOf((long)box.Y + (box.Height >> 1)), 0, Rows - 1);
        return Grid.IndexOf(new Cell(column, row));
    }

    /// <summary>At index 4 × tile + arrow, the next tile in the direction of <see cref="GameActions.Arrow"/>; -1 beyond the edge.</summary>
    internal int[] Neighbours(bool wrapsAround)
    {
        int[] neighbours = new int[4 * Grid.Count];
        for (int i = 0; i < neighbours.Length; i++)
        {
            Cell way = Direction.Of(GameActions.Arrow(i & 3)).ToCell();
            neighbours[i] = wrapsAround ? Grid.WrappedOffset(i / 4, way) : Grid.Offset(i / 4, way);
        }

        return neighbours;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool IsOnScreen(in Box box) => (box.X | box.Y) >= 0 && box.X <= PixelWidth - box.Width && box.Y <= PixelHeight - box.Height;

    private Box BoxOf(SpriteType type) => new(0, 0, (short)(TileSize * type.WidthInTiles), (short)(TileSize * type.HeightInTiles));

    private Sprite PrototypeOf(SpriteType type) => new()
    {
        Box = BoxOf(type),
        Last = BoxOf(type),
        Type = (ushort)type.Id,
        Facing = type.Orientation,
        Speed = type.Speed,
        Health = type.Health,
        Flags = (type.SkipsFirstMove ? SpriteFlags.Fresh : 0) | (type.IsOriented ? SpriteFlags.Oriented : 0)
            | (type.IsFromAvatar ? SpriteFlags.FromAvatar : 0) | (type.StartsOnGround ? SpriteFlags.OnGround : 0),
    };
}
