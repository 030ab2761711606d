using LevelDesign.Metrics;

namespace LevelDesign.Shooter;

/// <summary>A square room, by its centre and its side.</summary>
internal readonly record struct SquareRoom(double X, double Y, double Size);

/// <summary>A corridor from a corner. A negative length runs down the plan, not across it.</summary>
internal readonly record struct Corridor(double X, double Y, double Width, double Length);

/// <summary>The genotype of the first stage.</summary>
/// <param name="Rooms">On the first floor.</param>
/// <param name="Corridors">On the first floor.</param>
/// <param name="Digger">Makes the second floor; null for a level of one.</param>
internal sealed record Architecture(SquareRoom[] Rooms, Corridor[] Corridors, Digger? Digger)
{
    public const int Side = 48;

    private const int RoomCount = 14;
    private const int CorridorCount = 22;
    private const double SmallestRoom = 4, LargestRoom = 13, WidestCorridor = 3.5, LongestCorridor = 30;

    /// <summary>The largest change of a coordinate or a length, in tiles.</summary>
    private const double Shift = 6;

    public static Architecture Draw(Random random, int? diggerSeed)
    {
        double Between(double least, double most) => double.Lerp(least, most, random.NextDouble());
        return new Architecture(
            [
                .. Enumerable.Range(0, RoomCount)
                    .Select(_ => new SquareRoom(Between(0, Side), Between(0, Side), Between(SmallestRoom, LargestRoom))),
            ],
            [
                .. Enumerable.Range(0, CorridorCount)
                    .Select(_ => new Corridor(
                        Between(0, Side), Between(0, Side), Between(1, WidestCorridor), Between(-LongestCorridor, LongestCorridor))),
            ],
            diggerSeed is int seed ? Digger.Draw(random, seed) : null);
    }

    public Architecture Mutated(Random random) => new(
        [
            .. Rooms.Select(room => !random.Mutates()
                ? room
                : new SquareRoom(
                    random.Moved(room.X, Shift, 0, Side),
                    random.Moved(room.Y, Shift, 0, Side),
                    random.Moved(room.Size, 2, SmallestRoom, LargestRoom))),
        ],
        [
            .. Corridors.Select(way => !random.Mutates() ? way : new Corridor(
                random.Moved(way.X, Shift, 0, Side),
                random.Moved(way.Y, Shift, 0, Side),
                random.Moved(way.Width, 1, 1, WidestCorridor),
                random.Moved(way.Length, Shift, -LongestCorridor, LongestCorridor))),
        ],
        Digger?.Mutated(random));

    /// <summary>
    /// The phenotype, after the first stage's repair: of rooms and corridors that are cut off from each other, the largest group stays.
    /// </summary>
    public Arena Build()
    {
        bool[] ground = new bool[Side * Side];
        void Carve(double left, double top, double width, double height)
        {
            // The outermost tiles stay wall, and nothing is carved to less than a tile.
            (int x, int y) = (Math.Clamp((int)left, 1, Side - 2), Math.Clamp((int)top, 1, Side - 2));
            for (int row = y; row < Math.Clamp((int)(top + height), y + 1, Side - 1); row++)
            {
                ground.AsSpan((row * Side) + x, Math.Clamp((int)(left + width) - x, 1, Side - 1 - x)).Fill(true);
            }
        }

        Array.ForEach(Rooms, room => Carve(room.X - (room.Size / 2), room.Y - (room.Size / 2), room.Size, room.Size));
        Array.ForEach(Corridors, way =>
            Carve(way.X, way.Y, way.Length < 0 ? way.Width : way.Length, way.Length < 0 ? -way.Length : way.Width));
        ground = LargestPart(ground);
        (bool[] upper, Stair[] stairs) = Digger?.Dig(Side, ground) ?? (new bool[ground.Length], []);
        return new Arena(Side, ground, upper, stairs);
    }

    private static bool[] LargestPart(bool[] open)
    {
        var graph = TileGraph.Grid(Side, open);
        bool[] left = [.. open];
        int[] largest = [];
        int[] distances = new int[open.Length];
        int[] order = new int[open.Length];
        for (int tile; (tile = Array.IndexOf(left, true)) >= 0;)
        {
            int[] part = order[..graph.Flood(tile, distances, order)];
            Array.ForEach(part, reached => left[reached] = false);
            largest = part.Length > largest.Length ? part : largest;
        }

        Array.ForEach(largest, kept => left[kept] = true);
        return left;
    }
}
