using SkiaSharp;

namespace LevelLab.Pictures;

internal static class PngEncoding
{
    public static byte[] Png(this SKSurface surface)
    {
        using var image = surface.Snapshot();
        using var png = image.Encode(SKEncodedImageFormat.Png, 100);
        return png.ToArray();
    }
}
