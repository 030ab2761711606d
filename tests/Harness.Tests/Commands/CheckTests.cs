using Harness.Input;

namespace Harness.Tests.Commands;

internal sealed class CheckTests : CommandTest
{
    private static IEnumerable<string> Bundled => BundledGames.Names;

    [TestCaseSource(nameof(Bundled))]
    public void SaysSoWhenAllIsWell(string game) =>
        Assert.That(
            Run("check", game, game + "_lvl0", game + "_lvl1"),
            Is.EqualTo(new Reply(0, $"No problems found in {game} and 2 levels.\n", "")));

    [Test]
    public void WarningsAloneDoNotFail()
    {
        string level = Save("level.txt", "wAc?\n");

        Assert.That(
            Run("check", Save("coins.txt", Coins), level),
            Is.EqualTo(new Reply(0, $"{level}:1: warning: unmapped character '?' in column 4 is an empty tile\n", "")));
    }

    [Test]
    public void ReportsTheProblemsOfAllFilesAtOnce()
    {
        string game = Save("coins.txt", Coins.Replace("stepBack", "stepBak").Replace("stype=coin", "stype=coins"));
        string level = Save("level.txt", "wcw\n");

        Assert.That(Run("check", game, PathOf("gone.txt"), level), Is.EqualTo(new Reply(2, $"""
            {game}:10: error: unknown effect 'stepBak'; did you mean 'stepBack'?
            {game}:15: error: unknown sprite 'coins' in stype=; did you mean 'coin'?
            {PathOf("gone.txt")}: error: no such file
            {level}:1: error: the level has no avatar; place one with 'A'

            """, "")));
    }

    [Test]
    public void GivesTheSameAsJson()
    {
        string game = Save("coins.txt", Coins.Replace("stepBack", "explode"));

        var reply = Run("check", game, "--json");
        var problem = reply.Json["problems"].Single();

        Assert.That((reply.Status, (bool)reply.Json["ok"]), Is.EqualTo((2, false)));
        Assert.That(FieldsOf(problem), Is.EqualTo(["file", "line", "severity", "message"]));
        Assert.That(problem.Select(field => field.First.ToString()), Is.EqualTo([game, "10", "error", "unknown effect 'explode'"]));
        Assert.That(Run("check", "snowman", "--json").Out, Is.EqualTo("{\"ok\":true,\"problems\":[]}\n"));
    }

    [Test]
    public void NeedsAGame() => AssertRefused(Run("check"), "GAME is missing");

    [Test]
    public void GenerateRefusesWhatCheckCallsAnErrorInTheSameWords()
    {
        string game = Save("coins.txt", Coins.Replace("stepBack", "stepBak").Replace("scoreChange=2", "scorechange=2"));

        Assert.That(Run("generate", game, "--out", PathOf("run")), Is.EqualTo(new Reply(2, "", Run("check", game).Out)));
        Assert.That(PathOf("run"), Does.Not.Exist);
    }
}
