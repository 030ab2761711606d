using LevelDesign.Metrics;

namespace MetaGenerator.Generators.Design;

/// <summary>Mends a level whose walls have cut it into several regions.</summary>
internal static class Tunnels
{
    /// <summary>Joins all open cells into one region, by the shortest tunnels. A site with next to no open cell is cleared.</summary>
    public static void Connect(LevelDraft draft, Random random)
    {
        if (draft.Inner.Count(draft.IsFree) < draft.Inner.Length / 4)
        {
            Array.ForEach(draft.Inner, cell => draft.SetWall(cell, false));
        }

        while (true)
        {
            int[] distances = draft.DistancesFrom(draft.Inner.First(draft.IsFree), draft.IsFree);
            ILookup<bool, Cell> reached =
                draft.Inner.Where(draft.IsFree).ToLookup(cell => distances[draft.Index(cell)] != TileGraph.Unreachable);
            if (!reached[false].Any())
            {
                return;
            }

            (Cell from, Cell to) = reached[false].Select(cut => (Cut: cut, Nearest: reached[true].MinBy(cell => Cell.Steps(cell, cut))))
                .MinBy(pair => Cell.Steps(pair.Cut, pair.Nearest) + random.NextDouble());
            while (from != to)
            {
                from += from.X != to.X ? new Cell(Math.Sign(to.X - from.X), 0) : new Cell(0, Math.Sign(to.Y - from.Y));
                draft.SetWall(from, false);
            }
        }
    }
}
