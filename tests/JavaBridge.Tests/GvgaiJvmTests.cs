using JavaBridge.Validation;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace JavaBridge.Tests;

/// <summary>The host in the real framework.</summary>
internal sealed class GvgaiJvmTests
{
    private const string Chase = """
        BasicGame obs=wall
            SpriteSet
                hound > PathChaser stype=avatar
                avatar > MovingAvatar
            LevelMapping
                h > hound
            InteractionSet
                avatar hound > killSprite
            TerminationSet
                SpriteCounter stype=avatar win=False
        """;

    [Test]
    public void TheExpertsWinsOnCorpusLevelsAreWinsInJava()
    {
        var java = RealJava.Jvm;
        var options = new PlayOptions { MaxTicks = 200, StopWhenAgentGivesUp = true };
        var wins = (
            from file in Directory.GetFiles(Path.Combine(Outside.Shared, "gvgai", "gridphysics"), "*_lvl0.txt").Order()
            let board = new Board(Game.Read(file.Replace("_lvl0", "")), Level.Read(file))
            let play = Referee.Play(board, 1, AgentCatalog.Create("expert", 1, 200), options)
            where play.Outcome == Outcome.Win
            select (Stage: new Stage(board.Game, board.Level), Play: play)).ToList();

        var failures =
            from win in wins
            let theirs = java.Replay(win.Stage, win.Play.Seed, win.Play.Actions)
            where (theirs.Play.Outcome, theirs.Play.Score, theirs.Play.Ticks) != (Outcome.Win, win.Play.Score, win.Play.Ticks)
            select $"{win.Stage.Game.Name}: {theirs}";

        TestContext.Out.WriteLine($"{wins.Count} wins");
        Assert.That(wins, Has.Count.GreaterThan(30));
        Assert.That(failures.ToList(), Is.Empty);
    }

    [Test]
    public void StatesComeBeforeTheFirstTickAndAfterEach()
    {
        List<string> states = [];

        RealJava.Jvm.Replay(Toy.Stage(Toy.Coins, "Ac"), 1, Toy.Actions("RR"), states.Add);

        Assert.That(
            states,
            Is.EqualTo(new[] { "running|0|0||avatar@0,0 coin@10,0 floor@0,0 floor@10,0", "win|2|0||avatar@10,0 floor@0,0 floor@10,0" }));
    }

    [TestCase("SpriteCounter stype=coin win=True", "StopCounter stype1=coin limit=2")]
    [TestCase("square_size=10", "square_size=10 key_handler=Pulse")]
    [TestCase("stepBack", "stepBack a=1 b=1 c=1 d=1 e=1 f=1 g=1 h=1 i=1 j=1 k=1 l=1 m=1 n=1 o=1 p=1 q=1 r=1 s=1 t=1 u=1 v=1 w=1 x=1 y=1")]
    public void AGameLeavesNothingBehindForTheNext(string part, string replacement)
    {
        RealJava.Jvm.Replay(Toy.Stage(Toy.Coins.Replace(part, replacement), "wA.ccw"), 1, Toy.Actions("N"));

        AssertAgree(Toy.Stage(Toy.Coins.Replace("stepBack", "stepBack z=1"), "wA.ccw"), "NRNRR", Outcome.Win);
    }

    [Test]
    public void EachGameGetsItsOwnPathFinder()
    {
        // With an avatar of three actions, the framework's chasers learn to move sideways only.
        RealJava.Jvm.Replay(Toy.Stage(Chase.Replace("MovingAvatar", "FlakAvatar stype=hound"), "h  A"), 1, Toy.Actions("N"));

        AssertAgree(Toy.Stage(Chase, "h", " ", " ", "A"), "NNNNNN", Outcome.Loss);
    }

    [Test]
    public void ALevelsOwnMappingReachesJava() =>
        AssertAgree(
            Stage.Parse(Toy.Corridor.Game, "LevelMapping\r\n    a > avatar \r\n    b > coin \r\n\r\nLevelDescription\r\nab", "saved.txt"),
            "R",
            Outcome.Win);

    [Test]
    public void AnyCharacterSurvivesTheWayToJava() =>
        AssertAgree(Toy.Stage(Toy.Coins.Replace("c >", "é >").Replace(". >", "% >") + "\t# + %41", "A%é"), "RR", Outcome.Win);

    [Test]
    public void ALevelThatBothRefuseIsAgreedOn() => AssertAgree(Toy.Stage(Toy.Coins, "wcw"), "N", Outcome.Error);

    [Test]
    public void APlayThatBreaksBothIsAgreedOn() => AssertAgree(Toy.Stage(Chase.Replace(" obs=wall", ""), "h  A"), "NNN", Outcome.Error);

    [Test]
    public void AJavaAgentsPlayCanBeRepeatedFromItsActions()
    {
        var stage = Toy.Stage(Toy.Coins + "\n        Timeout limit=20 win=False", "wAccw");

        var (play, fault) = RealJava.Jvm.Play(stage, 3, "tracks.singlePlayer.simple.sampleonesteplookahead.Agent");

        var ours = Referee.Replay(new Board(stage.Game, stage.Level), 3, play.Actions);
        Assert.That(fault, Is.Null);
        Assert.That((ours.Outcome, ours.Score, ours.Ticks), Is.EqualTo((play.Outcome, play.Score, play.Ticks)));
    }

    /// <summary>
    /// Ties are broken at random, so Java's action need only be among those that ours takes with some seed. These games have no chance.
    /// </summary>
    [Test]
    public void OneStepChoosesAsTheSampleOfThatNameDoes(
        [Values("labyrinthdual", "bait", "sokoban", "escape", "iceandfire", "realportals", "chipschallenge")] string name)
    {
        var board = new Board(Game.Read(Outside.GridFile(name)), Level.Read(Outside.GridFile(name + "_lvl0")));
        var profile = Game.Parse(board.Game.Text.Replace("TerminationSet", "TerminationSet\n        Timeout limit=60 win=False"), name);
        var actions =
            RealJava.Jvm.Play(new Stage(profile, board.Level), 1, "tracks.singlePlayer.simple.sampleonesteplookahead.Agent").Play.Actions;

        State state = new Board(profile, board.Level).Start(1);
        Assert.That(actions, Is.Not.Empty);
        foreach (GameAction action in actions)
        {
            Assert.That(
                Enumerable.Range(0, 60).Select(seed => AgentCatalog.Create("onestep", seed).Act(state.Clone())),
                Does.Contain(action),
                $"tick {state.Ticks}");
            state.Step(action);
        }
    }

    [Test]
    public void SpeedIsMeasuredFromTheStateToWhichTheOpeningLeads()
    {
        var stage = Toy.Stage(Toy.Coins, "Acc");
        double Speed(string opening) => RealJava.Jvm.MeasureSpeed(stage, 1, Toy.Actions(opening), TimeSpan.FromMilliseconds(20));

        // No step can be taken from a game that is over.
        Assert.That((Speed("R") > 0, Speed("RR")), Is.EqualTo((true, 0.0)));
    }

    [TestCase("no.Such", "there is no class no.Such")]
    [TestCase("java.lang.String", "does not extend core.generator.AbstractLevelGenerator")]
    [TestCase("core.generator.AbstractLevelGenerator", "needs a public constructor (GameDescription, ElapsedCpuTimer)")]
    public void AnUnfitClassIsExplained(string name, string message)
    {
        var java = RealJava.Jvm;

        Assert.That(() => java.RequireGenerator(name), Throws.TypeOf<JavaException>().With.Message.Contains(message));
    }

    [TestCase("randomLevelGenerator")]
    [TestCase("constructiveLevelGenerator")]
    public void TheSampleGeneratorsLevelsLoadInOurEngine(string package)
    {
        var game = Game.Read(Outside.GridFile("sokoban"));

        var made = RealJava.Jvm.Generate(game, $"tracks.levelGeneration.{package}.LevelGenerator", TimeSpan.FromSeconds(10));

        Assert.That(
            new Board(game, made.Level).Start(0).Sprites().Select(sprite => sprite.Type.Name), Does.Contain("avatar").And.Contain("wall"));
    }

    private static void AssertAgree(Stage stage, string letters, Outcome outcome)
    {
        var agreement = Agreement.Check(RealJava.Jvm, stage, 1, Toy.Actions(letters));

        Assert.That(agreement.FirstDifference, Is.Null);
        Assert.That(agreement.Outcome, Is.EqualTo(outcome));
    }
}
