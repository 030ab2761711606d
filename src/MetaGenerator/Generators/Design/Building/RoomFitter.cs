namespace MetaGenerator.Generators.Design;

/// <summary>Carves rooms and doorways out of solid wall or sea, and finds places in them.</summary>
internal sealed class RoomFitter(LevelDraft draft, Room[] rooms)
{
    /// <summary>What lies between the rooms.</summary>
    public char Solid { get; } = draft.GameProfile.Sea?.Symbol ?? draft.GameProfile.Surfaces.Wall ?? draft.GameProfile.Surfaces.Ground;

    /// <summary>Ranks a room's cells by how far they are from its doorways.</summary>
    public static Func<Cell, double> FarFromDoors(Room room)
    {
        Cell[] doors = [.. room.Doorway, .. room.Children.SelectMany(child => child.Doorway)];
        return cell => doors.Length == 0 ? 0 : doors.Min(door => Cell.Steps(door, cell));
    }

    /// <summary>Ranks a room's cells by how near they are to its middle.</summary>
    public static Func<Cell, double> Central(Room room) =>
        cell => -Math.Abs((2 * cell.X) - room.Left - room.Right) - Math.Abs((2 * cell.Y) - room.Top - room.Bottom);

    public void Carve()
    {
        Fill(draft.Inner);
        foreach (Room room in rooms)
        {
            Array.ForEach(room.Cells, draft.Canvas.Clear);
            Open(room.Doorway, room.Way);
        }
    }

    /// <summary>Opens a doorway, and keeps it and the cells at its ends clear.</summary>
    public void Open(Cell[] doorway, Cell way)
    {
        Array.ForEach(doorway, draft.Canvas.Clear);
        draft.Reserved.UnionWith(doorway.SelectMany(cell => new[] { cell - way, cell, cell + way }));
    }

    public void Fill(IEnumerable<Cell> cells)
    {
        foreach (Cell cell in cells)
        {
            draft.Canvas[cell] = Solid;
        }
    }

    public bool IsSolid(Cell cell) => !draft.IsInside(cell) || draft.Canvas[cell] == Solid;

    /// <summary>The best free cell of a room, and one that is not reserved if there is any.</summary>
    public Cell? Spot(Room room, Func<Cell, double> merit) =>
        room.Cells.Where(draft.IsFree)
            .OrderBy(draft.Reserved.Contains)
            .ThenByDescending(cell => merit(cell) + draft.Random.NextDouble())
            .Cast<Cell?>()
            .FirstOrDefault();

    public void Put(Part part, Room room, Func<Cell, double> merit)
    {
        if (Spot(room, merit) is { } cell && !(part.Bars && draft.Reserved.Contains(cell)))
        {
            draft.Put(part, cell);
        }
    }

    public void PutFar(Part part, Room room) => Put(part, room, FarFromDoors(room));

    /// <summary>The cells of the wall in which a room's doorway is.</summary>
    public IEnumerable<Cell> WallAround(Room room)
    {
        Cell along = new(room.Way.Y, room.Way.X);
        Cell door = room.Doorway[0];
        bool Parts(Cell cell) =>
            IsSolid(cell) && room.Parent!.Cells.Contains(cell - room.Way) && room.Cells.Contains(cell + (room.Doorway.Length * room.Way));
        return Enumerable.Range(-draft.Width, 2 * draft.Width).Select(step => door + (step * along)).Where(Parts);
    }
}
