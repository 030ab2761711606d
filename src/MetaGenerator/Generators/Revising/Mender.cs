using LevelDesign.Metrics;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Revising;

/// <summary>
/// Gives a level what the rules show it to lack, without playing it and without touching a pinned tile: an avatar, a cast that can win, and a way to each goal
/// and key.
/// </summary>
internal sealed class Mender(Brief brief, Original original, Random random)
{
    /// <summary>What it costs a new way to cut through a wall, in steps.</summary>
    private const double WallCost = 12;

    /// <summary>The draws for each new piece, of which the one that lies furthest from the start is taken.</summary>
    private const int PlaceDraws = 3;

    public Level Mended(Level level) => Connected(Completed(WithOneAvatar(level)));

    /// <summary>A new design of the original's size, with the pinned tiles and the frame laid over it. Pinned pieces stand in for its own.</summary>
    public Level Around(Level draft)
    {
        var plan = new Plan(brief, draft);
        Level level = plan.With(Enumerable.Range(0, plan.Tiles.Length).Where(original.IsFixed).Select(tile => (tile, original.Tiles[tile])));
        foreach (Part part in brief.Parts.Where(part => !part.IsTerrain && part.Symbol != brief.Surfaces.Carpet))
        {
            int drawn = plan.Tiles.Count(symbol => symbol == part.Symbol);
            int present = Count(level, part);
            level = present > drawn ? Without(level, symbol => symbol == part.Symbol, present - drawn) : present == 0 && drawn > 0 ? With(level, part) : level;
        }

        return WalledUp(Mended(level));
    }

    private static int Count(Level level, Part part) => level.Rows.Sum(row => row.Count(symbol => symbol == part.Symbol));

    private Level WithOneAvatar(Level level)
    {
        int avatars = level.Rows.Sum(row => row.Count(brief.IsAvatar));
        return avatars == 0 ? With(level, brief.Hero.Symbol, brief.Surfaces.Under(brief.Hero.Symbol)) : Without(level, brief.IsAvatar, avatars - 1);
    }

    /// <summary>With what the terminations and the requirements ask for, a key for every lock, and a socket for each thing that must be delivered.</summary>
    private Level Completed(Level level)
    {
        Allotment[] cast = [.. brief.Parts.Select(part => new Allotment(part, Count(level, part), Salt: 0))];
        foreach ((Allotment present, Allotment wanted) in cast.Zip(new Casting(brief).Completed(cast, random)))
        {
            for (int count = present.Count; count < wanted.Count; count++)
            {
                level = With(level, wanted.Part);
            }
        }

        return level;
    }

    private Level With(Level level, Part part) => With(level, part.Symbol, part.Habitat);

    /// <summary>It goes on its own floor where there is any within reach, or else on any floor, or else in place of a wall.</summary>
    private Level With(Level level, char symbol, char habitat)
    {
        var plan = new Plan(brief, level);
        bool IsPlace(int tile) => !original.IsFixed(tile) && (plan.IsWall(tile) || brief.IsBackground(plan.Tiles[tile]) || plan.Tiles[tile] == ' ');
        int Unfitness(int tile) => plan.Tiles[tile] switch
        {
            var floor when floor != habitat && floor != brief.Surfaces.Carpet => brief.IsBackground(floor) ? 2 : 3,
            _ => plan.Start >= 0 && plan.Distances[tile] == TileGraph.Unreachable ? 1 : 0,
        };
        int[] places = [.. plan.Inner.Where(IsPlace).GroupBy(Unfitness).MinBy(same => same.Key)?.AsEnumerable() ?? []];
        int Remoteness(int tile) => plan.Start < 0 ? 0 : Site.Steps(plan.CellAt(tile), plan.CellAt(plan.Start));
        return places.Length == 0 ? level : plan.With([(random.GetItems(places, PlaceDraws).MaxBy(Remoteness), symbol)]);
    }

    private Level Without(Level level, Func<char, bool> isSurplus, int count)
    {
        var plan = new Plan(brief, level);
        IEnumerable<int> surplus = Enumerable.Range(0, plan.Tiles.Length).Where(tile => !original.IsFixed(tile) && isSurplus(plan.Tiles[tile]));
        return plan.With(surplus.OrderBy(_ => random.Next()).Take(count).Select(tile => (tile, plan.Bare(tile))));
    }

    /// <summary>What is walled off may be meant for a shot or a portal. In a game with those, it is left so half the time.</summary>
    private Level Connected(Level level)
    {
        bool mayReachOtherwise = brief.IsDug || brief.Hero.Type.Produces.Any(Motion.Moves) || brief.Parts.Any(part => part.Role == SpriteRole.Portal);
        var plan = new Plan(brief, level);
        if (plan.Start < 0 || brief.Hero.Gait is Gait.KeepsToRow or Gait.KeepsToColumn || (mayReachOtherwise && random.Chance(0.5)))
        {
            return level;
        }

        foreach (int piece in plan.Pieces.Where(tile => brief.PartOf(plan.Tiles[tile]) is { Bars: false } part && (part.IsGoal || part.CanBeNeeded)).ToList())
        {
            if (plan.Distances[piece] == TileGraph.Unreachable)
            {
                level = plan.With(WallsOnTheWay(plan, piece).Select(tile => (tile, brief.Surfaces.Carpet ?? brief.Surfaces.Ground)));
                plan = new Plan(brief, level);
            }
        }

        return level;
    }

    /// <summary>The barriers on the cheapest way from the start, by Dijkstra's algorithm with some noise; none if pins bar every way.</summary>
    private IEnumerable<int> WallsOnTheWay(Plan plan, int target)
    {
        Dictionary<int, int> cameFrom = new() { [plan.Start] = plan.Start };
        var open = new PriorityQueue<int, double>([(plan.Start, 0)]);
        while (!cameFrom.ContainsKey(target) && open.TryDequeue(out int tile, out double cost))
        {
            foreach (int next in plan.Beside(tile).Where(next => !(brief.Bars(plan.Tiles[next]) && original.IsFixed(next)) && cameFrom.TryAdd(next, tile)))
            {
                open.Enqueue(next, cost + (brief.Bars(plan.Tiles[next]) ? WallCost * random.Between(1, 2) : random.NextDouble()));
            }
        }

        return cameFrom.ContainsKey(target)
            ? Closure.Of([target], tile => [cameFrom[tile]]).Where(tile => tile != plan.Start && brief.Bars(plan.Tiles[tile]))
            : [];
    }

    /// <summary>Bare floor that the pins have cut off becomes wall.</summary>
    private Level WalledUp(Level level)
    {
        var plan = new Plan(brief, level);
        if (plan.Start < 0 || brief is not { Hero.Gait: Gait.Walks, IsDug: false, HasWalls: true, Surfaces.Wall: char wall })
        {
            return level;
        }

        bool IsBare(int tile) => plan.Tiles[tile] == brief.Surfaces.Ground;
        bool IsCutOff(List<int> stretch) =>
            plan.Distances[stretch[0]] == TileGraph.Unreachable && stretch.SelectMany(plan.Beside).All(tile => IsBare(tile) || plan.IsWall(tile));
        return plan.With(plan.StretchesOf(brief.Surfaces.Ground).Where(IsCutOff).SelectMany(stretch => stretch)
            .Where(tile => !original.IsFixed(tile)).Select(tile => (tile, wall)));
    }
}
