using SkiaSharp;

namespace LevelLab.Pictures;

internal static class ColourExtensions
{
    /// <summary>The colour that lies <paramref name="share"/> of the way from this one to <paramref name="target"/>.</summary>
    public static SKColor Towards(this SKColor colour, SKColor target, float share)
    {
        return new SKColor(Mix(colour.Red, target.Red), Mix(colour.Green, target.Green), Mix(colour.Blue, target.Blue));

        byte Mix(byte from, byte to) => (byte)MathF.Round(from + ((to - from) * share));
    }

    /// <summary>The colour as SVG and CSS write it.</summary>
    public static string Hex(this SKColor colour) => $"#{(uint)colour & 0xffffff:x6}";

    /// <summary>Whether white reads better on it than black, by Rec. 601 luma.</summary>
    public static bool IsDark(this SKColor colour) => (0.299 * colour.Red) + (0.587 * colour.Green) + (0.114 * colour.Blue) < 140;
}
