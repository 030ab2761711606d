using MetaGenerator.Criticism;
using MetaGenerator.Fitness;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace MetaGenerator.Tests.Fitness;

internal sealed class ReviewTests
{
    private static readonly Game Maze = TinyGames.Maze();

    [TestCase("A..............g", LevelFlaw.None)]
    [TestCase("A.............g", LevelFlaw.WonAtOnce)]
    public void AWinMustTakeFifteenTicks(string row, LevelFlaw flaw) =>
        Assert.That(Review(Maze, TinyGames.Corridor(row)).Flaw, Is.EqualTo(flaw));

    [TestCase("A.c", LevelFlaw.WonStandingStill)]
    [TestCase("A..", LevelFlaw.NeedsNoPlayer)]
    public void StandingStillIsComparedByOutcomeAndThenByPoints(string row, LevelFlaw flaw) =>
        Assert.That(Review(DesignGames.Siege, TinyGames.Corridor(row)).Flaw, Is.EqualTo(flaw));

    [TestCase("A....h", true)]
    [TestCase("A..............h", false)]
    public void ThePlayerHasTenTicksToReact(string row, bool isFalseStart) =>
        Assert.That(FlawCheck.IsFalseStart(DesignGames.Siege, TinyGames.Corridor(row), 0), Is.EqualTo(isFalseStart));

    [TestCase("A.w.g")]
    [TestCase("A.x.g")]
    [TestCase("..c.g")]
    public void AHopelessLevelIsUnsolvableAndHasNoReview(string row)
    {
        PlayTest test = new Reviewer(Maze.GameProfile(), new(), 0).Quick(1).Evaluate(TinyGames.Corridor(row), 0, CancellationToken.None);
        Assert.That((test.Factors.Solvable, test.Review), Is.EqualTo((false, (LevelReview)null)));
    }

    [Test]
    public void ALedgeOverTrapsIsHarderThanAPlainCorridor()
    {
        var ledge = new Level(["xxxxxxxxxxxxxxxxxxxxxx", "xA...................x", "xxxxxxxxxxxxxxxxxxxx.x", "xg...................x",
            "xxxxxxxxxxxxxxxxxxxxxx"]);
        Assert.That(Review(Maze, ledge).Difficulty, Is.GreaterThan(Review(Maze, TinyGames.Corridor("A.ccccccccccccccg")).Difficulty));
    }

    [Test]
    public void TasteFavoursOrderOverTheSameSpritesScattered()
    {
        double Looks(params string[] rows) =>
            new TasteScore(Maze.GameProfile()).Of(
                new Level([new('w', 17), .. rows.Select(row => $"w{row}w"), new('w', 17)]), new Critique());
        double tidy = Looks(
            "A......w......g", ".ccc...w...ccc.", "...............", "..wwww...wwww..", "...............", ".xxx...w...xxx.",
            ".......w.......");
        double scattered = Looks(
            "A.w...c...w..xg", "x...w...w...c..", "..c...x...w...w", "w...w...c...x..", "..x...w...w...c", "...w.c...w.....",
            ".w.....x....w..");
        Assert.That(tidy, Is.GreaterThan(scattered));
    }

    [TestCase(1, 4, LevelFlaw.Ambush)]
    [TestCase(1, 5, LevelFlaw.None)]
    public void AFlawCountsIfItShowsInAQuarterOfTheTests(int flawed, int tests, LevelFlaw flaw) =>
        Assert.That(
            LevelReview.Mean([.. Enumerable.Range(0, tests)
                .Select(i => new LevelReview { Flaw = i < flawed ? LevelFlaw.Ambush : LevelFlaw.None })]).Flaw,
            Is.EqualTo(flaw));

    private static LevelReview Review(Game game, Level level) =>
        new Reviewer(game.GameProfile(), new(), 0).Thorough.Evaluate(level, 1, CancellationToken.None).Review;
}
