using LevelDesign.Metrics;
using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>A level under construction: a canvas, the floor under each of its cells, and the cast that is still to be placed.</summary>
internal sealed class LevelDraft
{
    private readonly char[] _floors;
    private readonly Dictionary<Part, int> _placed = [];

    public LevelDraft(GameProfile profile, Blueprint blueprint)
    {
        GameProfile = profile;
        Blueprint = blueprint;
        Canvas = new Canvas(blueprint.Width, blueprint.Height);
        Random = Seeds.NewRandom(blueprint.Seed);
        _floors = [.. Enumerable.Repeat(profile.Surfaces.Ground, blueprint.Width * blueprint.Height)];
        if ((profile.NeedsFrame || profile.HasWalls) && profile.Surfaces.Wall is char wall)
        {
            Canvas.Frame(wall);
            Margin = 1;
        }

        Inner = [.. Canvas.Cells().Where(IsInside)];
    }

    public GameProfile GameProfile { get; }

    public Blueprint Blueprint { get; }

    public Canvas Canvas { get; }

    /// <summary>
    /// The draws for the structure. Each part has draws of its own, so that changing one leaves the others much as they were.
    /// </summary>
    public Random Random { get; }

    /// <summary>The thickness of the frame.</summary>
    public int Margin { get; }

    public int Width => Canvas.Width;

    public int Height => Canvas.Height;

    /// <summary>The cells within the frame, row by row.</summary>
    public Cell[] Inner { get; }

    public Cell Start { get; private set; }

    /// <summary>Cells that are to stay empty, such as those of a lane or before a door.</summary>
    public HashSet<Cell> Reserved { get; } = [];

    /// <summary>The parts that the level is to have.</summary>
    public IEnumerable<Part> Parts => Blueprint.Cast.Where(share => share.Count > 0).Select(share => share.Part);

    /// <summary>The parts of which not a tile has been placed.</summary>
    public List<Part> Unplaced => [.. Parts.Where(part => !_placed.ContainsKey(part))];

    /// <summary>Whether anything roams, so that the player needs room and ways round.</summary>
    public bool HasRoamers => Parts.Any(part => (part.Hurts && part.SelfAndSpawned.Any(Motion.IsRandom)) || (part.IsGoal && part.Moves));

    /// <summary>Whether something follows the player from the start, so that there is no going far back.</summary>
    public bool IsRace => Parts.Any(GameProfile.Pursues);

    /// <summary>A cell and its images under a symmetry.</summary>
    public static Cell[] Images(Cell cell, Symmetry symmetry, int width, int height)
    {
        Cell across = new(width - 1 - cell.X, cell.Y);
        Cell down = new(cell.X, height - 1 - cell.Y);
        Cell turned = new(across.X, down.Y);
        return symmetry switch
        {
            Symmetry.Mirror when across != cell => [cell, across],
            Symmetry.Turn when turned != cell => [cell, turned],
            Symmetry.Fourfold => [.. new[] { cell, across, down, turned }.Distinct()],
            _ => [cell],
        };
    }

    /// <summary>So many of some cells, evenly apart and in from both ends.</summary>
    public static IEnumerable<T> Spaced<T>(IReadOnlyList<T> line, int count) =>
        Enumerable.Range(0, Math.Min(count, line.Count)).Select(i => line[((2 * i) + 1) * line.Count / (2 * Math.Min(count, line.Count))]);

    public Cell[] Images(Cell cell) => Images(cell, Blueprint.Symmetry, Width, Height);

    public PartCount PartCountOf(Part part) => Blueprint.Cast.First(share => share.Part == part);

    public int CountOf(Part part) => PartCountOf(part).Count;

    /// <summary>How many more tiles of a part the cast asks for.</summary>
    public int Lacking(Part part) => Math.Max(0, CountOf(part) - _placed.GetValueOrDefault(part));

    public Random DrawsOf(Part part) => Seeds.NewRandom(Blueprint.Seed ^ PartCountOf(part).Salt);

    /// <summary>The inner cells line by line: rows, or for a vertical way columns. Each line runs that way.</summary>
    public Cell[][] Lines(Cell way) =>
        [
            .. Inner.GroupBy(cell => way.Y == 0 ? cell.Y : cell.X)
                .OrderBy(line => line.Key)
                .Select(line => line.OrderBy(cell => (cell.X * way.X) + (cell.Y * way.Y)).ToArray()),
        ];

    public bool IsInside(Cell cell) => Canvas.Grid.IsInside(cell, Margin);

    public bool IsFree(Cell cell) => Canvas.IsFree(cell);

    /// <summary>Whether a cell is free, and not reserved.</summary>
    public bool IsVacant(Cell cell) => IsFree(cell) && !Reserved.Contains(cell);

    /// <summary>Whether a cell is wall, or beyond the frame.</summary>
    public bool IsWall(Cell cell) => !IsInside(cell) || Canvas[cell] == GameProfile.Surfaces.Wall;

    public int WallsAround(Cell cell) => Cell.Directions.Count(way => IsWall(cell + way));

    /// <summary>Whether the avatar could ever stand on a cell.</summary>
    public bool IsPassable(Cell cell) => IsInside(cell) && !GameProfile.Bars(IsFree(cell) ? Floor(cell) : Canvas[cell]);

    public int Index(Cell cell) => Canvas.Grid.IndexOf(cell);

    public char Floor(Cell cell) => _floors[Index(cell)];

    public void Lay(IEnumerable<Cell> cells, char floor)
    {
        foreach (Cell cell in cells)
        {
            _floors[Index(cell)] = floor;
        }
    }

    /// <summary>Puts a part in cells, whatever they hold, unless that is the start.</summary>
    public void Put(Part part, params IEnumerable<Cell> cells)
    {
        foreach (Cell cell in cells.Where(cell => Canvas[cell] != GameProfile.Avatar.Symbol).ToList())
        {
            Canvas[cell] = part.Symbol;
            _placed[part] = _placed.GetValueOrDefault(part) + 1;
        }
    }

    public void PutStart(Cell cell) => Canvas[Start = cell] = GameProfile.Avatar.Symbol;

    /// <summary>Makes a cell and its images wall, or open. The frame stays as it is.</summary>
    public void SetWall(Cell cell, bool isWall)
    {
        if (IsInside(cell))
        {
            foreach (Cell image in Images(cell))
            {
                if (isWall && GameProfile.Surfaces.Wall is char wall)
                {
                    Canvas[image] = wall;
                }
                else
                {
                    Canvas.Clear(image);
                }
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
        return Canvas.ToLevel(GameProfile.Surfaces.Ground);
    }
}
