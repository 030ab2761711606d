using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

// A revision is a step in somebody's own level. It leans the way that they asked for, and leaves each piece where such a piece makes sense.
internal sealed partial class Editor
{
    /// <summary>The furthest that a piece is moved when it is to stay near, in steps.</summary>
    private const int NearSteps = 3;

    /// <summary>The free tiles with nothing but background.</summary>
    private int[] Vacant => field ??= [.. plan.Inner.Where(tile => brief.IsBackground(plan.Tiles[tile]) && IsFree(tile))];

    /// <summary>Null if no such step can be made.</summary>
    public Level? Revise(Revision revision) => FirstOf(revision switch
    {
        Revision.Easier =>
            [(RemoveThreat, 4), (MoveThreatAway, 1), (BringNearer, 2), (OpenDoorway, 1), (RemovePushable, 2), (RemoveGoal, 1), (MovePushable, 1), (ClearWayOfBox, 2), (Restore, 1)],
        Revision.Harder =>
            [(AddThreat, 3), (AddNewThreat, 2), (MoveThreatToRoute, 1.5), (SendFurther, 1.5), (AddGoal, 0.5), (BlockBypass, 1), (AddMissingPiece, 1), (CloseDoorway, 1), .. PuzzleSteps, (Restore, 1)],
        Revision.Repair =>
            [(RemoveThreat, 2), (MovePushable, 3), (ClearWayOfBox, 2), (OpenDoorway, 2), (BringNearer, 3), (RemoveGoal, 1), (RemovePushable, 0.5), (RemoveAnyPiece, 1), (AddKey, 1), (Restore, 4)],
        Revision.Improve =>
            [(BlockBypass, 2), (MoveDeadThreat, 2), (RemoveIdlePiece, 2), (RemoveMisplacedPiece, 1), (AddMissingPiece, 2), (Relocate, 2), (AddThreat, 1), (SendFurther, 1), .. PuzzleSteps, (Restore, 1)],
        _ => [(Relocate, 8), (MoveDoorway, 2), (RelocateStart, 0.7), .. PuzzleSteps],
    });

    private (Func<(int, char)[]>, double)[] PuzzleSteps => brief.IsPushPuzzle ? [(AddWall, 2), (RemoveWall, 1), (MovePiece, 3), (AddPushable, 1)] : [];

    private int StepsBetween(int one, int other) => Site.Steps(plan.CellAt(one), plan.CellAt(Math.Max(0, other)));

    private int[] Movable(Func<Part, bool> picked) => FreeTilesOf(part => picked(part) && !part.IsTerrain && part.Symbol != brief.Surfaces.Carpet && part is not { Role: SpriteRole.Gate, Hurts: false });

    private int[] LonePieces(Func<Part, bool> picked) => [.. Movable(picked).Where(tile => brief.PartOf(plan.Tiles[tile])!.IsBox || plan.Beside(tile).All(near => plan.Tiles[near] != plan.Tiles[tile]))];

    private int[] FreeTilesOf(Func<Part, bool> picked) => [.. TilesOf(picked).Where(IsFree)];

    /// <summary>Where else the piece of a tile would make sense: on the same floor and footing, in its lane or layer, and if it is a threat not by the start.</summary>
    private IEnumerable<int> PlacesLike(int from)
    {
        (Part part, Cell cell) = (brief.PartOf(plan.Tiles[from])!, plan.CellAt(from));
        bool HasFooting(int tile) => tile + plan.Width >= plan.Tiles.Length || brief.Bars(plan.Tiles[tile + plan.Width]);
        bool IsInLine(Cell other) => part switch
        {
            { IsLaneSource: true } => part.Heading.X == 0 ? other.Y == cell.Y : other.X == cell.X,
            { IsTraffic: true } => part.Heading.X == 0 ? other.X == cell.X : other.Y == cell.Y,
            _ => brief.Hero.Gait != Gait.KeepsToRow || Math.Abs(other.Y - cell.Y) <= 1,
        };
        return Vacant.Where(tile => (plan.Tiles[tile] == part.Habitat || plan.Tiles[tile] == plan.Bare(from)) && IsInLine(plan.CellAt(tile))
            && (brief.Hero.Gait != Gait.Jumps || HasFooting(tile) == HasFooting(from))
            && (!part.IsThreat || StepsBetween(tile, plan.Start) >= SafeSteps));
    }

    private (int, char)[] WithOneOf(int[] tiles, Func<int, (int, char)[]> edit) => tiles.Length == 0 ? [] : edit(random.Pick(tiles));

    private (int, char)[] Relocate() => WithOneOf(Movable(_ => true), from => ClumpAt(from) is { Count: > 1 } clump ? Shifted(clump)
        : Moved(from, random.Chance(0.5) ? PlacesLike(from) : PlacesLike(from).Where(tile => StepsBetween(tile, from) <= NearSteps)));

    /// <summary>The pieces of one kind that lie together, and so read as one thing. Boxes do not.</summary>
    private List<int> ClumpAt(int tile) => brief.PartOf(plan.Tiles[tile])!.IsBox ? [tile] : Closure.Of([tile], at => plan.Beside(at).Where(near => plan.Tiles[near] == plan.Tiles[tile]));

    private (int, char)[] Shifted(List<int> clump)
    {
        HashSet<int> room = [.. clump, .. Vacant.Where(tile => plan.Tiles[tile] == plan.Bare(clump[0]))];
        IEnumerable<Cell> Image(int to) => clump.Select(tile => plan.CellAt(tile) + plan.CellAt(to) - plan.CellAt(clump[0]));
        int[] places = [.. PlacesLike(clump[0]).Where(to => Image(to).All(cell => plan.IsInside(cell) && room.Contains(plan.Index(cell))))];
        return WithOneOf(places, to => [.. clump.Select(tile => (tile, plan.Bare(clump[0]))), .. Image(to).Select(cell => (plan.Index(cell), plan.Tiles[clump[0]]))]);
    }

    private (int, char)[] RelocateStart() => brief.Hero.Gait == Gait.Walks && plan.Start >= 0 ? Moved(plan.Start, Vacant.Where(tile => plan.Tiles[tile] == plan.Bare(plan.Start))) : [];

    private (int, char)[] BringNearer() => WithOneOf(LonePieces(part => !part.IsThreat), from =>
        Moved(from, PlacesLike(from).Where(tile => StepsBetween(tile, plan.Start) < StepsBetween(from, plan.Start))));

    private (int, char)[] SendFurther() => WithOneOf(LonePieces(part => !part.IsThreat), from =>
        Moved(from, PlacesLike(from).Where(tile => plan.Distances[tile] > plan.Distances[from])));

    private (int, char)[] MoveThreatAway() => WithOneOf(Movable(part => part.IsThreat), from => Moved(from, PlacesLike(from).Except(Route.SelectMany(plan.Beside))));

    private (int, char)[] MoveThreatToRoute() => WithOneOf(Movable(part => part.IsThreat), from => Moved(from, PlacesLike(from).Intersect(Route.SelectMany(plan.Beside))));

    private (int, char)[] AddThreat() => WithOneOf(Twinnable(part => part.IsThreat), twin =>
        AtOneOf(PlacesLike(twin).Intersect(Route.SelectMany(plan.Beside)).ToArray() is { Length: > 0 } near && random.Chance(0.7) ? near : PlacesLike(twin), plan.Tiles[twin]));

    private (int, char)[] AddNewThreat() => AtOneOf(
        SafelyOnRoute,
        brief.Parts.Where(part => part is { IsThreat: true, IsResult: false, IsTerrain: false, IsUnique: false } && IsLoose(part)).OrderBy(_ => random.Next()).FirstOrDefault()?.Symbol);

    private (int, char)[] AddGoal() => WithOneOf(Twinnable(part => part is { IsGoal: true, IsBox: false }), twin => AtOneOf(PlacesLike(twin), plan.Tiles[twin]));

    /// <summary>One more of what a lock that is there needs.</summary>
    private (int, char)[] AddKey() => WithOneOf(TilesOf(part => part.Keys.Count > 0), locked =>
        AtOneOf(Floor.Where(tile => plan.Distances[tile] > 0), random.Pick(brief.PartOf(plan.Tiles[locked])!.Keys).Symbol));

    private int[] Twinnable(Func<Part, bool> picked) => TilesOf(part => picked(part) && Casting.Most(part) > 1 && !part.IsTerrain && part.Symbol != brief.Surfaces.Carpet);

    private (int, char)[] RemoveThreat() => RemoveOneOfSeveral(part => part.IsThreat);

    private (int, char)[] RemoveGoal() => RemoveOneOfSeveral(part => part is { IsGoal: true, IsUnique: false });

    private (int, char)[] RemoveAnyPiece() => WithOneOf(FreeTilesOf(part => part.Symbol != brief.Surfaces.Carpet), tile => [(tile, plan.Bare(tile))]);

    /// <summary>The last of a kind mostly stays, or the level would lose a mechanic.</summary>
    private (int, char)[] RemoveOneOfSeveral(Func<Part, bool> picked) => WithOneOf(FreeTilesOf(picked), tile =>
        plan.Tiles.Count(symbol => symbol == plan.Tiles[tile]) > 1 || random.Chance(0.3) ? Removed(tile) : []);

    private (int, char)[] ClearWayOfBox() => AtOneOf(TilesOf(part => part.IsBox).SelectMany(plan.Beside).Where(plan.IsWall), brief.Surfaces.Ground);

    /// <summary>Whether a tile has wall to two opposite sides, and none to the other two.</summary>
    private bool IsInThinWall(int tile)
    {
        bool IsWall(Cell cell) => !plan.IsInside(cell) || plan.IsWall(plan.Index(cell));
        Cell at = plan.CellAt(tile);
        return IsWall(at + Site.Left) == IsWall(at + Site.Right) && IsWall(at + Site.Up) == IsWall(at + Site.Down) && IsWall(at + Site.Left) != IsWall(at + Site.Up);
    }

    private (int, char)[] OpenDoorway() => AtOneOf(plan.Inner.Where(tile => plan.IsWall(tile) && IsFree(tile) && IsInThinWall(tile)), brief.Surfaces.Carpet ?? brief.Surfaces.Ground);

    private (int, char)[] CloseDoorway() => AtOneOf(Vacant.Where(IsInThinWall), brief.HasWalls ? brief.Surfaces.Wall : null);

    private (int, char)[] MoveDoorway() => CloseDoorway() is [var (gap, wall)]
        && AtOneOf(plan.Inner.Where(tile => plan.IsWall(tile) && IsInThinWall(tile) && StepsBetween(tile, gap) <= NearSteps), plan.Tiles[gap]) is [var opened] ? [(gap, wall), opened] : [];

    /// <summary>Takes a change back. A piece that was moved returns to its place.</summary>
    private (int, char)[] Restore()
    {
        int[] changed = Original is null ? [] : [.. Enumerable.Range(0, plan.Tiles.Length).Where(tile => plan.Tiles[tile] != Original.Tiles[tile])];
        return WithOneOf(changed, tile =>
        {
            bool IsMate(int other) => other == tile || (plan.Tiles[other] == Original!.Tiles[tile] && Original.Tiles[other] == plan.Tiles[tile]);
            return [.. changed.Where(IsMate).OrderBy(other => other != tile).Take(random.Next(1, 3)).Select(other => (other, Original!.Tiles[other]))];
        });
    }
}
