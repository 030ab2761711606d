using Harness.Commands;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Tests.Commands;

internal sealed class EvaluateAndBenchTests : CommandTest
{
    [Test]
    public void AWinnableLevelRanksAboveAWalledOffOne()
    {
        string walled = Save("walled.txt", "wwwww\nwAwcw\nwwwww\n");
        string open = Save("open.txt", Corridor);

        var reply = Run("evaluate", Save("coins.txt", Coins), walled, open, "--json");

        Assert.That(reply.Status, Is.Zero);
        Assert.That(
            reply.Json.Select(row => ((string)row["level"], (bool)row["solvable"])), Is.EqualTo(new[] { (open, true), (walled, false) }));
        Assert.That(FieldsOf(reply.Json[0]), Is.EqualTo(new[] { "level", "solvable", "fitness", "factors" }));
        Assert.That(
            FieldsOf(reply.Json[0]["factors"]),
            Is.EqualTo(new[] { "win", "score", "danger", "dangerRate", "interaction", "uniqueInteraction", "length" }));
        Assert.That((double)reply.Json[0]["factors"]["length"], Is.EqualTo(2), "Factors are raw.");
        Assert.That((double)reply.Json[1]["fitness"], Is.LessThanOrEqualTo(0));
    }

    [Test]
    public void LayoutAddsTheMetricsAndPatternsOfEachLevel()
    {
        string[] command = ["evaluate", Save("coins.txt", Coins), Save("hall.txt", "wwwwww\nwA  cw\nwwwwww\n"), "--layout"];

        var layout = Run([.. command, "--json"]).Json[0]["layout"];

        // Four tiles in a row: the middle two are choke points, and the two ends are dead ends.
        Assert.That(
            ((int)layout["passable"], (int)layout["corridors"], (int)layout["chokePoints"], (int)layout["deadEnds"]),
            Is.EqualTo((4, 1, 2, 2)));
        Assert.That(Run(command).Out, Does.Contain("explore").And.Contain("chokes"));
    }

    [Test]
    public void WeightsDecideTheRanking()
    {
        string[] command =
        [
            "evaluate", Save("coins.txt", Coins), Save("risky.txt", Corridor), Save("long.txt", "wwwwwwww\nwAcccccw\nwwwwwwww\n"), "--json",
            "--weights",
        ];

        Assert.That((string)Run([.. command, "0,0,1,0,0,0,0"]).Json[0]["level"], Does.EndWith("risky.txt"));
        Assert.That((string)Run([.. command, "0,0,0,0,0,0,1"]).Json[0]["level"], Does.EndWith("long.txt"));
    }

    [Test]
    public void ANameThatLooksLikeMarkupStaysWholeInTheTable()
    {
        string level = Save($"[red]{new string('x', 90)}.txt", Corridor);

        Assert.That(Run("evaluate", Save("coins.txt", Coins), level).Out, Does.Contain(level).And.Not.Contain("\u001b"));
    }

    [Test]
    public void BenchReportsEachGameOnItsFirstLevel()
    {
        Save("coins_lvl0.txt", Corridor);

        var reply = Run("bench", Save("coins.txt", Coins), "snowman", "--seconds", "0.02", "--json");

        Assert.That(reply.Json.Select(row => (string)row["game"]), Is.EqualTo(new[] { "coins", "snowman" }));
        Assert.That(FieldsOf(reply.Json[0]), Is.EqualTo(new[] { "game", "stepsPerSecond", "bytesPerStep" }));
        Assert.That(reply.Json.Select(row => (long)row["stepsPerSecond"]), Is.All.Positive);
    }

    [Test]
    public void MidGameIsHalfwayThroughTheExpertsPlay()
    {
        var board = new Board(Game.Parse(Coins, "coins"), new Level(["wA     cw"]));

        Assert.That(GameActions.ToLetters(RolloutSpeed.HalfAPlay(board, 1)), Is.EqualTo("RRR"));
        Assert.That((long)Run("bench", "snowman", "--mid-game", "--seconds", "0.02", "--json").Json[0]["stepsPerSecond"], Is.Positive);
    }

    [Test]
    public void BenchNamesAMissingLevelBeforeMeasuringAnything() =>
        AssertRefused(Run("bench", "snowman", Save("coins.txt", Coins)), "coins_lvl0.txt");
}
