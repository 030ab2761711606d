namespace MetaGenerator.Generators.Design;

/// <summary>Builds the walls of a level. It works on the part that the symmetry leaves free, and the images follow.</summary>
internal sealed class Masonry(Site site, double density, Random random)
{
    private readonly int left = site.Margin;
    private readonly int top = site.Margin;
    private readonly int right = site.Symmetry == Symmetry.None ? site.Width - 1 - site.Margin : (site.Width - 1) / 2;
    private readonly int bottom = site.Symmetry == Symmetry.Fourfold ? (site.Height - 1) / 2 : site.Height - 1 - site.Margin;

    private IEnumerable<Cell> Domain => Box(left, top, right, bottom);

    public void Build(Style style)
    {
        Action? build = style switch
        {
            Style.Arena => random.Chance(0.15) ? Pillars : Arena,
            Style.Rooms => () => Divide(left, top, right, bottom, first: true),
            Style.Halls => Halls,
            Style.Maze => Maze,
            Style.Caves => Caves,
            Style.Switchback => Switchback,
            _ => null,
        };
        if (build is not null)
        {
            build();
            Tunnels.Connect(site, random);
        }
    }

    public static IEnumerable<Cell> Box(int left, int top, int right, int bottom) =>
        from y in Enumerable.Range(top, Math.Max(0, bottom - top + 1)) from x in Enumerable.Range(left, Math.Max(0, right - left + 1)) select new Cell(x, y);

    private void Set(IEnumerable<Cell> cells, bool isWall)
    {
        foreach (Cell cell in cells)
        {
            site.SetWall(cell, isWall);
        }
    }

    /// <summary>Shapes that keep two tiles from each other, so that each reads as one thing.</summary>
    private void Arena()
    {
        int wanted = (int)(site.Inner.Length * (0.06 + (0.14 * density)));
        for (int attempt = 0; attempt < 60 && site.Inner.Count(site.IsWall) < wanted; attempt++)
        {
            Cell at = new(random.Next(left, right + 1), random.Next(top, bottom + 1));
            int across = random.Next(2, Math.Max(3, site.Width / 4)), down = random.Next(1, Math.Max(2, site.Height / 3));
            (int x, int y) = (at.X + across, at.Y + down);
            Cell[] shape = random.Next(5) switch
            {
                0 or 1 => [.. Box(at.X, at.Y, x, at.Y)],
                2 => [.. Box(at.X, at.Y, at.X, y + 1)],
                3 => [.. Box(at.X, at.Y, x, at.Y), .. random.Chance(0.5) ? Box(at.X, at.Y, at.X, y) : Box(x, at.Y - down, x, at.Y)],
                _ => [.. Box(at.X, at.Y, at.X + 1, at.Y + 1)],
            };
            bool IsClear(Cell cell) => site.IsInside(cell) && !Box(cell.X - 2, cell.Y - 1, cell.X + 2, cell.Y + 1).Any(near => site.IsInside(near) && site.IsWall(near));
            bool LinesTheFrame(Cell cell) => site.WallsAround(cell) > 0;
            if (shape.All(IsClear) && shape.Distinct().Count(LinesTheFrame) <= 1)
            {
                Set(shape, true);
            }
        }
    }

    private void Pillars()
    {
        int size = random.Next(1, 3), period = size + (density > 0.5 ? 1 : 2) + random.Next(2);
        Set(Domain.Where(cell => (cell.X - left) % period >= period - size && (cell.Y - top) % period >= period - size && site.WallsAround(cell) == 0).ToList(), true);
    }

    /// <summary>Recursive division. Walls stand on even lines and doors on odd ones, so no wall can close an earlier door.</summary>
    private void Divide(int x0, int y0, int x1, int y1, bool first = false)
    {
        int least = density > 0.7 ? 3 : density > 0.3 ? 3 + random.Next(2) : 5;
        int[] Lines(int from, int to) => [.. Enumerable.Range(0, to + 1).Where(line => (line - site.Margin) % 2 == 1 && line - from >= least && to - line >= least)];
        int[] columns = Lines(x0, x1), rows = Lines(y0, y1);
        if (columns.Length + rows.Length == 0)
        {
            if (first && least > 3)
            {
                Divide(x0, y0, x1, y1, first: density > 0.3 && random.Chance(0.9));
            }

            return;
        }

        bool upright = rows.Length == 0 || (columns.Length > 0 && random.Next(x1 - x0 + y1 - y0) < x1 - x0);
        int line = random.Pick(upright ? columns : rows);
        Cell[] wall = [.. upright ? Box(line, y0, line, y1) : Box(x0, line, x1, line)];
        Set(wall, true);
        for (int doors = wall.Length > 6 && random.Chance(0.5) ? 2 : 1; doors > 0; doors--)
        {
            site.SetWall(wall[2 * random.Next((wall.Length + 1) / 2)], false);
        }

        Divide(x0, y0, upright ? line - 1 : x1, upright ? y1 : line - 1);
        Divide(upright ? line + 1 : x0, upright ? y0 : line + 1, x1, y1);
    }

    /// <summary>One room in each cell of a coarse grid, with a corridor to the one on its left or above, or to both.</summary>
    private void Halls()
    {
        Set(Domain, true);
        int columns = Math.Max(1, (right - left + 2) / random.Next(5, 8)), rows = Math.Max(1, (bottom - top + 2) / random.Next(4, 6));
        var centres = new Cell[columns * rows];
        (int From, int To) Span(int index, int count, int from, int to)
        {
            int start = from + (index * (to - from + 2) / count), end = from + ((index + 1) * (to - from + 2) / count) - 2;
            int Inset() => end - start > 2 && random.Chance(0.2 + (0.4 * density)) ? 1 : 0;
            start += Inset();
            return (start, end - Inset());
        }

        for (int i = 0; i < centres.Length; i++)
        {
            ((int x0, int x1), (int y0, int y1)) = (Span(i % columns, columns, left, right), Span(i / columns, rows, top, bottom));
            Set(Box(x0, y0, x1, y1), false);
            centres[i] = new Cell((x0 + x1) / 2, (y0 + y1) / 2);
            bool both = random.Chance(0.5), toLeft = i % columns > 0 && (both || i < columns || random.Chance(0.5));
            foreach (int other in new[] { toLeft ? i - 1 : -1, both || !toLeft ? i - columns : -1 }.Where(other => other >= 0))
            {
                (Cell a, Cell b) = (centres[i], centres[other]);
                Set(Box(Math.Min(a.X, b.X), a.Y, Math.Max(a.X, b.X), a.Y).Concat(Box(b.X, Math.Min(a.Y, b.Y), b.X, Math.Max(a.Y, b.Y))), false);
            }
        }
    }

    /// <summary>A depth-first maze. The lower the density, the more walls are then knocked through to make loops.</summary>
    private void Maze()
    {
        Set(Domain, true);
        var trail = new Stack<Cell>([new Cell(left, top)]);
        site.SetWall(trail.Peek(), false);
        bool IsUncut(Cell cell) => cell.X >= left && cell.X <= right && cell.Y >= top && cell.Y <= bottom && site.IsWall(cell);
        while (trail.TryPeek(out Cell cell))
        {
            Cell[] ways = [.. Canvas.Directions.Where(way => IsUncut(cell + way + way))];
            if (ways.Length == 0)
            {
                trail.Pop();
                continue;
            }

            Cell way = random.Roulette(ways, way => way.Y == 0 ? 2 : 1);
            Set([cell + way, cell + way + way], false);
            trail.Push(cell + way + way);
        }

        Set(Domain.Where(cell => (cell.X - left + cell.Y - top) % 2 == 1 && site.WallsAround(cell) == 2 && random.Chance(0.45 * (0.9 - density))), false);
    }

    /// <summary>Noise, smoothed by a majority rule.</summary>
    private void Caves()
    {
        Set(Domain.Where(_ => random.Chance(0.32 + (0.1 * density))), true);
        for (int round = 0; round < 3; round++)
        {
            var next = Domain.Select(cell => (cell, Box(cell.X - 1, cell.Y - 1, cell.X + 1, cell.Y + 1).Count(site.IsWall) >= 5)).ToList();
            next.ForEach(entry => site.SetWall(entry.cell, entry.Item2));
        }
    }

    private void Switchback()
    {
        bool upright = random.Chance(0.35);
        int breadth = density > 0.5 ? 2 : 3, gap = random.Next(2, 4);
        for (int line = site.Margin + breadth, turn = 0; line <= (upright ? right : bottom) - 2; line += breadth + 1, turn++)
        {
            (int near, int far) = turn % 2 == 0 ? (0, gap) : (gap, 0);
            Set(upright ? Box(line, top + near, line, bottom - far) : Box(left + near, line, right - far, line), true);
        }
    }
}
