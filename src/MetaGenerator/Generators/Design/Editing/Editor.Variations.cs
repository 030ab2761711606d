using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

// A variation is a blind step for hill climbing.
internal sealed partial class Editor
{
    /// <summary>The most things to push in a puzzle. More make it long, not deep.</summary>
    private const int MostPushables = 7, MostDelivered = 5;

    /// <summary>The chances that a new wall stands on the route, where it changes the solution, and that it joins another.</summary>
    private const double WallOnRouteChance = 0.4, WallAtWallChance = 0.7;

    /// <summary>The chance that a piece moves by one tile, which keeps most of the solution.</summary>
    private const double ShortMoveChance = 0.6;

    /// <summary>The chance that a new box comes with a gate that it opens.</summary>
    private const double GateChance = 0.6;

    /// <summary>
    /// Each edit stands with its relative chance. Any tile of a puzzle or of a makeshift level may change.
    /// In another, blind steps would spoil the layout, so only what is pushed moves.
    /// </summary>
    public Level? Vary() => FirstOf(
        profile.IsPushPuzzle ? [(AddWall, 4), (RemoveWall, 2.5), (MovePiece, 6), (AddPushable, 2), (RemovePushable, 0.5),
            (AddMissingPiece, 1), (MoveStart, 1)]
        : IsMakeshift ? [(MovePiece, 4), (MoveStart, 1), (AddAnyPiece, 3)]
        : [(MovePushable, 1)]);

    /// <summary>Walls grow from walls, mostly, and are tried first where the solution walks.</summary>
    private (int, char)[] AddWall()
    {
        IEnumerable<int> tiles = random.Chance(WallOnRouteChance) ? Floor.Intersect(Route) : Floor;
        bool Adjoins(int tile) => _view.Beside(tile).Count(near => !_view.IsWall(near)) < 4;
        return AtOneOf(random.Chance(WallAtWallChance) ? tiles.Where(Adjoins) : tiles, profile.HasWalls ? profile.Surfaces.Wall : null);
    }

    private (int, char)[] RemoveWall() =>
        AtOneOf(
            _view.Inner.Where(tile => _view.IsWall(tile) && _view.Beside(tile).Any(near => !_view.IsWall(near))), profile.Surfaces.Ground);

    private (int, char)[] MovePiece()
    {
        // A door stays in its doorway.
        int[] movable = TilesOf(part =>
            part.Habitat == profile.Surfaces.Ground && part is { IsResult: false } and not { Role: SpriteRole.Gate, Hurts: false });
        int from = movable.Length == 0
            ? -1
            : random.Roulette(movable, tile => profile.PartOf(_view.Tiles[tile])!.Role == SpriteRole.Pushable ? 3 : 1);
        return from < 0 ? [] : Moved(from, random.Chance(ShortMoveChance) ? _view.Beside(from).Intersect(Floor) : Floor);
    }

    private (int, char)[] MovePushable()
    {
        int[] boxes = TilesOf(part => part.IsBox);
        int from = boxes.Length == 0 ? -1 : random.Pick(boxes);
        return from < 0
            ? []
            : Moved(from, _view.Beside(from).Intersect(Floor).SelectMany(near => _view.Beside(near).Append(near)).Intersect(Floor));
    }

    private (int, char)[] MoveStart() => _view.Start < 0 ? [] : Moved(_view.Start, Floor);

    /// <summary>Adds something to push, with a socket if it must be delivered, or now and then with one more gate on the route.</summary>
    private (int, char)[] AddPushable()
    {
        Part[] kinds =
            [.. profile.Parts.Where(part => part is { Role: SpriteRole.Pushable, IsUnique: false, IsResult: false } && IsCast(part))];
        int MostWith(Part kind) => kind.IsGoal ? MostDelivered : MostPushables + kinds.Length - 1;
        Part? pushed = kinds.Length == 0 ? null : random.Pick(kinds);
        if (pushed is null || TilesOf(part => part.Role == SpriteRole.Pushable).Length >= MostWith(pushed))
        {
            return [];
        }

        (int Tile, char Symbol)[] added = AtOneOf(random.Chance(0.5) ? Floor.Intersect(Route) : Floor, pushed.Symbol);
        Part? socket = profile.Parts.FirstOrDefault(part =>
            !part.IsUnique
                && profile.Minimums.IsBroughtTo(pushed, part)
                && IsCast(part)
                && (part.Role != SpriteRole.Gate || random.Chance(GateChance)));
        IEnumerable<int> places = socket?.Role == SpriteRole.Gate
            ? TilesOf(part => part.Role == SpriteRole.Gate || part.IsExit).SelectMany(_view.Beside).Intersect(Floor)
            : Floor;
        return [.. added, .. AtOneOf(places.Except(added.Select(change => change.Tile)), socket?.Symbol)];
    }

    private (int, char)[] RemovePushable() =>
        TilesOf(part => part is { Role: SpriteRole.Pushable, IsUnique: false }) is { Length: > 1 } pushed
            ? Removed(random.Pick(pushed))
            : [];

    private (int, char)[] AddAnyPiece() =>
        AtOneOf(
            Floor,
            profile.Parts.Where(part => IsCast(part) && !part.IsResult && !part.IsUnique)
                .OrderBy(_ => random.Next())
                .FirstOrDefault()?.Symbol);

    /// <summary>Takes away a piece, and the socket that was meant for it or the piece that it was meant for.</summary>
    private (int, char)[] Removed(int tile)
    {
        Part part = profile.PartOf(_view.Tiles[tile])!;
        int[] mates = TilesOf(other =>
            (part.IsGoal || other.IsGoal) && (profile.Minimums.IsBroughtTo(part, other) || profile.Minimums.IsBroughtTo(other, part)));
        bool isPaired = mates.Length == TilesOf(other => other == part).Length;
        return [(tile, _view.Bare(tile)), .. AtOneOf(isPaired ? mates : [], profile.Surfaces.Ground)];
    }
}
