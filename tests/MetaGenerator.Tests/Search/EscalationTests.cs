using MetaGenerator.Search;

namespace MetaGenerator.Tests.Search;

internal sealed class EscalationTests
{
    [TestCase(100, 1)]
    [TestCase(1_000, 2)]
    [TestCase(2_000, 4)]
    [TestCase(100_000, 8)]
    public void TheSolversStepsDoubleWithTheWorkUpToALimit(int trials, int factor) =>
        Assert.That(After(trials, won: true).BudgetFactor(new Random(0)), Is.EqualTo(factor));

    [TestCase(100, 1)]
    [TestCase(100_000, 1.4)]
    public void OnlyALongSearchAimsAboveAFullLevel(int trials, double ambition) =>
        Assert.That(After(trials, won: true).Ambition, Is.EqualTo(ambition).Within(1e-9));

    [Test]
    public void WhereNothingIsWonSomeTrialsGetMoreSteps()
    {
        EffortSchedule stuck = After(20, won: false);
        var random = new Random(0);
        Assert.That(Enumerable.Range(0, 50).Select(_ => stuck.BudgetFactor(random)).Distinct(), Is.EquivalentTo(new[] { 1, 4 }));
    }

    private static EffortSchedule After(int trials, bool won)
    {
        var effort = new EffortSchedule();
        var result = new Evaluation { Origin = "designer/d1", Level = TinyGames.Corridor("A"), Factors = new() { Solvable = won } };
        Enumerable.Repeat(result, trials).ToList().ForEach(effort.Observe);
        return effort;
    }
}
