using LevelDesign.Metrics;

namespace LevelDesign.Shooter;

/// <summary>
/// The agent that makes the second floor: a balcony where it walks above open ground, and a tunnel where it walks through a wall.
/// </summary>
/// <param name="Forward">With the next two, the relative chances of a step and of each turn.</param>
/// <param name="Left">The relative chance of a turn to the left.</param>
/// <param name="Right">The relative chance of a turn to the right.</param>
/// <param name="Revisit">The chance that it takes a step onto a tile where it has been.</param>
/// <param name="Stairs">The chance that it tries to put stairs after a step.</param>
/// <param name="Seed">The same for all diggers of a run, so that a small change of the chances keeps the start of the trail.</param>
internal sealed record Digger(double Forward, double Left, double Right, double Revisit, double Stairs, int Seed)
{
    private const int Moves = 900;
    private const double Least = 0.02, MostStairs = 0.1;

    public static Digger Draw(Random random, int seed)
    {
        double Any(double least, double most) => double.Lerp(least, most, random.NextDouble());
        return new Digger(Any(0.5, 1), Any(Least, 0.3), Any(Least, 0.3), Any(Least, 1), Any(Least, MostStairs), seed);
    }

    public Digger Mutated(Random random)
    {
        double Chance(double value, double most = 1) => random.Mutates() ? random.Moved(value, 0.15 * most, Least, most) : value;
        return new Digger(Chance(Forward), Chance(Left), Chance(Right), Chance(Revisit), Chance(Stairs, MostStairs), Seed);
    }

    /// <summary>
    /// The open tiles of the second floor, and its stairs. A floor that got no stairs cannot be reached, and is left out.
    /// </summary>
    public (bool[] Upper, Stair[] Stairs) Dig(int side, bool[] ground)
    {
        var random = new Random(Seed);
        var site = new DigSite(side, ground);
        int x = side / 2;
        int y = side / 2;
        Heading heading = Heading.North;
        site.Upper[(y * side) + x] = true;
        for (int move = 0; move < Moves; move++)
        {
            // Every move takes three draws, whatever it does, so that diggers stay in step.
            double choice = random.NextDouble() * (Forward + Left + Right);
            double revisit = random.NextDouble();
            double stairs = random.NextDouble();
            (int X, int Y) next = heading.From(x, y);
            if (choice >= Forward || !site.CanDig(next))
            {
                heading = heading.Turned(choice < Forward ? revisit < 0.5 ? -1 : 1 : choice < Forward + Left ? -1 : 1);
            }
            else if (!site.Upper[(next.Y * side) + next.X] || revisit < Revisit)
            {
                (x, y) = next;
                site.Upper[(y * side) + x] = true;
                _ = stairs < Stairs
                    && (site.TryStair(new Stair(x, y, heading.Turned(1))) || site.TryStair(new Stair(x, y, heading.Turned(-1))));
            }
        }

        return (site.Stairs.Count > 0 ? site.Upper : new bool[ground.Length], [.. site.Stairs]);
    }

    private sealed class DigSite(int side, bool[] ground)
    {
        /// <summary>The fewest tiles between the tops of two flights, so that they do not stand in rows.</summary>
        private const int StairsApart = 9;

        /// <summary>The first floor without the steps.</summary>
        private readonly bool[] _level = [.. ground];
        private readonly HashSet<int> _feet = [];

        public bool[] Upper { get; } = new bool[ground.Length];

        public List<Stair> Stairs { get; } = [];

        /// <summary>Not into the outer wall, and not above stairs.</summary>
        public bool CanDig((int X, int Y) tile) => IsInside(tile) && _level[Index(tile)] == ground[Index(tile)];

        /// <summary>Adds stairs that have room, and that do not cut the first floor in two.</summary>
        public bool TryStair(Stair stair)
        {
            (int X, int Y) foot = stair.Tile(Stair.Length + 1);
            if (!IsInside(foot)
                || !_level[Index(foot)]
                || Stairs.Exists(other => Cell.Steps(new Cell(other.X, other.Y), new Cell(stair.X, stair.Y)) < StairsApart))
            {
                return false;
            }

            int[] steps = [.. Enumerable.Range(1, Stair.Length).Select(step => Index(stair.Tile(step)))];
            if (steps.Any(tile => !_level[tile] || Upper[tile] || _feet.Contains(tile)))
            {
                return false;
            }

            Array.ForEach(steps, tile => _level[tile] = false);
            var graph = TileGraph.Grid(side, _level);
            if (graph.DistancesFrom(Index(foot)).Count(distance => distance != TileGraph.Unreachable) < graph.PassableCount)
            {
                Array.ForEach(steps, tile => _level[tile] = true);
                return false;
            }

            _feet.Add(Index(foot));
            Stairs.Add(stair);
            return true;
        }

        private int Index((int X, int Y) tile) => (tile.Y * side) + tile.X;

        private bool IsInside((int X, int Y) tile) => tile.X > 0 && tile.Y > 0 && tile.X < side - 1 && tile.Y < side - 1;
    }
}
