using System.Text.RegularExpressions;
using LevelLab.Pictures;
using SkiaSharp;
using VgdlEngine.Rules;

namespace Harness.Web.Studio;

/// <summary>
/// All that the page needs to draw a game and take its keys: each sprite's shape and art, and what each character places.
/// </summary>
internal static partial class Looks
{
    private const int ArtSide = 48;

    public static object Of(Game game, string? sprites)
    {
        var theme = new Theme(game);
        using SpriteArt? art = sprites is null ? null : new SpriteArt(sprites);
        Dictionary<SKImage, string> encoded = [];
        string Encode(SKImage image) => encoded.TryGetValue(image, out string? known) ? known : encoded[image] = DataUrl(image);
        string[]? ArtOf(SpriteType type) => art?.Find(type, Sides.None) is null ? null
            : Enumerable.Range(0, 16).Select(sides => art.Find(type, (Sides)sides)!).ToList() is var images
                && images.Distinct().Count() > 1 ? [.. images.Select(Encode)]
            : [Encode(images[0])];
        object Describe(SpriteType type)
        {
            var drawing = new Drawing(theme[type]);
            return new
            {
                type.Id,
                type.Name,
                Remark = theme.Remark(type),
                type.Invisible,
                drawing.Turns,
                Shrink = type.ShrinkFactor,
                Strokes = drawing.Strokes.Select(stroke => new { stroke.Path, Colour = stroke.Colour.Hex(), stroke.Filled }),
                Art = ArtOf(type),
            };
        }

        return new
        {
            Drawing.Size,
            Drawing.LineWidth,
            Paper = art is null ? Drawing.Paper.Hex() : "#000000",
            Pulse = PulseKeys().IsMatch(game.Text),
            Types = (art is null ? game.DrawOrder.OrderBy(theme.LayerOf) : game.DrawOrder.AsEnumerable())
                .Where(type => type.IsPlaceable)
                .Select(Describe)
                .ToList(),
            Symbols = game.Mapping.Select(entry => new
            {
                Symbol = $"{entry.Key}",
                Types = entry.Value.Select(type => type.Id),
                Avatar = entry.Value.Any(type => type.IsAvatar),
            }),
        };
    }

    private static string DataUrl(SKImage image)
    {
        int side = Math.Min(ArtSide, Math.Max(image.Width, image.Height));
        using var surface = SKSurface.Create(new SKImageInfo(side, side));
        surface.Canvas.DrawImage(image, SKRect.Create(side, side), new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear));
        return "data:image/png;base64," + Convert.ToBase64String(surface.Png());
    }

    /// <summary>With this setting GVGAI takes one step for each press of a key, and not for as long as it is held.</summary>
    [GeneratedRegex(@"^[^#\n]*\bkey_handler=Pulse\b", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex PulseKeys();
}
