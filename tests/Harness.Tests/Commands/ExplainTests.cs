using SkiaSharp;

namespace Harness.Tests.Commands;

internal sealed class ExplainTests : CommandTest
{
    [Test]
    public void AGameAloneGivesItsGoalSpritesAndMechanics()
    {
        var json = Run("explain", Save("coins.txt", Coins), "--json").Json;

        Assert.That((string)json["goal"], Is.EqualTo("To win, reach every coin. You lose if you die."));
        Assert.That(
            json["sprites"].Select(sprite => $"{sprite["name"]} {sprite["role"]}"),
            Is.EquivalentTo(new[] { "wall wall", "avatar avatar", "coin goal", "pit hazard" }));
        Assert.That(
            json["mechanics"].Select(mechanic => $"{mechanic["name"]} {mechanic["kind"]}"),
            Is.EqualTo(new[] { "coin reward", "pit threat" }));
    }

    [Test]
    public void EachLevelHasItsOwnEntryWhateverTheOthersAre()
    {
        string game = Save("coins.txt", Coins);
        string open = Save("open.txt", Corridor);
        string shut = Save("shut.txt", "wwwww\nwApcw\nwwwww\n");

        var both = Run("explain", game, open, shut, "--json").Json;

        Assert.That(
            both.Select(level => ((string)level["level"], (bool)level["solvable"], (string)level["verdict"])),
            Is.EqualTo(new[] { (open, true, "won"), (shut, false, "unwinnable") }));
        Assert.That(((double)both[1]["merit"], (double?)both[1]["difficulty"]), Is.EqualTo((0.0, (double?)null)));
        Assert.That(both[0].ToString(), Is.EqualTo(Run("explain", game, open, "--json").Json[0].ToString()));
    }

    [Test]
    public void TheTextNamesTheIdlePieceAndThePictureCrossesItOut()
    {
        var reply =
            Run("explain", Save("coins.txt", Coins), Save("far.txt", "wwwwwwwww\nwp    Acw\nwwwwwwwww\n"), "--out", PathOf("marks.png"));

        Assert.That(reply.Out, Does.Contain("pit is scenery").And.Contain("pit at column 2, row 2"));
        using var picture = SKBitmap.Decode(PathOf("marks.png"));
        SKColor onPit = picture.GetPixel(16 + 48 + 24, 64 + 16 + 48 + 24);
        Assert.That((onPit.Red > 200, onPit.Green < 60), Is.EqualTo((true, true)));
    }

    [Test]
    public void APictureNeedsALevelAndAPngFile()
    {
        AssertRefused(Run("explain", "snowman", "--out", PathOf("a.png")), "no LEVEL is given");
        AssertRefused(Run("explain", "snowman", "snowman_lvl0", "--out", PathOf("a.txt")), ".png");
    }

    [Test]
    public void EvaluateLooksDeeperBeforeItCallsALevelUnsolvable() =>
        Assert.That((bool)Run("evaluate", "archery", "archery_lvl0", "--json").Json[0]["solvable"], Is.True);
}
