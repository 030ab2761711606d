using LevelDesign.Metrics;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Revising;

/// <summary>
/// Gives a level what the rules show it to lack, without playing it and without touching a pinned tile: an avatar, a cast that can win, and
/// a way to each goal and key.
/// </summary>
internal sealed class RuleRepair(GameProfile profile, StartLevel original, Random random)
{
    /// <summary>What it costs a new way to cut through a wall, in steps.</summary>
    private const double WallCost = 12;

    /// <summary>The draws for each new piece, of which the one that lies furthest from the start is taken.</summary>
    private const int PlaceDraws = 3;

    public Level Mended(Level level) => Connected(Completed(WithOneAvatar(level)));

    /// <summary>
    /// A new design of the original's size, with the pinned tiles and the frame laid over it. Pinned pieces stand in for its own.
    /// </summary>
    public Level Around(Level draft)
    {
        var view = new LevelView(profile, draft);
        Level level =
            view.With(Enumerable.Range(0, view.Tiles.Length).Where(original.IsFixed).Select(tile => (tile, original.Tiles[tile])));
        foreach (Part part in profile.Parts.Where(part => !part.IsTerrain && part.Symbol != profile.Surfaces.Carpet))
        {
            int drawn = view.Tiles.Count(symbol => symbol == part.Symbol);
            int present = Count(level, part);
            level = present > drawn ? Without(level, symbol => symbol == part.Symbol, present - drawn)
                : present == 0 && drawn > 0 ? With(level, part)
                : level;
        }

        return WalledUp(Mended(level));
    }

    private static int Count(Level level, Part part) => level.Rows.Sum(row => row.Count(symbol => symbol == part.Symbol));

    private Level WithOneAvatar(Level level)
    {
        int avatars = level.Rows.Sum(row => row.Count(profile.IsAvatar));
        return avatars == 0
            ? With(level, profile.Avatar.Symbol, profile.Surfaces.Under(profile.Avatar.Symbol))
            : Without(level, profile.IsAvatar, avatars - 1);
    }

    /// <summary>
    /// With what the terminations and the requirements ask for, a key for every lock, and a socket for each thing that must be delivered.
    /// </summary>
    private Level Completed(Level level)
    {
        PartCount[] cast = [.. profile.Parts.Select(part => new PartCount(part, Count(level, part), Salt: 0))];
        foreach ((PartCount present, PartCount wanted) in cast.Zip(new CastSampler(profile).Completed(cast, random)))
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
        var view = new LevelView(profile, level);
        bool IsPlace(int tile) =>
            !original.IsFixed(tile) && (view.IsWall(tile) || profile.IsBackground(view.Tiles[tile]) || view.Tiles[tile] == ' ');
        int Unfitness(int tile) => view.Tiles[tile] switch
        {
            var floor when floor != habitat && floor != profile.Surfaces.Carpet => profile.IsBackground(floor) ? 2 : 3,
            _ => view.Start >= 0 && view.Distances[tile] == TileGraph.Unreachable ? 1 : 0,
        };
        int[] places = [.. view.Inner.Where(IsPlace).GroupBy(Unfitness).MinBy(same => same.Key)?.AsEnumerable() ?? []];
        int Remoteness(int tile) => view.Start < 0 ? 0 : Cell.Steps(view.CellAt(tile), view.CellAt(view.Start));
        return places.Length == 0 ? level : view.With([(random.GetItems(places, PlaceDraws).MaxBy(Remoteness), symbol)]);
    }

    private Level Without(Level level, Func<char, bool> isSurplus, int count)
    {
        var view = new LevelView(profile, level);
        IEnumerable<int> surplus =
            Enumerable.Range(0, view.Tiles.Length).Where(tile => !original.IsFixed(tile) && isSurplus(view.Tiles[tile]));
        return view.With(surplus.OrderBy(_ => random.Next()).Take(count).Select(tile => (tile, view.Bare(tile))));
    }

    /// <summary>What is walled off may be meant for a shot or a portal. In a game with those, it is left so half the time.</summary>
    private Level Connected(Level level)
    {
        bool mayReachOtherwise = profile.IsDug
            || profile.Avatar.Type.Produces.Any(Motion.Moves)
            || profile.Parts.Any(part => part.Role == SpriteRole.Portal);
        var view = new LevelView(profile, level);
        if (view.Start < 0
            || profile.Avatar.Locomotion is Locomotion.KeepsToRow or Locomotion.KeepsToColumn
            || (mayReachOtherwise && random.Chance(0.5)))
        {
            return level;
        }

        foreach (int piece in view.Pieces.Where(tile =>
            profile.PartOf(view.Tiles[tile]) is { Bars: false } part && (part.IsGoal || part.CanBeNeeded)).ToList())
        {
            if (view.Distances[piece] == TileGraph.Unreachable)
            {
                level = view.With(WallsOnTheWay(view, piece).Select(tile => (tile, profile.Surfaces.Carpet ?? profile.Surfaces.Ground)));
                view = new LevelView(profile, level);
            }
        }

        return level;
    }

    /// <summary>
    /// The barriers on the cheapest way from the start, by Dijkstra's algorithm with some noise; none if pins bar every way.
    /// </summary>
    private IEnumerable<int> WallsOnTheWay(LevelView view, int target)
    {
        Dictionary<int, int> cameFrom = new() { [view.Start] = view.Start };
        var open = new PriorityQueue<int, double>([(view.Start, 0)]);
        while (!cameFrom.ContainsKey(target) && open.TryDequeue(out int tile, out double cost))
        {
            foreach (int next in view.Beside(tile)
                .Where(next => !(profile.Bars(view.Tiles[next]) && original.IsFixed(next)) && cameFrom.TryAdd(next, tile)))
            {
                open.Enqueue(next, cost + (profile.Bars(view.Tiles[next]) ? WallCost * random.Between(1, 2) : random.NextDouble()));
            }
        }

        return cameFrom.ContainsKey(target)
            ? Closure.Of([target], tile => [cameFrom[tile]]).Where(tile => tile != view.Start && profile.Bars(view.Tiles[tile]))
            : [];
    }

    /// <summary>Bare floor that the pins have cut off becomes wall.</summary>
    private Level WalledUp(Level level)
    {
        var view = new LevelView(profile, level);
        if (view.Start < 0
            || profile is not { Avatar.Locomotion: Locomotion.Walks, IsDug: false, HasWalls: true, Surfaces.Wall: char wall })
        {
            return level;
        }

        bool IsBare(int tile) => view.Tiles[tile] == profile.Surfaces.Ground;
        bool IsCutOff(List<int> stretch) =>
            view.Distances[stretch[0]] == TileGraph.Unreachable
            && stretch.SelectMany(view.Beside).All(tile => IsBare(tile) || view.IsWall(tile));
        return view.With(view.StretchesOf(profile.Surfaces.Ground).Where(IsCutOff).SelectMany(stretch => stretch)
            .Where(tile => !original.IsFixed(tile)).Select(tile => (tile, wall)));
    }
}
