using MetaGenerator.Generators.Design;
using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Imitation;

/// <summary>
/// Takes an example apart into its scaffolding and its things, and sets the things out afresh. The scaffolding is the rim, the floors,
/// the lines that are all of one kind, and the landmarks. A thing is a wall, a stretch of one piece, or a few pieces that stand together.
/// </summary>
internal sealed class Rearranger(GameProfile profile, Examples examples) : ILevelGenerator
{
    /// <summary>The share of a line that must be of one kind for it to be scaffolding.</summary>
    private const double Uniform = 0.85;

    /// <summary>The most tiles of different pieces that are moved as one, and of one kind that are not broken up.</summary>
    private const int LargestGroup = 6, LargestShape = 14;

    private const int Attempts = 40;

    public Level Generate(int seed)
    {
        Random random = Seeds.NewRandom(seed);
        var view = new LevelView(profile, random.Pick(examples.Levels));
        char[] tiles = [.. view.Tiles];
        List<int[]> things = Things(view);
        foreach (int tile in things.SelectMany(thing => thing))
        {
            tiles[tile] = Backdrop(view, tile);
        }

        HashSet<int> free = [.. Enumerable.Range(0, tiles.Length).Where(tile => IsBackdrop(tiles[tile]))];
        foreach (int[] thing in things.OrderByDescending(thing => thing.Length).ThenBy(_ => random.Next()))
        {
            foreach ((int from, int to) in thing.Zip(NewPlace(view, thing, tiles, free, random)))
            {
                tiles[to] = view.Tiles[from];
                free.Remove(to);
            }
        }

        return view.With(tiles.Index());
    }

    private bool IsBackdrop(char symbol) => profile.IsBackground(symbol) || symbol == ' ';

    /// <summary>The floor that a tile's thing stands on. For a wall that is the commonest floor of its row.</summary>
    private char Backdrop(LevelView view, int tile)
    {
        IEnumerable<char> row = view.Tiles.Skip(view.CellAt(tile).Y * view.Width).Take(view.Width).Where(IsBackdrop);
        char commonest = row.CountBy(symbol => symbol)
            .OrderByDescending(kind => kind.Value)
            .Select(kind => kind.Key)
            .FirstOrDefault(profile.Surfaces.Ground);
        return profile.Surfaces.Under(view.Tiles[tile]) is var floor && floor != profile.Surfaces.Ground ? floor
            : view.IsWall(tile) || commonest == profile.Surfaces.Carpet ? commonest
            : floor;
    }

    /// <summary>
    /// The start. Also a piece of which there are one or two, if all examples have it in one place, or if it is a source or a destination
    /// at the edge.
    /// </summary>
    private bool IsLandmark(LevelView view, int tile)
    {
        Cell cell = view.CellAt(tile);
        char symbol = view.Tiles[tile];
        if (profile.PartOf(symbol) is not { } part || view.Tiles.Count(other => other == symbol) > 2)
        {
            return tile == view.Start;
        }

        bool IsIn(Level example) => cell.Y < example.Height && cell.X < example.Width && example.Rows[cell.Y][cell.X] == symbol;
        bool isEnd = part.Role == SpriteRole.Spawner || profile.Parts.Any(other => profile.QuarryOf(other).Contains(part));
        return (examples.Levels.Count > 1 && examples.Levels.All(IsIn)) || (isEnd && !part.Moves && view.Beside(tile).Count() < 4);
    }

    private List<int[]> Things(LevelView view)
    {
        bool IsUniform(IEnumerable<int> line, int tile) => line.Average(other => view.Tiles[other] == view.Tiles[tile] ? 1 : 0) >= Uniform;
        bool IsFixed(int tile) =>
            IsBackdrop(view.Tiles[tile]) || (view.IsOnRim(view.CellAt(tile)) && (view.IsWall(tile) || view.Margin > 0))
                || IsLandmark(view, tile)
                || IsUniform(view.Inner.Where(other => view.CellAt(other).Y == view.CellAt(tile).Y).DefaultIfEmpty(tile), tile)
                || IsUniform(view.Inner.Where(other => view.CellAt(other).X == view.CellAt(tile).X).DefaultIfEmpty(tile), tile);
        HashSet<int> loose = [.. Enumerable.Range(0, view.Tiles.Length).Where(tile => !IsFixed(tile))];
        List<int[]> things = [];
        while (loose.Count > 0)
        {
            int first = loose.Min();
            bool IsPiece(int tile) => !view.IsWall(tile) && profile.PartOf(view.Tiles[tile]) is not { Moves: true };
            List<int> group =
                Closure.Of([first], tile => view.Beside(tile).Where(near => loose.Contains(near) && IsPiece(near) && IsPiece(first)));
            List<int> stretch =
                Closure.Of([first], tile => view.Beside(tile).Where(near => loose.Contains(near) && view.Tiles[near] == view.Tiles[first]));
            things.Add([.. group.Count <= LargestGroup && group.Count > stretch.Count ? group : stretch.Take(LargestShape)]);
            loose.ExceptWith(things[^1]);
        }

        return things;
    }

    /// <summary>
    /// A free place for a thing, mirrored or not, on its own floor and away from its like. It keeps within the rows and the columns in
    /// which the examples have such things, as far as they keep to a part of the level, and it stays against the frame if it was. Failing
    /// all that, it takes the nearest free tiles.
    /// </summary>
    private int[] NewPlace(LevelView view, int[] thing, char[] tiles, HashSet<int> free, Random random)
    {
        Cell[] cells = [.. thing.Select(view.CellAt)];
        Cell anchor = cells[0];
        (int top, int bottom) = Range(view, view.Tiles[thing[0]], vertical: true);
        (int left, int right) = Range(view, view.Tiles[thing[0]], vertical: false);
        bool keepsLane = profile.PartOf(view.Tiles[thing[0]]) is { IsTraffic: true, Heading.Y: 0 };
        bool Adjoins(IEnumerable<Cell> shape) => shape.Any(cell => Cell.Directions.Any(way => !view.IsInside(cell + way)));
        Cell[] taken = [.. view.Inner.Where(tile => tiles[tile] == view.Tiles[thing[0]] || tile == view.Start).Select(view.CellAt)];
        int Elbowroom(Cell cell) => taken.Select(other => Cell.Steps(cell, other)).DefaultIfEmpty().Min();
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            Cell at = Enumerable.Range(0, 3)
                .Select(_ => new Cell(random.Next(left, right + 1), keepsLane ? anchor.Y : random.Next(top, bottom + 1)))
                .MaxBy(Elbowroom);
            int flipX = random.Pick([-1, 1]);
            int flipY = view.IsWall(thing[0]) ? random.Pick([-1, 1]) : 1;
            Cell[] shape = [.. cells.Select(cell => at + new Cell(flipX * (cell.X - anchor.X), flipY * (cell.Y - anchor.Y)))];
            bool Fits(Cell cell, int index) =>
                view.IsInside(cell) && free.Contains(view.Index(cell)) && tiles[view.Index(cell)] == Backdrop(view, thing[index]);
            bool IsClear(Cell cell) =>
                view.Beside(view.Index(cell))
                    .All(near => free.Contains(near) || (!view.IsWall(thing[0]) && tiles[near] != view.Tiles[thing[0]]));
            bool isPicky = 2 * attempt < Attempts;
            if (shape.Select(Fits).All(fits => fits) && (!isPicky || (Adjoins(shape) == Adjoins(cells) && shape.All(IsClear))))
            {
                return [.. shape.Select(view.Index)];
            }
        }

        return [.. free.OrderBy(tile => cells.Min(cell => Cell.Steps(cell, view.CellAt(tile)))).ThenBy(tile => tile).Take(thing.Length)];
    }

    /// <summary>
    /// The lines, scaled to this level, between which the examples have a character. One that belongs to no side may go anywhere.
    /// </summary>
    private (int From, int To) Range(LevelView view, char symbol, bool vertical)
    {
        double[] places =
        [
            .. from level in examples.Levels
               from y in Enumerable.Range(0, level.Height)
               from x in Enumerable.Range(0, level.Width)
               where level.Rows[y][x] == symbol
               select vertical ? y / Math.Max(1.0, level.Height - 1) : x / Math.Max(1.0, level.Width - 1),
        ];
        int last = (vertical ? view.Height : view.Width) - 1;
        Part? part = profile.PartOf(symbol);
        bool isDirected = part is not null
            && (vertical
                ? part.Fire.Y != 0 || (part.IsLaneSource && part.Heading.Y != 0)
                : part.Fire.X != 0 || (part.IsLaneSource && part.Heading.X != 0));
        return isDirected || places.Length > 2 ? ((int)Math.Round(places.Min() * last), (int)Math.Round(places.Max() * last)) : (0, last);
    }
}
