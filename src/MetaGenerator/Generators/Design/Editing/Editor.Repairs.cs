using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

// A repair answers a counterexample of the critic (Smith, Butler and Popović 2013): a bypass gets a wall, a dead threat moves onto the
// route, an idle piece goes.
internal sealed partial class Editor
{
    /// <summary>The steps from the start within which no threat is put.</summary>
    private const int SafeSteps = 4;

    /// <summary>The floor beside the route where a threat may stand.</summary>
    private IEnumerable<int> SafelyOnRoute =>
        Route.SelectMany(_view.Beside).Intersect(Floor).Except(Route).Where(tile => _view.Distances[tile] >= SafeSteps);

    /// <summary>Null if the critic has found nothing that can be repaired.</summary>
    public Level? Repair() =>
        FirstOf([(BlockBypass, 2), (MoveDeadThreat, 2), (RemoveIdlePiece, 2), (RemoveMisplacedPiece, 1), (WallUpDeadFloor, 2),
            (AddMissingPiece, 1.5)]);

    /// <summary>Whether a part makes sense on any bare ground.</summary>
    private bool IsLoose(Part part) =>
        part.Heading == default && part.Habitat == profile.Surfaces.Ground && profile.Avatar.Locomotion != Locomotion.Jumps;

    private (int, char)[] BlockBypass()
    {
        int[] bypass = [.. critique.Mechanics.SelectMany(finding => finding.Bypass).Select(_view.IndexOf).Intersect(Floor)];
        int[] apart = [.. bypass.Except(Route)];
        IEnumerable<int> narrow = (apart.Length > 0 ? apart : bypass)
            .GroupBy(tile => _view.Beside(tile).Count(near => !_view.IsWall(near)))
            .MinBy(same => same.Key)?.AsEnumerable()
            ?? [];
        return AtOneOf(narrow, profile.HasWalls && critique.Measures?.Effort > 0 ? profile.Surfaces.Wall : null);
    }

    private (int, char)[] MoveDeadThreat()
    {
        int[] dead =
            [.. critique.IdlePieces.Select(piece => _view.IndexOf(piece.Tile)).Intersect(TilesOf(part => part.IsThreat && IsLoose(part)))];
        return dead.Length == 0 ? [] : Moved(random.Pick(dead), SafelyOnRoute);
    }

    private (int, char)[] RemoveIdlePiece()
    {
        int[] idle =
        [
            .. critique.IdlePieces.Select(piece => _view.IndexOf(piece.Tile))
                .Intersect(TilesOf(part => !part.IsTerrain && part.Heading == default)),
        ];
        return [.. idle.OrderBy(_ => random.Next()).Take(1).Select(tile => (tile, _view.Bare(tile)))];
    }

    private (int, char)[] RemoveMisplacedPiece() =>
        [
            .. critique.Misplacements.OrderBy(_ => random.Next())
                .Take(1)
                .Select(misplaced => _view.IndexOf(misplaced.Piece.Tile))
                .Select(tile => (tile, _view.Bare(tile))),
        ];

    private (int, char)[] WallUpDeadFloor()
    {
        if (profile is not { IsPushPuzzle: true, Surfaces.Wall: char wall })
        {
            return [];
        }

        HashSet<int> dead = [.. _view.DeadFloor(critique)];
        return dead.Count == 0
            ? []
            : [.. Closure.Of([random.Pick([.. dead])], tile => _view.Beside(tile).Where(dead.Contains)).Select(tile => (tile, wall))];
    }

    private (int, char)[] AddMissingPiece()
    {
        bool IsMissing(Part part) => critique.Mechanics.Any(finding => finding.IsMissing && finding.Mechanic == part.Mechanic);
        Part[] missing =
        [
            .. profile.Parts.Where(part =>
                IsCast(part) && IsMissing(part) && part is { IsResult: false, IsTerrain: false } && IsLoose(part)),
        ];
        Part? added = missing.Length == 0 ? null : random.Pick(missing);
        return AtOneOf(added is { IsThreat: true } ? SafelyOnRoute : Route.SelectMany(_view.Beside).Intersect(Floor), added?.Symbol);
    }
}
