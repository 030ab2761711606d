using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace MetaGenerator.Tests;

/// <summary>Games small enough to work out on paper.</summary>
internal static class TinyGames
{
    /// <summary>
    /// Enough for a generator's results to steer well beyond its lag.
    /// The designer's lag is a sixth of the others', and its trials are dear.
    /// </summary>
    public static int EvaluationsFor(string generator) => generator == "designer" ? 30 : 120;

    /// <summary>Reach the goal (g) within the time limit, past coins (c) and traps (x).</summary>
    public static Game Maze(int timeLimit = 60) => Parse($"""
        BasicGame
            SpriteSet
                floor > Immovable
                coin > Immovable
                trap > Immovable
                goal > Immovable
                avatar > MovingAvatar
                wall > Immovable
            LevelMapping
                . > floor
                c > floor coin
                x > floor trap
                g > floor goal
                A > floor avatar
            InteractionSet
                avatar wall > stepBack
                avatar EOS > stepBack
                coin avatar > killSprite scoreChange=1
                goal avatar > killSprite scoreChange=5
                avatar trap > killSprite
            TerminationSet
                SpriteCounter stype=avatar limit=0 win=False
                SpriteCounter stype=goal limit=0 win=True
                Timeout limit={timeLimit} win=False
        """);

    /// <summary>Every germ (b) spawns a germ at every tick.</summary>
    public static Game Plague => Parse("""
        BasicGame
            SpriteSet
                germ > SpawnPoint stype=germ prob=1 cooldown=1
                avatar > MovingAvatar
            LevelMapping
                b > germ
            InteractionSet
                avatar wall > stepBack
            TerminationSet
                Timeout limit=500 win=True
        """);

    public static Game Parse(string text) => Game.Parse(text, "tiny.txt");

    /// <summary>One row with walls all round.</summary>
    public static Level Corridor(string row) => new([new string('w', row.Length + 2), $"w{row}w", new string('w', row.Length + 2)]);

    public static int CountOf(this Level level, char symbol) => level.Rows.Sum(row => row.Count(other => other == symbol));

    public static IEnumerable<(int X, int Y)> Find(this Level level, char symbol) =>
        from y in Enumerable.Range(0, level.Height)
        from x in Enumerable.Range(0, level.Width)
        where level.Rows[y][x] == symbol
        select (x, y);
}
