namespace LevelDesign.Shooter;

/// <summary>What fills a cube of the world. Each kind has its own textures.</summary>
internal enum Fill : byte
{
    Air,
    Rock,
    Balcony,
    Step,
}

/// <summary>
/// A level as solid cubes, in the units of Cube 2. The first floor is half way up the world, and all round the level is rock.
/// </summary>
internal sealed class CubeWorld
{
    /// <summary>The side of the smallest cube: one step of a flight, which a player walks up without jumping.</summary>
    public const int Grain = 4;

    /// <summary>The top of the walls, well out of reach from the second floor.</summary>
    public const int WallHeight = 96;

    private readonly Arena _arena;
    private readonly Dictionary<(int X, int Y), Stair> _stairs = [];

    public CubeWorld(Arena arena)
    {
        _arena = arena;
        Size = (int)Math.Max(512, System.Numerics.BitOperations.RoundUpToPowerOf2((uint)((arena.Side + 2) * Arena.TileUnits)));
        foreach (Stair stair in arena.Stairs)
        {
            _stairs[stair.Tile(1)] = _stairs[stair.Tile(2)] = stair;
        }
    }

    public int Size { get; }

    /// <summary>The height of the first floor.</summary>
    public int Ground => Size / 2;

    /// <summary>The middle of a node, at the height where one stands. A margin of one tile surrounds the level.</summary>
    public (float X, float Y, float Z) PlaceOf(int node) =>
        (Middle(_arena.SpotOf(node).X), Middle(_arena.SpotOf(node).Y), Ground + _arena.HeightOf(node));

    /// <summary>What fills the smallest cube whose lowest corner is at a point.</summary>
    public Fill At(int x, int y, int z)
    {
        int height = z - Ground;
        int column = (x / Arena.TileUnits) - 1;
        int row = (y / Arena.TileUnits) - 1;
        bool IsOpen(int floor) =>
            (uint)column < _arena.Side && (uint)row < _arena.Side && _arena.Graph.IsPassable(_arena.NodeOf(new Spot(column, row, floor)));
        return height switch
        {
            < 0 => Fill.Rock,
            >= WallHeight => Fill.Air,
            _ when _stairs.TryGetValue((column, row), out Stair stair) => height < StepHeight(stair, x, y) ? Fill.Step : Fill.Air,
            >= Arena.Storey - Arena.Slab and < Arena.Storey when IsOpen(2) => Fill.Balcony,
            >= Arena.Storey and < Arena.TunnelRoof when IsOpen(2) => Fill.Air,
            _ => IsOpen(1) ? Fill.Air : Fill.Rock,
        };
    }

    private static int Middle(int tile) => ((tile + 1) * Arena.TileUnits) + (Arena.TileUnits / 2);

    /// <summary>The top step is level with the second floor, and each further one a grain lower.</summary>
    private static int StepHeight(Stair stair, int x, int y)
    {
        int away =
            Math.Abs(stair.Down is Heading.East or Heading.West ? x + (Grain / 2) - Middle(stair.X) : y + (Grain / 2) - Middle(stair.Y));
        return Arena.Storey - ((away - (Arena.TileUnits / 2)) / Grain * Grain);
    }
}
