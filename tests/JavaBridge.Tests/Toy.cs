using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace JavaBridge.Tests;

/// <summary>A game small enough to play on paper: take every coin for 2 points each.</summary>
internal static class Toy
{
    public const string Coins = """
        BasicGame square_size=10
            SpriteSet
                floor > Immovable
                coin > Immovable
                ghost > Immovable
                avatar > MovingAvatar
            LevelMapping
                . > floor
                c > floor coin
                A > floor avatar
            InteractionSet
                avatar wall > stepBack
                coin avatar > killSprite scoreChange=2
            TerminationSet
                SpriteCounter stype=coin win=True
        """;

    /// <summary>Three steps to the right win, with coins at the second and the third.</summary>
    public static Stage Corridor => Stage(Coins, "wA.ccw");

    public static Stage Stage(string game, params string[] rows) => new(Game.Parse(game, "toy"), new Level(rows));

    public static GameAction[] Actions(string letters) => [.. letters.Select(letter => (GameAction)"NULDRS".IndexOf(letter))];
}
