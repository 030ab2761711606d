using CsCheck;
using LevelDesign.Metrics;

namespace LevelDesign.Tests.Metrics;

[DefaultFloatingPointTolerance(1e-12)]
internal sealed class MetricTests
{
    [Test]
    public void TheCorridorWithTwoBases()
    {
        var territory = new Territory(Grid("B.r...B"), [0, 6]);

        Assert.That(Enumerable.Range(0, 7).Select(territory.Safety), Is.EqualTo(new[] { 1, 4 / 6.0, 2 / 6.0, 0, 2 / 6.0, 4 / 6.0, 1 }));
        Assert.That(Enumerable.Range(0, 7).Select(territory.Owner), Is.EqualTo(new[] { 0, 0, 0, Territory.Nobody, 1, 1, 1 }));
        Assert.That(territory.ResourceControl([2]), Is.EqualTo(1 / 3.0));
        Assert.That(territory.ResourceBalance([2]), Is.EqualTo(2 / 3.0));
        Assert.That(territory.AreaControl(0.35), Is.EqualTo(4 / 7.0));
        Assert.That(territory.AreaBalance(0.35), Is.EqualTo(1.0));
    }

    [Test]
    public void TheCorridorWithThreeBases()
    {
        // Safeties are 1, 0, 1, 1/2, 1/5, 1/5, 3/5, 1. The floods cover 3 and 8, 5 and 8, and 6 and 8 of the 8 tiles.
        TileGraph graph = Grid("B.B....B");
        var territory = new Territory(graph, [0, 2, 7]);
        var exploration = new Exploration(graph, [0, 2, 7]);

        Assert.That(territory.AreaControl(), Is.EqualTo(5 / 8.0));
        Assert.That(territory.AreaControl(0.5), Is.EqualTo(4 / 8.0), "A safety equal to the threshold is not above it.");
        Assert.That(territory.AreaBalance(), Is.EqualTo(1 - ((0.5 + 0.5 + 0) / 3)));
        Assert.That(territory.ResourceBalance([3, 6]), Is.EqualTo(1 - (4 * (0.5 + 0.6) / (2 * 3 * 2))));
        Assert.That(exploration.Efforts, Is.EqualTo(new[] { 11 / 16.0, 13 / 16.0, 14 / 16.0 }));
        Assert.That(exploration.Mean, Is.EqualTo(38 / 48.0));
        Assert.That(exploration.Balance, Is.EqualTo(1 - (((2 / 13.0) + (3 / 14.0) + (1 / 14.0)) / 3)));
    }

    [TestCase("..#.", 0, 0, 1, 0, 1)]
    [TestCase("####", 0, 0, 1, 0, 1)]
    [TestCase("B.#.", 0, 2 / 3.0, 1, 0, 1)]
    [TestCase("B.#B", 1, 1, 0.5, 0.5, 0.5)]
    public void MissingAndUnreachableReferencesHaveTheDocumentedValues(
        string row, double resource, double area, double areaBalance, double explored, double exploredBalance)
    {
        int[] bases = [.. Enumerable.Range(0, row.Length).Where(tile => row[tile] == 'B')];
        var territory = new Territory(Grid(row), bases);
        var exploration = new Exploration(Grid(row), bases);

        Assert.That(
            new[]
            {
                territory.ResourceControl([3]),
                territory.AreaControl(),
                territory.AreaBalance(),
                exploration.Mean,
                exploration.Balance,
                territory.ResourceControl([]),
                territory.ResourceBalance([]),
            },
            Is.EqualTo(new[] { resource, area, areaBalance, explored, exploredBalance, 0, 1 }));
    }

    [Test]
    public void ADropLeadsOneWay()
    {
        TileGraph graph = TileGraph.Directed([true, true, true, false], [(0, 1), (1, 2), (2, 1), (2, 3)]);

        Assert.That(graph.DistancesFrom(0), Is.EqualTo(new[] { 0, 1, 2, TileGraph.Unreachable }));
        Assert.That(graph.DistancesFrom(2), Is.EqualTo(new[] { TileGraph.Unreachable, 1, 0, TileGraph.Unreachable }));
        Assert.That(new Exploration(graph, [0, 2]).Efforts, Is.EqualTo(new[] { 1, 2 / 3.0 }));
    }

    [TestCase("..;..", false, 2)]
    [TestCase("..;..", true, 1)]
    [TestCase(".#;..", true, 1)]
    [TestCase(".#;#.", true, TileGraph.Unreachable)]
    public void ADiagonalStepDoesNotPassBetweenWalls(string map, bool diagonals, int distance) =>
        Assert.That(Grid(map, diagonals).DistancesFrom(0)[3], Is.EqualTo(distance));

    [Test]
    public void RowsDoNotWrap() => Assert.That(Grid("##.;.##", diagonals: true).Neighbours(2).Length, Is.Zero);

    [Test]
    public void OnAnyDirectedGraphTheValuesAreThoseOfTheFormulasAsPrinted()
    {
        const int Tiles = 12;
        Gen<int> tile = Gen.Int[0, Tiles - 1];
        Gen.Select(Gen.Select(tile, tile).Array[0, 40], tile.ArrayUnique[2, 5], tile.ArrayUnique[1, 4]).Sample(
            (steps, bases, targets) =>
            {
                TileGraph graph = TileGraph.Directed(Enumerable.Repeat(true, Tiles).ToArray(), steps);
                int[][] d = [.. bases.Select(graph.DistancesFrom)];
                int[] all = [.. Enumerable.Range(0, bases.Length)];
                (int I, int J)[] pairs = [.. all.SelectMany(i => all.Where(j => j != i).Select(j => (i, j)))];
                double Safety(int t, int i) =>
                    d[i][t] < 0
                        ? 0
                        : all.Where(j => j != i).Min(j => d[j][t] < 0 ? 1 : Math.Max(0, (d[j][t] - d[i][t]) / (double)(d[j][t] + d[i][t])));
                double Balance(double[] values) =>
                    1 - pairs.Average(pair => Math.Abs(values[pair.I] - values[pair.J]) / Math.Max(values[pair.I], values[pair.J]));
                double[] areas = [.. all.Select(i => (double)Enumerable.Range(0, Tiles).Count(t => Safety(t, i) > 0.35))];
                double[] efforts =
                [
                    .. all.Select(i => bases.Where(other => other != bases[i])
                        .Average(other => d[i].Count(far => far >= 0 && (d[i][other] < 0 || far <= d[i][other]))) / Tiles),
                ];
                var territory = new Territory(graph, bases);
                var exploration = new Exploration(graph, bases);

                double[] measured =
                [
                    territory.ResourceControl(targets), territory.ResourceBalance(targets), territory.AreaControl(),
                    territory.AreaBalance(), exploration.Mean, exploration.Balance,
                ];
                double[] printed =
                [
                    targets.Average(t => all.Max(i => Safety(t, i))),
                    1 - targets.Average(t => pairs.Average(pair => Math.Abs(Safety(t, pair.I) - Safety(t, pair.J)))),
                    areas.Sum() / Tiles, Balance(areas), efforts.Average(), Balance(efforts),
                ];
                return measured.Zip(printed).All(pair => Math.Abs(pair.First - pair.Second) < 1e-9);
            },
            seed: "0000000000a1",
            iter: 300,
            threads: 1);
    }

    private static TileGraph Grid(string map, bool diagonals = false) =>
        TileGraph.Grid(map.Split(';')[0].Length, map.Where(letter => letter != ';').Select(letter => letter != '#').ToArray(), diagonals);
}
