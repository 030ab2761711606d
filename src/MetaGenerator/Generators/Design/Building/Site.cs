using LevelDesign.Metrics;
using VgdlEngine.Language;

namespace MetaGenerator.Generators.Design;

/// <summary>A level under construction: a canvas, the floor under each of its cells, and its symmetry.</summary>
internal sealed class Site
{
    private readonly Brief brief;
    private readonly char[] floors;

    public Site(Brief brief, int width, int height, bool framed, Symmetry symmetry)
    {
        (this.brief, Symmetry, Canvas) = (brief, symmetry, new Canvas(width, height));
        floors = [.. Enumerable.Repeat(brief.Surfaces.Ground, width * height)];
        if (framed && brief.Surfaces.Wall is char wall)
        {
            Canvas.Frame(wall);
            Margin = 1;
        }

        Inner = [.. Canvas.Cells().Where(IsInside)];
    }

    public Canvas Canvas { get; }

    public Symmetry Symmetry { get; }

    /// <summary>The thickness of the frame.</summary>
    public int Margin { get; }

    public int Width => Canvas.Width;

    public int Height => Canvas.Height;

    /// <summary>The cells within the frame, row by row.</summary>
    public Cell[] Inner { get; }

    public Cell Start { get; set; }

    /// <summary>Cells that are to stay empty, such as those of a lane.</summary>
    public HashSet<Cell> Reserved { get; } = [];

    public static int Steps(Cell from, Cell to) => Math.Abs(from.X - to.X) + Math.Abs(from.Y - to.Y);

    /// <summary>A cell and its images under a symmetry.</summary>
    public static Cell[] Images(Cell cell, Symmetry symmetry, int width, int height)
    {
        Cell across = new(width - 1 - cell.X, cell.Y), down = new(cell.X, height - 1 - cell.Y), turned = new(across.X, down.Y);
        return symmetry switch
        {
            Symmetry.Mirror when across != cell => [cell, across],
            Symmetry.Turn when turned != cell => [cell, turned],
            Symmetry.Fourfold => [.. new[] { cell, across, down, turned }.Distinct()],
            _ => [cell],
        };
    }

    public Cell[] Images(Cell cell) => Images(cell, Symmetry, Width, Height);

    public bool IsInside(Cell cell) => cell.X >= Margin && cell.Y >= Margin && cell.X < Width - Margin && cell.Y < Height - Margin;

    public bool IsFree(Cell cell) => Canvas.IsFree(cell);

    /// <summary>Whether a cell is wall, or beyond the frame.</summary>
    public bool IsWall(Cell cell) => !IsInside(cell) || Canvas[cell] == brief.Surfaces.Wall;

    public int WallsAround(Cell cell) => Canvas.Directions.Count(way => IsWall(cell + way));

    /// <summary>Whether the avatar could ever stand on a cell.</summary>
    public bool IsPassable(Cell cell) => IsInside(cell) && !brief.Bars(IsFree(cell) ? Floor(cell) : Canvas[cell]);

    public int Index(Cell cell) => (cell.Y * Width) + cell.X;

    public Cell CellAt(int index) => new(index % Width, index / Width);

    public char Floor(Cell cell) => floors[Index(cell)];

    public void Lay(Cell cell, char floor) => floors[Index(cell)] = floor;

    /// <summary>Makes a cell and its images wall, or open. The frame stays as it is.</summary>
    public void SetWall(Cell cell, bool isWall)
    {
        foreach (Cell image in IsInside(cell) ? Images(cell) : [])
        {
            if (isWall && brief.Surfaces.Wall is char wall)
            {
                Canvas[image] = wall;
            }
            else
            {
                Canvas.Clear(image);
            }
        }
    }

    /// <summary>By <see cref="Index"/>, the steps from a cell over those that are <paramref name="open"/>.</summary>
    public int[] DistancesFrom(Cell source, Func<Cell, bool> open) =>
        TileGraph.Grid(Width, [.. Canvas.Cells().Select(cell => cell == source || open(cell))]).DistancesFrom(Index(source));

    /// <summary>The level, with its floor in every cell that is still free.</summary>
    public Level ToLevel()
    {
        Canvas.FreeCells().ForEach(cell => Canvas[cell] = Floor(cell));
        return Canvas.ToLevel(brief.Surfaces.Ground);
    }
}
