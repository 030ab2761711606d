using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Simulation;

namespace MetaGenerator.Tests.Search;

internal sealed class DesignerTests
{
    private static readonly SearchSettings Settings = new() { Generator = "designer", Evaluations = 120, Seed = 5, Retests = 2, PlayTest = new() { AgentSteps = 60 } };

    [Test]
    public void ItsLevelIsSoundAndOfTheSizeAskedFor()
    {
        List<Evaluation> tried = [];
        RatedLevel best = new LevelSearch(DesignGames.Castle, Settings with { Design = new() { Size = (14, 10) } }) { Evaluated = tried.Add }.Run().Levels.Single();
        State end = Referee.Replay(new Board(DesignGames.Castle, best.Level), best.Solution.Seed, best.Solution.Actions);
        Assert.That((end.Outcome, best.Review.Flaw), Is.EqualTo((Outcome.Win, LevelFlaw.None)));
        Assert.That(end.Ticks, Is.GreaterThanOrEqualTo(15));
        Assert.That(tried.Select(one => (one.Level.Width, one.Level.Height)), Has.All.EqualTo((14, 10)));
    }

    [Test]
    public void SeveralLevelsComeFromDifferentGeneratorsAndSpanTheDifficulties()
    {
        IReadOnlyList<RatedLevel> levels = new LevelSearch(TinyGames.Maze(200), Settings with { Count = 3 }).Run().Levels;
        Assert.That(levels.Select(level => level.Origin.Split('/')[1]), Is.Unique.And.Exactly(3).Items);
        Assert.That(levels.Max(level => level.Review.Difficulty) - levels.Min(level => level.Review.Difficulty), Is.GreaterThan(0.3));
    }

    [Test]
    public void SparesDoNotChangeWhatIsSearchedFor()
    {
        Level[] Found(int spares) => [.. new LevelSearch(TinyGames.Maze(), Settings with { Retests = 0 }) { Spares = spares }.Run().Levels.Select(level => level.Level)];
        Level[] more = Found(3);
        Assert.That(more, Has.Length.EqualTo(4));
        Assert.That(more[0].Rows, Is.EqualTo(Found(0).Single().Rows));
    }

    [Test]
    public void AFlawedLevelRanksBelowEverySoundOneAndAboveAnUnsolvableOne()
    {
        int Tier(LevelFlaw flaw, bool solvable = true) => RatedLevel.TierOf(new PlayTest { Factors = new() { Solvable = solvable }, Review = new() { Flaw = flaw } });
        Assert.That(
            new[] { Tier(LevelFlaw.None), Tier(LevelFlaw.WonStandingStill), Tier(LevelFlaw.Ambush), Tier(LevelFlaw.WonAtOnce), Tier(LevelFlaw.NeedsNoPlayer), Tier(LevelFlaw.None, false) },
            Is.Ordered.And.Unique);
    }

    [Test]
    public void AGameThatCannotBeWonStillGetsALevel()
    {
        var game = TinyGames.Parse("BasicGame\n  SpriteSet\n    avatar > MovingAvatar\n  LevelMapping\n    A > avatar\n  InteractionSet\n    avatar wall > stepBack\n  TerminationSet\n    Timeout limit=30 win=False\n");
        RatedLevel best = new LevelSearch(game, Settings with { Evaluations = 30 }).Run().Levels.Single();
        Assert.That((best.Solution, best.Level.CountOf('A')), Is.EqualTo(((Playthrough)null, 1)));
    }
}
