using MetaGenerator.Fitness;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace MetaGenerator.Tests.Fitness;

internal sealed class PlayTesterTests
{
    private static readonly PlayExperience Quiet = new(0, 0, 0, 0);

    [Test]
    public void FactorsCompareTheExpertWithTheBetterSimpleAgent()
    {
        Playthrough best = Play(Outcome.Win, 12, 30);
        PlayTest test = PlayTester.Summarise(
            expert: [Play(Outcome.Win, 10, 50), best, Play(Outcome.Loss, 2, 7), Play(Outcome.Win, 12, 40)],
            oneStep: [Play(Outcome.Win, 5, 900), Play(Outcome.Loss, 0, 9), Play(Outcome.Loss, 0, 9), Play(Outcome.Loss, -1, 9)],
            doNothing: [.. Enumerable.Repeat(Play(Outcome.Loss, 2, 99), 4)],
            [new(0.5, 1, 10, 3), new(0.25, 0.5, 4, 2), new(0.25, 0.5, 2, 1), Quiet]);

        // Wins: 3/4 less the one-step agent's 1/4. Score: 9 less the idle agent's 2. Length: the mean of 50, 30 and 40.
        var expected = new Factors
        {
            Win = 0.5,
            Score = 7,
            Danger = 0.25,
            DangerRate = 0.5,
            Interaction = 4,
            UniqueInteraction = 1.5,
            Length = 40,
            Solvable = true,
        };
        Assert.That(test.Factors, Is.EqualTo(expected));
        Assert.That(test.Solution, Is.SameAs(best));
    }

    [Test]
    public void AWinOfASimpleAgentMakesALevelSolvable()
    {
        Playthrough lucky = Play(Outcome.Win, 0, 8);
        PlayTest test = PlayTester.Summarise([Play(Outcome.Loss, 0, 3)], [Play(Outcome.Loss, 0, 3)], [lucky], [Quiet]);
        Assert.That(test.Factors, Is.EqualTo(new Factors { Win = -1, Length = 8, Solvable = true }));
        Assert.That(test.Solution, Is.SameAs(lucky));
    }

    [Test]
    public void OnlyAWinIsASolution([Values(Outcome.Running, Outcome.Loss, Outcome.Aborted)] Outcome outcome)
    {
        Playthrough[] plays = [Play(outcome, 3, 8)];
        Assert.That(PlayTester.Summarise(plays, plays, plays, [Quiet]), Is.EqualTo(new PlayTest()));
    }

    // Five actions. From the start, one of them meets the trap at once; with two ticks, so do the three that stay and then go left:
    // 1/5 + 3/25. From the next cell only left, left does: 1/25. The play has those two ticks.
    [TestCase(1, 0.2 / 2, 0.5)]
    [TestCase(2, (0.32 + 0.04) / 2, 1)]
    public void DangerIsTheShareOfRolloutsThatDie(int length, double danger, double rate)
    {
        PlayExperience experience = Measure(TinyGames.Maze(), "xA.g", [GameAction.Right, GameAction.Right], length);
        Assert.That(experience.Danger, Is.EqualTo(danger).Within(0.01));
        Assert.That(experience.DangerRate, Is.EqualTo(rate));
    }

    [Test]
    public void RunningOutOfTimeIsNotDeath()
    {
        Game game = TinyGames.Maze(timeLimit: 2);
        GameAction[] wait = [GameAction.Nil, GameAction.Nil, GameAction.Nil];
        Assert.That(Referee.Replay(new Board(game, TinyGames.Corridor("A.wg")), 0, wait).Outcome, Is.EqualTo(Outcome.Loss));
        Assert.That(Measure(game, "A.wg", wait, 5).Danger, Is.Zero);
    }

    [Test]
    public void InteractionsAreCountedInAllAndByKind()
    {
        // A bump into the wall, two coins and the goal. No rule mentions the floor.
        GameAction[] actions = [GameAction.Up, GameAction.Right, GameAction.Right, GameAction.Right, GameAction.Right];
        Assert.That(Measure(TinyGames.Maze(), "Ac.cg", actions, 1), Is.EqualTo(new PlayExperience(0, 0, 4, 3)));
    }

    [Test]
    public void TheSolutionReplaysAsAWin()
    {
        Game game = TinyGames.Maze();
        Level level = TinyGames.Corridor("xA.c..g");
        PlayTest test = new PlayTester(game).Evaluate(level, 1, default);
        State end = Referee.Replay(new Board(game, level), test.Solution.Seed, test.Solution.Actions);
        Assert.That((test.Factors.Solvable, end.Outcome, end.Score), Is.EqualTo((true, Outcome.Win, 6)));
    }

    [Test]
    public void ThinkingIsNotLength()
    {
        PlayTest test = new PlayTester(
            TinyGames.Maze(2000), new PlayTestSettings { AgentSteps = 10 }).Evaluate(TinyGames.Corridor("xA.........g"), 1, default);
        Assert.That(test.Solution.Actions, Has.None.EqualTo(GameAction.Nil));
        Assert.That(test.Factors.Length, Is.EqualTo(test.Solution.Ticks));
    }

    [Test]
    public void ALevelWithNoAvatarIsUnsolvable()
    {
        PlayTest test = new PlayTester(TinyGames.Maze()).Evaluate(TinyGames.Corridor("..g"), 1, default);
        Assert.That(test.Factors.Solvable, Is.False);
        Assert.That(test.Fault, Does.Contain("avatar"));
    }

    [Test]
    public void ALevelThatBreedsWithoutBoundIsUnsolvable()
    {
        PlayTest test = new PlayTester(TinyGames.Plague).Evaluate(TinyGames.Corridor("Ab"), 1, default);
        Assert.That(test.Factors.Solvable, Is.False);
        Assert.That(test.Fault, Is.Not.Empty.And.Not.Null);
    }

    [Test]
    public void GivenLevelsAreRankedTogether([Values(1, 3)] int threads)
    {
        Level[] levels =
            [TinyGames.Corridor("..g"), TinyGames.Corridor("Awg"), TinyGames.Corridor("Ag"), TinyGames.Corridor("xA.c...c..g")];
        IReadOnlyList<RatedLevel> ranked = LevelRanking.Rank(TinyGames.Maze(), levels, new RankingSettings { Threads = threads });
        Assert.That(ranked.Select(rated => Array.IndexOf(levels, rated.Level)), Is.EqualTo(new[] { 3, 2, 1, 0 }));
        Assert.That(ranked.Select(rated => rated.Fitness >= 0), Is.EqualTo(new[] { true, true, false, false }));
    }

    private static Playthrough Play(Outcome outcome, long score, int ticks) => new(0, new GameAction[ticks], outcome, score);

    private static PlayExperience Measure(Game game, string row, GameAction[] actions, int rolloutLength) => PlayExperience.Measure(
        new Board(game, TinyGames.Corridor(row)),
        new Playthrough(0, actions, Outcome.Running, 0),
        new PlayTestSettings { DangerRollouts = 10_000, DangerRolloutLength = rolloutLength },
        seed: 1,
        default);
}
