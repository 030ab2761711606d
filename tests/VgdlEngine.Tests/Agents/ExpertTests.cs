using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Tests.Agents;

internal sealed class ExpertTests
{
    private static readonly PlayOptions MayGiveUp = new() { StopWhenAgentGivesUp = true };

    [Test]
    public void FetchesTheKeyAndWalksAroundTheLava()
    {
        Board board = Toys.Vault.With(
            "wwwwwwwww",
            "wk~A g ew",
            "w   wwwww",
            "wwwwwwwww");

        Playthrough play = Play(board, 2500);

        // Four steps to the key, four back, four on to the exit, and one tick against the gate as it opens.
        Assert.That(play.Outcome, Is.EqualTo(Outcome.Win));
        Assert.That(play.Ticks, Is.LessThanOrEqualTo(13));
    }

    [Test]
    public void PushesACrateAwayFromItsPitWhenThatIsTheOnlyWay()
    {
        // The avatar cannot get behind the crate where it is: first up, then right, then down again.
        Board board = Toys.Crates.With(
            "wwwwwww",
            "w     w",
            "w     w",
            "w     w",
            "wwcw ww",
            "wwAwoww",
            "wwwwwww");

        Assert.That(Play(board, 2500).Outcome, Is.EqualTo(Outcome.Win));
    }

    [Test]
    public void GivesUpAtOnceWhenTheRulesLeaveNoWayToWin()
    {
        // Crates go only into pits, and there is none.
        Playthrough play = Play(Toys.Crates.With("wwwwww", "wAc  w", "wwwwww"), 2500, MayGiveUp);

        Assert.That((play.Outcome, play.Ticks), Is.EqualTo((Outcome.Running, 1)));
    }

    [Test]
    public void GivesUpOnceItHasTriedEveryState()
    {
        // The crate is in a corner.
        Playthrough play = Play(Toys.Crates.With("wwwwww", "wc A w", "w   ow", "wwwwww"), 2500, MayGiveUp);

        Assert.That(play.Outcome, Is.EqualTo(Outcome.Running));
        Assert.That(play.Ticks, Is.LessThanOrEqualTo(2));
    }

    [Test]
    public void SpendsNoStepsWhileAProvenPlanHolds()
    {
        var forwardModel = new ForwardModel(1, 2500);
        var expert = new VgdlEngine.Agents.Expert.ExpertAgent(forwardModel);
        State game = Toys.Vault.With("wwwwwwwww", "wA     ew", "wwwwwwwww").Start(1);

        game.Step(expert.Act(game.Clone()));
        while (!game.IsOver)
        {
            game.Step(expert.Act(game.Clone()));
            Assert.That(forwardModel.Left, Is.EqualTo(2500));
        }

        Assert.That((game.Outcome, game.Ticks), Is.EqualTo((Outcome.Win, 6)));
    }

    [Test]
    public void OutlivesARandomGhostThatCatchesAPlayerWhoStandsStill([Range(1, 4)] int seed)
    {
        Board board = Toys.Haunt.With("wwwwww", "wA   w", "w    w", "w   ?w", "wwwwww");

        Assert.That(Referee.Play(board, seed, AgentCatalog.Create("expert", seed)).Outcome, Is.EqualTo(Outcome.Win));
        Assert.That(Referee.Play(board, seed, AgentCatalog.Create("donothing", seed)).Outcome, Is.EqualTo(Outcome.Loss));
    }

    [Test]
    public void WinsWhenWinningTurnsTheAvatarIntoSomethingElse()
    {
        Game race = Game.Parse("""
            BasicGame square_size=10
                SpriteSet
                    line > Immovable
                    champion > Immovable
                    fan > RandomNPC
                    avatar > MovingAvatar
                LevelMapping
                    l > line
                    f > fan
                InteractionSet
                    avatar line > transformTo stype=champion
                    avatar wall EOS > stepBack
                TerminationSet
                    SpriteCounterMore stype=champion limit=1 win=True
                    Timeout limit=70 win=False
            """, "race.txt");

        Assert.That(Play(race.With("A" + new string(' ', 58) + "l", "f"), 200).Outcome, Is.EqualTo(Outcome.Win));
    }

    [Test]
    public void SpendsHealthWhenThereIsNoOtherWay()
    {
        Game gauntlet = Game.Parse("""
            BasicGame square_size=10
                SpriteSet
                    exit > Door
                    thorns > Immovable
                    moth > RandomNPC
                    avatar > MovingAvatar healthPoints=5
                LevelMapping
                    e > exit
                    t > thorns
                    m > moth
                InteractionSet
                    avatar wall > stepBack
                    moth wall > stepBack
                    avatar thorns moth > subtractHealthPoints
                    exit avatar > killSprite
                TerminationSet
                    SpriteCounter stype=avatar win=False
                    SpriteCounter stype=exit win=True
            """, "gauntlet.txt");

        // The caged moth keeps the safety check on, and each of the two thorns costs a point of health.
        Playthrough play = Play(gauntlet.With("wwwwwwww", "wA tt ew", "wwwwwwww", "wwwmwwww", "wwwwwwww"), 500);

        Assert.That(play.Outcome, Is.EqualTo(Outcome.Win));
        Assert.That(play.Ticks, Is.LessThan(200));
    }

    [Test]
    public void SolvesEveryShippedLevel([Values("thesnowman", "sokoban")] string name, [Range(0, 4)] int level)
    {
        var board = new Board(Game.Read(Outside.GridFile(name)), Level.Read(Outside.GridFile($"{name}_lvl{level}")));

        Assert.That(Play(board, 20_000).Outcome, Is.EqualTo(Outcome.Win));
    }

    private static Playthrough Play(Board board, int steps, PlayOptions options = null) =>
        Referee.Play(board, 1, AgentCatalog.Create("expert", 1, steps), options);
}
