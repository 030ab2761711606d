using CsCheck;
using LevelLab.Reports.Charts;

namespace Harness.Tests.Reports;

internal sealed class ChartTests : ReportTest
{
    private static readonly Gen<double> Values =
        Gen.OneOf(Gen.Double[-1, 1], Gen.Int[0, 3].Select(whole => (double)whole), Gen.Double[-1e15, 1e15]);

    [Test]
    public void AxesAreMarkedAtRoundNumbers()
    {
        Assert.That(
            Axis.Around("", -0.13, 0.31).Ticks.Select(tick => tick.Label),
            Is.EqualTo(new[] { "−0.2", "−0.1", "0.0", "0.1", "0.2", "0.3", "0.4" }));
        Assert.That(Axis.Between("", 0, 2, leastStep: 1).Ticks.Select(tick => tick.Label), Is.EqualTo(new[] { "0", "1", "2" }));
        Assert.That(Axis.Logarithmic("", 1, 2.5).Ticks.Select(tick => tick.Label), Is.EqualTo(new[] { "10", "20", "50", "100", "200" }));
    }

    [Test]
    public void AnExpressiveRangeCountsEveryLevelInTheCellThatHoldsIt() => Gen.Select(Values, Values).Array[1, 30].Array[1, 7].Sample(
        sets =>
        {
            var range = new ExpressiveRange<(double X, double Y)>(new("x", point => point.X), new("y", point => point.Y));
            foreach (var (index, set) in sets.Index())
            {
                range.Add($"{index}", set);
            }

            var chart = range.Draw();

            var cells = ParseCsv(chart.Data.Csv())[1..].ConvertAll(row => row.Select(Number).ToArray());
            Assert.That(cells.Sum(cell => cell[5]), Is.EqualTo(sets.Sum(set => set.Length)));
            foreach (double[] cell in cells)
            {
                Assert.That(
                    sets[(int)cell[0]].Count(point => Within(point.Item1, cell[1], cell[2]) && Within(point.Item2, cell[3], cell[4])),
                    Is.AtLeast(cell[5]));
            }

            Assert.That(chart.Picture.Element("", "p").ToString(), Does.Not.Contain("NaN").And.Not.Contain("Infinity"));

            // The table has ten digits.
            static bool Within(double value, double from, double to) =>
                value >= from - (1e-9 * Math.Abs(from)) && value <= to + (1e-9 * Math.Abs(to));
        },
        seed: "0000000000001",
        iter: 100,
        threads: 1);

    [Test]
    public void AnExpressiveRangeDoesNotDependOnTheOrderOfItsLevels()
    {
        string[] levels = [.. Enumerable.Range(1, 300).Select(length => new string('w', length))];

        Assert.That(Cells(levels.Reverse()), Is.EqualTo(Cells(levels)));

        static string Cells(IEnumerable<string> set)
        {
            var range = new ExpressiveRange<string>(
                new("length", level => level.Length) { Logarithmic = true }, new("sine", level => Math.Sin(level.Length)));
            range.Add("set", set);
            return range.Draw().Data.Csv();
        }
    }

    [Test]
    public void AnExpressiveRangeLeavesOutWhatHasNoValue()
    {
        var range = new ExpressiveRange<double>(new("x", value => value) { Logarithmic = true }, new("y", value => value));

        range.Add("set", 0, -1, double.NaN, double.PositiveInfinity);

        Assert.That(range.IsEmpty);
    }

    [Test]
    public void AnUnsolvableLevelOfFitnessZeroStaysInTheLowerHalf()
    {
        var histogram = new Histogram("set");
        histogram.Add(0, solvable: false);
        histogram.Add(1, solvable: true);

        Assert.That(
            ParseCsv(Histogram.Draw([histogram]).Data.Csv())[1..].Where(row => row[3] == "1").Select(row => row[1]),
            Is.EqualTo(new[] { "-0.05", "0.95" }));
    }
}
