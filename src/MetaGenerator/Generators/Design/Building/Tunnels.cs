using LevelDesign.Metrics;

namespace MetaGenerator.Generators.Design;

internal static class Tunnels
{
    /// <summary>Joins all open cells into one region, by the shortest tunnels. A site with next to no open cell is cleared.</summary>
    public static void Connect(Site site, Random random)
    {
        if (site.Inner.Count(site.IsFree) < site.Inner.Length / 4)
        {
            Array.ForEach(site.Inner, cell => site.SetWall(cell, false));
        }

        while (true)
        {
            int[] distances = site.DistancesFrom(site.Inner.First(site.IsFree), site.IsFree);
            ILookup<bool, Cell> reached = site.Inner.Where(site.IsFree).ToLookup(cell => distances[site.Index(cell)] != TileGraph.Unreachable);
            if (!reached[false].Any())
            {
                return;
            }

            (Cell from, Cell to) = reached[false].Select(cut => (cut, reached[true].MinBy(cell => Site.Steps(cell, cut))))
                .MinBy(pair => Site.Steps(pair.cut, pair.Item2) + random.NextDouble());
            while (from != to)
            {
                from += from.X != to.X ? new Cell(Math.Sign(to.X - from.X), 0) : new Cell(0, Math.Sign(to.Y - from.Y));
                site.SetWall(from, false);
            }
        }
    }
}
