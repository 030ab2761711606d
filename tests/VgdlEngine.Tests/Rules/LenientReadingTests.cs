using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Tests.Language;

namespace VgdlEngine.Tests.Rules;

internal sealed class LenientReadingTests
{
    // Outcome, score and ticks are what the Java framework gave for the same text and actions.
    [TestCase("stepBack", "stepBak", "running 0 5")]
    [TestCase("avatar pit >", "avatar pitt >", "running 4 5")]
    [TestCase("coin avatar >", "coin avatr >", "running 0 5")]
    [TestCase("coin avatar > ", "coin avatar>", "loss -1 5")]
    [TestCase("scoreChange=2", "scoreChange = 2", "loss -1 5")]
    [TestCase("scoreChange=2", "scorechange=2", "win 0 2")]
    [TestCase("scoreChange=2", "scoreChange=2 // points", "running 0 5")]
    [TestCase("        coin avatar", "         coin avatar", "loss -1 5")]
    [TestCase("        avatar wall", "       avatar wall", "running 0 5")]
    [TestCase("        coin avatar", "coin avatar", "loss -1 5")]
    [TestCase("    InteractionSet", "     InteractionSet", "running 0 5")]
    [TestCase("    TerminationSet", "TerminationSet", "running 3 5")]
    [TestCase("InteractionSet", "Interactions", "running 0 5")]
    [TestCase("TerminationSet", "TerminationSet x", "running 3 5")]
    [TestCase("win=True", "win=Yes", "loss 4 2")]
    [TestCase("SpriteCounter stype=avatar", "SpriteCount stype=avatar", "running 3 5")]
    [TestCase("        SpriteCounter stype=avatar", "    SpriteCounter stype=avatar", "running 3 5")]
    [TestCase("        pit >", "        \tpit >", "loss 1 1")]
    [TestCase("        pit >", "    SpriteSet\n        pit >", "win 4 2")]
    [TestCase("stype=avatar cooldown=50", "stype=avatar cooldown=50 speed=", "running 3 5")]
    public void AMistakeIsPlayedAsGvgaiPlaysItWithAWarning(string old, string replacement, string ending)
    {
        string text = Sample.With(old, replacement);

        Assert.That(Sample.Play(text, "RRLLL"), Is.EqualTo(ending));
        Assert.That(Game.Parse(text, "g").Warnings, Is.Not.Empty);
    }

    [Test]
    public void OnlyTheFirstCutoffSaysThatTheRestIsIgnored()
    {
        var game = Game.Parse(Sample.With("avatar pit >", "avatar pitt >", Sample.With("stepBack", "stepBak")), "g");

        Assert.That(
            game.Warnings.Where(warning => warning.Message.Contains("the rest of the file")).Select(warning => warning.Line),
            Is.EqualTo([14]));
        Assert.That(game.Warnings.Select(warning => warning.Line), Does.Contain(16));
    }

    [Test]
    public void StrictReadingThrowsWithEveryProblem()
    {
        string text =
            Sample.With("color=GOLD", "colour=GOLD", Sample.With("avatar pit >", "avatar pitt >", Sample.With("stepBack", "stepBak")));

        var refusal = Assert.Throws<VgdlException>(() => Game.Parse(text, "g", strict: true));

        Assert.That(
            refusal.Diagnostics.Select(d => (d.Line, d.Severity)),
            Is.EqualTo([(3, Severity.Warning), (14, Severity.Error), (16, Severity.Error)]));
    }
}
