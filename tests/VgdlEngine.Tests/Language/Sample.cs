using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Tests.Language;

/// <summary>A faultless game and level to make mistakes in.</summary>
internal static class Sample
{
    public const string Text = """
        BasicGame
            SpriteSet
                coin > Immovable color=GOLD
                pit > Immovable
                foe > Chaser stype=avatar cooldown=50
                    slowFoe > speed=0.5
                    fastFoe > speed=1
                avatar > MovingAvatar
            LevelMapping
                c > coin
                p > pit
                f > slowFoe
            InteractionSet
                avatar wall > stepBack
                coin avatar > killSprite scoreChange=2
                avatar pit > killSprite scoreChange=-1
                foe coin > stepBack
            TerminationSet
                SpriteCounter stype=avatar win=False
                SpriteCounter stype=coin win=True
        """;

    /// <summary>Two steps to the right win with 4 points; one to the left loses.</summary>
    public const string Corridor = "wwwwwww\nwpAccfw\nwwwwwww\n";

    public static string With(string old, string replacement, string text = Text)
    {
        int at = text.IndexOf(old, StringComparison.Ordinal);
        return at < 0 ? throw new ArgumentException($"no '{old}' in the text") : text[..at] + replacement + text[(at + old.Length)..];
    }

    /// <summary>What strict reading finds in a game, called g, and a level, called l.</summary>
    public static string[] Problems(string game, string level = Corridor)
    {
        var check = new GameCheck(game, "g");
        return [.. check.Problems.Concat(check.ProblemsOf(Level.Parse(level, "l"))).Select(problem => problem.ToString())];
    }

    /// <summary>"outcome score ticks" after lenient reading and some actions.</summary>
    public static string Play(string game, string actions, string level = Corridor)
    {
        State state = new Board(Game.Parse(game, "g"), Level.Parse(level, "l")).Start(seed: 1);
        foreach (char letter in actions)
            state.Step(GameActions.TryParse(letter, out GameAction action) ? action : throw new ArgumentException(actions));

        return $"{state.Outcome.ToString().ToLowerInvariant()} {state.Score} {state.Ticks}";
    }
}
