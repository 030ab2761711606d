using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Tests.Agents;

internal sealed class SimpleAgentTests
{
    private static readonly Game Hunt = Game.Parse("""
        BasicGame
            SpriteSet
                first > Door
                second > Door
                prey > RandomNPC cooldown=100
                avatar > MovingAvatar
            LevelMapping
                1 > first
                2 > second
                p > prey
            InteractionSet
                avatar wall > stepBack
            TerminationSet
                Timeout limit=40 win=False
        """, "hunt.txt");

    [Test]
    public void OneStepWalksStraightToADoorButNotAroundAWall()
    {
        Assert.That(Letters("onestep", Toys.Vault.With("wwwwww", "wA  ew", "wwwwww")), Is.EqualTo("RRR"));
        Assert.That(Play("onestep", Toys.Vault.With("wwwww", "wAwew", "w w w", "w   w", "wwwww")).Outcome, Is.EqualTo(Outcome.Running));
    }

    [Test]
    public void GreedyChasesACharacterAndOneStepOnlyStumblesOnIt()
    {
        Board board = Hunt.With("wwwwwwwwwwwwww", "wA          pw", "wwwwwwwwwwwwww");
        Assert.That(Letters("greedy", board), Does.StartWith("RRRRRRRRRRR"));
        Assert.That(Letters("onestep", board).Distinct(), Is.EquivalentTo("ULDR"));
    }

    [Test]
    public void OneStepMakesForTheLastDeclaredKindOfDoorHoweverFar()
    {
        Board board = Hunt.With("wwwwwwwww", "w1 A   2w", "wwwwwwwww");
        Assert.That((Letters("greedy", board)[..2], Letters("onestep", board)[..4]), Is.EqualTo(("LL", "RRRR")));
    }

    [Test]
    public void OneStepDoesNotStepIntoLava() =>
        Assert.That(Play("onestep", Toys.Vault.With("wwwww", "wA~ew", "wwwww")).Outcome, Is.EqualTo(Outcome.Running));

    [Test]
    public void MctsFindsAWinAFewMovesAhead() =>
        Assert.That(Play("mcts", Toys.Vault.With("wwwww", "wA~ew", "w   w", "wwwww")).Outcome, Is.EqualTo(Outcome.Win));

    [Test]
    public void RandomUsesEveryActionOfTheAvatarAndNoOther() =>
        Assert.That(Letters("random", Toys.Vault.With("wwwww", "wAwew", "wwwww")).Distinct(), Is.EquivalentTo("ULDR"));

    [Test]
    public void ASlowPlayerMakesTheSameMovesLater() => Assert.That(
        GameActions.ToLetters(Referee.Play(
            Toys.Vault.With("wwwwww", "wA  ew", "wwwwww"),
            0,
            new SlowAgent(AgentCatalog.Create("onestep", 0), delay: 3, slips: 0, seed: 0)).Actions),
        Is.EqualTo("NNNRRR"));

    [Test]
    public void DoNothingDoesNothing() =>
        Assert.That(Letters("donothing", Toys.Vault.With("wwww", "wAew", "wwww")), Is.EqualTo(new string('N', 50)));

    [Test]
    public void TighteningDropsWaitsThatChangeNothing()
    {
        Board board = Toys.Vault.With("wwwww", "wA ew", "wwwww");
        var play = new Playthrough(1, [GameAction.Nil, GameAction.Nil, GameAction.Right, GameAction.Nil, GameAction.Right], Outcome.Win, 0);

        Assert.That(GameActions.ToLetters(Referee.Tighten(board, play).Actions), Is.EqualTo("RR"));
    }

    [Test]
    public void TighteningKeepsWaitsThatWin()
    {
        Board board = Toys.Haunt.With("www", "wAw", "www");
        Playthrough play = Referee.Play(board, 1, AgentCatalog.Create("donothing", 1));

        Assert.That(Referee.Tighten(board, play).Ticks, Is.EqualTo(201));
    }

    private static Playthrough Play(string agent, Board board) =>
        Referee.Play(board, 1, AgentCatalog.Create(agent, 1), new PlayOptions { MaxTicks = 50 });

    private static string Letters(string agent, Board board) => GameActions.ToLetters(Play(agent, board).Actions);
}
