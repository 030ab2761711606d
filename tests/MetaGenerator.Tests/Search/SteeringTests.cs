using MetaGenerator.Criticism;
using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using MetaGenerator.Generators.Revising;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Agents.Solving;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace MetaGenerator.Tests.Search;

internal sealed class SteeringTests
{
    private static readonly SearchSettings Settings =
        new() { Generator = "designer", Evaluations = 16, Seed = 5, Retests = 1, PlayTest = new() { AgentSteps = 30 } };

    private static readonly Level Fort = new(
    [
        "wwwwwwwwwwwww",
        "w@____w_____w",
        "w_____w___e_w",
        "w__r__l_____w",
        "w_____w__r__w",
        "wk__x_w_____w",
        "wwwwwwwwwwwww",
    ]);

    private static readonly Level Store = new(["wwwwwww", "wA....w", "w.b.b.w", "w..w..w", "wo...ow", "wwwwwww"]);

    private static readonly Level Street = new(["wwwwwwwww", "w...h...w", "-e---e---", "---v----v", "w...A...w", "wwwwwwwww"]);

    [Test]
    public void PinnedTilesNeverChange([Range(0, 17)] int seed)
    {
        var random = new Random(seed);
        (Game game, Level level) =
            new[] { (DesignGames.Castle, Fort), (DesignGames.Warehouse, Store), (DesignGames.Road, Street) }[seed % 3];
        level = (Revision)(seed / 3) == Revision.Repair
            ? new Level(level.Rows.Select(row => row.Replace('k', '_').Replace('h', '.').Replace('o', '.')))
            : level;
        double share = 0.1 + (0.15 * (seed % 5));
        var mask = Mask(level, (_, _) => random.NextDouble() < share);
        var design = new DesignSettings
        {
            Keep = mask,
            Revision = (Revision)(seed / 3),
            Required = game == DesignGames.Castle && seed % 2 == 0 ? ["gem"] : [],
        };
        List<Level> seen = [];
        SearchSettings settings = Settings with { From = level, Design = design, Seed = seed, Count = 2, Evaluations = 16, Retests = 0 };
        SearchResult result = new LevelSearch(game, settings) { Evaluated = tried => seen.Add(tried.Level) }.Run();

        string Pinned(Level of) =>
            string.Join('\n', of.Rows.Select((row, y) => string.Concat(row.Select((symbol, x) => mask.IsPinned(x, y) ? symbol : '?'))));
        Assert.That(
            seen.Concat(result.Levels.Concat(result.Archive).Select(rated => rated.Level)).Select(Pinned),
            Is.Not.Empty.And.All.EqualTo(Pinned(level)));
        Assert.That(seen.Select(other => $"{other}"), Has.Some.Not.EqualTo($"{level}"));
    }

    [Test]
    public void PinsAreSaidToLeaveNoWinOnlyWhereTheSolverFindsNone()
    {
        var random = new Random(3);
        int proofs = 0;
        for (int trial = 0; trial < 60; trial++)
        {
            var level = new Level(Fort.Rows.Select(row =>
                string.Concat(row.Select(symbol => symbol is '_' or 'r' ? random.Chance(0.25) ? 'w' : '_' : symbol))));
            if (new PinCheck(
                DesignGames.Castle.GameProfile(),
                new StartLevel(DesignGames.Castle.GameProfile(), level, Mask(level, (_, _) => true))).Obstacle() is not null)
            {
                proofs++;
                Assert.That(Solver.Solve(new Board(DesignGames.Castle, level), seed: 0, 20_000).Play, Is.Null, $"{level}");
            }
        }

        Assert.That(proofs, Is.InRange(10, 59));
    }

    [TestCase("k", "_", 1)]
    [TestCase("l", "w", 1)]
    [TestCase("e", "_", 1)]
    [TestCase("@", "_", 1)]
    [TestCase("l", "l", 0)]
    public void ARepairChangesNoMoreThanWasBroken(string tile, string broken, int changes)
    {
        var from = new Level(Fort.Rows.Select(row => row.Replace(tile, broken)));
        RatedLevel best = Revised(DesignGames.Castle, from, Revision.Repair).Levels.Single();
        Assert.That(
            Referee.Replay(new Board(DesignGames.Castle, best.Level), best.Solution.Seed, best.Solution.Actions).Outcome,
            Is.EqualTo(Outcome.Win));
        Assert.That(StartLevel.Distance(from, best.Level), Is.EqualTo(changes), $"{best.Level}");
    }

    [Test]
    public void ALevelThatNeedsNoRepairEndsTheSearch() =>
        Assert.That(Revised(DesignGames.Castle, Fort, Revision.Repair).Evaluations, Is.EqualTo(1));

    [Test]
    public void WhereNoRevisionIsFoundTheOriginalStandsWithAShortfall()
    {
        var hall = new Level(["wwww", "w@ew", "wwww"]);
        SearchResult result = Revised(DesignGames.Castle, hall, Revision.Easier);
        Assert.That(
            (result.Levels[0].Level.ToString(), result.Shortfalls.Single()[..15]), Is.EqualTo((hall.ToString(), "No easier level")));
    }

    [Test]
    public void NewWallsAreOfTheKindThatFramesTheOriginal()
    {
        Game game = TinyGames.Parse(DesignGames.Castle.Text.Replace("+ > stone banner", "+ > banner")
            .Replace("avatar wall > stepBack", "avatar wall banner > stepBack"));
        Level level = Revised(game, new Level(Fort.Rows.Select(row => row.Replace('w', '+'))), Revision.Redesign).Levels[0].Level;
        Assert.That($"{level}", Does.StartWith("+++").And.Not.Contain("w"));
    }

    [Test]
    public void ACrateIsTakenOutOfItsCorner()
    {
        var from = new Level(["wwwwwww", "wA...bw", "w.b...w", "w..w..w", "wo...ow", "wwwwwww"]);
        Assert.That(Revised(DesignGames.Warehouse, from, Revision.Repair).Levels.Single().Solution, Is.Not.Null);
    }

    [TestCase(Revision.Easier, -1)]
    [TestCase(Revision.Harder, 1)]
    public void TheDifficultyMovesTheWayAskedFor(Revision revision, int sign)
    {
        var critic = new Critic(DesignGames.Warehouse);
        SearchResult result = Revised(DesignGames.Warehouse, Store, revision);
        Assert.That(result.Shortfalls, Is.Empty);
        Assert.That(
            Math.Sign(critic.Examine(result.Levels[0].Level).Difficulty.Value - critic.Examine(Store).Difficulty.Value), Is.EqualTo(sign));
    }

    [Test]
    public void AnImprovementHasMoreMeritAndMostOfTheTiles()
    {
        var critic = new Critic(DesignGames.Castle);
        Level level = Revised(DesignGames.Castle, Fort, Revision.Improve).Levels.Single().Level;
        Assert.That(critic.Examine(level).Merit, Is.GreaterThan(critic.Examine(Fort).Merit));
        Assert.That(StartLevel.Distance(Fort, level), Is.LessThan(Fort.Width * Fort.Height / 4));
    }

    [Test]
    public void SeveralLevelsFromOneAreDistinctVariationsOnAnyNumberOfThreads()
    {
        string[] Made(int threads) =>
            [.. new LevelSearch(DesignGames.Warehouse, Settings with { From = Store, Count = 3, Threads = threads })
                .Run().Levels.Select(rated => $"{rated.Level}")];
        string[] levels = Made(threads: 1);
        Assert.That(levels, Has.Length.EqualTo(3).And.Unique.And.No.Member($"{Store}"));
        Assert.That(Made(threads: 3), Is.EqualTo(levels));
    }

    [Test]
    public void ARevisionResumesAsIfItHadNotStopped()
    {
        SearchSettings settings = Settings with { From = Fort, Design = new() { Required = ["spikes"] } };
        List<Evaluation> log = [];
        SearchResult whole = new LevelSearch(DesignGames.Castle, settings) { Evaluated = log.Add }.Run();
        SearchResult resumed = new LevelSearch(DesignGames.Castle, settings) { Earlier = log.Take(7) }.Run();
        Assert.That(resumed.Levels[0].Level.Rows, Is.EqualTo(whole.Levels[0].Level.Rows));
    }

    [Test]
    public void EveryLevelOfACampaignNeedsWhatIsRequired()
    {
        SearchResult result = new LevelSearch(DesignGames.Castle, Settings with
        {
            Count = 2,
            Evaluations = 40,
            Design = new() { Required = ["pass"] },
        }).Run();
        Solvability WithoutPass(RatedLevel rated) =>
            Solver.Solve(
                new Board(DesignGames.Castle, new Level(rated.Level.Rows.Select(row => row.Replace('k', '_')))), seed: 0, 50_000).Verdict;
        Assert.That(result.Shortfalls, Is.Empty);
        Assert.That(result.Levels.Select(WithoutPass), Is.Not.Empty.And.None.EqualTo(Solvability.Won));
    }

    [Test]
    public void ANameThatGroupsSpritesIsMetByAnyOfThem() =>
        Assert.That(
            new GameProfile(new Palette(DesignGames.Road), ["van"]).Requirements.Single().Parts.Select(part => part.Symbol),
            Is.EquivalentTo("ev"));

    [TestCase("banner", "it is floor, wall or ornament")]
    [TestCase("avatar", "it is the player")]
    public void WhatNoLevelCanNeedIsRefusedWithItsReason(string name, string reason) =>
        Assert.That(() =>
            new LevelSearch(DesignGames.Castle, Settings with { Design = new() { Required = [name] } }),
                Throws.ArgumentException.With.Message.Contains(reason));

    [Test]
    public void ARangeOfDifficultyIsMetAndTheArchiveRises()
    {
        SearchResult result =
            new LevelSearch(DesignGames.Warehouse, Settings with { Design = new() { DifficultyRange = (0.2, 0.4) } }).Run();
        Assert.That(result.Levels[0].Review.Difficulty, Is.InRange(0.2, 0.4));
        Assert.That(result.Archive.Select(rated => rated.Review.Difficulty).ToList(), Has.Count.GreaterThan(1).And.Ordered);
    }

    private static TileMask Mask(Level level, Func<int, int, bool> isPinned) =>
        TileMask.Parse(
            string.Join('\n', level.Rows.Select((row, y) => string.Concat(row.Select((_, x) => isPinned(x, y) ? 'x' : '.')))), "mask");

    private static SearchResult Revised(Game game, Level from, Revision revision) =>
        new LevelSearch(game, Settings with { From = from, Design = new() { Revision = revision } }).Run();
}
