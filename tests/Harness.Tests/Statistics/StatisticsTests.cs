using System.Numerics;
using CsCheck;
using LevelLab.Statistics;

namespace Harness.Tests.Statistics;

internal sealed class StatisticsTests
{
    /// <summary>The squares about the mean add up to 32, and Student's t for 7 degrees of freedom is 2.3646.</summary>
    [Test]
    public void ASummaryHasTheSampleDeviationAndStudentsInterval()
    {
        var summary = Summary.Of([2, 4, 4, 4, 5, 5, 7, 9]);

        double margin = 2.3646 * Math.Sqrt(32.0 / 7 / 8);
        Assert.That(new[] { summary.Mean, summary.Deviation.Value, summary.Low.Value, summary.High.Value },
            Is.EqualTo(new[] { 5, Math.Sqrt(32.0 / 7), 5 - margin, 5 + margin }).Within(1e-4));
    }

    [Test]
    public void OneValueHasNoSpreadAndNoneHasNoSummary()
    {
        Assert.That(Summary.Of([3]), Is.EqualTo(new Summary(1, 3, null, null, null)));
        Assert.That(Summary.Of([]), Is.Null);
    }

    /// <summary>
    /// Of the 126 ways to choose five of nine ranks, 1 + 1 + 2 + 3 give a U of 17 or more, and as many lie at the other end.
    /// </summary>
    [Test]
    public void ASmallSampleIsCountedExactly()
    {
        var test = RankTest.Of([19, 22, 16, 29, 24], [20, 11, 17, 12]);

        Assert.That((test.U, test.Superiority, test.Exact, test.TooFew), Is.EqualTo((17.0, 0.85, true, false)));
        Assert.That(test.P, Is.EqualTo(14.0 / 126).Within(1e-12));
    }

    [TestCase(1, 1.0, true)]
    [TestCase(3, 2.0 / 20, true)]
    [TestCase(4, 2.0 / 70, false)]
    [TestCase(5, 2.0 / 252, false)]
    public void SamplesThatDoNotOverlapNeedFourRepeats(int repeats, double p, bool tooFew)
    {
        double[] low = [.. Enumerable.Range(0, repeats).Select(value => (double)value)];

        var test = RankTest.Of(low, [.. low.Select(value => value + 100)]);

        Assert.That(test.P, Is.EqualTo(p).Within(1e-12));
        Assert.That(test.TooFew, Is.EqualTo(tooFew));
    }

    [Test]
    public void WithTiesPIsTheShareOfAllRelabellingsThatAreAsExtreme()
    {
        var sample = Gen.Int[0, 3].Select(value => (double)value).Array[1, 5];
        Gen.Select(sample, sample).Sample((first, second) =>
        {
            double[] all = [.. first, .. second];
            double Distance(int chosen) => Math.Abs((
                from one in all.Index()
                from other in all.Index()
                where (chosen >> one.Index & 1) == 1 && (chosen >> other.Index & 1) == 0
                select Math.Sign(one.Item - other.Item)).Sum());
            double p = Enumerable.Range(0, 1 << all.Length).Where(chosen => BitOperations.PopCount((uint)chosen) == first.Length)
                .Average(chosen => Distance(chosen) >= Distance((1 << first.Length) - 1) ? 1.0 : 0);
            Assert.That(RankTest.Of(first, second).P, Is.EqualTo(p).Within(1e-12));
        }, seed: "0000000000001", iter: 100, threads: 1);
    }

    /// <summary>U is 49 · 50 / 2 about a mean of 1800, with a deviation of √(60 · 60 · 121 / 12), so z is 3.015.</summary>
    [Test]
    public void ALargeSampleIsApproximated()
    {
        double[] first = [.. Enumerable.Range(0, 60).Select(value => (double)value)];

        var test = RankTest.Of(first, [.. first.Select(value => value + 10.5)]);

        Assert.That((test.U, test.Exact), Is.EqualTo((1225.0, false)));
        Assert.That(test.P, Is.EqualTo(0.00257).Within(1e-5));
        Assert.That(RankTest.Of(new double[60], new double[60]).P, Is.EqualTo(1));
    }

    [Test]
    public void HolmsCorrectionStepsDownAndKeepsTheOrder() =>
        Assert.That(RankTest.Holm([0.01, 0.04, 0.03, 0.005]), Is.EqualTo(new[] { 0.03, 0.06, 0.06, 0.02 }).Within(1e-12));
}
