namespace VgdlEngine.Rules;

/// <summary>What a player does in one tick. An action that the avatar lacks counts as <see cref="Nil"/>.</summary>
/// <remarks>The values are fixed: tables are indexed by them, and the arrows run anticlockwise from 1 to 4.</remarks>
public enum GameAction : byte
{
    /// <summary>No key.</summary>
    Nil,

    /// <summary>The up key.</summary>
    Up,

    /// <summary>The left key.</summary>
    Left,

    /// <summary>The down key.</summary>
    Down,

    /// <summary>The right key.</summary>
    Right,

    /// <summary>The space bar: shoot, strike or jump.</summary>
    Use,
}

/// <summary>Actions written as the letters <c>N U L D R S</c>.</summary>
public static class GameActions
{
    private const string Letters = "NULDRS";

    /// <summary>The action's letter.</summary>
    public static char ToLetter(this GameAction action) => Letters[(int)action];

    /// <summary>One letter for each action.</summary>
    public static string ToLetters(IEnumerable<GameAction> actions) => string.Concat(actions.Select(ToLetter));

    /// <summary>The action that a letter stands for, if any.</summary>
    public static bool TryParse(char letter, out GameAction action)
    {
        int index = Letters.IndexOf(letter);
        action = (GameAction)Math.Max(0, index);
        return index >= 0;
    }

    /// <summary>
    /// The arrow up (0), left (1), down (2) or right (3). Adding 2 gives the opposite one. It relies on the enum's order.
    /// </summary>
    internal static GameAction Arrow(int way) => (GameAction)(1 + (way & 3));
}
