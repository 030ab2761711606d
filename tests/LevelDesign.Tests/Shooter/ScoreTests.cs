using LevelDesign.Shooter;

namespace LevelDesign.Tests.Shooter;

internal sealed class ScoreTests
{
    [TestCase(new[] { 3, 3, 3, 3 }, 1)]
    [TestCase(new[] { 5, 5, 0, 0 }, 0.5)]
    [TestCase(new[] { 4, 2, 1, 1 }, 0.875)]
    [TestCase(new[] { 9, 0, 0, 0 }, 0)]
    [TestCase(new[] { 0, 0, 0, 0 }, 0)]
    public void TheKillRatioIsAnEntropy(int[] kills, double expected) =>
        Assert.That(ShooterEvaluation.KillRatio(kills), Is.EqualTo(expected).Within(1e-12));

    [Test]
    public void TheFitnessesOfThePapersFirstColumn()
    {
        var scores = new ShooterScores
        {
            FightingTime = 30,
            KillRatio = 0.90,
            FreeSpace = 0.76,
            AreaControl = 0.46,
            Exploration = 0.54,
            AreaBalance = 0.67,
            ExplorationBalance = 0.95,
            PowerupDistribution = 0.90,
        };
        Assert.That(new[] { scores.ArchitectureFitness, scores.ObjectFitness }, Is.EqualTo(new[] { 0.89, 0.70 }).Within(0.005));
    }

    [Test]
    public void ACorridorWithASpawnPointAtEachEnd()
    {
        // A tile's safety is (far - near) / 8, which is above 0.35 on the three tiles at each end.
        // One of the four power-ups is on such a tile.
        var level = new ShooterLevel(
            Arenas.Square(9, "........."), [], [], [new(0, 0, 1), new(8, 0, 1)], [new(1, 0, 1), new(3, 0, 1)],
            [new(4, 0, 1), new(5, 0, 1)]);
        ShooterScores scores = new ShooterEvaluation(level, 1).Scores;
        Assert.That(
            new[]
            {
                scores.FreeSpace,
                scores.AreaControl,
                scores.AreaBalance,
                scores.Exploration,
                scores.ExplorationBalance,
                scores.PowerupDistribution,
            },
            Is.EqualTo(new[] { 1 / 9.0, 6 / 9.0, 1, 1, 1, 0.5 }).Within(1e-12));
    }

    [Test]
    public void HealthLengthensFightsAndRiflesShortenThem()
    {
        Spot[] spawns = [new(1, 1, 1), new(7, 3, 1)];
        Spot[] spots = [.. Enumerable.Range(2, 6).Select(x => new Spot(x, 1, 1)), .. Enumerable.Range(1, 6).Select(x => new Spot(x, 3, 1))];
        static double Fight(ShooterLevel level) => new ShooterEvaluation(level, 1).Scores.FightingTime;
        Assert.That(
            new[]
            {
                Fight(Arenas.Gallery(spawns, rifles: spots)),
                Fight(Arenas.Gallery(spawns)),
                Fight(Arenas.Gallery(spawns, healthPacks: spots)),
            },
            Is.Ordered.And.Unique);
    }

    [Test]
    public void TheSearchKeepsItsBestAndDoesNotDependOnThreads()
    {
        List<ShooterProgress> progress = [];
        var settings = new ShooterSettings { Seed = 3, Population = 8, Generations = 4, Threads = 1 };
        var alone = new ShooterSearch(settings) { Progressed = progress.Add }.Run();

        Assert.That(
            new ShooterSearch(settings with { Threads = 3 }).Run().Select(level => level.Scores),
            Is.EqualTo(alone.Select(level => level.Scores)));
        Assert.That(progress.Chunk(4).Select(stage => stage.Select(step => step.BestFitness)), Has.Exactly(2).Ordered);
        Assert.That(alone.Select(level => level.Level.FirstFloor), Has.Exactly(8).EqualTo(alone[0].Level.FirstFloor));
    }
}
