using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// Solid earth with looping tunnels. What moves lives in the tunnels, what can be made to fall hangs over them, and all else is buried.
/// </summary>
internal sealed class BurrowLayout(LevelDraft draft)
{
    /// <summary>How far the start's own tunnel reaches on each side.</summary>
    private const int HomeReach = 2;

    /// <summary>A smaller level has room for one loop only.</summary>
    private const int CellsForTwoLoops = 150;

    private readonly GameProfile _profile = draft.GameProfile;
    private readonly Random _random = draft.Random;

    public void Build()
    {
        draft.PutStart(new Cell((draft.Width - 1) / 2, draft.Height - 1 - draft.Margin));
        HashSet<Cell> loops =
        [
            .. Enumerable.Range(0, draft.Inner.Length < CellsForTwoLoops ? 1 : 2)
                .SelectMany(_ => Loop())
                .SelectMany(draft.Images)
                .Where(draft.IsInside),
        ];
        HashSet<Cell> tunnels =
            [.. loops, .. Cell.Rectangle(draft.Start.X - HomeReach, draft.Start.Y, draft.Start.X + HomeReach, draft.Start.Y)];
        bool Suits(Part part, Cell cell) =>
            part.SelfAndSpawned.Any(Motion.Moves)
                ? loops.Contains(cell)
                : !tunnels.Contains(cell) && (!CanFall(part) || loops.Contains(cell + Cell.Down));
        ArenaLayout.Furnish(draft, draft.Unplaced, Suits);
        draft.Lay(draft.Inner.Where(cell => !tunnels.Contains(cell)), _profile.Surfaces.Wall ?? _profile.Surfaces.Ground);
    }

    private bool CanFall(Part part) =>
        _profile.Model.Graph.Removing(part.Sprite).SelectMany(change => change.Makes).Any(made => Motion.Course(made).Y > 0);

    /// <summary>The outline of a rectangle. Its sides run on even lines, so that earth stays between those of two loops.</summary>
    private IEnumerable<Cell> Loop()
    {
        int Even(int least, int most) => 2 * _random.Next(least / 2, (Math.Max(least, most) / 2) + 1);
        (int left, int top) = (Even(2, draft.Width / 3), Even(2, draft.Height / 3));
        int right = left + Even(4, draft.Width / 3);
        int bottom = top + Even(2, draft.Height - 3 - top);
        return Cell.Rectangle(left, top, right, bottom)
            .Where(cell => cell.X == left || cell.X == right || cell.Y == top || cell.Y == bottom);
    }
}
