using LevelDesign.Shooter;

namespace LevelDesign.Tests.Shooter;

internal sealed class RepairTests
{
    [Test]
    public void AfterRepairEveryObjectCanBeReachedFromEverySpawnPoint([Values(1, 2)] int floors)
    {
        int withStairs = 0;
        for (int seed = 0; seed < 25; seed += 2)
        {
            var random = new Random(seed);
            Architecture architecture = Enumerable.Range(0, 4 * seed)
                .Aggregate(Architecture.Draw(random, floors == 2 ? seed : null), (genes, _) => genes.Mutated(random));
            Arena arena = architecture.Build();
            Furnishing mutated =
                Enumerable.Range(0, seed).Aggregate(Furnishing.Draw(arena, random), (genes, _) => genes.Mutated(arena, random));
            Furnishing wild = new([.. mutated.Objects.Select(thing => thing with
            {
                Spot = new Spot(random.Next(-9, 60), random.Next(-9, 60), random.Next(1, 3)),
            })]);
            foreach (Furnishing objects in new[] { Furnishing.ByBlocks(arena), mutated, wild.Repaired(arena, random) })
            {
                ShooterLevel level = objects.In(arena);
                Spot[] spots = [.. objects.Objects.Select(thing => thing.Spot)];
                Assert.That(level.SpawnPoints, Is.Not.Empty);
                Assert.That(spots, Is.Unique, $"seed {seed}");
                Assert.That(level.SpawnPoints.Where(spawn => !Arenas.Reached(level, spawn).IsSupersetOf(spots)), Is.Empty, $"seed {seed}");
            }

            Assert.That(mutated.In(arena).Rifles, Has.Count.AtLeast(4));
            withStairs += Math.Sign(arena.Stairs.Count);
        }

        Assert.That(withStairs, floors == 1 ? Is.Zero : Is.GreaterThan(10));
    }

    [Test]
    public void ARoomThatIsCutOffBecomesWall()
    {
        SquareRoom[] rooms = [new(10, 10, 6), new(30, 30, 4)];
        Assert.That(new Architecture(rooms, [], null).Build().Graph.PassableCount, Is.EqualTo(36));

        // 17 more tiles east of the large room, and 17 south from there to the small one.
        Assert.That(
            new Architecture(rooms, [new(13, 10, 1, 17), new(29, 11, 1, -17)], null).Build().Graph.PassableCount,
            Is.EqualTo(36 + 17 + 17 + 16));
    }

    [Test]
    public void AnObjectInAWallMovesWithinItsFloor([Values(1, 2)] int floor)
    {
        Arena arena = Arenas.Gallery().Arena;
        Spot moved = new Furnishing([(new Spot(0, 0, floor), ObjectKind.Rifle)]).Repaired(arena, new Random(1)).Objects[0].Spot;
        Assert.That((moved.Floor, arena.Plan(floor)[moved.Y][moved.X]), Is.EqualTo((floor, '.')));
    }

    [Test]
    public void EachOfSixteenBlocksGetsAPowerUpAndTwoSpawnPoints()
    {
        Arena arena = new Architecture([new(24, 24, 48)], [], null).Build();
        ShooterLevel level = Furnishing.ByBlocks(arena).In(arena);
        Assert.That(
            level.SpawnPoints.CountBy(spot => (spot.X / 12, spot.Y / 12)).Select(block => block.Value),
            Is.EqualTo(Enumerable.Repeat(2, 16)));
        Assert.That(
            level.Rifles.Concat(level.HealthPacks).CountBy(spot => (spot.X / 12, spot.Y / 12)).Select(block => block.Value),
            Is.EqualTo(Enumerable.Repeat(1, 16)));
    }
}
