using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>Solid earth with looping tunnels. What moves lives in the tunnels, what can be made to fall hangs over them, and all else is buried.</summary>
internal sealed class BurrowLayout(Site site)
{
    /// <summary>How far the start's own tunnel reaches on each side.</summary>
    private const int HomeReach = 2;

    private readonly Brief brief = site.Brief;
    private readonly Random random = site.Random;

    public void Build()
    {
        site.PutStart(new Cell((site.Width - 1) / 2, site.Height - 1 - site.Margin));
        HashSet<Cell> loops = [.. Enumerable.Range(0, site.Inner.Length < 150 ? 1 : 2).SelectMany(_ => Loop()).SelectMany(site.Images).Where(site.IsInside)];
        HashSet<Cell> tunnels = [.. loops, .. Masonry.Box(site.Start.X - HomeReach, site.Start.Y, site.Start.X + HomeReach, site.Start.Y)];
        bool Suits(Part part, Cell cell) => part.Brood.Any(Motion.Moves) ? loops.Contains(cell) : !tunnels.Contains(cell) && (!CanFall(part) || loops.Contains(cell + Site.Down));
        ArenaLayout.Furnish(site, site.Unplaced, Suits);
        site.Lay(site.Inner.Where(cell => !tunnels.Contains(cell)), brief.Surfaces.Wall ?? brief.Surfaces.Ground);
    }

    private bool CanFall(Part part) => brief.Model.Graph.Removing(part.Sprite).SelectMany(change => change.Makes).Any(made => Motion.Course(made).Y > 0);

    /// <summary>The outline of a rectangle. Its sides run on even lines, so that earth stays between those of two loops.</summary>
    private IEnumerable<Cell> Loop()
    {
        int Even(int least, int most) => 2 * random.Next(least / 2, (Math.Max(least, most) / 2) + 1);
        (int left, int top) = (Even(2, site.Width / 3), Even(2, site.Height / 3));
        (int right, int bottom) = (left + Even(4, site.Width / 3), top + Even(2, site.Height - 3 - top));
        return Masonry.Box(left, top, right, bottom).Where(cell => cell.X == left || cell.X == right || cell.Y == top || cell.Y == bottom);
    }
}
