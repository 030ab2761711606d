using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Tests.Simulation;

/// <summary>Effects on examples that are worked out by hand. For an effect that GVGAI does not have, this is the only test.</summary>
internal sealed class WorkedEffectTests
{
    [Test]
    public void AddHealthPointsAddsItsValueAtEachTouch()
    {
        State end = Walk("avatar coin > addHealthPoints value=2 killSecond=True", "Acc");

        Assert.That(end.Health, Is.EqualTo(5 + 2 + 2));
    }

    /// <summary>The avatar starts with 5 health points, and walks from the left end of one row to its right end.</summary>
    private static State Walk(string rule, string row)
    {
        string text = $"""
            BasicGame square_size=10
                SpriteSet
                    coin > Immovable
                    avatar > MovingAvatar healthPoints=5
                LevelMapping
                    c > coin
                InteractionSet
                    {rule}
                TerminationSet
                    Timeout limit=100 win=True
            """;
        var board = new Board(Game.Parse(text, "game", strict: true), new Level([row]));
        return Referee.Replay(board, seed: 0, Enumerable.Repeat(GameAction.Right, row.Length - 1));
    }
}
