using LevelDesign.Metrics;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// Makes the furnished rooms of a dungeon differ: some are joined into halls, and others get a baffle, a pillar or shores.
/// </summary>
internal sealed class RoomShaper(LevelDraft draft, RoomFitter fitter)
{
    /// <summary>Each shape is the exception, so that a room with it stands out.</summary>
    private const double HallChance = 0.3, BaffleChance = 0.3, PillarChance = 0.5, CornerChance = 0.4;

    /// <summary>A room with fewer cells is left as it is.</summary>
    private const int LeastCells = 12;

    /// <summary>A room gets at most one pillar for so many cells, which leaves it open.</summary>
    private const int CellsPerPillar = 10;

    private readonly Random _random = draft.Random;

    public void Shape(Room[] rooms)
    {
        HashSet<Room> halls = [];
        foreach (Room room in rooms.Where(room => CanJoinItsParent(room) && !halls.Contains(room.Parent!) && _random.Chance(HallChance)))
        {
            Array.ForEach([.. fitter.WallAround(room)], draft.Canvas.Clear);
            halls.UnionWith([room, room.Parent!]);
        }

        foreach (Room room in rooms.Where(room => room.Cells.Length >= LeastCells))
        {
            bool hasBaffle = draft.GameProfile.Sea is null
                && !halls.Contains(room)
                && (draft.IsRace || (draft.HasRoamers && _random.Chance(BaffleChance)));
            fitter.Fill(hasBaffle ? Baffle(room) : PillarOrShores(room));
        }
    }

    /// <summary>A hall gives room for a chase. It must not open a lock or the first room, nor lengthen a beam.</summary>
    private bool CanJoinItsParent(Room room) =>
        room is { Parent.Parent: not null, Doorway: [var door], Cells.Length: > 1 } && room.Zone == room.Parent.Zone && draft.IsFree(door)
        && draft.Parts.Any(part => part.Moves) && draft.GameProfile.Sea is null && !draft.Parts.Any(part => part.IsLaneSource);

    /// <summary>The stub of wall that most lengthens the ways between a room's doorways and pieces, and cuts nothing off.</summary>
    private Cell[] Baffle(Room room)
    {
        Cell[] stops = [.. room.Cells.Where(cell => !fitter.IsSolid(cell) && !draft.IsVacant(cell))];
        IEnumerable<Cell[]> lines = room.Cells.GroupBy(cell => cell.X).Where(column => column.Key > room.Left && column.Key < room.Right)
            .Concat(room.Cells.GroupBy(cell => cell.Y).Where(row => row.Key > room.Top && row.Key < room.Bottom))
            .Select(line => line.ToArray());
        double Length(Cell[] stub)
        {
            int[] steps =
                draft.DistancesFrom(stops[0], cell => room.Cells.Contains(cell) && draft.IsPassable(cell) && !stub.Contains(cell));
            bool cutsOff = room.Cells.Except(stub).Any(cell => draft.IsPassable(cell) && steps[draft.Index(cell)] == TileGraph.Unreachable);
            return cutsOff ? -1 : stops.Sum(stop => Math.Max(0, steps[draft.Index(stop)])) + _random.NextDouble();
        }

        var stubs = from line in stops.Length > 0 ? lines : []
                    from stub in new[] { line[1..], line[..^1] }
                    where stub.All(draft.IsVacant)
                    select (Cells: stub, Length: Length(stub));
        return stubs.Where(stub => stub.Length >= 0).OrderByDescending(stub => stub.Length).Select(stub => stub.Cells).FirstOrDefault([]);
    }

    private Cell[] PillarOrShores(Room room)
    {
        bool IsSpare(Cell cell) => draft.IsVacant(cell) && cell.Neighbourhood().All(near => draft.IsFree(near) || fitter.IsSolid(near));
        if (draft.GameProfile.Sea is null && !room.Cells.Any(fitter.IsSolid) && _random.Chance(PillarChance))
        {
            return [.. room.Interior.Where(IsSpare).OrderByDescending(RoomFitter.Central(room)).Take(room.Cells.Length / CellsPerPillar)];
        }

        Cell[] corners = [new(room.Left, room.Top), new(room.Right, room.Top), new(room.Left, room.Bottom), new(room.Right, room.Bottom)];
        bool IsNook(Cell corner) => Cell.Directions.Count(way => fitter.IsSolid(corner + way)) >= 2;
        return room.Interior.All(draft.IsFree)
            ? [.. corners.Where(corner => IsSpare(corner) && IsNook(corner) && _random.Chance(CornerChance))]
            : [];
    }
}
