using LevelDesign.Patterns;

namespace LevelDesign.Tests.Patterns;

internal sealed class DungeonPatternsTests
{
    // Two rooms, joined by a corridor from which another leads down to nowhere. Tile numbers are 10 × row + column.
    private static readonly DungeonPatterns TwoRooms = Of(
        "##########",
        "#..####..#",
        "#........#",
        "####.#####",
        "####.#####",
        "##########");

    [Test]
    public void RoomsAreTheSpacesWiderThanOneTile() =>
        Assert.That(TwoRooms.Rooms, Is.EqualTo(new int[][] { [11, 12, 21, 22], [17, 18, 27, 28] }));

    [Test]
    public void CorridorsAreStraightAndMeetAtConnectors()
    {
        Assert.That(TwoRooms.Corridors, Is.EqualTo(new int[][] { [23], [25, 26], [34, 44] }));
        Assert.That(TwoRooms.Connectors, Is.EqualTo(new[] { 24 }));
    }

    [Test]
    public void ChokePointsAreTheTilesThatCannotBeAvoided() =>
        Assert.That(TwoRooms.ChokePoints, Is.EqualTo(new[] { 22, 23, 24, 25, 26, 27, 34 }));

    [Test]
    public void ADeadEndIsATileOrARoomBehindAChokePoint() =>
        Assert.That(TwoRooms.DeadEnds, Is.EqualTo(new int[][] { [11, 12, 21], [17, 18, 28], [44] }));

    [Test]
    public void ARingHasAFlankingRouteAndNoChokePoint()
    {
        DungeonPatterns ring = Of(
            ".....",
            ".###.",
            ".....");

        Assert.That(ring.FlankingRoutes(0, 4), Is.EqualTo(new int[][] { [0, 5, 10, 11, 12, 13, 14, 9, 4] }));
        Assert.That((ring.ChokePoints.Count, ring.DeadEnds.Count), Is.EqualTo((0, 0)));
    }

    [Test]
    public void ALoopOffTheWayFlanksNothing()
    {
        DungeonPatterns lollipop = Of(
            ".....",
            "##.##",
            "#...#",
            "#.#.#",
            "#...#");

        Assert.That(lollipop.FlankingRoutes(0, 4), Is.Empty);
        Assert.That(TwoRooms.FlankingRoutes(11, 18), Is.Empty);
    }

    [Test]
    public void UnconnectedOrBlockedTilesHaveNoRoutes()
    {
        Assert.That(Of(".#.").FlankingRoutes(0, 2), Is.Empty);
        Assert.That(Of(".#.").FlankingRoutes(0, 1), Is.Empty);
    }

    [Test]
    public void ACorridorOfFiftyThousandTilesDoesNotOverflowTheStack() =>
        Assert.That(Of(new string('.', 50_000)).ChokePoints, Has.Count.EqualTo(49_998));

    [Test]
    public void ChokePointsAreExactlyTheTilesWhoseRemovalSplitsTheirPart()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++)
        {
            bool[] open = [.. Enumerable.Range(0, 42).Select(_ => random.NextDouble() < 0.7)];
            int Parts(int without)
            {
                var floor = new Floor(7, [.. open.Select((isOpen, tile) => isOpen && tile != without)]);
                return floor.Groups(tile => floor[tile], floor.Neighbours).Count;
            }

            Assert.That(
                new DungeonPatterns(7, open).ChokePoints, Is.EqualTo(Enumerable.Range(0, 42).Where(tile => Parts(tile) > Parts(-1))));
        }
    }

    private static DungeonPatterns Of(params string[] rows) => new(rows[0].Length, [.. string.Concat(rows).Select(tile => tile == '.')]);
}
