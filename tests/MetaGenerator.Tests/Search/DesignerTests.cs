using LevelDesign.Metrics;
using MetaGenerator.Fitness;
using MetaGenerator.Generators.Design;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Simulation;

namespace MetaGenerator.Tests.Search;

internal sealed class DesignerTests
{
    private static readonly SearchSettings Settings = new()
    {
        Generator = "designer",
        Evaluations = 24,
        Seed = 5,
        Retests = 1,
        PlayTest = new() { AgentSteps = 60 },
    };

    private readonly List<Evaluation> _tried = [];

    private RatedLevel Castle => field ??= new LevelSearch(DesignGames.Castle, Settings with { Design = new() { Size = (14, 10) } })
    {
        Evaluated = _tried.Add,
    }.Run().Levels.Single();

    [Test]
    public void ItsLevelIsSoundAndOfTheSizeAskedFor()
    {
        RatedLevel best = Castle;
        State end = Referee.Replay(new Board(DesignGames.Castle, best.Level), best.Solution.Seed, best.Solution.Actions);
        Assert.That((end.Outcome, best.Review.Flaw), Is.EqualTo((Outcome.Win, LevelFlaw.None)));
        Assert.That(end.Ticks, Is.GreaterThanOrEqualTo(15));
        Assert.That(_tried.Select(one => (one.Level.Width, one.Level.Height)), Has.All.EqualTo((14, 10)));
    }

    [Test]
    public void ItsLevelCannotBeWonWithItsGatesWalledUp()
    {
        Level level = Castle.Level;
        var locked = new LevelView(DesignGames.Castle.GameProfile(), new Level(level.Rows.Select(row => row.Replace('l', 'w'))));
        Assert.That(locked.Distances[Array.IndexOf(locked.Tiles, 'e')], Is.EqualTo(TileGraph.Unreachable), $"{level}");
    }

    [Test]
    public void ACampaignIsNotPaddedWithUnsolvedOrFlawedLevels()
    {
        IReadOnlyList<RatedLevel> levels = new LevelSearch(DesignGames.Castle, Settings with { Count = 20, Evaluations = 6 }).Run().Levels;
        Assert.That(levels, Has.Count.InRange(1, 6));
        Assert.That(
            levels.Select(level => (level.Solution is not null, level.Review?.Flaw)), Has.All.EqualTo((true, (LevelFlaw?)LevelFlaw.None)));
    }

    [Test]
    public void SparesDoNotChangeWhatIsSearchedFor()
    {
        Level[] Found(int spares) =>
        [
            .. new LevelSearch(TinyGames.Maze(), Settings with { Retests = 0 }) { Spares = spares }
                .Run().Levels
                .Select(level => level.Level),
        ];
        Level[] more = Found(3);
        Assert.That(more, Has.Length.EqualTo(4));
        Assert.That(more[0].Rows, Is.EqualTo(Found(0).Single().Rows));
    }

    [Test]
    public void AFlawedLevelRanksBelowEverySoundOneAndAboveAnUnsolvableOne()
    {
        int Tier(LevelFlaw flaw, bool solvable = true) =>
            RatedLevel.TierOf(new PlayTest { Factors = new() { Solvable = solvable }, Review = new() { Flaw = flaw } });
        Assert.That(
            new[]
            {
                Tier(LevelFlaw.None),
                Tier(LevelFlaw.WonStandingStill),
                Tier(LevelFlaw.Ambush),
                Tier(LevelFlaw.WonAtOnce),
                Tier(LevelFlaw.NeedsNoPlayer),
                Tier(LevelFlaw.None, false),
            },
            Is.Ordered.And.Unique);
    }

    [Test]
    [Repeat(10)]
    public void ABudgetTooShortForAnyWorkerStillGivesALevel()
    {
        SearchResult result =
            new LevelSearch(DesignGames.Castle, Settings with { Evaluations = null, Budget = TimeSpan.FromTicks(1) }).Run();

        Assert.That(result.Levels.Single().Level.CountOf('@'), Is.EqualTo(1));
    }

    [Test]
    public void AGameThatCannotBeWonStillGetsALevel()
    {
        var game = TinyGames.Parse("""
            BasicGame
              SpriteSet
                avatar > MovingAvatar
              LevelMapping
                A > avatar
              InteractionSet
                avatar wall > stepBack
              TerminationSet
                Timeout limit=30 win=False
            """);
        RatedLevel best = new LevelSearch(game, Settings with { Evaluations = 30 }).Run().Levels.Single();
        Assert.That((best.Solution, best.Level.CountOf('A')), Is.EqualTo(((Playthrough)null, 1)));
    }
}
