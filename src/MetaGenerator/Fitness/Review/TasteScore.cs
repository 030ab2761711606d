using LevelDesign.Metrics;
using MetaGenerator.Criticism;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Fitness;

/// <summary>
/// How designed a level looks, from 0 to 1. It is a product of terms that are each 1 over a broad range: looks rule out, and the critic
/// decides among what is left.
/// </summary>
internal sealed class TasteScore(GameProfile profile)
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
        var view = new LevelView(profile, level);
        return Tidiness(view) * (critique.Measures is { Effort: > 0 } && profile.Avatar.Locomotion == Locomotion.Walks
            ? Compactness(view, critique)
            : 1);
    }

    /// <summary>A level that is played by a plan should have no floor, no slab of wall and no box that the plan has no use for.</summary>
    private double Compactness(LevelView view, Critique critique)
    {
        HashSet<int> route = [.. view.RouteOf(critique)];
        int[] boxes = [.. view.Pieces.Where(tile => profile.PartOf(view.Tiles[tile]) is { IsBox: true })];
        double reached = view.Inner.Count(tile => view.Distances[tile] != TileGraph.Unreachable);
        bool IsBuried(int tile) => view.IsWall(tile) && view.Beside(tile).All(view.IsWall);
        double slabs = profile.IsDug ? 0 : view.Inner.Count(IsBuried) / (double)view.Inner.Length;
        double space = ByDeadFloor.At(view.DeadFloor(critique).Count() / reached) * BySlabs.At(slabs)
            * (profile.IsPushPuzzle ? ByPuzzleRoom.At(reached) : 1);
        return space * BySpareBoxes.At(boxes.Count(box => !route.Contains(box)) / (boxes.Length + 1.0));
    }

    private double Tidiness(LevelView view)
    {
        int[] open = [.. view.Inner.Where(tile => !profile.Bars(view.Tiles[tile]))];
        double room = Math.Max(1, open.Length);
        double solid = profile.IsDug || profile.Sea is not null ? 0 : 1 - (room / view.Inner.Length);
        double reached = profile.Avatar.Locomotion == Locomotion.Walks
            && !profile.IsDug
            && !profile.Parts.Any(part => part.Role == SpriteRole.Portal || part.Habitat != profile.Surfaces.Ground)
            ? open.Count(tile => view.Distances[tile] != TileGraph.Unreachable) / room
            : 1;
        double fill = ByClutter.At(view.Pieces.Count(tile => IsLone(view, tile)) / room) * ByFullness.At(view.Pieces.Length / room);
        return fill * ByLooseWalls.At(LooseWalls(view) / room) * ByReach.At(reached) * BySolidShare.At(solid);
    }

    /// <summary>A row or a cluster of one thing reads as one, and what cannot be seen is no clutter.</summary>
    private bool IsLone(LevelView view, int tile) =>
        profile.PartOf(view.Tiles[tile]) is not { IsInvisible: true }
        && view.Beside(tile).All(near => view.Tiles[near] != view.Tiles[tile]);

    /// <summary>The places where two walls meet only at a corner, and half the single walls that have no mirror image.</summary>
    private static double LooseWalls(LevelView view)
    {
        bool IsWall(Cell cell) => !view.IsInside(cell) || view.IsWall(view.Index(cell));
        bool IsPinched(Cell cell, Cell side) => IsWall(cell + side + Cell.Down) && !IsWall(cell + side) && !IsWall(cell + Cell.Down);
        Cell[] walls = [.. view.Inner.Where(view.IsWall).Select(view.CellAt)];
        int pinches = walls.Sum(cell => (IsPinched(cell, Cell.Left) ? 1 : 0) + (IsPinched(cell, Cell.Right) ? 1 : 0));
        return pinches + (0.5 * walls.Count(cell =>
            !Cell.Directions.Any(way => IsWall(cell + way)) && !IsWall(cell with { X = view.Width - 1 - cell.X })));
    }
}
