using LevelDesign.Metrics;

namespace MetaGenerator.Generators.Design;

/// <summary>Bars the way from the start to a destination with locks, and remembers which cells lie before each.</summary>
internal sealed class Gates(Brief brief, Site site, Cell destination)
{
    private readonly HashSet<Cell> closed = [];
    private readonly List<(Part Lock, Cell[] Cells)> built = [];
    private readonly List<(Part Lock, Cell Door, Cell Back)> approaches = [];

    /// <summary>Closes the way at its narrowest near <paramref name="share"/> of its length, and then the ways round that.</summary>
    public void Add(Part part, double share, Random random)
    {
        HashSet<Cell> gate = [];
        for (int cut = 0; cut < 3 && Way(gate) is { Count: > 4 } way; cut++)
        {
            Cell[]? line = Enumerable.Range(2, way.Count - 3)
                .Select(i => (Line: Across(way[i], way[i + 1] - way[i]), Miss: Math.Abs((i / (double)way.Count) - share)))
                .Where(entry => entry.Line.All(cell => site.IsFree(cell) && !site.Reserved.Contains(cell) && !Canvas.Directions.Any(step => closed.Contains(cell + step))))
                .OrderBy(entry => Math.Min(entry.Line.Length, 6) + (6 * entry.Miss) + random.NextDouble())
                .Select(entry => entry.Line)
                .FirstOrDefault();
            if (line is null)
            {
                break;
            }

            // A long line becomes a wall with a door in it, unless the lock is something like a river.
            bool walled = line.Length > 2 && brief.HasWalls && !(part.Hurts && random.Chance(0.5));
            int door = line.Length / 2;
            foreach ((int i, Cell cell) in line.Index())
            {
                site.Canvas[cell] = walled && i != door ? brief.Surfaces.Wall!.Value : part.Symbol;
                gate.Add(cell);
            }

            if (cut == 0 && line.Where(cell => site.Canvas[cell] == part.Symbol).MinBy(cell => Site.Steps(cell, line[door])) is var opening)
            {
                int at = way.FindIndex(line.Contains);
                approaches.Add((part, opening, way[at] - way[at + 1]));
            }
        }

        closed.UnionWith(gate);
        built.Add((part, [.. gate]));
    }

    /// <summary>Puts something to push in a straight line before each gate that it opens, with room behind it, and returns how many.</summary>
    public int LineUp(Part key, Random random)
    {
        int placed = 0;
        foreach ((Part _, Cell door, Cell back) in approaches.Where(gate => brief.Needs.KeysOf(gate.Lock).Contains(key)))
        {
            List<Cell> run = [];
            for (Cell cell = door + back; site.IsPassable(cell) && site.IsFree(cell) && !site.Reserved.Contains(cell); cell += back)
            {
                run.Add(cell);
            }

            if (run.Count > 1 && run[Math.Max(random.Next(run.Count - 1), random.Next(run.Count - 1))] is var spot)
            {
                site.Canvas[spot] = key.Symbol;
                site.Reserved.UnionWith(run);
                placed++;
            }
        }

        return placed;
    }

    /// <summary>The cells where a part may lie: all, unless it is a key, which must be before the first of its locks.</summary>
    public Func<Cell, bool> RoomFor(Part part)
    {
        HashSet<Cell> shut = [.. built.Where(gate => brief.Needs.KeysOf(gate.Lock).Contains(part)).SelectMany(gate => gate.Cells)];
        if (shut.Count == 0)
        {
            return _ => true;
        }

        int[] distances = site.DistancesFrom(site.Start, cell => site.IsPassable(cell) && !shut.Contains(cell));
        return cell => distances[site.Index(cell)] != TileGraph.Unreachable;
    }

    /// <summary>A shortest way from the destination's side back to the start, in walking order; empty if there is none.</summary>
    private List<Cell> Way(HashSet<Cell> barred)
    {
        int[] distances = site.DistancesFrom(destination, cell => site.IsPassable(cell) && !barred.Contains(cell));
        List<Cell> way = [];
        Cell at = site.Start;
        for (int left = distances[site.Index(at)]; left > 0; left--)
        {
            way.Add(at);
            at = Canvas.Directions.Select(step => at + step).First(next => site.IsInside(next) && distances[site.Index(next)] == left - 1);
        }

        return way;
    }

    /// <summary>The line from wall to wall through a cell, square to a step.</summary>
    private Cell[] Across(Cell cell, Cell step)
    {
        Cell side = new(step.Y, step.X);
        while (site.IsPassable(cell - side))
        {
            cell -= side;
        }

        List<Cell> line = [];
        for (; site.IsPassable(cell); cell += side)
        {
            line.Add(cell);
        }

        return [.. line];
    }
}
