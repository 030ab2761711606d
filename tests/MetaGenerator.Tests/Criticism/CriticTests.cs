using MetaGenerator.Criticism;
using VgdlEngine.Agents;
using VgdlEngine.Agents.Solving;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;
using static MetaGenerator.Criticism.MechanicStatus;
using static MetaGenerator.Tests.Criticism.CriticGames;

namespace MetaGenerator.Tests.Criticism;

internal sealed class CriticTests
{
    private static readonly string[] Locked = ["wwwwwwwww", "wr A R ew", "wwwwwwwww"];

    // The door is the short way, and the corridor below goes round it.
    private static readonly string[] Leaky = ["wwwwwwwww", "wrA R  ew", "www w w w", "www w w w", "www w w w", "www   w w", "wwwwwwwww"];

    [Test]
    public void AKeyToTheOnlyDoorIsProvedToBeNeeded()
    {
        Critique critique = Examine(Keep, Locked);

        Assert.That(
            critique.Solution.Ticks,
            Is.EqualTo(9),
            "Two steps to the key, six to the exit, and one against the door, which stops the avatar as it opens.");
        Assert.That(
            new[] { "redkey", "reddoor" }.Select(name => (Of(critique, name).Status, Of(critique, name).IsProved)),
            Is.All.EqualTo((Needed, true)));
        Assert.That(new[] { "bluekey", "bluedoor", "spikes", "bat" }.Select(name => Of(critique, name).Status), Is.All.EqualTo(Absent));
        Assert.That(critique.IdlePieces, Is.Empty);
    }

    [Test]
    public void AWayRoundTheDoorIsABypassWithItsRoute()
    {
        Critique critique = Examine(Keep, Leaky);

        Assert.That(Of(critique, "reddoor").Status, Is.Not.EqualTo(Needed));
        Assert.That(Of(critique, "reddoor").Bypass, Does.Contain(new Tile(4, 5)).And.Not.Contain(new Tile(4, 1)));
        Assert.That(critique.Faults.Select(fault => fault.Kind), Does.Contain(LevelFault.Bypass));
        Assert.That(critique.Account, Has.Some.Contains("reddoor").And.Some.Contains("by the bottom"));
        Assert.That(critique.Terms.Use, Is.LessThan(Examine(Keep, Locked).Terms.Use));
    }

    [Test]
    public void ACrateThatCanBeWalkedRoundIsIdleAndOneThatFillsThePitIsNeeded()
    {
        Assert.That(Of(Examine(Pits, "wwwwwww", "wAc oew", "wwwwwww"), "crate").Status, Is.EqualTo(Needed));
        Assert.That(Of(Examine(Pits, "wwwwwww", "wA   ew", "w     w", "w c o w", "wwwwwww"), "crate").Status, Is.EqualTo(Idle));
    }

    // The crate must go two tiles into the room before the avatar can get behind it: five pushes, where one would do if it could be reached
    // from the right.
    [TestCase(4, "wwwwwwww", "wwww...w", "wAob...w", "wwwwwwww")]
    [TestCase(0, "wwwwwwww", "w......w", "wAb...ow", "wwwwwwww")]
    public void DetourPushesAreThoseBeyondWhatEachCrateNeedsAlone(int detours, params string[] rows) =>
        Assert.That(Examine(DesignGames.Warehouse, rows).Measures.DetourPushes, Is.EqualTo(detours));

    [Test]
    public void StandingStillIsWatchedToTheEndOfTheGame()
    {
        // The snail reaches the lettuce after 900 ticks, and the avatar after 3.
        Game game = TinyGames.Parse("""
            BasicGame
                SpriteSet
                    lettuce > Immovable
                    snail > Missile orientation=LEFT cooldown=300
                    avatar > MovingAvatar
                LevelMapping
                    l > lettuce
                    s > snail
                InteractionSet
                    avatar wall > stepBack
                    lettuce avatar snail > killSprite
                TerminationSet
                    SpriteCounter stype=lettuce limit=0 win=True
            """);
        Assert.That(Examine(game, "wwwwwwwww", "wA  l  sw", "wwwwwwwww").Measures.NeedsNoPlayer);
    }

    [Test]
    public void ABatInASealedRoomIsScenery()
    {
        Critique critique = Examine(Keep, "wwwwwwwww", "wA     ew", "wwwwwwwww", "wwwwwwwww", "wwwwwwwww", "w   ?   w", "wwwwwwwww");

        Assert.That(Of(critique, "bat").Status, Is.EqualTo(Idle));
        Assert.That(critique.IdlePieces.Select(piece => (piece.Sprite.Name, piece.Tile)), Is.EqualTo(new[] { ("bat", new Tile(4, 5)) }));
    }

    [Test]
    public void SpikesOnTheStraightWayAreARealThreat() =>
        Assert.That(Of(Examine(Keep, "wwwwwww", "wA ^ ew", "w     w", "wwwwwww"), "spikes").Status, Is.EqualTo(Needed));

    [Test]
    public void AKeyWithNoDoorIsIdle()
    {
        Critique critique = Examine(Keep, "wwwwwwwww", "wr A R ew", "www wwwww", "wwwbwwwww", "wwwwwwwww");

        Assert.That(
            critique.IdlePieces.Select(piece => (piece.Sprite.Name, piece.Tile)), Is.EqualTo(new[] { ("bluekey", new Tile(3, 3)) }));
        Assert.That(Of(critique, "bluekey").Status, Is.EqualTo(Idle));
    }

    [Test]
    public void OfTwoKeysOnTheWayOneIsSpare() =>
        Assert.That(
            Examine(Keep, "wwwwwwwww", "wArr R ew", "wwwwwwwww").IdlePieces.Select(piece => piece.Sprite.Name),
            Is.EqualTo(new[] { "redkey" }));

    [Test]
    public void ASecondExitIsJunk()
    {
        Critique critique = Examine(Keep, "wwwwwwwww", "wr A Reew", "wwwwwwwww");

        Assert.That(critique.Measures.Duplicates, Is.EqualTo(1));
        Assert.That(critique.Faults.Single(fault => fault.Kind == LevelFault.Junk).Text, Does.Contain("2 exit"));
    }

    [Test]
    public void AStartInALaneIsUnfairAndOneBesideItIsNot()
    {
        Critique inLane = Examine(Road, "       e", "        ", "g   A   ", "        ");
        Critique beside = Examine(Road, "       e", "        ", "g       ", "    A   ");

        Assert.That((inLane.Measures.Ambush, beside.Measures.Ambush), Is.EqualTo((1, 0)));
        Assert.That(inLane.Faults.Select(fault => fault.Kind), Does.Contain(LevelFault.Unfair));
        Assert.That(beside.Faults.Select(fault => fault.Kind), Does.Not.Contain(LevelFault.Unfair));
    }

    [TestCase("      g    ", "middle of its lane")]
    [TestCase("g   www    ", "through walls")]
    public void TrafficPlacedAgainstItsMeaningIsNonsense(string lane, string cause) =>
        Assert.That(
            Examine(Road, "          e", lane, "          A").Faults.Single(fault => fault.Kind == LevelFault.Nonsense).Text,
            Does.Contain(cause));

    [Test]
    public void AMirrorThatTurnsTheBeamOntoTheIceIsNeeded()
    {
        Critique critique = Examine(Beams, "wwwwwww", "w   A w", "w   m w", "wl    w", "w     w", "wwwwiww", "wwwweww", "wwwwwww");

        Assert.That(new[] { "mirror", "lamp", "ice" }.Select(name => Of(critique, name).Status), Is.All.EqualTo(Needed));
    }

    [Test]
    public void ALevelWithNoWinHasNoMeritAndNoDifficulty()
    {
        Critique critique = Examine(Keep, "wwwwwww", "wA Rrew", "wwwwwww");

        Assert.That((critique.Verdict, critique.Merit, critique.Difficulty), Is.EqualTo((Solvability.Unwinnable, 0.0, (double?)null)));
    }

    [Test]
    public void APuzzleWithAWrongOrderIsHarderThanAStraightPush()
    {
        Critique straight = Examine(Pits, "wwwwwww", "wAc oew", "wwwwwww");
        Critique knotted = Examine(Pits, "wwwwwwww", "w      w", "w c cw w", "w  c   w", "wwww A w", "weooo  w", "wwwwwwww");

        Assert.That(knotted.Difficulty, Is.GreaterThan(straight.Difficulty));
        Assert.That(knotted.Terms.Challenge, Is.GreaterThan(straight.Terms.Challenge));
    }

    [Test]
    public void ACritiqueRepeatsAndItsSolutionWins([Values] bool quick)
    {
        var level = new Level(["wwwwwwwww", "wr A R  w", "w    w? w", "w ^  w ew", "wwwwwwwww"]);
        var settings = new CriticSettings { Seed = 5, IsQuick = quick };
        Critique one = new Critic(Keep).Examine(level, settings);
        Critique other = new Critic(Keep).Examine(level, settings);

        Assert.That((other.Terms, other.Measures, other.Difficulty), Is.EqualTo((one.Terms, one.Measures, one.Difficulty)));
        Assert.That(Referee.Replay(new Board(Keep, level), one.Solution.Seed, one.Solution.Actions).Outcome, Is.EqualTo(Outcome.Win));
    }

    [Test]
    public void TrafficThatKeepsToTheFillThatItStandsOnIsNotMisplaced()
    {
        Game moat = TinyGames.Parse("""
            BasicGame
                SpriteSet
                    bank > Immovable
                    moat > Immovable
                    exit > Door
                    pike > Missile orientation=RIGHT
                    avatar > MovingAvatar
                LevelMapping
                    . > moat
                    + > bank
                    p > bank moat pike
                    e > bank exit
                    A > bank avatar
                InteractionSet
                    avatar wall > stepBack
                    pike wall > reverseDirection
                    avatar moat pike > killSprite
                    exit avatar > killSprite
                TerminationSet
                    SpriteCounter stype=avatar limit=0 win=False
                    SpriteCounter stype=exit limit=0 win=True
            """);

        Critique critique = Examine(moat, "wwwwwwwwwwww", "w..p.......w", "wA++++++++ew", "wwwwwwwwwwww");

        Assert.That((critique.Verdict, critique.Terms.Sense), Is.EqualTo((Solvability.Won, 1.0)));
    }

    [Test]
    public void ALevelNeedsNoPlayerIfStandingStillWinsAsWellThoughItHurts()
    {
        Game sparring = TinyGames.Parse("""
            BasicGame
                SpriteSet
                    partner > Chaser stype=avatar cooldown=4
                    avatar > MovingAvatar healthPoints=99
                LevelMapping
                    p > partner
                InteractionSet
                    avatar wall > stepBack
                    avatar partner > subtractHealthPoints
                TerminationSet
                    SpriteCounter stype=avatar limit=0 win=False
                    Timeout limit=60 win=True
            """);

        Assert.That(Examine(sparring, "wwwwwwwwww", "wA      pw", "wwwwwwwwww").Measures.NeedsNoPlayer);
    }

    [Test]
    public void ALevelNeedsNoPlayerIfItsGoalComesToThoseWhoWait()
    {
        Game pet = TinyGames.Parse("""
            BasicGame
                SpriteSet
                    puppy > Chaser stype=avatar cooldown=8
                    avatar > MovingAvatar
                LevelMapping
                    p > puppy
                InteractionSet
                    avatar wall > stepBack
                    puppy avatar > killSprite
                TerminationSet
                    SpriteCounter stype=puppy limit=0 win=True
            """);

        Assert.That(Examine(pet, "wwwwwwwwww", "wA      pw", "wwwwwwwwww").Measures.NeedsNoPlayer);
    }

    [Test]
    public void EveryCorpusGameCanBeExamined()
    {
        string[] files = Directory.GetFiles(Path.Combine(Outside.Shared, "gvgai"), "*_lvl0.txt", SearchOption.AllDirectories);

        Critique[] critiques =
        [
            .. files.AsParallel()
                .Select(file => new Critic(Game.Read(file[..^9] + ".txt")).Examine(
                    Level.Read(file), new CriticSettings { IsQuick = true })),
        ];

        Assert.That(critiques, Has.Length.EqualTo(130));
        Assert.That(critiques.SelectMany(critique => new[] { critique.Merit, critique.Difficulty ?? 0 }), Is.All.InRange(0, 1));
        Assert.That(critiques.SelectMany(critique => critique.Faults).Select(fault => fault.Text), Is.All.Not.Empty);
    }

    private static Critique Examine(Game game, params string[] rows) => new Critic(game).Examine(new Level(rows));

    private static MechanicFinding Of(Critique critique, string name) =>
        critique.Mechanics.Single(finding => finding.Mechanic.Name == name);
}
