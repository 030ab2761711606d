using System.Globalization;

namespace VgdlEngine.Rules;

/// <summary>
/// Gives a parameter's value its type. As in GVGAI the text alone decides: a constant's name, else a whole number,
/// else a decimal number, else a truth value, else a word.
/// </summary>
internal static class Literal
{
    public static readonly string[] Colours =
    [
        "BLACK", "BLUE", "BROWN", "DARKBLUE", "DARKGRAY", "DARKGREEN", "GOLD", "GRAY", "GREEN", "LIGHTBLUE", "LIGHTGRAY",
        "LIGHTGREEN", "LIGHTORANGE", "LIGHTRED", "LIGHTYELLOW", "ORANGE", "PINK", "RANDOM", "RED", "WHITE", "YELLOW",
    ];

    public static readonly string[] Directions = ["UP", "DOWN", "LEFT", "RIGHT", "NONE"];

    /// <summary>
    /// A boxed <see cref="int"/>, <see cref="double"/>, <see cref="bool"/>, <see cref="Direction"/>, <see cref="Colour"/> or
    /// <see cref="string"/>.
    /// </summary>
    public static object Parse(string text) => text switch
    {
        "UP" or "DUP" => Direction.Up,
        "LEFT" or "DLEFT" => Direction.Left,
        "DOWN" or "DDOWN" => Direction.Down,
        "RIGHT" or "DRIGHT" => Direction.Right,
        "NONE" or "DNONE" => Direction.None,
        "NIL" or "DNIL" => Direction.Undrawn,
        "GRID" => 0,
        "CONT" => 1,
        _ when Colours.Contains(text) => new Colour(),
        _ when Whole(text) is { } whole => whole,
        _ when Decimal(text) is { } number => number,
        _ when bool.TryParse(text, out bool truth) => truth,
        _ => text,
    };

    public static int? Whole(string text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value) ? value : null;

    /// <summary>The parts of a comma-separated list. Commas at the end do not count.</summary>
    public static string[] List(string text) => text.TrimEnd(',').Split(',');

    // Java's literals may end in a type letter, as in 0.5f.
    private static double? Decimal(string text)
    {
        string digits = text[^1] is 'f' or 'F' or 'd' or 'D' ? text[..^1] : text;
        return digits.Any(char.IsAsciiDigit) && double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : null;
    }

    /// <summary>One of <see cref="Colours"/>. Which one matters only to drawing.</summary>
    public readonly struct Colour;
}
