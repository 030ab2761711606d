using VgdlEngine.Language;

namespace VgdlEngine.Tests.Language;

internal sealed class LevelTests
{
    [TestCase("wAw\nwcw", "wAw|wcw", 0)]
    [TestCase("wAw\nw\n", "wAw|w  ", 0)]
    [TestCase("wAw\n   \nwcw\n   \n", "wAw|   |wcw|   ", 0)]
    [TestCase("wAw\nwcw  \n", "wAw|wcw", 0)]
    [TestCase(" A \nwcw\n", " A |wcw", 0)]
    [TestCase("wAw\nwcww\n", "wAw|wcw", 2)]
    [TestCase("wAw\nwcw\n\n", "wAw|wcw", 3)]
    [TestCase("\n\nwAw\nwcw\n", "wAw|wcw", 1)]
    [TestCase("wAw \t\nwcw \n", "wAw|wcw", 1)]
    [TestCase("LevelMapping\n    x > avatar\nLevelDescription\nx x\n", "x x", 0)]
    public void RowsAreReadWithAWarningWhereGvgaiDiffersOrCuts(string text, string rows, int warnedLine)
    {
        var level = Level.Parse(text, "l");

        Assert.That(string.Join('|', level.Rows), Is.EqualTo(rows));
        Assert.That(level.Warnings.Select(warning => warning.Line), Is.EqualTo(warnedLine == 0 ? [] : new[] { warnedLine }));
    }

    [Test]
    public void RowsThatAreGivenKeepAnEmptyLastOne() => Assert.That(new Level(["wAw", ""]).Rows, Is.EqualTo(["wAw", "   "]));

    [TestCase("", "l:1: error: the level is empty")]
    [TestCase(Sample.Text, "l:1: error: this is a game, not a level")]
    [TestCase("LevelMapping\nx avatar\nLevelDescription\nx\n", "l:2: error: expected a mapping")]
    public void WhatIsNoLevelIsRefused(string text, string message) =>
        Assert.That(() => Level.Parse(text, "l"), Throws.TypeOf<VgdlException>().With.Message.StartsWith(message));

    [TestCase("wcw\n", "l:1: error: the level has no avatar; place one with 'A'")]
    [TestCase("cA\ncA\n", "l:2: warning: there are several avatars; only the first, on line 1, is kept")]
    [TestCase("cA\n?c\n??\n", "l:2: warning: unmapped character '?' in column 1 is an empty tile")]
    [TestCase("cA\n#c\n", "l:2: warning: unmapped character '#' in column 1 is an empty tile; a game cannot map it")]
    [TestCase("cA\n\tc\n", @"l:2: warning: unmapped character '\u0009' in column 1 is an empty tile; a tab is one tile")]
    [TestCase("A\ncc\nccc\ncc\n", "l:2: warning: this row has 2 tiles and is cut to the first row's 1 (likewise on lines 3, 4)")]
    [TestCase("LevelMapping\nx > avatar\ny > conn\nLevelDescription\nx\n", "l:3: warning: unknown sprite 'conn'; did you mean 'coin'?")]
    public void OneMistakeGetsOneMessage(string level, string message) =>
        Assert.That(Sample.Problems(Sample.Text, level), Has.Length.EqualTo(1).And.All.StartsWith(message));

    [Test]
    public void ACharacterForAnUnknownSpriteIsAnErrorOnceALevelUsesIt() => Assert.That(
        Sample.Problems(Sample.With("p > pit", "p > hole")),
        Is.EqualTo(["g:11: warning: unknown sprite 'hole'",
            "l:2: error: 'p' in column 2 stands for 'hole', which cannot be placed: the game has no such sprite"]));

    [Test]
    public void ALevelOfAnotherGameGetsAFewMessages() =>
        Assert.That(
            Sample.Problems(Sample.Text, "A0123456789BCDEFGHIJ"), Has.Length.EqualTo(9).And.One.Contains("a level of another game"));
}
