using SkiaSharp;

namespace LevelLab.Pictures;

/// <summary>
/// The typeface of all pictures. It is part of the program, because Skia draws no text at all on a machine without fonts.
/// </summary>
internal static class Lettering
{
    public static SKTypeface Typeface { get; } = Load();

    public static SKFont Font(float size) => new(Typeface, size)
    {
        Subpixel = true,
        Hinting = SKFontHinting.None,
        Edging = SKFontEdging.Antialias,
    };

    private static SKTypeface Load()
    {
        using var stream = typeof(Lettering).Assembly.GetManifestResourceStream("font")!;
        using var data = SKData.Create(stream);
        return SKTypeface.FromData(data);
    }
}
