namespace MetaGenerator.Generators.Design;

/// <summary>Builds the walls of a level. It works on the part that the symmetry leaves free, and the images follow.</summary>
internal sealed class WallPatterns(LevelDraft draft, double density, Random random)
{
    /// <summary>The share of arenas that are a regular field of pillars.</summary>
    private const double PillarChance = 0.15;

    /// <summary>The share of an arena that is wall: at least the first, and with full density the second on top.</summary>
    private const double LeastArenaWalls = 0.06, ArenaWallsByDensity = 0.14;

    /// <summary>The shapes that are tried before an arena counts as full.</summary>
    private const int ArenaAttempts = 60;

    /// <summary>The densities below which rooms are large, and above which they are small.</summary>
    private const double Sparse = 0.3, Dense = 0.7;

    /// <summary>The chance to draw again if the size drawn for the rooms leaves the level undivided.</summary>
    private const double RedivideChance = 0.9;

    /// <summary>The share of a maze's thin walls that are knocked through, from density 0 to 1. Loops give a way round a hunter.</summary>
    private const double MostLoops = 0.35, FewestLoops = 0.15;

    /// <summary>The share of wall in the noise of a cave. Well under a half, it smooths to one open space.</summary>
    private const double LeastCaveNoise = 0.32, CaveNoiseByDensity = 0.1;

    private readonly int _left = draft.Margin;
    private readonly int _top = draft.Margin;
    private readonly int _right = draft.Blueprint.Symmetry == Symmetry.None ? draft.Width - 1 - draft.Margin : (draft.Width - 1) / 2;
    private readonly int _bottom = draft.Blueprint.Symmetry == Symmetry.Fourfold ? (draft.Height - 1) / 2 : draft.Height - 1 - draft.Margin;

    private IEnumerable<Cell> Domain => Cell.Rectangle(_left, _top, _right, _bottom);

    public void Build(Style style)
    {
        Action? build = style switch
        {
            Style.Arena => random.Chance(PillarChance) ? Pillars : Arena,
            Style.Rooms => () => Divide(_left, _top, _right, _bottom, first: true),
            Style.Maze => Maze,
            Style.Caves => Caves,
            _ => null,
        };
        if (build is not null)
        {
            build();
            Tunnels.Connect(draft, random);
        }
    }

    private void Set(IEnumerable<Cell> cells, bool isWall)
    {
        foreach (Cell cell in cells)
        {
            draft.SetWall(cell, isWall);
        }
    }

    /// <summary>Shapes that keep two tiles from each other, so that each reads as one thing.</summary>
    private void Arena()
    {
        int wanted = (int)(draft.Inner.Length * (LeastArenaWalls + (ArenaWallsByDensity * density)));
        for (int attempt = 0; attempt < ArenaAttempts && draft.Inner.Count(draft.IsWall) < wanted; attempt++)
        {
            Cell at = new(random.Next(_left, _right + 1), random.Next(_top, _bottom + 1));
            int across = random.Next(2, Math.Max(3, draft.Width / 4));
            int down = random.Next(1, Math.Max(2, draft.Height / 3));
            (int x, int y) = (at.X + across, at.Y + down);
            Cell[] shape = random.Next(5) switch
            {
                0 or 1 => [.. Cell.Rectangle(at.X, at.Y, x, at.Y)],
                2 => [.. Cell.Rectangle(at.X, at.Y, at.X, y + 1)],
                3 =>
                [
                    .. Cell.Rectangle(at.X, at.Y, x, at.Y),
                    .. random.Chance(0.5) ? Cell.Rectangle(at.X, at.Y, at.X, y) : Cell.Rectangle(x, at.Y - down, x, at.Y),
                ],
                _ => [.. Cell.Rectangle(at.X, at.Y, at.X + 1, at.Y + 1)],
            };
            bool IsClear(Cell cell) =>
                draft.IsInside(cell)
                && !Cell.Rectangle(cell.X - 2, cell.Y - 1, cell.X + 2, cell.Y + 1).Any(near => draft.IsInside(near) && draft.IsWall(near));
            bool LinesTheFrame(Cell cell) => draft.WallsAround(cell) > 0;
            if (shape.All(IsClear) && shape.Distinct().Count(LinesTheFrame) <= 1)
            {
                Set(shape, true);
            }
        }
    }

    private void Pillars()
    {
        int size = random.Next(1, 3);
        int period = size + (density > 0.5 ? 1 : 2) + random.Next(2);
        Set(
            Domain.Where(cell => (cell.X - _left) % period >= period - size
                && (cell.Y - _top) % period >= period - size
                && draft.WallsAround(cell) == 0).ToList(),
            true);
    }

    /// <summary>Recursive division. Walls stand on even lines and doors on odd ones, so no wall can close an earlier door.</summary>
    private void Divide(int x0, int y0, int x1, int y1, bool first = false)
    {
        int least = density > Dense ? 3 : density > Sparse ? 3 + random.Next(2) : 5;
        int[] Lines(int from, int to) =>
            [.. Enumerable.Range(0, to + 1).Where(line => (line - draft.Margin) % 2 == 1 && line - from >= least && to - line >= least)];
        int[] columns = Lines(x0, x1), rows = Lines(y0, y1);
        if (columns.Length + rows.Length == 0)
        {
            if (first && least > 3)
            {
                Divide(x0, y0, x1, y1, first: density > Sparse && random.Chance(RedivideChance));
            }

            return;
        }

        bool upright = rows.Length == 0 || (columns.Length > 0 && random.Next(x1 - x0 + y1 - y0) < x1 - x0);
        int line = random.Pick(upright ? columns : rows);
        Cell[] wall = [.. upright ? Cell.Rectangle(line, y0, line, y1) : Cell.Rectangle(x0, line, x1, line)];
        Set(wall, true);
        for (int doors = wall.Length > 6 && random.Chance(0.5) ? 2 : 1; doors > 0; doors--)
        {
            draft.SetWall(wall[2 * random.Next((wall.Length + 1) / 2)], false);
        }

        Divide(x0, y0, upright ? line - 1 : x1, upright ? y1 : line - 1);
        Divide(upright ? line + 1 : x0, upright ? y0 : line + 1, x1, y1);
    }

    /// <summary>A depth-first maze. Its dead ends are then knocked through, and the lower the density, the more other walls too.</summary>
    private void Maze()
    {
        Set(Domain, true);
        var trail = new Stack<Cell>([new Cell(_left, _top)]);
        draft.SetWall(trail.Peek(), false);
        bool IsUncut(Cell cell) => cell.X >= _left && cell.X <= _right && cell.Y >= _top && cell.Y <= _bottom && draft.IsWall(cell);
        while (trail.TryPeek(out Cell cell))
        {
            Cell[] ways = [.. Cell.Directions.Where(way => IsUncut(cell + way + way))];
            if (ways.Length == 0)
            {
                trail.Pop();
                continue;
            }

            Cell way = random.Roulette(ways, way => way.Y == 0 ? 2 : 1);
            Set([cell + way, cell + way + way], false);
            trail.Push(cell + way + way);
        }

        foreach (Cell cell in Domain.Where(cell => !draft.IsWall(cell) && draft.WallsAround(cell) == 3))
        {
            Set(
                Cell.Directions.Where(way => draft.IsWall(cell + way) && !draft.IsWall(cell + way + way))
                    .OrderBy(_ => random.Next())
                    .Take(1)
                    .Select(way => cell + way)
                    .ToList(),
                false);
        }

        Set(
            Domain.Where(cell => (cell.X - _left + cell.Y - _top) % 2 == 1
                && draft.WallsAround(cell) == 2
                && random.Chance(double.Lerp(MostLoops, FewestLoops, density))),
            false);
    }

    /// <summary>Noise, smoothed by a cellular automaton with a majority rule (Johnson, Yannakakis and Togelius 2010).</summary>
    private void Caves()
    {
        Set(Domain.Where(_ => random.Chance(LeastCaveNoise + (CaveNoiseByDensity * density))), true);
        for (int round = 0; round < 3; round++)
        {
            var next = Domain.Select(cell => (Cell: cell, IsWall: cell.Neighbourhood().Count(draft.IsWall) >= 5)).ToList();
            next.ForEach(entry => draft.SetWall(entry.Cell, entry.IsWall));
        }
    }
}
