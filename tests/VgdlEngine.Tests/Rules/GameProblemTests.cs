using VgdlEngine.Language;
using VgdlEngine.Simulation;
using VgdlEngine.Tests.Language;

namespace VgdlEngine.Tests.Rules;

internal sealed class GameProblemTests
{
    [Test]
    public void AFaultlessGameHasNoProblems() => Assert.That(Sample.Problems(Sample.Text), Is.Empty);

    [TestCase("stepBack", "stepBak", "g:14: error: unknown effect 'stepBak'; did you mean 'stepBack'?")]
    [TestCase("stepBack", "explode", "g:14: error: unknown effect 'explode'")]
    [TestCase("pit > Immovable", "pit > Imovable", "g:4: error: unknown class 'Imovable'; did you mean 'Immovable'?")]
    [TestCase("MovingAvatar", "movingavatar", "g:8: error: unknown class 'movingavatar'; did you mean 'MovingAvatar'?")]
    [TestCase("Chaser", "Chasr", "g:5: error: unknown class 'Chasr'; did you mean 'Chaser'?")]
    [TestCase("avatar pit >", "avatar pitt >", "g:16: error: unknown sprite 'pitt'; did you mean 'pit'?")]
    [TestCase("avatar pit >", "avatar pit,foe >", "g:16: error: unknown sprite 'pit,foe'; a comma does not")]
    [TestCase("avatar wall", "avatar ESO", "g:14: error: unknown sprite 'ESO'; did you mean 'EOS'?")]
    [TestCase("avatar wall > stepBack", "conn TIME > killSprite timer=5", "g:14: error: unknown sprite 'conn'")]
    [TestCase("Chaser stype=avatar", "Chaser stype=avtar", "g:5: error: unknown sprite 'avtar' in stype=; did you mean 'avatar'?")]
    [TestCase("stype=coin", "stype=Coin", "g:20: error: unknown sprite 'Coin' in stype=; did you mean 'coin'?")]
    [TestCase("BasicGame", "BasicGame obs=wal", "g:1: error: unknown sprite 'wal' in obs=")]
    [TestCase("c > coin", "c > coin\n        x > gem", "g:11: warning: unknown sprite 'gem'")]
    [TestCase("stype=coin", "styp=coin", "g:20: error: unknown parameter 'styp', and SpriteCounter needs stype=")]
    [TestCase("stepBack", "transformTo", "g:14: error: transformTo needs stype=")]
    [TestCase("stepBack", "addTimer timer=2 ftype=transformto stype=pit",
        "g:14: error: unknown effect 'transformto'; did you mean 'transformTo'?")]
    [TestCase("stepBack", "shieldFrom stype=pit ftype=killsprite", "g:14: error: unknown effect 'killsprite' in ftype=")]
    [TestCase("SpriteCounter stype=coin", "SpriteCountr stype=coin",
        "g:20: error: unknown termination 'SpriteCountr'; did you mean 'SpriteCounter'?")]
    [TestCase("cooldown", "coolDown", "g:5: warning: unknown parameter 'coolDown' of Chaser is ignored; did you mean 'cooldown'?")]
    [TestCase("cooldown=50", "cooldown=1.5", "g:5: warning: cooldown must be a whole number")]
    [TestCase("speed=0.5", "speed=0,5", "g:6: warning: speed must be a number")]
    [TestCase("GOLD", "gold", "g:3: warning: color must be a colour such as RED, so 'gold' is ignored; did you mean 'GOLD'?")]
    [TestCase("color=GOLD", "color = GOLD", "g:3: error: '=' has no value")]
    [TestCase("color=GOLD", "color=GOLD // shiny", "g:3: error: a comment starts with '#'")]
    [TestCase("coin > Immovable", "coin>Immovable", "g:3: error: a sprite needs ' > '")]
    [TestCase("coin > Immovable", "coin\u00a0> Immovable", "g:3: warning: a no-break or other special space")]
    [TestCase("avatar wall >", "avatar wall", "g:14: error: expected a rule")]
    [TestCase("c > coin", "cc > coin", "g:10: error: expected a mapping")]
    [TestCase("BasicGame", "Basicgame", "g:1: error: a game starts with 'BasicGame'")]
    [TestCase("BasicGame\n", "", "g:1: error: a game starts with 'BasicGame'")]
    [TestCase("BasicGame", "BasicGame no_players=2", "g:1: error: two-player games are not supported")]
    [TestCase("BasicGame", "GameSpace", "g:1: error: GameSpace files are not supported")]
    [TestCase("SpriteSet", "SpriteSet:", "g:2: error: unknown section 'SpriteSet:'; did you mean 'SpriteSet'?")]
    [TestCase("SpriteSet", "SpriteSet here", "g:2: error: 'SpriteSet' must be alone on its line")]
    [TestCase("LevelMapping", "Levelmapping", "g:9: error: unknown section 'Levelmapping'; did you mean 'LevelMapping'?")]
    [TestCase("TerminationSet", "Terminations", "g:18: error: unknown section 'Terminations'; did you mean 'TerminationSet'?")]
    [TestCase("    LevelMapping", "",
        "g:10: error: this line does not declare a sprite; is the 'LevelMapping' heading missing? (likewise on lines 11, 12)")]
    [TestCase("    InteractionSet", "", "g:14: error: expected a mapping")]
    [TestCase("    SpriteSet", "SpriteSet", "g:2: error: bad indentation")]
    [TestCase("    LevelMapping", "     LevelMapping", "g:9: error: bad indentation: 'LevelMapping' must line up")]
    [TestCase("    InteractionSet", "InteractionSet", "g:13: error: bad indentation")]
    [TestCase("        pit >", "pit >", "g:4: error: bad indentation")]
    [TestCase("        c > coin", "    c > coin", "g:10: error: bad indentation: this line is in no section")]
    [TestCase("        avatar wall", "       avatar wall",
        "g:15: error: bad indentation: this line is indented more than line 14, so it is ignored (likewise on lines 16, 17)")]
    [TestCase("        pit >", "        \tpit >",
        "g:4: warning: 'pit' is indented by just one tab or space more than line 3, which makes it a kind of 'coin'")]
    [TestCase("        coin avatar", "\t\tcoin avatar", "g:15: warning: tabs and spaces are mixed")]
    [TestCase("MovingAvatar", "Passive", "g:8: error: no character of the LevelMapping places an avatar; no sprite has an avatar's class")]
    [TestCase("win=True", "win=False", "g:18: warning: there is no way to win")]
    public void OneMistakeGetsOneMessage(string old, string replacement, string message) =>
        Assert.That(Sample.Problems(Sample.With(old, replacement)), Has.Length.EqualTo(1).And.All.StartsWith(message));

    [Test]
    public void AnAvatarThatNoCharacterPlacesIsNamed() => Assert.That(
        Sample.Problems(Sample.With("c > coin", "c > coin\n        A > pit", Sample.With("avatar > Mov", "hero > Mov"))),
        Is.EqualTo(["g:9: error: no character of the LevelMapping places an avatar; add a line such as 'A > hero'"]));

    [Test]
    public void AnEffectOfAnotherVersionOfGvgaiIsAWarningAndAnInventedOneAnError()
    {
        Assert.That(
            Sample.Problems(Sample.With("stepBack", "killIfScoreNegative")),
            Has.None.Contains("error").And.Some.Match("another version of GVGAI.*the rest of the file is ignored"));
        Assert.That(
            Sample.Problems(Sample.With("stepBack", "killIfMoonIsFull")), Is.EqualTo(["g:14: error: unknown effect 'killIfMoonIsFull'"]));
    }

    [Test]
    public void AutotilingWithoutAPictureIsSaidToBreakGvgai() =>
        Assert.That(
            Sample.Problems(Sample.With("pit > Immovable", "pit > Immovable autotiling=True")).Single(),
            Does.StartWith("g:4: warning").And.Contain("GVGAI throws"));

    [TestCase("Imovable", "Immovable")]
    [TestCase("RandmNCP", "RandomNPC")]
    [TestCase("Boulder", null)]
    [TestCase("Unmovable", null)]
    public void OnlyALikelyTypoGetsASuggestion(string word, string meant) => Assert.That(
        Sample.Problems(Sample.With("pit > Immovable", "pit > " + word))[0],
        Does.EndWith(meant is null ? $"'{word}'" : $"did you mean '{meant}'?"));

    [Test]
    public void ALevelIsCheckedEvenIfTheGameHasErrors() => Assert.That(
        Sample.Problems(Sample.With("stepBack", "stepBak"), "wwww\nwCcw\n").Skip(1),
        Is.EqualTo(["l:1: error: the level has no avatar; place one with 'A'",
            "l:2: warning: unmapped character 'C' in column 2 is an empty tile; did you mean 'c'?"]));

    [Test]
    public void AFloodOfProblemsIsCutShortAndHidesNoError()
    {
        string oddities = string.Concat(Enumerable.Range(0, 1000).Select(i => $"        avatar wall > stepBack odd{i}=1\n"));

        string[] problems =
            Sample.Problems(Sample.With("    TerminationSet", oddities + "        avatar wall > stepBak\n    TerminationSet"));

        Assert.That(
            problems, Has.Length.EqualTo(102).And.One.Contains("more problems than are listed").And.One.Contains("error: unknown effect"));
    }

    [Test]
    public void ControlCharactersDoNotReachTheTerminal() =>
        Assert.That(Sample.Problems(Sample.With("stepBack", "\u001b[2J")), Is.EqualTo([@"g:14: error: unknown effect '\u001b[2J'"]));

    [Test]
    public void NoGameOrLevelOfTheCorpusHasAnError()
    {
        string[] files = Directory.GetFiles(Path.Combine(Outside.Shared, "gvgai"), "*_lvl?.txt", SearchOption.AllDirectories);

        Diagnostic[] problems =
        [
            .. from levels in files.GroupBy(file => file[..^"_lvl0.txt".Length] + ".txt")
               let check = new GameCheck(TextFile.Read(levels.Key), levels.Key)
               from problem in check.Problems.Concat(levels.SelectMany(file => check.ProblemsOf(Level.Read(file))))
               select problem,
        ];

        Assert.That(files, Has.Length.EqualTo(650));
        Assert.That(problems.Where(problem => problem.Severity == Severity.Error), Is.Empty);
    }
}
