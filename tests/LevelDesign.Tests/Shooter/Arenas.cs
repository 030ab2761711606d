using LevelDesign.Shooter;

namespace LevelDesign.Tests.Shooter;

internal static class Arenas
{
    /// <summary>A room of 7 by 3 tiles. A flight leads east, up to a balcony of three tiles and then a tunnel of one.</summary>
    public static ShooterLevel Gallery(Spot[] spawns = null, Spot[] healthPacks = null, Spot[] rifles = null) => new(
        Square(10, "##########", "#.......##", "#.......##", "#.......##"),
        Square(10, "##########", "##########", "#####....#"),
        [new Stair(5, 2, Heading.West)],
        spawns ?? [new Spot(1, 1, 1)], healthPacks ?? [], rifles ?? []);

    /// <summary>The rows, and walls below them.</summary>
    public static string[] Square(int side, params string[] rows) =>
        [.. rows, .. Enumerable.Repeat(new string('#', side), side - rows.Length)];

    /// <summary>The rules of movement from the manual, worked out on the plans alone.</summary>
    public static HashSet<Spot> Reached(ShooterLevel level, Spot start)
    {
        bool IsOpen(Spot spot) =>
            (spot.Floor == 1 ? level.FirstFloor : level.SecondFloor).ElementAtOrDefault(spot.Y)?.ElementAtOrDefault(spot.X) == '.';
        static Spot At(Stair stair, int step) => new(stair.Tile(step).X, stair.Tile(step).Y, step == 0 ? 2 : 1);
        HashSet<Spot> steps = [.. level.Stairs.SelectMany(stair => new[] { At(stair, 1), At(stair, 2) })];
        HashSet<Spot> reached = [start];
        ILookup<Spot, Spot> flights = level.Stairs.SelectMany(stair => new[] { (At(stair, 0), At(stair, 3)), (At(stair, 3), At(stair, 0)) })
            .ToLookup(way => way.Item1, way => way.Item2);
        for (Queue<Spot> open = new([start]); open.TryDequeue(out Spot here);)
        {
            IEnumerable<Spot> beside =
                new[] { (1, 0), (-1, 0), (0, 1), (0, -1) }.Select(way => new Spot(here.X + way.Item1, here.Y + way.Item2, here.Floor));
            foreach (Spot next in beside.Select(spot => IsOpen(spot) ? spot : spot with { Floor = 1 })
                .Where(spot => IsOpen(spot) && !steps.Contains(spot))
                .Concat(flights[here])
                .Where(reached.Add))
            {
                open.Enqueue(next);
            }
        }

        return reached;
    }
}
