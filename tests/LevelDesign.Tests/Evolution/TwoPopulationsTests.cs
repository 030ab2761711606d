using LevelDesign.Evolution;

namespace LevelDesign.Tests.Evolution;

internal sealed class TwoPopulationsTests
{
    // A number is feasible if it is positive, and its size is its score.
    private static Verdict BySign(int number) => new(number > 0, Math.Abs(number));

    [Test]
    public void ParentsComeFromOnePopulationInProportionToTheirScores()
    {
        (int First, int Second)[] couples = Couples(Filled(new() { Size = 4 }, 1, 3, -2, -8));

        Assert.That(couples.All(couple => Math.Sign(couple.First) == Math.Sign(couple.Second)));

        // Half of the matings each; within them 1 to 3, and 2 to 8.
        Assert.That(new[] { 1, 3, -2, -8 }.Select(n => Share(couples, n)), Is.EqualTo(new[] { 0.125, 0.375, 0.1, 0.4 }).Within(0.015));
    }

    [Test]
    public void ASinglePopulationGivesTheInfeasibleNoChance() =>
        Assert.That(Share(Couples(Filled(new() { Size = 3, SinglePopulation = true }, 1, 3, -8)), -8), Is.Zero);

    [Test]
    public void WithNoScoreAboveZeroAllAreEquallyLikely() =>
        Assert.That(Share(Couples(Filled(new() { Size = 2, SinglePopulation = true }, -1, -9)), -1), Is.EqualTo(0.5).Within(0.015));

    [Test]
    public void TheEliteIsTheBestFeasibleOneAndTakesAPlaceInTheNextGeneration()
    {
        TwoPopulations<int> populations = Filled(new() { Size = 3, Elites = 1 }, 2, 5, -100, -1, -1);

        Assert.That(populations.Generations, Is.EqualTo(2));
        Assert.That(Couples(populations).Select(couple => couple.First).Distinct(), Is.EquivalentTo(new[] { 5, -1 }));
    }

    [Test]
    public void TheInfeasiblePopulationClimbsToAFeasibleRegionThatNoFirstIndividualIsIn()
    {
        // Feasible from 100 up; below that, nearer is better.
        var populations = new TwoPopulations<int>(new() { Size = 20 }, number => new(number >= 100, Math.Exp(number / 4.0)));
        var random = new Random(1);
        int best = 0;
        while (populations.Generations < 80)
        {
            int child = (populations.Generations == 0 ? 0 : populations.SelectParents(random).First) + random.Next(-4, 5);
            populations.Add(child);
            best = Math.Max(best, child);
        }

        Assert.That(best, Is.GreaterThanOrEqualTo(100));
    }

    [Test]
    public void ThereAreNoParentsBeforeTheFirstGeneration() =>
        Assert.That(() => Filled(new() { Size = 3 }, 1, 2).SelectParents(new Random(1)), Throws.InvalidOperationException);

    private static TwoPopulations<int> Filled(TwoPopulationSettings settings, params int[] numbers)
    {
        var populations = new TwoPopulations<int>(settings, BySign);
        Array.ForEach(numbers, populations.Add);
        return populations;
    }

    private static (int First, int Second)[] Couples(TwoPopulations<int> populations)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, 20_000).Select(_ => populations.SelectParents(random))];
    }

    private static double Share((int First, int Second)[] couples, int number) =>
        couples.Count(couple => couple.First == number) / (double)couples.Length;
}
