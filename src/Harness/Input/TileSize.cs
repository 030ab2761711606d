using System.Globalization;

namespace Harness.Input;

/// <summary>An option's width and height in tiles: <c>21x13</c>.</summary>
internal sealed record TileSize
{
    public TileSize(string text)
    {
        static int Side(string digits) => int.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);
        Value = text.Split('x', 'X', '×') is [var width, var height] ? (Side(width), Side(height)) : throw new FormatException();
    }

    public (int Width, int Height) Value { get; }

    public override string ToString() => $"{Value.Width}x{Value.Height}";
}
