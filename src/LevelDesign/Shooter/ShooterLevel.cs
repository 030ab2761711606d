namespace LevelDesign.Shooter;

/// <summary>A tile of one floor. Tiles count from 0 at the top left, and floors from 1.</summary>
public readonly record struct Spot(int X, int Y, int Floor);

/// <summary>A way along the floor plan. The values run clockwise, and turning relies on that.</summary>
public enum Heading
{
    /// <summary>Towards smaller y.</summary>
    North,

    /// <summary>Towards greater x.</summary>
    East,

    /// <summary>Towards greater y.</summary>
    South,

    /// <summary>Towards smaller x.</summary>
    West,
}

/// <summary>
/// A flight of stairs. It leads from the second floor's tile at X, Y down over the next two tiles, to the first floor's tile beyond them.
/// </summary>
public readonly record struct Stair(int X, int Y, Heading Down)
{
    /// <summary>The tiles that the steps stand on.</summary>
    public const int Length = 2;

    /// <summary>The tile that is some steps down from the top: 1 and 2 are the flight, and 3 is its foot.</summary>
    public (int X, int Y) Tile(int steps) => Down.From(X, Y, steps);
}

/// <summary>A deathmatch level of one floor or two. Every one of its objects can be reached from every spawn point.</summary>
public sealed class ShooterLevel
{
    /// <summary>In both plans, a tile that can be walked on.</summary>
    public const char Open = '.';

    /// <summary>In the first floor's plan a wall, and in the second's whatever is above the first: wall or air.</summary>
    public const char Closed = '#';

    /// <summary>The most tiles a side.</summary>
    public const int LongestSide = 64;

    /// <summary>The most objects of each kind.</summary>
    public const int MostObjects = 256;

    /// <summary>Takes the plans row by row; a level of one floor has none for the second.</summary>
    /// <exception cref="ShooterException">The parts do not make a level.</exception>
    public ShooterLevel(
        IReadOnlyList<string> firstFloor, IReadOnlyList<string> secondFloor, IReadOnlyList<Stair> stairs, IReadOnlyList<Spot> spawnPoints,
        IReadOnlyList<Spot> healthPacks, IReadOnlyList<Spot> rifles)
        : this(
            LevelCheck.Read(firstFloor, secondFloor, stairs), [.. spawnPoints], [.. healthPacks], [.. rifles]) => LevelCheck.Objects(this);

    internal ShooterLevel(Arena arena, Spot[] spawnPoints, Spot[] healthPacks, Spot[] rifles)
    {
        Arena = arena;
        SpawnPoints = spawnPoints;
        HealthPacks = healthPacks;
        Rifles = rifles;
    }

    /// <summary>The first floor's plan. The tiles under stairs are open.</summary>
    public IReadOnlyList<string> FirstFloor => field ??= Arena.Plan(1);

    /// <summary>The second floor's plan, or no rows. An open tile is a balcony above an open one, and a tunnel above a wall.</summary>
    public IReadOnlyList<string> SecondFloor => field ??= Arena.Stairs.Count > 0 ? Arena.Plan(2) : [];

    /// <summary>The only ways up. Players also jump down from any edge.</summary>
    public IReadOnlyList<Stair> Stairs => Arena.Stairs;

    /// <summary>Where players start and come back to life.</summary>
    public IReadOnlyList<Spot> SpawnPoints { get; }

    /// <summary>Where health appears.</summary>
    public IReadOnlyList<Spot> HealthPacks { get; }

    /// <summary>Where rifles appear.</summary>
    public IReadOnlyList<Spot> Rifles { get; }

    internal Arena Arena { get; }
}

/// <summary>Some parts do not make a shooter level. The message starts with the one at fault.</summary>
/// <param name="field">Its path, such as <c>rifles[2]</c>.</param>
/// <param name="problem">What is wrong with it.</param>
public sealed class ShooterException(string field, string problem) : Exception($"{field}: {problem}")
{
    /// <summary>The path of the part at fault.</summary>
    public string Field { get; } = field;
}

internal static class Headings
{
    public static IReadOnlyList<Heading> All { get; } = Enum.GetValues<Heading>();

    public static (int X, int Y) From(this Heading heading, int x, int y, int steps = 1) =>
        heading switch
        {
            Heading.North => (x, y - steps),
            Heading.East => (x + steps, y),
            Heading.South => (x, y + steps),
            _ => (x - steps, y),
        };

    /// <summary>Turned clockwise by some quarters.</summary>
    public static Heading Turned(this Heading heading, int quarters) => (Heading)(((int)heading + quarters) & 3);
}
