using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Search;
using VgdlEngine.Language;

namespace MetaGenerator.Tests.Search;

internal sealed class MetaStrategyTests
{
    private FitnessScale _scale;

    /// <summary>A scale on which fitness is the length in hundreds.</summary>
    [SetUp]
    public void MakeScale()
    {
        _scale =
            new FitnessScale(new FactorWeights { Win = 0, Score = 0, Danger = 0, DangerRate = 0, Interaction = 0, UniqueInteraction = 0 });
        _scale.Add(new Factors());
        _scale.Add(new Factors { Length = 100 });
    }

    [Test]
    public void TheUpperBoundWeighsValueAgainstIgnorance()
    {
        GeneratorPopulation<string> population =
            PopulationOf(new MetaSettings(), ("best", 0.9, 80), ("promising", 0.6, 16), ("poor", -0.5, 4));

        // V + √2 × √(ln 100 / n)
        Assert.That(
            population.Members.Select(arm => population.UpperBound(arm, 100)), Is.EqualTo(new[] { 1.2393, 1.3587, 1.0174 }).Within(1e-4));
        Assert.That(population.MostPromising(100).Parameters, Is.EqualTo("promising"));
    }

    [Test]
    public void WithoutExplorationTheBestValueLeads() => Assert.That(
        PopulationOf(new MetaSettings { Exploration = 0 }, ("promising", 0.6, 1), ("best", 0.9, 80)).MostPromising(81).Parameters,
        Is.EqualTo("best"));

    [Test]
    public void ValuesFollowTheRanges()
    {
        GeneratorPopulation<string> population = PopulationOf(new MetaSettings(), ("only", 0.8, 3));
        _scale.Add(new Factors { Length = 400 });
        Assert.That(population.Value(population.Members[0]), Is.EqualTo(0.2).Within(1e-12));
    }

    [Test]
    public void MatesArePickedInProportionToFitness()
    {
        GeneratorPopulation<string> population =
            PopulationOf(new MetaSettings(), ("leader", 1, 1), ("a", 0.75, 1), ("b", 0, 1), ("c", -0.75, 1));
        var random = new Random(1);
        string[] mates = [.. Enumerable.Range(0, 12_000).Select(_ => population.MatesFor(population.Members[0])(random).Parameters)];

        // Counted from -1, the others have 1.75, 1 and 0.25 of 3.
        Assert.That(
            population.Members.Select(arm => mates.Count(mate => mate == arm.Parameters)),
            Is.EqualTo(new[] { 0, 7000, 4000, 1000 }).Within(4).Percent);
    }

    [Test]
    public void TheLeastFitLeavesAFullPopulation() => Assert.That(
        PopulationOf(
            new MetaSettings { PopulationSize = 2 }, ("a", 0.5, 1), ("b", -0.2, 1), ("c", 0.1, 1)).Members.Select(arm => arm.Parameters),
        Is.EqualTo(new[] { "a", "c" }));

    [Test]
    public void ByDefaultNoGeneratorLeavesAsInThePaper() => Assert.That(
        PopulationOf(new MetaSettings(), [.. Enumerable.Range(0, 2_000).Select(i => ($"{i}", i / 2_000.0, 1))]).Members,
        Has.Count.EqualTo(2_000));

    [Test]
    public void BreedingBeginsAfterTheFirstPopulation()
    {
        var strategy = new MetaStrategy<PwgParameters>(
            new PwgFamily(new Palette(TinyGames.Maze())), _scale, new MetaSettings { FirstPopulation = 2 }, 1);
        strategy.Propose().Observe(new Evaluation { Level = new Level(["A"]), Factors = WithFitness(0.7) });
        strategy.Propose().Observe(new Evaluation { Level = new Level(["A"]), Factors = WithFitness(0.1) });
        Assert.That(strategy.Propose().Origin, Is.EqualTo("meta/0"));
    }

    [Test]
    public void ThePapersSearchesPlaySeveralTimesAndTheDesignerOnce() =>
        Assert.That(
            new[] { "meta", "random", "designer" }.Select(name => new SearchSettings { Generator = name }.PlayTest.Plays),
            Is.EqualTo(new[] { 3, 3, 1 }));

    [Test]
    public void ARoundAsksTheLeaderThenEachMateAndItsChild()
    {
        var settings = new MetaSettings { PopulationSize = 2, Offspring = 2, LevelsPerChild = 2 };
        var strategy = new MetaStrategy<PwgParameters>(new PwgFamily(new Palette(TinyGames.Maze())), _scale, settings, 1);
        strategy.Propose().Observe(new Evaluation { Level = new Level(["A"]), Factors = WithFitness(0.1) });
        strategy.Propose().Observe(new Evaluation { Level = new Level(["A"]), Factors = WithFitness(0.7) });
        Assert.That(
            string.Join(' ', Enumerable.Range(0, 7).Select(_ => strategy.Propose().Origin)),
            Is.EqualTo("meta/1 meta/0 meta/2 meta/2 meta/0 meta/3 meta/3"));
    }

    private static Factors WithFitness(double fitness) => new()
    {
        Solvable = fitness >= 0,
        Length = 100 * (fitness >= 0 ? fitness : fitness + 1),
    };

    private GeneratorPopulation<string> PopulationOf(MetaSettings settings, params (string Name, double Fitness, int Levels)[] generators)
    {
        var population = new GeneratorPopulation<string>(_scale, settings);
        foreach ((string name, double fitness, int levels) in generators)
        {
            var arm = new Arm<string>(0, name) { Pulls = levels };
            for (int i = 0; i < levels; i++)
            {
                population.Record(arm, WithFitness(fitness));
            }
        }

        return population;
    }
}
