using CsCheck;
using MetaGenerator.Fitness;

namespace MetaGenerator.Tests.Fitness;

internal sealed class FitnessScaleTests
{
    private static readonly Factors Low = new() { Win = -1, Score = -10, Length = 20, Solvable = true };

    private static readonly Factors High =
        new()
        {
            Win = 1,
            Score = 30,
            Danger = 0.5,
            DangerRate = 1,
            Interaction = 200,
            UniqueInteraction = 4,
            Length = 120,
            Solvable = true,
        };

    // Normalised between those two: 0.75, 0.25, 0.2, 0.4, 0.1, 0.5, 0.3.
    private static readonly Factors Middle =
        new()
        {
            Win = 0.5,
            Score = 0,
            Danger = 0.1,
            DangerRate = 0.4,
            Interaction = 20,
            UniqueInteraction = 2,
            Length = 50,
            Solvable = true,
        };

    [Test]
    public void FitnessIsTheWeightedMeanOfNormalisedFactors()
    {
        FitnessScale scale = ScaleOf(Low, Middle, High);

        // 3 × 0.75 + 2 × 0.25 + 2 × 0.2 + 0.4 + 0.1 + 0.5 + 0.3 = 4.45
        Assert.That(new[] { Low, Middle, High }.Select(scale.Fitness), Is.EqualTo(new[] { 0, 4.45 / 11, 1 }).Within(1e-12));
    }

    [Test]
    public void AnUnsolvableLevelScoresOneLess() =>
        Assert.That(ScaleOf(Low, High).Fitness(Middle with { Solvable = false }), Is.EqualTo((4.45 / 11) - 1).Within(1e-12));

    [Test]
    public void AWiderRangeRescoresEarlierLevels() =>
        // Length falls from 30/100 to 30/300.
        Assert.That(ScaleOf(Low, High, High with { Length = 320 }).Fitness(Middle), Is.EqualTo(4.25 / 11).Within(1e-12));

    [Test]
    public void WeightsAreSettable()
    {
        var scale = new FitnessScale(new FactorWeights
        {
            Win = 0,
            Score = 0,
            Danger = 1,
            DangerRate = 0,
            Interaction = 0,
            UniqueInteraction = 0,
            Length = 3,
        });
        scale.Add(Low);
        scale.Add(High);
        Assert.That(scale.Fitness(Middle), Is.EqualTo((0.2 + (3 * 0.3)) / 4).Within(1e-12));
    }

    [Test]
    public void AFactorThatNeverVariedAddsNothing() =>
        Assert.That(ScaleOf(Middle, Middle with { Win = 0 }).Fitness(Middle), Is.EqualTo(3.0 / 11).Within(1e-12));

    [TestCase(-1)]
    [TestCase(double.NaN)]
    [TestCase(double.PositiveInfinity)]
    public void ABadWeightIsRefused(double weight) =>
        Assert.That(
            () => new FitnessScale(new FactorWeights { Danger = weight }), Throws.ArgumentException.With.Message.Contains("weight"));

    [Test]
    public void SumsGiveTheMeanFitnessWhateverIsSeenLater()
    {
        Gen<Factors> any = Gen.Select(Gen.Double[-1, 1], Gen.Int[-99, 99], Gen.Int[0, 2000], Gen.Bool, (win, score, length, solvable) =>
            new Factors { Win = win, Score = score, Length = length, Solvable = solvable });
        Gen.Select(any.Array[1, 20], any.Array[0, 20]).Sample(
            (own, others) =>
            {
                var sums = new FactorSums();
                Array.ForEach(own, sums.Add);
                FitnessScale scale = ScaleOf([.. own, .. others]);
                return Math.Abs(scale.MeanFitness(sums) - own.Average(scale.Fitness)) < 1e-9;
            },
            seed: "0000000000a1",
            threads: 1);
    }

    private static FitnessScale ScaleOf(params Factors[] levels)
    {
        var scale = new FitnessScale();
        Array.ForEach(levels, scale.Add);
        return scale;
    }
}
