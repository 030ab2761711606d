using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

// Which pieces a revision may move or copy, and where such a piece makes sense.
internal sealed partial class Editor
{
    /// <summary>The free tiles with nothing but background.</summary>
    private int[] Vacant => field ??= [.. plan.Inner.Where(tile => brief.IsBackground(plan.Tiles[tile]) && IsFree(tile))];

    private int[] Traffic => field ??= TilesOf(part => part is { IsTraffic: true, Hurts: true });

    private int StepsBetween(int one, int other) => Site.Steps(plan.CellAt(one), plan.CellAt(Math.Max(0, other)));

    private int[] Movable(Func<Part, bool> picked) =>
        FreeTilesOf(part => picked(part) && !part.IsTerrain && part.Symbol != brief.Surfaces.Carpet && part is not { Role: SpriteRole.Gate, Hurts: false });

    private int[] LonePieces(Func<Part, bool> picked) =>
        [.. Movable(picked).Where(tile => brief.PartOf(plan.Tiles[tile])!.IsBox || plan.Beside(tile).All(near => plan.Tiles[near] != plan.Tiles[tile]))];

    private int[] FreeTilesOf(Func<Part, bool> picked) => [.. TilesOf(picked).Where(IsFree)];

    /// <summary>
    /// Where else the piece of a tile would make sense: on the same floor and footing, in its lane or layer, and if it is a threat not by the start.
    /// </summary>
    private IEnumerable<int> PlacesLike(int from)
    {
        (Part part, Cell cell) = (brief.PartOf(plan.Tiles[from])!, plan.CellAt(from));
        bool HasFooting(int tile) => tile + plan.Width >= plan.Tiles.Length || brief.Bars(plan.Tiles[tile + plan.Width]);
        bool IsInLine(Cell other) => part switch
        {
            { IsLaneSource: true } => part.Heading.X == 0 ? other.Y == cell.Y : other.X == cell.X,
            { IsTraffic: true } => part.Heading.X == 0 ? other.X == cell.X : other.Y == cell.Y,
            _ => IsInLane(other) == IsInLane(cell) && (brief.Hero.Gait != Gait.KeepsToRow || Math.Abs(other.Y - cell.Y) <= 1),
        };
        return Vacant.Where(tile => (plan.Tiles[tile] == part.Habitat || plan.Tiles[tile] == plan.Bare(from)) && IsInLine(plan.CellAt(tile))
            && (brief.Hero.Gait != Gait.Jumps || HasFooting(tile) == HasFooting(from))
            && (!part.IsThreat || StepsBetween(tile, plan.Start) >= SafeSteps));
    }

    private bool IsInLane(Cell cell) =>
        Traffic.Any(tile => brief.PartOf(plan.Tiles[tile])!.Heading.X == 0 ? plan.CellAt(tile).X == cell.X : plan.CellAt(tile).Y == cell.Y);

    private int[] Twinnable(Func<Part, bool> picked) =>
        TilesOf(part => picked(part) && Casting.Most(part) > 1 && !part.IsTerrain && part.Symbol != brief.Surfaces.Carpet);

    /// <summary>The pieces of one kind that lie together, and so read as one thing. Boxes do not.</summary>
    private List<int> ClumpAt(int tile) =>
        brief.PartOf(plan.Tiles[tile])!.IsBox ? [tile] : Closure.Of([tile], at => plan.Beside(at).Where(near => plan.Tiles[near] == plan.Tiles[tile]));

    /// <summary>Whether a tile has wall to two opposite sides, and none to the other two.</summary>
    private bool IsInThinWall(int tile)
    {
        bool IsWall(Cell cell) => !plan.IsInside(cell) || plan.IsWall(plan.Index(cell));
        Cell at = plan.CellAt(tile);
        return IsWall(at + Site.Left) == IsWall(at + Site.Right) && IsWall(at + Site.Up) == IsWall(at + Site.Down)
            && IsWall(at + Site.Left) != IsWall(at + Site.Up);
    }
}
