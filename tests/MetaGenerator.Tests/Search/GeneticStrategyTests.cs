using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Search;
using VgdlEngine.Language;

namespace MetaGenerator.Tests.Search;

internal sealed class GeneticStrategyTests
{
    private static readonly Level Coins = new(["wwwwww", "wAcccw", "wccccw", "wwwwww"]);
    private static readonly Level Traps = new(["wwwwww", "wxxxxw", "wxxxAw", "wwwwww"]);

    [Test]
    public void EveryChildKeepsItsFrameAndHasOneAvatar()
    {
        foreach (Level child in Children(Coins, Traps))
        {
            Assert.That(child.CountOf('A'), Is.EqualTo(1));
            Assert.That(child.Rows[0] + child.Rows[3] + string.Concat(child.Rows.Select(row => $"{row[0]}{row[5]}")), Is.All.EqualTo('w'));
        }
    }

    [Test]
    public void SevenChildrenInTenAreCrossedAtAnEvenlyDrawnPoint()
    {
        // The first tile of the third row is number 13 of 24. It comes from the second parent after 13 of the 24 cuts.
        double share = Children(Coins, Traps).Average(child => child.Rows[2][1] == 'x' ? 1 : 0);

        Assert.That(share, Is.EqualTo(0.7 * 13 / 24).Within(0.04));
    }

    [Test]
    public void TheSearchBreedsLevelsBeyondAnyThatItStartedWith()
    {
        List<Evaluation> tried = [];
        new LevelSearch(
            TinyGames.Maze(),
            new SearchSettings { Generator = "genetic", Evaluations = 4000 })
        {
            Evaluator = new CoinCounter(),
            Evaluated = tried.Add,
        }.Run();

        Assert.That(tried.Select(level => (level.Level.Width, level.Level.Height)).Distinct().Count(), Is.EqualTo(1));
        Assert.That(
            tried.TakeLast(200).Average(level => level.Factors.Score), Is.GreaterThan(tried.Take(50).Max(level => level.Factors.Score)));
    }

    private static IEnumerable<Level> Children(Level first, Level second)
    {
        var breeder = new LevelBreeder(new Palette(TinyGames.Maze()));
        var random = new Random(1);
        return Enumerable.Range(0, 3000).Select(_ => breeder.Breed(first, second, random));
    }

    private sealed class CoinCounter : ILevelEvaluator
    {
        public PlayTest Evaluate(Level level, int seed, CancellationToken cancellation) => new()
        {
            Factors = new Factors { Score = level.CountOf('c') },
        };
    }
}
