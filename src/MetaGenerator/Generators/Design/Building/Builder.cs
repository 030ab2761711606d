using MetaGenerator.Fitness;
using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>Builds the level of a blueprint. The walls and each part have draws of their own, so that changing one leaves the others much as they were.</summary>
internal sealed class Builder(Brief brief, Blueprint plan) : ILevelGenerator
{
    /// <summary>What needs a place of its own goes first, and what fills in last.</summary>
    private static readonly Role[] Order =
        [Role.Spawner, Role.Goal, Role.Ward, Role.Lock, Role.Obstacle, Role.Pit, Role.Pushable, Role.Traffic, Role.Fixture, Role.Item, Role.Roamer];

    public Blueprint Plan => plan;

    public Level Generate(int seed)
    {
        var site = new Site(brief, plan.Width, plan.Height, plan.Framed, plan.Symmetry);
        Random random = Seeds.NewRandom(seed);
        List<(Part Part, Allotment Lot)> parts = [.. brief.Parts.Zip(plan.Allotments).Where(entry => entry.Second.Count > 0).OrderBy(entry => Array.IndexOf(Order, entry.First.Role))];
        if (plan.Style == Style.Lanes)
        {
            HashSet<Part> done = new Lanes(brief, site, plan).Build(parts, seed);
            parts.RemoveAll(entry => done.Contains(entry.Part));
        }
        else if (plan.Style == Style.Platforms)
        {
            Platforms.Build(site, plan.Density, brief.Hero.Gait == Gait.Jumps, random);
        }
        else if (brief.Surfaces.Wall is not null)
        {
            new Masonry(site, plan.Density, random).Build(plan.Style);
        }

        Zones.Lay(brief, site, parts);
        PlaceStart(site);
        Furnish(site, parts, seed);
        foreach (Cell cell in site.Inner.Where(cell => site.IsWall(cell) && (plan.Style != Style.Platforms || !site.IsWall(cell + new Cell(0, -1)))).ToList())
        {
            site.Canvas[cell] = plan.Material ?? site.Canvas[cell];
        }

        if (plan.Carpeted && brief.Surfaces.Carpet is char carpet)
        {
            Carpet(site, carpet);
        }

        return site.ToLevel();
    }

    private void PlaceStart(Site site)
    {
        Gait gait = brief.Hero.Gait;

        // What cannot stop at once starts away from the walls.
        int inset = site.Margin + (gait is Gait.Steers or Gait.Flies || (gait == Gait.KeepsToColumn && site.Margin == 0) ? 2 : 0);
        int Along(int place, int side) => place == 0 ? (side - 1) / 2 : place < 0 ? inset : side - 1 - inset;
        Cell wanted = new(Along(plan.Start.X, site.Width), Along(plan.Start.Y, site.Height));
        bool IsFit(Cell cell) => site.IsFree(cell) && !brief.Bars(site.Floor(cell)) && (gait != Gait.Jumps || (site.IsWall(cell + new Cell(0, 1)) && cell.Y < site.Height - 1));
        site.Start = site.Inner.MinBy(cell => (IsFit(cell) ? 0 : 1000) + (site.Floor(cell) == brief.Surfaces.Ground || plan.Style == Style.Lanes ? 0 : 100) + Site.Steps(cell, wanted));
        if (plan.Style == Style.Lanes)
        {
            ClearTheStart(site);
        }

        site.Canvas[site.Start] = brief.Hero.Symbol;
    }

    /// <summary>Takes away the traffic that would reach the start before the player could react.</summary>
    private void ClearTheStart(Site site)
    {
        foreach (Cell cell in site.Inner.Where(cell => !site.IsFree(cell)))
        {
            if (brief.PartOf(site.Canvas[cell]) is { Role: Role.Traffic, Hurts: true, Heading: var way } part && (way.X == 0 ? cell.X == site.Start.X : cell.Y == site.Start.Y))
            {
                int side = way.X == 0 ? site.Height : site.Width, ahead = ((site.Start.X - cell.X) * way.X) + ((site.Start.Y - cell.Y) * way.Y);
                double speed = part.Types.Max(type => type.Speed / Math.Max(1, type.Cooldown));
                if ((ahead + side) % side <= 1 + (speed * Screen.ReactionTicks))
                {
                    site.Canvas.Clear(cell);
                }
            }
        }
    }

    private void Furnish(Site site, List<(Part Part, Allotment Lot)> parts, int seed)
    {
        Random DrawsOf(Allotment lot) => Seeds.NewRandom(seed ^ lot.Salt);
        void Place(Part part, Allotment lot, Func<Cell, bool> allowed) => new Placer(brief, site, part, lot, allowed, DrawsOf(lot)).Place();

        // Gates bar the way to the one goal, or else to the farthest cell.
        var exits = parts.FindAll(entry => entry is { Part.Role: Role.Goal, Lot.Pattern: Pattern.Far });
        exits.ForEach(entry => Place(entry.Part, entry.Lot, _ => true));
        int[] distances = site.DistancesFrom(site.Start, site.IsPassable);
        Cell destination = site.Inner.MaxBy(cell => (exits.Exists(exit => site.Canvas[cell] == exit.Part.Symbol), distances[site.Index(cell)]));
        var gates = new Gates(brief, site, destination);
        var locks = parts.Where(entry => entry.Lot.Pattern == Pattern.Gate).SelectMany(entry => Enumerable.Repeat(entry, Math.Min(entry.Lot.Count, 6))).OrderBy(entry => entry.Lot.Salt).ToList();
        foreach ((int i, (Part part, Allotment lot)) in locks.Index())
        {
            gates.Add(part, (i + 1.5) / (locks.Count + 1), DrawsOf(lot));
        }

        foreach ((Part part, Allotment lot) in parts.Except(exits).Except(locks))
        {
            int linedUp = part.Role == Role.Pushable && lot.Salt % 3 > 0 ? gates.LineUp(part, DrawsOf(lot)) : 0;
            if (lot.Count > linedUp)
            {
                Place(part, lot with { Count = lot.Count - linedUp }, gates.RoomFor(part));
            }
        }
    }

    /// <summary>Covers the open ground, but leaves what roams a little room if the carpet stops it.</summary>
    private void Carpet(Site site, char carpet)
    {
        bool IsPenned(Cell cell) => site.IsInside(cell) && brief.PartOf(site.Canvas[cell]) is { Role: Role.Roamer } part
            && part.Types.Any(type => brief.Surfaces.TypesOf(carpet).Any(cover => brief.Game.Analysis.Between(type, cover).HasFlag(Reaction.Blocks)));
        foreach (Cell cell in site.Inner.Where(cell => site.Floor(cell) == brief.Surfaces.Ground && !Masonry.Box(cell.X - 1, cell.Y - 1, cell.X + 1, cell.Y + 1).Any(IsPenned)))
        {
            site.Lay(cell, carpet);
        }
    }
}
