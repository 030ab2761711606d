namespace MetaGenerator.Generators.Design;

/// <summary>A rectangle of open cells, joined to its parent by one doorway.</summary>
internal sealed class Room(int left, int top, int right, int bottom)
{
    public int Left => left;

    public int Top => top;

    public int Right => right;

    public int Bottom => bottom;

    public Cell[] Cells { get; } = [.. Cell.Rectangle(left, top, right, bottom)];

    /// <summary>The cells that are not at its walls.</summary>
    public IEnumerable<Cell> Interior => Cell.Rectangle(left + 1, top + 1, right - 1, bottom - 1);

    public Room? Parent { get; set; }

    public List<Room> Children { get; } = [];

    /// <summary>The rooms that it shares a wall with.</summary>
    public List<Room> Neighbours { get; } = [];

    /// <summary>The cells that lead from the parent to it, in that order.</summary>
    public Cell[] Doorway { get; set; } = [];

    /// <summary>The direction of that way.</summary>
    public Cell Way { get; set; }

    /// <summary>Rooms of one zone can be walked between without passing a link.</summary>
    public int Zone { get; set; }

    /// <summary>Itself, its parent and so on to the first room.</summary>
    public IEnumerable<Room> Path => Parent is null ? [this] : Parent.Path.Prepend(this);

    /// <summary>Itself and all that lies behind it.</summary>
    public IEnumerable<Room> Subtree => Children.SelectMany(child => child.Subtree).Prepend(this);

    /// <summary>The doorways between two rooms.</summary>
    public int DoorsTo(Room other) => Path.Except(other.Path).Count() + other.Path.Except(Path).Count();
}

/// <summary>
/// Cuts a level into a grid of rooms, and joins them as a tree by the growing-tree method. With rooms of one cell it is a maze.
/// </summary>
internal static class RoomTree
{
    /// <summary>The chance to go on from the newest room, which makes for long ways with few branches.</summary>
    private const double Momentum = 0.85;

    /// <param name="draft">Gives the size.</param>
    /// <param name="side">About the side of a room.</param>
    /// <param name="shrinks">Whether rooms may be smaller than their part of the grid, so that doorways become passages.</param>
    /// <returns>The first room, which is at the rim.</returns>
    public static Room Grow(LevelDraft draft, int side, bool shrinks)
    {
        Random random = draft.Random;
        (int From, int To)[] columns = Cut(draft.Width, side == 1 ? 1 : side + 1);
        (int From, int To)[] rows = Cut(draft.Height, side);
        (int From, int To) Shrunk((int From, int To) span) =>
            !shrinks || span.To - span.From < 3 ? span : random.Chance(0.5) ? (span.From + 1, span.To) : (span.From, span.To - 1);
        Room[] rooms =
        [
            .. from row in rows
               from column in columns
               let x = Shrunk(column)
               let y = Shrunk(row)
               select new Room(x.From, y.From, x.To, y.To),
        ];
        var grid = new TileGrid(columns.Length, rows.Length);
        foreach ((int index, Room room) in rooms.Index())
        {
            IEnumerable<int> beside = new[] { Cell.Left, Cell.Right, Cell.Up, Cell.Down }.Select(way => grid.Offset(index, way));
            room.Neighbours.AddRange(beside.Where(other => other >= 0).Select(other => rooms[other]));
        }

        Room first = random.Pick([.. rooms.Where(room => room.Neighbours.Count < 4)]);
        for (List<Room> growing = [first]; growing.Count > 0;)
        {
            Room room = random.Chance(Momentum) ? growing[^1] : random.Pick(growing);
            List<Room> fresh = room.Neighbours.FindAll(other => other != first && other.Parent is null);
            if (fresh.Count == 0)
            {
                growing.Remove(room);
                continue;
            }

            Room next = random.Pick(fresh);
            next.Parent = room;
            (next.Doorway, next.Way) = Doorway(room, next, random);
            room.Children.Add(next);
            growing.Add(next);
        }

        return first;

        // The spans of the rooms along one axis, with a wall between each two. A level without a frame keeps a rim all the same.
        (int From, int To)[] Cut(int length, int usual)
        {
            int count = Math.Max(1, usual == 1 ? (length - 1) / 2 : (int)Math.Round((length - 1.0) / (usual + 1)));
            int[] walls = [.. Enumerable.Range(0, count + 1).Select(line => line * (length - 1) / count)];
            for (int line = 1; line < count && usual > 2; line++)
            {
                int moved = walls[line] + random.Next(-1, 2);
                walls[line] = moved - walls[line - 1] > usual && walls[line + 1] - moved > usual ? moved : walls[line];
            }

            return [.. walls.Zip(walls.Skip(1), (before, after) => (before + 1, after - 1))];
        }
    }

    /// <summary>A straight way between two neighbours. It avoids their corners, where nothing could be pushed through it.</summary>
    public static (Cell[] Cells, Cell Way) Doorway(Room from, Room to, Random random)
    {
        int Shared(int least, int most) => most - least >= 2 ? random.Next(least + 1, most) : random.Next(Math.Min(least, most), most + 1);
        bool isLevel = to.Left > from.Right + 1 || to.Right < from.Left - 1;
        Cell way = isLevel ? new Cell(Math.Sign(to.Left - from.Left), 0) : new Cell(0, Math.Sign(to.Top - from.Top));
        Cell cell = isLevel
            ? new Cell(way.X > 0 ? from.Right : from.Left, Shared(Math.Max(from.Top, to.Top), Math.Min(from.Bottom, to.Bottom)))
            : new Cell(Shared(Math.Max(from.Left, to.Left), Math.Min(from.Right, to.Right)), way.Y > 0 ? from.Bottom : from.Top);
        int length = isLevel ? Math.Max(to.Left - from.Right, from.Left - to.Right) : Math.Max(to.Top - from.Bottom, from.Top - to.Bottom);
        return ([.. Enumerable.Range(1, length - 1).Select(step => cell + (step * way))], way);
    }
}
