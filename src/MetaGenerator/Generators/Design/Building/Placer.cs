using LevelDesign.Metrics;

namespace MetaGenerator.Generators.Design;

/// <summary>Lays out the tiles of one part in its pattern.</summary>
internal sealed class Placer
{
    /// <summary>The steps from the start within which nothing harmful stands.</summary>
    private const int SafeSteps = 4;

    private readonly Brief brief;
    private readonly Site site;
    private readonly Part part;
    private readonly Allotment lot;
    private readonly Random random;
    private readonly List<Cell> room;
    private readonly HashSet<Cell> inRoom;
    private readonly List<Cell> others;
    private int left;

    public Placer(Brief brief, Site site, Part part, Allotment lot, Func<Cell, bool> allowed, Random random)
    {
        (this.brief, this.site, this.part, this.lot, this.random, left) = (brief, site, part, lot, random, lot.Count);
        others = [.. site.Inner.Where(cell => !site.IsFree(cell) && !site.IsWall(cell))];

        // Each wish narrows the room, unless that would leave too little.
        room = [.. site.Inner.Where(site.IsFree)];
        foreach (Func<Cell, bool> wish in Wishes(allowed))
        {
            if (room.Where(wish).ToList() is var fewer && fewer.Count >= Math.Min(lot.Count, 3))
            {
                room = fewer;
            }
        }

        inRoom = [.. room];
    }

    public void Place()
    {
        Action pattern = lot.Pattern switch
        {
            Pattern.Far => Far,
            Pattern.Nook => () => Singly(cell => (2 * site.WallsAround(cell)) + Math.Min(4, Elbowroom(cell)), 40),
            Pattern.Block => () => InShapes(Block),
            Pattern.Row => () => InShapes(Row),
            Pattern.Edge => Edge,
            Pattern.Fence => Fences,
            _ => Spread,
        };
        pattern();

        // A quota must be met even where the pattern has no room.
        if (left == lot.Count || brief.Needs.Quotas.Any(quota => quota.Parts.Contains(part)))
        {
            Spread();
        }
    }

    private IEnumerable<Func<Cell, bool>> Wishes(Func<Cell, bool> allowed)
    {
        Gait gait = brief.Hero.Gait;
        yield return cell => site.Floor(cell) == part.Habitat;
        yield return cell => !site.Reserved.Contains(cell);
        yield return allowed;
        yield return cell => Site.Steps(cell, site.Start) >= (part.Hurts && part.Role is not (Role.Pit or Role.Lock) ? SafeSteps : part.Role == Role.Pushable ? 1 : 2);
        if (part.Role == Role.Pushable && lot.Pattern != Pattern.Edge)
        {
            yield return cell => Canvas.Directions.All(way => site.IsPassable(cell + way));
        }

        if ((gait == Gait.Jumps && lot.Pattern is not (Pattern.Block or Pattern.Fence)) || (gait == Gait.Flies && part.Role == Role.Goal && lot.Pattern == Pattern.Row))
        {
            yield return cell => site.IsWall(cell + new Cell(0, 1)) && cell.Y < site.Height - 1;
        }

        // An avatar that keeps to a line has it to itself.
        if (gait is Gait.KeepsToRow or Gait.KeepsToColumn)
        {
            yield return cell => (gait == Gait.KeepsToRow ? Math.Abs(cell.Y - site.Start.Y) : Math.Abs(cell.X - site.Start.X)) >= (part.Hurts ? SafeSteps : 2);
        }

        if (part.Role == Role.Traffic)
        {
            yield return cell => !site.IsWall(cell + part.Heading) || !site.IsWall(cell - part.Heading);
        }
    }

    private bool Fits(Cell cell) => inRoom.Contains(cell) && site.IsFree(cell);

    private double Elbowroom(Cell cell) => others.Count == 0 ? 0 : others.Min(other => Site.Steps(cell, other));

    /// <summary>Puts the part in some cells and their images, unless that would wall off any open cell.</summary>
    private bool TryPut(IEnumerable<Cell> cells, bool mirrored)
    {
        Cell[] own = [.. cells], all = mirrored ? [.. own.SelectMany(site.Images).Distinct().Where(Fits)] : own;
        if (all.Length > left + (own.Length > 1 ? all.Length / 2 : 0))
        {
            all = own;
        }

        int before = part.Bars ? Reach() : 0;
        Array.ForEach(all, cell => site.Canvas[cell] = part.Symbol);
        if (part.Bars && Reach() < before - all.Length)
        {
            Array.ForEach(all, site.Canvas.Clear);
            return false;
        }

        others.AddRange(all);
        left -= all.Length;
        return true;
    }

    private int Reach() => site.DistancesFrom(site.Start, site.IsPassable).Count(distance => distance != TileGraph.Unreachable);

    private void Spread() => Singly(cell => Elbowroom(cell) - (part.Role == Role.Roamer ? site.WallsAround(cell) : 0.5 * site.WallsAround(cell)), 4);

    private void Far()
    {
        int[] distances = site.DistancesFrom(site.Start, site.IsPassable);
        Singly(cell => distances[site.Index(cell)] + site.WallsAround(cell) + (3 * random.NextDouble()), 2 * room.Count);
    }

    /// <summary>Best-candidate sampling: each tile goes to the best of a few cells drawn at random.</summary>
    private void Singly(Func<Cell, double> merit, int candidates)
    {
        for (int failures = 0; left > 0 && failures < 5 && room.RemoveAll(cell => !site.IsFree(cell)) >= 0 && room.Count > 0;)
        {
            Cell best = Enumerable.Range(0, candidates).Select(_ => random.Pick(room)).MaxBy(merit);
            failures += TryPut([best], lot.Mirrored) ? 0 : 1;
        }
    }

    /// <summary>Whole shapes only, each clear of the part's other shapes.</summary>
    private void InShapes(Func<Cell, Cell[]> shapeAt)
    {
        for (int attempt = 0; attempt < 80 && left > 1 && room.Count > 0; attempt++)
        {
            Cell[] shape = shapeAt(random.Pick(room));
            if (shape.All(Fits) && (attempt >= 50 || shape.All(cell => Elbowroom(cell) > 1)))
            {
                TryPut(shape, lot.Mirrored);
            }
        }
    }

    private Cell[] Block(Cell at)
    {
        int tiles = Math.Min(ShareOfImages(), 12), down = tiles >= 9 && random.Chance(0.5) ? 3 : 2, across = Math.Max(2, random.Next(tiles / down / 2, (tiles / down) + 1));
        return [.. Masonry.Box(at.X, at.Y, at.X + across - 1, at.Y + down - 1)];
    }

    private Cell[] Row(Cell at)
    {
        int gap = part.Role == Role.Pushable || (!part.Bars && part.Role != Role.Lock && lot.Salt % 3 == 0) ? 2 : 1;
        Cell step = part.Heading.Y != 0 || brief.Hero.Gait is not (Gait.Walks or Gait.Steers) || random.Chance(0.7) ? new Cell(1, 0) : new Cell(0, 1);
        int length = Math.Clamp(ShareOfImages(), 2, random.Next(3, 8));
        return [.. Enumerable.Range(0, length).Select(i => at + new Cell(step.X * i * gap, step.Y * i * gap))];
    }

    private int ShareOfImages() => lot.Mirrored && site.Symmetry != Symmetry.None ? left / (site.Symmetry == Symmetry.Fourfold ? 4 : 2) : left;

    /// <summary>The outermost cell of each line towards the side, evenly spaced. What one line cannot hold goes in the next.</summary>
    private void Edge()
    {
        Cell side = lot.Side;
        int Outward(Cell cell) => (cell.X * side.X) + (cell.Y * side.Y);
        int outermost = room.Count == 0 ? 0 : room.Max(Outward);
        for (int depth = 0; left > 0 && depth < 4; depth++)
        {
            Cell[] line = [.. room.Where(cell => Outward(cell) == outermost - depth && site.IsFree(cell))];
            int count = Math.Min(left, line.Length);
            if (depth > 0 && count < line.Length && left < lot.Count)
            {
                break;
            }

            // One that moves along its side starts at the end that it moves away from.
            int along = side.X == 0 ? part.Heading.X : part.Heading.Y;
            for (int i = 0; i < count; i++)
            {
                int index = along != 0 && part.Role == Role.Spawner ? i * line.Length / count
                    : part.IsTerrain || part.Bars || (part.Role == Role.Goal && brief.Hero.Gait == Gait.Flies) ? ((line.Length - count) / 2) + i
                    : ((2 * i) + 1) * line.Length / (2 * count);
                TryPut([line[along < 0 ? line.Length - 1 - index : index]], mirrored: false);
            }
        }
    }

    private void Fences()
    {
        int count = Math.Min(left, site.Width / 5), gap = brief.Hero.Gait == Gait.Walks ? 2 : Math.Max(3, site.Height / 3);
        left = 0;
        for (int i = 1; i <= count; i++)
        {
            int x = i * site.Width / (count + 1), opening = random.Next(site.Margin, Math.Max(site.Margin, site.Height - site.Margin - gap) + 1);
            TryPut(room.Where(cell => cell.X == x && Fits(cell) && (cell.Y < opening || cell.Y >= opening + gap)), mirrored: false);
        }
    }
}
