using VgdlEngine.Dialects;
using VgdlEngine.Language;
using VgdlEngine.Tests.Language;

namespace VgdlEngine.Tests.Dialects;

/// <summary>
/// What a converted game should do follows from its dialect's own source, and is worked out by hand on the sample's corridor.
/// </summary>
internal sealed class ConversionTests
{
    private const string Collect = "coin avatar > killSprite scoreChange=2";

    [Test]
    public void NoCurrentGameIsChanged([Values] bool isCorpus)
    {
        string folder = isCorpus ? Path.Combine(Outside.Shared, "gvgai") : Path.Combine(Outside.Repository, "games");
        string[] games =
        [
            .. Directory.GetFiles(folder, "*_lvl0.txt", SearchOption.AllDirectories)
                .Select(level => TextFile.Read(level.Replace("_lvl0", ""))),
        ];

        Assert.That(games, Is.Not.Empty);
        Assert.That(games.SelectMany(game => Conversion.Of(game, "g").Changes), Is.Empty);
        Assert.That(games.Select(game => Conversion.Of(game, "g").Text), Is.EqualTo(games));
    }

    [TestCase("foe coin > stepBack", "foe coin  >  spawnIfHasMore resource=null  stype=pit limit=0   # digs",
        "foe coin  >  spawn  stype=pit   # digs")]
    [TestCase("foe coin > stepBack", "foe coin> stepBack // blocked", "foe coin > stepBack # blocked")]
    [TestCase("foe coin > stepBack", "foe coin >stepBack scoreChange = 1", "foe coin > stepBack scoreChange=1")]
    [TestCase("foe coin > stepBack", "foe coin > nothing", "# foe coin > nothing")]
    [TestCase("foe coin > stepBack", "foe coin > KillOthers target=pit", "foe coin > killAll stype=pit")]
    [TestCase("foe coin > stepBack", "foe coin > TransformOthersTo target=pit stype=coin",
        "foe coin > transformToAll stype=pit stypeTo=coin")]
    [TestCase("foe coin > stepBack", "foe coin > SpendResource target=coin amount=2", "foe coin > changeResource resource=coin value=-2")]
    [TestCase("foe coin > stepBack", "foe coin > killIfSlow limitspeed=2", "foe coin > killIfSlow limspeed=2")]
    [TestCase("pit > Immovable", "pit > VGDLSprite", "pit > Passive")]
    [TestCase("pit > Immovable", "pit > Conveyor strength=2", "pit > Conveyor jump_strength=2")]
    [TestCase("pit > Immovable", "pit > Immovable autotiling=True", "pit > Immovable")]
    [TestCase("pit > Immovable", "pit > Passive physicstype=GravityPhysics friction=0",
        "pit > Passive physicstype=CONT gravity=0.5 friction=0")]
    [TestCase("pit > Immovable", "pit > SpawnPoint stype=coin spawnCooldown=9", "pit > SpawnPoint stype=coin cooldown=9")]
    [TestCase("pit > Immovable", "pit > Immovable randomtiling=0.5", "pit > Immovable")]
    [TestCase("p > pit", ">>pit", "> > pit")]
    [TestCase("LevelMapping", "LevelMapping:", "LevelMapping")]
    [TestCase("BasicGame", "BasicGame frame_rate=30 block_size=10", "BasicGame")]
    [TestCase("SpriteCounter stype=avatar win=False", "TimeoutScoreCount limit=9", "Timeout count_score=True limit=9")]
    public void ALineIsRewrittenInItsPlaceAndListed(string original, string foreign, string today)
    {
        string clean = Sample.With("c > coin", "c > coin\n        . >");
        string text = Sample.With(original, foreign, clean);

        var conversion = Conversion.Of(text, "g");

        LineChange change = conversion.Changes.Single();
        Assert.That(conversion.Text, Is.EqualTo(Sample.With(original, today, clean) + "\n"));
        Assert.That(
            (change.From, change.To), Is.EqualTo((text.Split('\n')[change.Line - 1], conversion.Text.Split('\n')[change.Line - 1])));
        Assert.That(conversion.Problems, Is.Empty);
        Assert.That(Conversion.Of(conversion.Text, "g").Changes, Is.Empty);
    }

    [TestCase("coin avatar > killSprite\n        coin avatar > changeScore value=2", "win 4 2")]
    [TestCase("coin avatar > killSprite\n        avatar coin > changeScore value=3", "win 6 2")]
    [TestCase("coin avatar > killSprite\n        avatar coin > nothing scoreChange=5", "win 10 2")]
    [TestCase("avatar coin > stepBack\n        coin avatar > killSprite\n        pit coin > nothing", "running 0 2")]
    public void EmpasRulesScoreAndRunInItsOrder(string rules, string ending)
    {
        var conversion = Conversion.Of(Sample.With(Collect, rules), "g");

        Assert.That(conversion.Dialect, Is.EqualTo(Dialect.Empa));
        Assert.That(Sample.Play(conversion.Text, "RR"), Is.EqualTo(ending));

        // Where the avatar is stopped, it takes the coin first, so one more step takes the last.
        Assert.That(Sample.Play(conversion.Text, "RRR"), Does.StartWith("win"));
    }

    [TestCase("Aaap", "RRR", "running")]
    [TestCase("Aapp", "RRR", "loss")]
    public void EmpasResourceKillsWhenItFallsBelowNone(string row, string actions, string outcome)
    {
        string text = Sample.With("avatar pit > killSprite scoreChange=-1", """
            avatar pit > killIfHasLess resource=antidote limit=-1
                    avatar pit > changeResource resource=antidote value=-1
                    antidote avatar > collectResource
                    pit pit > nothing
            """).Replace("    LevelMapping", "        antidote > Resource\n    LevelMapping\n        a > antidote");

        Assert.That(Sample.Play(Conversion.Of(text, "g").Text, actions, row + "wc"), Does.StartWith(outcome));
    }

    [Test]
    public void EmpasDotsDoNotEndTheGame() =>
        Assert.That(
            Sample.Play(
                Conversion.Of(Sample.With("foe coin > stepBack", "foe coin > nothing"), "g").Text, "RR", "Acc" + new string('.', 30)),
            Is.EqualTo("win 4 2"));

    [TestCase(25, 0)]
    [TestCase(26, 1)]
    public void ALevelsUnmappedTilesAreMappedIfTheyWouldEndTheGame(int tiles, int changes)
    {
        string row = "Acc" + new string('+', tiles);

        var conversion = Conversion.Of(Sample.Text, "g", new() { Levels = [new Level([row])] });

        Assert.That((conversion.Changes.Count, Sample.Play(conversion.Text, "RR", row)), Is.EqualTo((changes, "win 4 2")));
    }

    [Test]
    public void AnOldGamesPointsForCollectingAreKept()
    {
        string old = Sample.With(
            Collect, "coin avatar > collectResource\n        " + Collect, Sample.With("coin > Immovable", "coin > Resource limit=9"));

        Assert.That((Sample.Play(old, "RR"), Sample.Play(Conversion.Of(old, "g").Text, "RR")), Is.EqualTo(("win 0 2", "win 4 2")));
    }

    [Test]
    public void PyVgdlsDefaultsAreWrittenOutOnlyInItsOwnGames()
    {
        string text = Sample.With("stype=coin win=True", "stype=coin", Sample.With("foe coin > stepBack", "foe coin > NullEffect"));
        string mixed = Sample.With("pit > Immovable", "pit > Door", text);

        Assert.That(Sample.Play(Conversion.Of(text, "g").Text, "RR"), Is.EqualTo("win 4 2"));
        Assert.That(Sample.Play(Conversion.Of(mixed, "g").Text, "RR"), Is.EqualTo("loss 4 2"));
        Assert.That(Sample.Play(Conversion.Of(mixed, "g", new() { Dialect = Dialect.PyVgdl }).Text, "RR"), Is.EqualTo("win 4 2"));
    }

    [Test]
    public void AProgramGivesItsGameWithPyVgdlsMeaningAndItsLevels()
    {
        const string Program = """"
            import vgdl
            cellar = """
            wwww
            wAbw
            """
            base = '''
            BasicGame
                InteractionSet
                    ghost wall > stepBack
                    avatar wall ghost > stepBack
                SpriteSet
                    thing > Immovable color=RED
                        crate >
            '''
            game = base + """\
                        ball > Missile  # rolls
                    foe > Chaser stype=avatar
                        cat >
                    foe > Fleeing stype=avatar
                        mouse >
                TerminationSet
                    MultiSpriteCounter stype0=ball stype1=ghost
            """
            other = base + """
                TerminationSet
            """
            """";

        var conversion = Conversion.Of(Program, "p.py");

        Assert.That(conversion.Text, Is.EqualTo("""
            BasicGame
                SpriteSet
                    thing > color=RED
                        crate > Immovable

                        ball > Missile  # rolls
                    foe >
                        cat > Chaser stype=avatar
                    # foe >
                        mouse > Fleeing stype=avatar
                InteractionSet
                    # ghost wall > stepBack
                    avatar wall > stepBack
                TerminationSet
                    MultiSpriteCounter stype1=ball win=True

            """));
        Assert.That(conversion.Levels, Is.EqualTo(new[] { "wwww\nwAbw\n" }));
        Assert.That(conversion.Changes.Select(change => change.Line), Is.EqualTo(new[] { 9, 10, 11, 12, 13, 15, 17, 18, 19, 20, 22 }));
        Assert.That(
            conversion.Problems.Single().ToString(), Is.EqualTo("p.py:24: warning: this is another game, which --game other converts"));
        Assert.That(Conversion.Of(Program, "p.py", new() { Game = "other" }).Text, Does.Not.Contain("ball"));
    }

    [TestCase("game = common + \"\"\"\n  TerminationSet\n\"\"\" # BasicGame", null, "g:1: error: 'game' is built from 'common'")]
    [TestCase("a = \"\"\"BasicGame\n\"\"\"", "b", "there is no game 'b'; choose from a")]
    [TestCase("\nwww\nwAw", null, "g:2: error: there is no game here")]
    public void ATextWithoutTheGameIsRefused(string text, string name, string message) =>
        Assert.That(() => Conversion.Of(text, "g", new() { Game = name }), Throws.TypeOf<VgdlException>().With.Message.Contains(message));

    [Test]
    public void WhatHasNoEquivalentStaysAndIsNamedWithItsLineInTheInput()
    {
        var conversion = Conversion.Of($"Here it is:\n\n```\n{Sample.With("foe coin > stepBack", "foe coin > windGust")}\n```\n", "g");

        Assert.That(conversion.Text, Does.StartWith("BasicGame").And.Contain("foe coin > windGust"));
        Assert.That(
            conversion.Problems.Single().ToString(), Does.StartWith("g:20: error: unknown effect 'windGust'").And.Contain("no equivalent"));
    }

    [Test]
    public void AParameterNamedLikeAForeignEffectIsNoSignOfADialect()
    {
        var conversion = Conversion.Of(Sample.With("scoreChange=2", "changeScore=2"), "g");

        Assert.That((conversion.Dialect, conversion.Changes.Count), Is.EqualTo((Dialect.Gvgai, 0)));
        Assert.That(conversion.Problems.Single().Message, Does.StartWith("unknown parameter 'changeScore'").And.Not.Contain("convert"));
    }

    [Test]
    public void MixedTabsBecomeSpaces()
    {
        string text = Sample.With("        " + Collect, "\t" + Collect);

        Assert.That(Conversion.Of(text, "g").Text, Is.EqualTo(Sample.Text + "\n"));
    }
}
