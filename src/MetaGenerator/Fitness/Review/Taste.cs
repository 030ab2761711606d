using LevelDesign.Metrics;
using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace MetaGenerator.Fitness;

/// <summary>
/// How designed a level looks, from 0 to 1. It is a product of terms, so that no merit makes up for a fault.
/// Each term is 1 over a broad range: taste rules out, and play decides among what is left.
/// </summary>
internal sealed class Taste(Brief brief)
{
    /// <summary>How near to the winning play a tile counts as used.</summary>
    private const int Nearby = 2;

    /// <summary>The terms that need no play.</summary>
    public double OfLayout(Plan plan) => Calm(plan) * Order(plan) * Substance(plan) * Reach(plan) * Variety(plan) * Interest(plan);

    public double Of(Board board, Playthrough win)
    {
        var plan = new Plan(brief, board.Level);
        HashSet<Cell> visited = Visited(board, win);
        return OfLayout(plan) * Use(plan, visited) * Purpose(plan, visited) * Pace(win);
    }

    /// <summary>Rises from <paramref name="floor"/> at <paramref name="bad"/> to 1 at <paramref name="good"/>.</summary>
    private static double Ramp(double value, double bad, double good, double floor) => floor + ((1 - floor) * Math.Clamp((value - bad) / (good - bad), 0, 1));

    private static bool HasTwin(Plan plan, int tile) => plan.Beside(tile).Any(near => plan.Tiles[near] == plan.Tiles[tile]);

    private bool IsSeen(Plan plan, int tile) => brief.PartOf(plan.Tiles[tile]) is not { IsInvisible: true };

    /// <summary>Against clutter. A row or a cluster of still things reads as one, so its tiles count for less.</summary>
    private double Calm(Plan plan)
    {
        double Weight(int tile) => !HasTwin(plan, tile) ? 1 : brief.PartOf(plan.Tiles[tile]) switch
        {
            { IsTerrain: true } or { Role: Role.Obstacle } => 0.15,
            { Role: Role.Pit or Role.Lock } => 0.28,
            { Role: Role.Roamer or Role.Pushable or Role.Spawner } => 0.8,
            _ => 0.45,
        };
        double clutter = plan.Pieces.Where(tile => IsSeen(plan, tile)).Sum(Weight);
        double share = clutter / Math.Max(1, plan.Inner.Count(tile => !plan.IsWall(tile)));
        return Ramp(share, 0.32, 0.12, 0.1) * (1 - (0.1 * share));
    }

    /// <summary>For symmetry and alignment: the share of walls and pieces that have a mirror image, a like neighbour or a row of their kind.</summary>
    private double Order(Plan plan)
    {
        int[] things = [.. plan.Inner.Where(plan.IsWall), .. plan.Pieces.Where(tile => IsSeen(plan, tile))];
        Symmetry symmetry = new[] { Symmetry.Mirror, Symmetry.Turn }.MaxBy(kind => plan.Match(things, kind));
        var inRow = things.CountBy(tile => (plan.Tiles[tile], tile / plan.Width)).ToDictionary();
        bool IsLoose(int tile) => !HasTwin(plan, tile) && (plan.IsWall(tile) || inRow[(plan.Tiles[tile], tile / plan.Width)] < 3)
            && plan.Images(tile, symmetry).Any(image => plan.Tiles[image] != plan.Tiles[tile]);

        // A few single things, such as a door and its key, are no disorder.
        double loose = Math.Max(0, things.Count(IsLoose) - 5) / (things.Length + 5.0);
        return Ramp(loose, 0.5, 0.05, 0.3) * Ramp(plan.Match(things, symmetry), 0, 0.8, 0.94);
    }

    /// <summary>Against levels that are cramped, sprawling, or next to empty.</summary>
    private double Substance(Plan plan)
    {
        double open = plan.Inner.Count(tile => !plan.IsWall(tile)) / ((brief.UsualWidth - 2.0) * (brief.UsualHeight - 2));
        double filled = plan.Inner.Count(tile => plan.Tiles[tile] != brief.Surfaces.Ground && plan.Tiles[tile] != brief.Surfaces.Carpet) / (double)plan.Inner.Length;
        return Ramp(open, 0.15, 0.55, 0.3) * Ramp(open, 4, 2, 0.7) * Ramp(filled, 0, brief.HasWalls && brief.Hero.Gait == Gait.Walks ? 0.18 : 0.05, 0.55);
    }

    /// <summary>Against walls that only make the way longer: those that run unbroken across nearly all of the level.</summary>
    private double Interest(Plan plan)
    {
        bool IsLong(IGrouping<int, int> line)
        {
            int longest = 0, run = 0;
            foreach (int tile in line)
            {
                longest = Math.Max(longest, run = brief.Bars(plan.Tiles[tile]) ? run + 1 : 0);
            }

            return longest >= 0.7 * line.Count() && longest < line.Count();
        }

        int lines = Math.Max(plan.Inner.GroupBy(tile => tile / plan.Width).Count(IsLong), plan.Inner.GroupBy(tile => tile % plan.Width).Count(IsLong));
        return brief.Hero.Gait == Gait.Walks ? Ramp(lines, 4, 1, 0.8) : 1;
    }

    private double Reach(Plan plan)
    {
        int[] open = [.. plan.Inner.Where(tile => !brief.Bars(plan.Tiles[tile]))];
        double reached = open.Count(tile => plan.Distances[tile] != TileGraph.Unreachable) / Math.Max(1.0, open.Length);
        return Ramp(reached, 0.5, 1, brief.Hero.ActsAtADistance ? 0.8 : 0.3);
    }

    /// <summary>For showing what the game has to offer.</summary>
    private double Variety(Plan plan)
    {
        int offered = Math.Min(6, brief.Parts.Count(part => !part.IsSpawned && !part.IsInvisible));
        return offered == 0 ? 1 : Ramp(plan.Tiles.Distinct().Count(symbol => brief.PartOf(symbol) is not null), 0, offered, 0.5);
    }

    private static HashSet<Cell> Visited(Board board, Playthrough win)
    {
        HashSet<Cell> visited = [];
        State state = board.Start(win.Seed);
        foreach (GameAction action in win.Actions.TakeWhile(_ => !state.IsOver))
        {
            state.Step(action);
            Box box = state.At(state.Vitals.Player).Box;
            visited.Add(new Cell(board.TileOf(box.X + (box.Width / 2)), board.TileOf(box.Y + (box.Height / 2))));
        }

        return visited;
    }

    /// <summary>Against props: locks that the winning play does not go through, and kinds of things to push or pick up that it leaves alone.</summary>
    private double Purpose(Plan plan, HashSet<Cell> visited)
    {
        if (brief.Hero.Gait != Gait.Walks)
        {
            return 1;
        }

        bool IsMet(int tile) => visited.Contains(plan.CellAt(tile));
        int[] Cluster(int tile) => [.. Closure.Of([tile], one => plan.Beside(one).Where(near => plan.Tiles[near] == plan.Tiles[one]))];
        double Share(int[] tiles, Part? part) => part?.Role switch
        {
            Role.Lock when !part.Hurts && !brief.Hero.ActsAtADistance => tiles.Count(tile => Cluster(tile).Any(IsMet)) / (double)tiles.Length,
            Role.Lock when !brief.Hero.ActsAtADistance => tiles.Any(IsMet) ? 1 : 0.5,
            Role.Pushable or Role.Item => Math.Min(1, 2.0 * tiles.Count(IsMet) / tiles.Length),
            _ => 1,
        };
        double unused = plan.Pieces.GroupBy(tile => plan.Tiles[tile]).Sum(kind => 1 - Share([.. kind], brief.PartOf(kind.Key)));
        return Ramp(unused, 3, 0, 0.7);
    }

    /// <summary>For a winning play that passes near most of the level. An avatar that keeps to a line cannot.</summary>
    private double Use(Plan plan, HashSet<Cell> visited)
    {
        if (brief.Hero.Gait is Gait.KeepsToRow or Gait.KeepsToColumn)
        {
            return 1;
        }

        HashSet<Cell> near = [.. visited.SelectMany(cell => Masonry.Box(cell.X - Nearby, cell.Y - Nearby, cell.X + Nearby, cell.Y + Nearby))];
        int[] open = [.. plan.Inner.Where(tile => !brief.Bars(plan.Tiles[tile]))];
        return Ramp(open.Count(tile => near.Contains(plan.CellAt(tile))) / Math.Max(1.0, open.Length), 0.1, 0.6, 0.6);
    }

    /// <summary>Against wins that are over in a moment, and those that drag on.</summary>
    private static double Pace(Playthrough win) => Ramp(win.Ticks, Screen.LeastTicks, 35, 0.75) * (win.OutOfTime ? 1 : Ramp(win.Ticks, 2000, 600, 0.7));
}
