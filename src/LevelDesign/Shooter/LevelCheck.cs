using LevelDesign.Metrics;

namespace LevelDesign.Shooter;

/// <summary>Checks a level that comes from outside.</summary>
internal static class LevelCheck
{
    public static Arena Read(IReadOnlyList<string> firstFloor, IReadOnlyList<string> secondFloor, IReadOnlyList<Stair> stairs)
    {
        int side = firstFloor.Count;
        Require(side is >= 2 and <= ShooterLevel.LongestSide, "firstFloor", $"needs from 2 to {ShooterLevel.LongestSide} rows");
        Require(secondFloor.Count == 0 || secondFloor.Count == side, "secondFloor", $"needs {side} rows, as the first floor has, or none");
        bool[] ground = Tiles(firstFloor, "firstFloor", side);
        bool[] upper = secondFloor.Count > 0 ? Tiles(secondFloor, "secondFloor", side) : new bool[side * side];
        Require(stairs.Count > 0 || !upper.Contains(true), "stairs", "a second floor needs at least one flight");
        HashSet<(int, int)> steps = [];
        bool Is(bool[] floor, (int X, int Y) tile) => (uint)tile.X < side && (uint)tile.Y < side && floor[(tile.Y * side) + tile.X];
        foreach ((int i, Stair stair) in stairs.Index())
        {
            Require(Is(upper, stair.Tile(0)), $"stairs[{i}]", "its top must be an open tile of the second floor");
            Require(
                Enumerable.Range(1, Stair.Length).Select(stair.Tile).All(tile => Is(ground, tile) && !Is(upper, tile) && steps.Add(tile)),
                $"stairs[{i}]",
                "its steps need two open tiles of the first floor, with no balcony above and no other stairs");
        }

        foreach ((int i, Stair stair) in stairs.Index())
        {
            Require(
                Is(ground, stair.Tile(Stair.Length + 1)) && !steps.Contains(stair.Tile(Stair.Length + 1)),
                $"stairs[{i}]",
                "its foot must be an open tile of the first floor");
        }

        return new Arena(side, ground, upper, [.. stairs]);
    }

    public static void Objects(ShooterLevel level)
    {
        Require(level.SpawnPoints.Count > 0, "spawnPoints", "a level needs at least one");
        Arena arena = level.Arena;
        (string Name, IReadOnlyList<Spot> Spots)[] kinds =
            [("spawnPoints", level.SpawnPoints), ("healthPacks", level.HealthPacks), ("rifles", level.Rifles)];
        Array.ForEach(kinds, kind =>
            Require(kind.Spots.Count <= ShooterLevel.MostObjects, kind.Name, $"may have at most {ShooterLevel.MostObjects} entries"));
        var objects = kinds.SelectMany(kind => kind.Spots.Select((spot, i) => (Field: $"{kind.Name}[{i}]", Spot: spot))).ToList();
        objects.ForEach(thing =>
            Require(arena.CanHold(thing.Spot), thing.Field, "must be on an open tile of its floor, and not on stairs"));
        foreach ((int i, Spot spawn) in level.SpawnPoints.Index())
        {
            int[] distances = arena.Graph.DistancesFrom(arena.NodeOf(spawn));
            objects.ForEach(thing => Require(
                distances[arena.NodeOf(thing.Spot)] != TileGraph.Unreachable, thing.Field, $"cannot be reached from spawnPoints[{i}]"));
        }
    }

    private static bool[] Tiles(IReadOnlyList<string> rows, string field, int side)
    {
        foreach ((int y, string row) in rows.Index())
        {
            Require(
                row.Length == side && row.All(tile => tile is ShooterLevel.Open or ShooterLevel.Closed),
                $"{field}[{y}]",
                $"needs {side} tiles, each '{ShooterLevel.Open}' or '{ShooterLevel.Closed}'");
        }

        return [.. rows.SelectMany(row => row).Select(tile => tile == ShooterLevel.Open)];
    }

    private static void Require(bool holds, string field, string problem)
    {
        if (!holds)
        {
            throw new ShooterException(field, problem);
        }
    }
}
