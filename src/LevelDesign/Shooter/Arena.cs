using LevelDesign.Metrics;

namespace LevelDesign.Shooter;

/// <summary>
/// A level's architecture, with the ways through it and the lines of sight. A node is a tile of a floor: the first floor's come first,
/// and the steps of stairs count among them. Any number of threads may share it.
/// </summary>
internal sealed class Arena
{
    // Heights in the units of Cube 2, in which a tile is 16 wide and a player cannot jump as high as a storey.
    public const int TileUnits = 16;
    public const int Storey = 32;
    public const int Slab = 4;
    public const int TunnelRoof = 56;
    private const int Eye = 14;

    private readonly bool[] _ground;
    private readonly bool[] _upper;

    /// <summary>By tile, the mean height of the steps on it; 0 without any.</summary>
    private readonly byte[] _steps;
    private readonly TileGraph _backwards;
    private readonly short[]?[] _fields;

    public Arena(int side, bool[] ground, bool[] upper, Stair[] stairs)
    {
        Side = side;
        _ground = ground;
        _upper = upper;
        Stairs = stairs;
        _steps = new byte[ground.Length];
        _fields = new short[2 * ground.Length][];
        List<(int From, int To)> ways = new(8 * ground.Length);
        foreach (Stair stair in stairs)
        {
            int[] flight =
            [
                .. Enumerable.Range(0, Stair.Length + 2)
                    .Select(step => NodeOf(new Spot(stair.Tile(step).X, stair.Tile(step).Y, step == 0 ? 2 : 1))),
            ];
            ways.AddRange(flight.Zip(flight.Skip(1)).SelectMany(pair => new[] { pair, (pair.Second, pair.First) }));
            (_steps[flight[1]], _steps[flight[2]]) = (3 * Storey / 4, Storey / 4);
        }

        for (int tile = 0; tile < ground.Length; tile++)
        {
            for (Heading heading = Heading.North; heading <= Heading.West; heading++)
            {
                (int x, int y) = heading.From(tile % side, tile / side);
                if ((uint)x < side && (uint)y < side && (y * side) + x is var next && _steps[next] == 0)
                {
                    // From the second floor, a step into the air lands on the first. Ways that touch a wall are left out by the graph.
                    ways.Add((tile, next));
                    ways.Add((Tiles + tile, upper[next] ? Tiles + next : next));
                }
            }
        }

        bool[] passable = [.. ground, .. upper];
        ways.RemoveAll(way => !passable[way.From] || !passable[way.To]);
        Graph = TileGraph.Directed(passable, ways);
        _backwards = TileGraph.Directed(passable, ways.Select(way => (way.To, way.From)));
    }

    public int Side { get; }

    public int Tiles => _ground.Length;

    public IReadOnlyList<Stair> Stairs { get; }

    public TileGraph Graph { get; }

    public int NodeOf(Spot spot) => ((spot.Floor - 1) * Tiles) + (spot.Y * Side) + spot.X;

    public Spot SpotOf(int node) => new(node % Side, node % Tiles / Side, 1 + (node / Tiles));

    /// <summary>The height at which one stands in the middle of a node.</summary>
    public int HeightOf(int node) => node >= Tiles ? Storey : _steps[node];

    /// <summary>Whether an object may be put there.</summary>
    public bool CanHold(Spot spot) =>
        (uint)spot.X < Side && (uint)spot.Y < Side && spot.Floor is 1 or 2 && Graph.IsPassable(NodeOf(spot))
        && (spot.Floor == 2 || _steps[NodeOf(spot)] == 0);

    /// <summary>The places of a floor that may hold an object.</summary>
    public Spot[] Room(int floor) => [.. Enumerable.Range((floor - 1) * Tiles, Tiles).Select(SpotOf).Where(CanHold)];

    public string[] Plan(int floor) =>
    [
        .. (floor == 1 ? _ground : _upper)
            .Select(open => open ? ShooterLevel.Open : ShooterLevel.Closed)
            .Chunk(Side)
            .Select(row => new string(row)),
    ];

    /// <summary>By node, the steps to a target. It is worked out on first use; threads that race make equal ones.</summary>
    public short[] StepsTo(int target) =>
        _fields[target] ??= Array.ConvertAll(_backwards.DistancesFrom(target), distance => (short)distance);

    public double Distance(int one, int other) =>
        Math.Sqrt(Square((one % Side) - (other % Side)) + Square((one % Tiles / Side) - (other % Tiles / Side)));

    /// <summary>
    /// Whether nothing is between the eyes of two players: no wall, no stairs, and no balcony that the line passes through.
    /// </summary>
    public bool CanSee(int one, int other)
    {
        // Always from the lower node, so that sight is mutual.
        int from = Math.Min(one, other);
        int to = Math.Max(one, other);
        (int x, int y) = (from % Side, from % Tiles / Side);
        (int across, int down) = ((to % Side) - x, (to % Tiles / Side) - y);
        int columns = Math.Abs(across);
        int rows = Math.Abs(down);
        int tile = (y * Side) + x;
        float start = HeightOf(from) + Eye;
        float rise = HeightOf(to) - HeightOf(from);
        float entered = start;
        for (int column = 0, row = 0; ;)
        {
            // The shares of the line at which it leaves this column and this row of tiles.
            float byColumn = column < columns ? (column + 0.5f) / columns : 1;
            float byRow = row < rows ? (row + 0.5f) / rows : 1;
            float left = start + (rise * Math.Min(byColumn, byRow));
            if (Blocks(tile, Math.Min(entered, left), Math.Max(entered, left)))
            {
                return false;
            }

            if (column == columns && row == rows)
            {
                return true;
            }

            (column, row, tile) = byColumn <= byRow
                ? (column + 1, row, tile + Math.Sign(across))
                : (column, row + 1, tile + (Math.Sign(down) * Side));
            entered = left;
        }
    }

    private static int Square(int value) => value * value;

    private bool Blocks(int tile, float low, float high) => _ground[tile]
        ? low < _steps[tile] || (_upper[tile] && low < Storey && high > Storey - Slab)
        : !_upper[tile] || low < Storey || high > TunnelRoof;
}
