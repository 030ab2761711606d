using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

// A revision is a step in somebody's own level. It leans the way that they asked for.
internal sealed partial class Editor
{
    /// <summary>The furthest that a piece is moved when it is to stay near, in steps.</summary>
    private const int NearSteps = 3;

    /// <summary>The chance that a new threat stands by the route, and that the last piece of a kind may go.</summary>
    private const double NearRouteChance = 0.7, LastOfKindChance = 0.3;

    /// <summary>Null if no such step can be made. Each edit stands with its relative chance.</summary>
    public Level? Revise(Revision revision) => FirstOf(revision switch
    {
        Revision.Easier =>
        [
            (RemoveThreat, 4), (MoveThreatAway, 1), (BringNearer, 2), (OpenDoorway, 1), (RemovePushable, 2),
            (RemoveGoal, 1), (MovePushable, 1), (ClearWayOfBox, 2), (Restore, 1),
        ],
        Revision.Harder =>
        [
            (AddThreat, 3), (AddNewThreat, 2), (MoveThreatToRoute, 1.5), (SendFurther, 1.5), (AddGoal, 0.5),
            (BlockBypass, 1), (AddMissingMechanic, 1), (CloseDoorway, 1), .. PuzzleSteps, (Restore, 1),
        ],
        Revision.Repair =>
        [
            (RemoveThreat, 2), (MovePushable, 3), (ClearWayOfBox, 2), (OpenDoorway, 2), (BringNearer, 3),
            (RemoveGoal, 1), (RemovePushable, 0.5), (RemoveAnyPiece, 1), (AddKey, 1), (Restore, 4),
        ],
        Revision.Improve =>
        [
            (BlockBypass, 2), (MoveDeadThreat, 2), (RemoveIdlePiece, 2), (RemoveMisplacedPiece, 1), (AddMissingMechanic, 2),
            (Relocate, 2), (AddThreat, 1), (SendFurther, 1), .. PuzzleSteps, (Restore, 1),
        ],
        _ => [(Relocate, 8), (MoveDoorway, 2), (RelocateStart, 0.7), .. PuzzleSteps],
    });

    private (Func<(int, char)[]>, double)[] PuzzleSteps =>
        profile.IsPushPuzzle ? [(AddWall, 2), (RemoveWall, 1), (MovePiece, 3), (AddPushable, 1)] : [];

    private (int, char)[] WithOneOf(int[] tiles, Func<int, (int, char)[]> edit) => tiles.Length == 0 ? [] : edit(random.Pick(tiles));

    private (int, char)[] Relocate() => WithOneOf(Movable(_ => true), from => ClumpAt(from) is { Count: > 1 } clump ? Shifted(clump)
        : Moved(from, random.Chance(0.5) ? PlacesLike(from) : PlacesLike(from).Where(tile => StepsBetween(tile, from) <= NearSteps)));

    private (int, char)[] Shifted(List<int> clump)
    {
        HashSet<int> room = [.. clump, .. Vacant.Where(tile => _view.Tiles[tile] == _view.Bare(clump[0]))];
        IEnumerable<Cell> Image(int to) => clump.Select(tile => _view.CellAt(tile) + _view.CellAt(to) - _view.CellAt(clump[0]));
        int[] places =
            [.. PlacesLike(clump[0]).Where(to => Image(to).All(cell => _view.IsInside(cell) && room.Contains(_view.Index(cell))))];
        return WithOneOf(places, to =>
            [
                .. clump.Select(tile => (tile, _view.Bare(clump[0]))),
                .. Image(to).Select(cell => (_view.Index(cell), _view.Tiles[clump[0]])),
            ]);
    }

    private (int, char)[] RelocateStart() => profile.Avatar.Locomotion == Locomotion.Walks && _view.Start >= 0
        ? Moved(_view.Start, Vacant.Where(tile => _view.Tiles[tile] == _view.Bare(_view.Start) && !IsInLane(_view.CellAt(tile))))
        : [];

    private (int, char)[] BringNearer() => WithOneOf(LonePieces(part => !part.IsThreat), from =>
        Moved(from, PlacesLike(from).Where(tile => StepsBetween(tile, _view.Start) < StepsBetween(from, _view.Start))));

    private (int, char)[] SendFurther() => WithOneOf(LonePieces(part => !part.IsThreat), from =>
        Moved(from, PlacesLike(from).Where(tile => _view.Distances[tile] > _view.Distances[from])));

    private (int, char)[] MoveThreatAway() =>
        WithOneOf(Movable(part => part.IsThreat), from => Moved(from, PlacesLike(from).Except(Route.SelectMany(_view.Beside))));

    private (int, char)[] MoveThreatToRoute() =>
        WithOneOf(Movable(part => part.IsThreat), from => Moved(from, PlacesLike(from).Intersect(Route.SelectMany(_view.Beside))));

    private (int, char)[] AddThreat() => WithOneOf(Twinnable(part => part.IsThreat), twin =>
    {
        int[] nearRoute = [.. PlacesLike(twin).Intersect(Route.SelectMany(_view.Beside))];
        return AtOneOf(nearRoute.Length > 0 && random.Chance(NearRouteChance) ? nearRoute : PlacesLike(twin), _view.Tiles[twin]);
    });

    private (int, char)[] AddNewThreat() => AtOneOf(
        SafelyOnRoute,
        profile.Parts.Where(part => part is { IsThreat: true, IsResult: false, IsTerrain: false, IsUnique: false } && IsLoose(part))
            .OrderBy(_ => random.Next()).FirstOrDefault()?.Symbol);

    private (int, char)[] AddGoal() =>
        WithOneOf(Twinnable(part => part is { IsGoal: true, IsBox: false }), twin => AtOneOf(PlacesLike(twin), _view.Tiles[twin]));

    /// <summary>One more of what a lock that is there needs.</summary>
    private (int, char)[] AddKey() => WithOneOf(TilesOf(part => part.Keys.Count > 0), locked =>
        AtOneOf(Floor.Where(tile => _view.Distances[tile] > 0), random.Pick(profile.PartOf(_view.Tiles[locked])!.Keys).Symbol));

    /// <summary>A gate goes in a doorway on the route, with a key. A key does not come without a use.</summary>
    private (int, char)[] AddMissingMechanic()
    {
        if (AddMissingPiece() is not [var (tile, symbol)] || profile.PartOf(symbol) is not { } added)
        {
            return [];
        }

        Part[] locks = [.. profile.Parts.Where(part => part.Keys.Contains(added))];
        if (added is not { Role: SpriteRole.Gate, Hurts: false })
        {
            return locks.Length == 0 || TilesOf(locks.Contains).Length > 0 ? [(tile, symbol)] : [];
        }

        char? key = added.Keys is [var first, ..] ? first.Symbol : null;
        IEnumerable<int> Before(int doorway) =>
            Floor.Where(near => _view.Distances[near] > 0 && _view.Distances[near] < _view.Distances[doorway]);
        return WithOneOf([.. Route.Intersect(Floor).Where(IsInThinWall)], doorway => [(doorway, symbol), .. AtOneOf(Before(doorway), key)]);
    }

    private (int, char)[] RemoveThreat() => RemoveOneOfSeveral(part => part.IsThreat);

    private (int, char)[] RemoveGoal() => RemoveOneOfSeveral(part => part is { IsGoal: true, IsUnique: false });

    private (int, char)[] RemoveAnyPiece() =>
        WithOneOf(FreeTilesOf(part => part.Symbol != profile.Surfaces.Carpet), tile => [(tile, _view.Bare(tile))]);

    /// <summary>The last of a kind mostly stays, or the level would lose a mechanic.</summary>
    private (int, char)[] RemoveOneOfSeveral(Func<Part, bool> picked) => WithOneOf(FreeTilesOf(picked), tile =>
        _view.Tiles.Count(symbol => symbol == _view.Tiles[tile]) > 1 || random.Chance(LastOfKindChance) ? Removed(tile) : []);

    private (int, char)[] ClearWayOfBox() =>
        AtOneOf(TilesOf(part => part.IsBox).SelectMany(_view.Beside).Where(_view.IsWall), profile.Surfaces.Ground);

    private (int, char)[] OpenDoorway() =>
        AtOneOf(_view.Inner.Where(tile => _view.IsWall(tile) && IsInThinWall(tile)), profile.Surfaces.Carpet ?? profile.Surfaces.Ground);

    private (int, char)[] CloseDoorway() => AtOneOf(Vacant.Where(IsInThinWall), profile.HasWalls ? profile.Surfaces.Wall : null);

    private (int, char)[] MoveDoorway() => CloseDoorway() is [var (gap, wall)]
        && AtOneOf(
            _view.Inner.Where(tile => _view.IsWall(tile) && IsInThinWall(tile) && StepsBetween(tile, gap) <= NearSteps),
            _view.Tiles[gap]) is [var opened]
            ? [(gap, wall), opened]
            : [];

    /// <summary>Takes a change back. A piece that was moved returns to its place.</summary>
    private (int, char)[] Restore()
    {
        int[] changed = Original is null
            ? []
            : [.. Enumerable.Range(0, _view.Tiles.Length).Where(tile => _view.Tiles[tile] != Original.Tiles[tile])];
        return WithOneOf(changed, tile =>
        {
            bool IsMate(int other) =>
                other == tile || (_view.Tiles[other] == Original!.Tiles[tile] && Original.Tiles[other] == _view.Tiles[tile]);
            return
            [
                .. changed.Where(IsMate)
                    .OrderBy(other => other != tile)
                    .Take(random.Next(1, 3))
                    .Select(other => (other, Original!.Tiles[other])),
            ];
        });
    }
}
