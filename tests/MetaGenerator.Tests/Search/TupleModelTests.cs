using MetaGenerator.Fitness;
using MetaGenerator.Search;

namespace MetaGenerator.Tests.Search;

internal sealed class TupleModelTests
{
    [Test]
    public void TheBoundIsTheMeanOfTheKnownArmsPlusTheMeanDoubtOfAll()
    {
        // Only the score varies, so with these weights the two levels have fitness 1 and 0.
        var scale = new FitnessScale(new FactorWeights
        {
            Win = 0,
            Score = 1,
            Danger = 0,
            DangerRate = 0,
            Interaction = 0,
            UniqueInteraction = 0,
            Length = 0,
        });
        var model = new NTupleModel([2, 2], paired: 2, scale);
        foreach ((int[] point, double score) in new[] { (new[] { 0, 0 }, 10.0), (new[] { 0, 1 }, 0.0) })
        {
            var factors = new Factors { Score = score, Solvable = true };
            scale.Add(factors);
            model.Pull(point);
            model.Record(point, factors);
        }

        double Doubt(int pulls) => Math.Sqrt(Math.Log(3) / (pulls + 0.5));

        // (0,0): its first value has mean 1/2 from two pulls; its second value and the pair have mean 1 from one.
        Assert.That(model.UpperBound([0, 0], 2), Is.EqualTo((2.5 / 3) + (2 * (Doubt(2) + Doubt(1) + Doubt(1)) / 3)).Within(1e-12));

        // (1,0) was never tried: only its second value is known.
        Assert.That(model.UpperBound([1, 0], 2), Is.EqualTo(1 + (2 * (Doubt(0) + Doubt(1) + Doubt(0)) / 3)).Within(1e-12));
    }
}
