using VgdlEngine.Agents;
using VgdlEngine.Agents.Expert;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Tests.Simulation;

/// <summary>Sprites that pile up on one tile.</summary>
internal sealed class HeapTests
{
    private const string Chimney = """
        BasicGame square_size=10
            SpriteSet
                hatch > Door
                stove > SpawnPoint stype=smoke cooldown=2
                smoke > Missile orientation=UP
            LevelMapping
                h > hatch
                s > stove
            InteractionSet
                avatar wall smoke > stepBack
                smoke wall smoke > stepBack
                hatch avatar > killSprite
            TerminationSet
                SpriteCounter stype=hatch win=True
        """;

    private static readonly Game Game = Game.Parse(Chimney, "chimney.txt");
    private static readonly Level Blocked = new(["wwwwwww", "wA s hw", "wwwwwww"]);

    [Test]
    public void APlayTestIsCutOffByAHeapAndARealPlayIsNot()
    {
        State trial = Referee.Replay(Board.ForTrials(Game, Blocked), 1, new GameAction[600]);
        State real = Referee.Replay(new Board(Game, Blocked), 1, new GameAction[600]);

        Assert.That((trial.Outcome, trial.OutOfTime, Heaps.Culprit(trial)?.Name), Is.EqualTo((Outcome.Loss, true, "smoke")));
        Assert.That((real.Outcome, Heaps.Culprit(real)), Is.EqualTo((Outcome.Running, (SpriteType)null)));
    }

    [Test]
    public void TheWorkOfAHeapGrowsWithTheSquareOfItsSizeAndNotTheCube([Values("", " scoreChange=1")] string score)
    {
        var game = Game.Parse(Chimney.Replace("smoke wall smoke > stepBack", "smoke wall smoke > stepBack" + score), "chimney.txt");
        double WorkAfter(int ticks) => Referee.Replay(new Board(game, Blocked), 1, new GameAction[ticks]).Scratch.Work;

        Assert.That(WorkAfter(200) / WorkAfter(100), Is.EqualTo(4).Within(0.5));
    }

    [Test]
    public void AnAgentIsChargedForHeapsAndThinksLess()
    {
        State heaped = Referee.Replay(new Board(Game, Blocked), 1, new GameAction[200]);
        var forwardModel = new ForwardModel(1, 200);
        var expert = new ExpertAgent(forwardModel);

        expert.Act(heaped.Clone());
        forwardModel.BeginTick();

        Assert.That(forwardModel.Left, Is.LessThan(20));
        Assert.That(forwardModel.Spent, Is.GreaterThan(2_000));
    }

    [Test]
    public void NoWinOfTheFrameworksOwnLevelsByStandingStillIsCutOff()
    {
        var wins = (
            from file in Directory.GetFiles(Path.Combine(Outside.Shared, "gvgai"), "*_lvl?.txt", SearchOption.AllDirectories)
            let board = new Board(Game.Read(file[..^9] + ".txt"), Level.Read(file))
            let real = Referee.Replay(board, 1, new GameAction[Limits.LastTick + 1])
            where real.Outcome == Outcome.Win
            select (real.Globals.HeapSteps,
                Trial: Referee.Replay(Board.ForTrials(board.Game, board.Level), 1, new GameAction[real.Ticks]).Outcome)).ToList();

        Assert.That(wins.Max(win => win.HeapSteps), Is.Positive);
        Assert.That(wins.Select(win => win.Trial), Is.All.EqualTo(Outcome.Win));
    }
}
