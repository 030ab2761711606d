using LevelDesign.Metrics;
using MetaGenerator.Criticism;
using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Fitness;

/// <summary>How designed a level looks, from 0 to 1. It is a product of terms that are each 1 over a broad range: looks rule out, and the critic decides among what is left.</summary>
internal sealed class Taste(Brief brief)
{
    private static readonly Ramp ByClutter = new(Worst: 0.5, Best: 0.25, Floor: 0.4);
    private static readonly Ramp ByLooseWalls = new(Worst: 0.15, Best: 0.02, Floor: 0.7);
    private static readonly Ramp ByReach = new(Worst: 0.6, Best: 1, Floor: 0.7);
    private static readonly Ramp BySolidShare = new(Worst: 0.75, Best: 0.4, Floor: 0.6);
    private static readonly Ramp ByDeadFloor = new(Worst: 0.4, Best: 0.04, Floor: 0.55);
    private static readonly Ramp BySlabs = new(Worst: 0.3, Best: 0.08, Floor: 0.75);
    private static readonly Ramp BySpareBoxes = new(Worst: 0.8, Best: 0, Floor: 0.7);
    private static readonly Ramp ByPuzzleRoom = new(Worst: 100, Best: 36, Floor: 0.7);
    private static readonly Ramp ByFullness = new(Worst: 0.02, Best: 0.1, Floor: 0.85);

    public double Of(Level level, Critique critique)
    {
        var plan = new Plan(brief, level);
        return Tidiness(plan) * (critique.Measures is { Effort: > 0 } && brief.Hero.Gait == Gait.Walks ? Thrift(plan, critique) : 1);
    }

    /// <summary>A level that is played by a plan should have no floor, no slab of wall and no box that the plan has no use for.</summary>
    private double Thrift(Plan plan, Critique critique)
    {
        HashSet<int> route = [.. plan.RouteOf(critique)];
        int[] boxes = [.. plan.Pieces.Where(tile => brief.PartOf(plan.Tiles[tile]) is { IsBox: true })];
        double reached = plan.Inner.Count(tile => plan.Distances[tile] != TileGraph.Unreachable);
        bool IsBuried(int tile) => plan.IsWall(tile) && plan.Beside(tile).All(plan.IsWall);
        double slabs = brief.IsDug ? 0 : plan.Inner.Count(IsBuried) / (double)plan.Inner.Length;
        double space = ByDeadFloor.At(plan.DeadFloor(critique).Count() / reached) * BySlabs.At(slabs) * (brief.IsPushPuzzle ? ByPuzzleRoom.At(reached) : 1);
        return space * BySpareBoxes.At(boxes.Count(box => !route.Contains(box)) / (boxes.Length + 1.0));
    }

    private double Tidiness(Plan plan)
    {
        int[] open = [.. plan.Inner.Where(tile => !brief.Bars(plan.Tiles[tile]))];
        double room = Math.Max(1, open.Length);
        double solid = brief.IsDug || brief.Sea is not null ? 0 : 1 - (room / plan.Inner.Length);
        double reached = brief.Hero.Gait == Gait.Walks && !brief.IsDug && !brief.Parts.Any(part => part.Role == SpriteRole.Portal || part.Habitat != brief.Surfaces.Ground)
            ? open.Count(tile => plan.Distances[tile] != TileGraph.Unreachable) / room
            : 1;
        double fill = ByClutter.At(plan.Pieces.Count(tile => IsLone(plan, tile)) / room) * ByFullness.At(plan.Pieces.Length / room);
        return fill * ByLooseWalls.At(LooseWalls(plan) / room) * ByReach.At(reached) * BySolidShare.At(solid);
    }

    /// <summary>A row or a cluster of one thing reads as one, and what cannot be seen is no clutter.</summary>
    private bool IsLone(Plan plan, int tile) =>
        brief.PartOf(plan.Tiles[tile]) is not { IsInvisible: true } && plan.Beside(tile).All(near => plan.Tiles[near] != plan.Tiles[tile]);

    /// <summary>The places where two walls meet only at a corner, and half the single walls that have no mirror image.</summary>
    private static double LooseWalls(Plan plan)
    {
        bool IsWall(Cell cell) => !plan.IsInside(cell) || plan.IsWall(plan.Index(cell));
        bool IsPinched(Cell cell, Cell side) => IsWall(cell + side + Site.Down) && !IsWall(cell + side) && !IsWall(cell + Site.Down);
        Cell[] walls = [.. plan.Inner.Where(plan.IsWall).Select(plan.CellAt)];
        int pinches = walls.Sum(cell => (IsPinched(cell, Site.Left) ? 1 : 0) + (IsPinched(cell, Site.Right) ? 1 : 0));
        return pinches + (0.5 * walls.Count(cell => !Canvas.Directions.Any(way => IsWall(cell + way)) && !IsWall(cell with { X = plan.Width - 1 - cell.X })));
    }
}
