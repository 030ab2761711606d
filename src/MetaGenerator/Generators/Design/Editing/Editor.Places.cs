using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

// Which pieces a revision may move or copy, and where such a piece makes sense.
internal sealed partial class Editor
{
    /// <summary>The free tiles with nothing but background.</summary>
    private int[] Vacant => field ??= [.. view.Inner.Where(tile => profile.IsBackground(view.Tiles[tile]) && IsFree(tile))];

    private int[] Traffic => field ??= TilesOf(part => part is { IsTraffic: true, Hurts: true });

    private int StepsBetween(int one, int other) => LevelDraft.Steps(view.CellAt(one), view.CellAt(Math.Max(0, other)));

    private int[] Movable(Func<Part, bool> picked) =>
        FreeTilesOf(part => picked(part) && !part.IsTerrain && part.Symbol != profile.Surfaces.Carpet && part is not { Role: SpriteRole.Gate, Hurts: false });

    private int[] LonePieces(Func<Part, bool> picked) =>
        [.. Movable(picked).Where(tile => profile.PartOf(view.Tiles[tile])!.IsBox || view.Beside(tile).All(near => view.Tiles[near] != view.Tiles[tile]))];

    private int[] FreeTilesOf(Func<Part, bool> picked) => [.. TilesOf(picked).Where(IsFree)];

    /// <summary>
    /// Where else the piece of a tile would make sense: on the same floor and footing, in its lane or layer, and if it is a threat not by the start.
    /// </summary>
    private IEnumerable<int> PlacesLike(int from)
    {
        (Part part, Cell cell) = (profile.PartOf(view.Tiles[from])!, view.CellAt(from));
        bool HasFooting(int tile) => tile + view.Width >= view.Tiles.Length || profile.Bars(view.Tiles[tile + view.Width]);
        bool IsInLine(Cell other) => part switch
        {
            { IsLaneSource: true } => part.Heading.X == 0 ? other.Y == cell.Y : other.X == cell.X,
            { IsTraffic: true } => part.Heading.X == 0 ? other.X == cell.X : other.Y == cell.Y,
            _ => IsInLane(other) == IsInLane(cell) && (profile.AvatarProfile.Locomotion != Locomotion.KeepsToRow || Math.Abs(other.Y - cell.Y) <= 1),
        };
        return Vacant.Where(tile => (view.Tiles[tile] == part.Habitat || view.Tiles[tile] == view.Bare(from)) && IsInLine(view.CellAt(tile))
            && (profile.AvatarProfile.Locomotion != Locomotion.Jumps || HasFooting(tile) == HasFooting(from))
            && (!part.IsThreat || StepsBetween(tile, view.Start) >= SafeSteps));
    }

    private bool IsInLane(Cell cell) =>
        Traffic.Any(tile => profile.PartOf(view.Tiles[tile])!.Heading.X == 0 ? view.CellAt(tile).X == cell.X : view.CellAt(tile).Y == cell.Y);

    private int[] Twinnable(Func<Part, bool> picked) =>
        TilesOf(part => picked(part) && CastSampler.Most(part) > 1 && !part.IsTerrain && part.Symbol != profile.Surfaces.Carpet);

    /// <summary>The pieces of one kind that lie together, and so read as one thing. Boxes do not.</summary>
    private List<int> ClumpAt(int tile) =>
        profile.PartOf(view.Tiles[tile])!.IsBox ? [tile] : Closure.Of([tile], at => view.Beside(at).Where(near => view.Tiles[near] == view.Tiles[tile]));

    /// <summary>Whether a tile has wall to two opposite sides, and none to the other two.</summary>
    private bool IsInThinWall(int tile)
    {
        bool IsWall(Cell cell) => !view.IsInside(cell) || view.IsWall(view.Index(cell));
        Cell at = view.CellAt(tile);
        return IsWall(at + LevelDraft.Left) == IsWall(at + LevelDraft.Right) && IsWall(at + LevelDraft.Up) == IsWall(at + LevelDraft.Down)
            && IsWall(at + LevelDraft.Left) != IsWall(at + LevelDraft.Up);
    }
}
