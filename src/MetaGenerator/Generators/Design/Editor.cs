using LevelDesign.Metrics;
using MetaGenerator.Criticism;
using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// Makes one small change to a level. A repair answers a counterexample of the critic (Smith, Butler and Popović 2013): a bypass gets
/// a wall, a dead threat moves onto the route, an idle piece goes. A variation is a blind step for a puzzle.
/// </summary>
/// <param name="brief">The game.</param>
/// <param name="level">The level as it is.</param>
/// <param name="critique">What the critic made of it.</param>
/// <param name="random">The draws.</param>
internal sealed class Editor(Brief brief, Level level, Critique critique, Random random)
{
    /// <summary>The most things to push in a puzzle. More make it long, not deep.</summary>
    private const int MostPushables = 7, MostDelivered = 5;

    /// <summary>The steps from the start within which no threat is put.</summary>
    private const int SafeSteps = 4;

    private readonly Plan plan = new(brief, level);

    /// <summary>Whether a level may lose rows and columns that are all wall.</summary>
    public bool MayShrink { get; init; }

    /// <summary>Whether the level has no layout that is worth keeping.</summary>
    public bool IsMakeshift { get; init; }

    /// <summary>Whether a part may be added.</summary>
    public Func<Part, bool> IsCast { get; init; } = _ => true;

    private int[] Floor => field ??= [.. plan.Inner.Where(tile => plan.Tiles[tile] == brief.Surfaces.Ground)];

    private int[] Route => field ??= [.. plan.RouteOf(critique)];

    /// <summary>The floor beside the route where a threat may stand.</summary>
    private IEnumerable<int> SafelyOnRoute => Route.SelectMany(plan.Beside).Intersect(Floor).Except(Route).Where(tile => plan.Distances[tile] >= SafeSteps);

    /// <summary>Null if the critic has found nothing that can be repaired.</summary>
    public Level? Repair() => FirstOf([(BlockBypass, 2), (MoveDeadThreat, 2), (RemoveIdlePiece, 2), (RemoveMisplacedPiece, 1), (WallUpDeadFloor, 2), (AddMissingPiece, 1.5)]);

    /// <summary>Any tile of a puzzle or of a makeshift level may change. In another, blind steps would spoil the layout, so only what is pushed moves.</summary>
    public Level? Vary() => FirstOf(
        brief.IsPushPuzzle ? [(AddWall, 4), (RemoveWall, 2.5), (MovePiece, 6), (AddPushable, 2), (RemovePushable, 0.5), (AddMissingPiece, 1), (MoveStart, 1)]
        : IsMakeshift ? [(MovePiece, 4), (MoveStart, 1), (AddAnyPiece, 3)]
        : [(MovePushable, 1)]);

    private int IndexOf(Tile tile) => (tile.Y * plan.Width) + tile.X;

    /// <summary>Whether a part makes sense on any bare ground.</summary>
    private bool IsLoose(Part part) => part.Heading == default && part.Habitat == brief.Surfaces.Ground && brief.Hero.Gait != Gait.Jumps;

    private int[] TilesOf(Func<Part, bool> picked) => [.. plan.Inner.Where(tile => brief.PartOf(plan.Tiles[tile]) is { } part && picked(part))];

    /// <summary>Tries edits in a random order, by their weights, until one applies. An edit lists its changes, or none if it does not apply.</summary>
    private Level? FirstOf((Func<(int Tile, char Symbol)[]> Edit, double Weight)[] edits) =>
        edits.OrderBy(entry => random.Exponential() / entry.Weight).Select(entry => entry.Edit()).Where(changes => changes.Length > 0)
            .Select(changes => Tidied(plan.With(changes))).FirstOrDefault();

    private (int, char)[] AtOneOf(IEnumerable<int> tiles, char? symbol) => tiles.ToArray() is { Length: > 0 } some && symbol is { } put ? [(random.Pick(some), put)] : [];

    private (int, char)[] Moved(int from, IEnumerable<int> to) => AtOneOf(to, plan.Tiles[from]) is [var arrival] ? [(from, plan.Bare(from)), arrival] : [];

    /// <summary>Takes away a piece, and the socket that was meant for it or the piece that it was meant for.</summary>
    private (int, char)[] Removed(int tile)
    {
        Part part = brief.PartOf(plan.Tiles[tile])!;
        int[] mates = TilesOf(other => (part.IsGoal || other.IsGoal) && (brief.Needs.IsBroughtTo(part, other) || brief.Needs.IsBroughtTo(other, part)));
        bool isPaired = mates.Length == TilesOf(other => other == part).Length;
        return [(tile, plan.Bare(tile)), .. AtOneOf(isPaired ? mates : [], brief.Surfaces.Ground)];
    }

    private (int, char)[] BlockBypass()
    {
        int[] bypass = [.. critique.Mechanics.SelectMany(finding => finding.Bypass).Select(IndexOf).Intersect(Floor)];
        int[] apart = [.. bypass.Except(Route)];
        IEnumerable<int> narrow = (apart.Length > 0 ? apart : bypass).GroupBy(tile => plan.Beside(tile).Count(near => !plan.IsWall(near))).MinBy(same => same.Key)?.AsEnumerable() ?? [];
        return AtOneOf(narrow, brief.HasWalls && critique.Measures?.Effort > 0 ? brief.Surfaces.Wall : null);
    }

    private (int, char)[] MoveDeadThreat()
    {
        int[] dead = [.. critique.IdlePieces.Select(piece => IndexOf(piece.Tile)).Intersect(TilesOf(part => part.IsThreat && IsLoose(part)))];
        return dead.Length == 0 ? [] : Moved(random.Pick(dead), SafelyOnRoute);
    }

    private (int, char)[] RemoveIdlePiece()
    {
        int[] idle = [.. critique.IdlePieces.Select(piece => IndexOf(piece.Tile)).Intersect(TilesOf(part => !part.IsTerrain && part.Heading == default))];
        return [.. idle.OrderBy(_ => random.Next()).Take(1).Select(tile => (tile, plan.Bare(tile)))];
    }

    private (int, char)[] RemoveMisplacedPiece() =>
        [.. critique.Misplacements.OrderBy(_ => random.Next()).Take(1).Select(misplaced => IndexOf(misplaced.Piece.Tile)).Select(tile => (tile, plan.Bare(tile)))];

    private (int, char)[] WallUpDeadFloor()
    {
        HashSet<int> dead = [.. plan.DeadFloor(critique)];
        return brief is { IsPushPuzzle: true, Surfaces.Wall: char wall } && dead.Count > 0
            ? [.. Closure.Of([random.Pick([.. dead])], tile => plan.Beside(tile).Where(dead.Contains)).Select(tile => (tile, wall))]
            : [];
    }

    /// <summary>Walls grow from walls, mostly, and are tried first where the solution walks.</summary>
    private (int, char)[] AddWall()
    {
        IEnumerable<int> tiles = random.Chance(0.4) ? Floor.Intersect(Route) : Floor;
        bool Adjoins(int tile) => plan.Beside(tile).Count(near => !plan.IsWall(near)) < 4;
        return AtOneOf(random.Chance(0.7) ? tiles.Where(Adjoins) : tiles, brief.HasWalls ? brief.Surfaces.Wall : null);
    }

    private (int, char)[] RemoveWall() => AtOneOf(plan.Inner.Where(tile => plan.IsWall(tile) && plan.Beside(tile).Any(near => !plan.IsWall(near))), brief.Surfaces.Ground);

    private (int, char)[] MovePiece()
    {
        // A door stays in its doorway.
        int[] movable = TilesOf(part => part.Habitat == brief.Surfaces.Ground && part is { IsResult: false } and not { Role: SpriteRole.Gate, Hurts: false });
        int from = movable.Length == 0 ? -1 : random.Roulette(movable, tile => brief.PartOf(plan.Tiles[tile])!.Role == SpriteRole.Pushable ? 3 : 1);
        return from < 0 ? [] : Moved(from, random.Chance(0.6) ? plan.Beside(from).Intersect(Floor) : Floor);
    }

    private (int, char)[] MovePushable()
    {
        int[] boxes = TilesOf(part => part is { Role: SpriteRole.Pushable, CanBeNeeded: true });
        int from = boxes.Length == 0 ? -1 : random.Pick(boxes);
        return from < 0 ? [] : Moved(from, plan.Beside(from).Intersect(Floor).SelectMany(near => plan.Beside(near).Append(near)).Intersect(Floor));
    }

    private (int, char)[] MoveStart() => plan.Start < 0 ? [] : Moved(plan.Start, Floor);

    /// <summary>Adds something to push, with a socket if it must be delivered, or now and then with one more gate on the route.</summary>
    private (int, char)[] AddPushable()
    {
        Part[] kinds = [.. brief.Parts.Where(part => part is { Role: SpriteRole.Pushable, IsUnique: false, IsResult: false } && IsCast(part))];
        if (kinds.Length == 0 || random.Pick(kinds) is var pushed && TilesOf(part => part.Role == SpriteRole.Pushable).Length >= (pushed.IsGoal ? MostDelivered : MostPushables + kinds.Length - 1))
        {
            return [];
        }

        (int Tile, char Symbol)[] added = AtOneOf(random.Chance(0.5) ? Floor.Intersect(Route) : Floor, pushed.Symbol);
        Part? socket = brief.Parts.FirstOrDefault(part => !part.IsUnique && brief.Needs.IsBroughtTo(pushed, part) && IsCast(part) && (part.Role != SpriteRole.Gate || random.Chance(0.6)));
        IEnumerable<int> places = socket?.Role == SpriteRole.Gate ? TilesOf(part => part.Role == SpriteRole.Gate || part.IsExit).SelectMany(plan.Beside).Intersect(Floor) : Floor;
        return [.. added, .. AtOneOf(places.Except(added.Select(change => change.Tile)), socket?.Symbol)];
    }

    private (int, char)[] RemovePushable() => TilesOf(part => part is { Role: SpriteRole.Pushable, IsUnique: false }) is { Length: > 1 } pushed ? Removed(random.Pick(pushed)) : [];

    private (int, char)[] AddAnyPiece() =>
        AtOneOf(Floor, brief.Parts.Where(part => IsCast(part) && !part.IsResult && !part.IsUnique).OrderBy(_ => random.Next()).FirstOrDefault()?.Symbol);

    private (int, char)[] AddMissingPiece()
    {
        bool IsMissing(Part part) => critique.Mechanics.Any(finding => finding.IsMissing && finding.Mechanic == part.Mechanic);
        Part[] missing = [.. brief.Parts.Where(part => IsCast(part) && IsMissing(part) && part is { IsResult: false, IsTerrain: false } && IsLoose(part))];
        Part? added = missing.Length == 0 ? null : random.Pick(missing);
        return AtOneOf(added is { IsThreat: true } ? SafelyOnRoute : Route.SelectMany(plan.Beside).Intersect(Floor), added?.Symbol);
    }

    /// <summary>Walls up floor that an edit has cut off, and drops the outer lines that are then all wall.</summary>
    private Level Tidied(Level edited)
    {
        if (critique.Measures is not { IsPushPuzzle: true } || brief.Surfaces.Wall is not char wall || plan.Margin == 0 || brief.Parts.Any(part => part.Role == SpriteRole.Portal))
        {
            return edited;
        }

        var after = new Plan(brief, edited);
        IEnumerable<int> sealedOff = after.Inner.Where(tile => after.Tiles[tile] == brief.Surfaces.Ground && after.Distances[tile] == TileGraph.Unreachable);
        after = new Plan(brief, after.With(sealedOff.Select(tile => (tile, wall))));
        Cell[] open = [.. after.Inner.Where(tile => !after.IsWall(tile)).Select(after.CellAt)];
        (int left, int right) = MayShrink ? (open.Min(cell => cell.X) - 1, open.Max(cell => cell.X) + 1) : (0, after.Width - 1);
        (int top, int bottom) = MayShrink ? (open.Min(cell => cell.Y) - 1, open.Max(cell => cell.Y) + 1) : (0, after.Height - 1);
        return new Level(after.Tiles.Chunk(after.Width).Take(top..(bottom + 1)).Select(row => new string(row[left..(right + 1)])));
    }
}
