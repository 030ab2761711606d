using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

// Which pieces a revision may move or copy, and where such a piece makes sense.
internal sealed partial class Editor
{
    /// <summary>The free tiles with nothing but background.</summary>
    private int[] Vacant => field ??= [.. _view.Inner.Where(tile => profile.IsBackground(_view.Tiles[tile]) && IsFree(tile))];

    private int[] Traffic => field ??= TilesOf(part => part is { IsTraffic: true, Hurts: true });

    private int StepsBetween(int one, int other) => Cell.Steps(_view.CellAt(one), _view.CellAt(Math.Max(0, other)));

    private int[] Movable(Func<Part, bool> picked) =>
        FreeTilesOf(part => picked(part)
            && !part.IsTerrain
            && part.Symbol != profile.Surfaces.Carpet
            && part is not { Role: SpriteRole.Gate, Hurts: false });

    private int[] LonePieces(Func<Part, bool> picked) =>
        [
            .. Movable(picked).Where(tile =>
                profile.PartOf(_view.Tiles[tile])!.IsBox || _view.Beside(tile).All(near => _view.Tiles[near] != _view.Tiles[tile])),
        ];

    private int[] FreeTilesOf(Func<Part, bool> picked) => [.. TilesOf(picked).Where(IsFree)];

    /// <summary>
    /// Where else the piece of a tile would make sense: on the same floor and footing, in its lane or layer, and if it is a threat not by
    /// the start.
    /// </summary>
    private IEnumerable<int> PlacesLike(int from)
    {
        Part part = profile.PartOf(_view.Tiles[from])!;
        Cell cell = _view.CellAt(from);
        bool HasFooting(int tile) => tile + _view.Width >= _view.Tiles.Length || profile.Bars(_view.Tiles[tile + _view.Width]);
        bool IsInLine(Cell other) => part switch
        {
            { IsLaneSource: true } => part.Heading.X == 0 ? other.Y == cell.Y : other.X == cell.X,
            { IsTraffic: true } => part.Heading.X == 0 ? other.X == cell.X : other.Y == cell.Y,
            _ => IsInLane(other) == IsInLane(cell)
                && (profile.Avatar.Locomotion != Locomotion.KeepsToRow || Math.Abs(other.Y - cell.Y) <= 1),
        };
        return Vacant.Where(tile =>
            (_view.Tiles[tile] == part.Habitat || _view.Tiles[tile] == _view.Bare(from)) && IsInLine(_view.CellAt(tile))
                && (profile.Avatar.Locomotion != Locomotion.Jumps || HasFooting(tile) == HasFooting(from))
                && (!part.IsThreat || StepsBetween(tile, _view.Start) >= SafeSteps));
    }

    private bool IsInLane(Cell cell) =>
        Traffic.Any(tile =>
            profile.PartOf(_view.Tiles[tile])!.Heading.X == 0 ? _view.CellAt(tile).X == cell.X : _view.CellAt(tile).Y == cell.Y);

    private int[] Twinnable(Func<Part, bool> picked) =>
        TilesOf(part => picked(part) && CastSampler.Most(part) > 1 && !part.IsTerrain && part.Symbol != profile.Surfaces.Carpet);

    /// <summary>The pieces of one kind that lie together, and so read as one thing. Boxes do not.</summary>
    private List<int> ClumpAt(int tile) =>
        profile.PartOf(_view.Tiles[tile])!.IsBox
            ? [tile]
            : Closure.Of([tile], at => _view.Beside(at).Where(near => _view.Tiles[near] == _view.Tiles[tile]));

    /// <summary>Whether a tile has wall to two opposite sides, and none to the other two.</summary>
    private bool IsInThinWall(int tile)
    {
        bool IsWall(Cell cell) => !_view.IsInside(cell) || _view.IsWall(_view.Index(cell));
        Cell at = _view.CellAt(tile);
        return IsWall(at + Cell.Left) == IsWall(at + Cell.Right) && IsWall(at + Cell.Up) == IsWall(at + Cell.Down)
            && IsWall(at + Cell.Left) != IsWall(at + Cell.Up);
    }
}
