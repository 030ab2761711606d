namespace LevelDesign.Shooter;

internal enum ObjectKind
{
    SpawnPoint,
    HealthPack,
    Rifle,
}

/// <summary>The genotype of the second stage: where the objects are, and what each power-up is.</summary>
internal sealed record Furnishing((Spot Spot, ObjectKind Kind)[] Objects)
{
    // The paper gives no numbers. Its figure 2 has a level with six spawn points.
    private const int SpawnPoints = 6;
    private const int PowerUps = 16;

    /// <summary>The last power-ups stay rifles. Without this the search lengthens fights by leaving none.</summary>
    private const int FewestRifles = 4;

    private const int BlocksASide = 4;

    /// <summary>The share of a block that must be free for it to get objects.</summary>
    private const double EnoughRoom = 0.15;

    /// <summary>The largest move of an object, in tiles.</summary>
    private const int Shift = 7;

    /// <summary>
    /// The first stage's placement: each of a floor's 16 blocks that has room gets a power-up in the middle of its free tiles, and a spawn
    /// point on either side.
    /// </summary>
    public static Furnishing ByBlocks(Arena arena)
    {
        int side = arena.Side / BlocksASide;
        Spot[][] blocks =
        [
            .. arena.Room(1)
                .Concat(arena.Room(2))
                .GroupBy(spot => (spot.X / side, spot.Y / side, spot.Floor))
                .Select(block => block.ToArray()),
        ];
        double least = Math.Min(EnoughRoom * side * side, blocks.Max(block => block.Length));
        return new Furnishing(
        [
            .. blocks.Where(block => block.Length >= least).SelectMany((block, index) => new[]
            {
                (block[block.Length / 4], ObjectKind.SpawnPoint),
                (block[block.Length / 2], index % 2 == 0 ? ObjectKind.HealthPack : ObjectKind.Rifle),
                (block[3 * block.Length / 4], ObjectKind.SpawnPoint),
            }),
        ]);
    }

    public static Furnishing Draw(Arena arena, Random random)
    {
        Spot[] room = [.. arena.Room(1), .. arena.Room(2)];
        return new Furnishing([.. Enumerable.Range(0, SpawnPoints + PowerUps)
            .Select(i => (room[random.Next(room.Length)],
                i < SpawnPoints ? ObjectKind.SpawnPoint : i < SpawnPoints + (PowerUps / 2) ? ObjectKind.HealthPack : ObjectKind.Rifle))])
            .Repaired(arena, random);
    }

    public Furnishing Mutated(Arena arena, Random random)
    {
        int Moved(int coordinate) => coordinate + random.Next(-Shift, Shift + 1);
        (Spot, ObjectKind) Changed((Spot Spot, ObjectKind Kind) old, int index) => (
            !random.Mutates()
                ? old.Spot
                : new Spot(
                    Moved(old.Spot.X), Moved(old.Spot.Y), arena.Stairs.Count > 0 && random.Mutates() ? 3 - old.Spot.Floor : old.Spot.Floor),
            old.Kind == ObjectKind.SpawnPoint || index >= Objects.Length - FewestRifles || !random.Mutates() ? old.Kind
                : old.Kind == ObjectKind.Rifle ? ObjectKind.HealthPack
                : ObjectKind.Rifle);
        return new Furnishing([.. Objects.Select(Changed)]).Repaired(arena, random);
    }

    /// <summary>
    /// The second stage's repair: an object that is not on open floor, or is on another object, goes to a random open tile of the same
    /// floor.
    /// </summary>
    public Furnishing Repaired(Arena arena, Random random)
    {
        HashSet<Spot> taken = [];
        Spot Free(Spot spot)
        {
            if (!arena.CanHold(spot) || taken.Contains(spot))
            {
                Spot[] room = new[] { spot.Floor, 3 - spot.Floor }
                    .Select(floor => Array.FindAll(arena.Room(floor), free => !taken.Contains(free)))
                    .FirstOrDefault(free => free.Length > 0)
                    ?? arena.Room(1);
                spot = room[random.Next(room.Length)];
            }

            taken.Add(spot);
            return spot;
        }

        return new Furnishing([.. Objects.Select(thing => thing with { Spot = Free(thing.Spot) })]);
    }

    public ShooterLevel In(Arena arena)
    {
        Spot[] All(ObjectKind kind) => [.. Objects.Where(thing => thing.Kind == kind).Select(thing => thing.Spot)];
        return new ShooterLevel(arena, All(ObjectKind.SpawnPoint), All(ObjectKind.HealthPack), All(ObjectKind.Rifle));
    }
}
