using SkiaSharp;
using VgdlEngine.Rules;

namespace LevelLab.Pictures;

/// <summary>The sides of a tile on which a sprite of the same type lies. Their sum numbers an autotiling sprite's image.</summary>
[Flags]
internal enum Sides
{
    None = 0,
    Left = 1,
    Right = 2,
    Above = 4,
    Below = 8,
}

/// <summary>The images that a game names, from a folder laid out as GVGAI's <c>sprites/</c>.</summary>
internal sealed class SpriteArt : IDisposable
{
    private readonly string _folder;
    private readonly string _given;
    private readonly Dictionary<string, SKImage?> _images = [];
    private readonly SortedSet<string> _missing = new(StringComparer.Ordinal);

    /// <summary>Takes the sprites folder, or the checkout that holds it.</summary>
    public SpriteArt(string folder)
    {
        _given = folder;
        string inner = Path.Combine(folder, "sprites");
        _folder = Directory.Exists(inner) ? inner
            : Directory.Exists(folder) ? folder
            : throw new UsageException($"{folder}: no such folder. --sprites names GVGAI's sprites/ folder.");
    }

    /// <summary>Names the images that were asked for and not found, if any.</summary>
    public void WarnOfMissing(TextWriter warnings)
    {
        if (_missing.Count > 0)
        {
            warnings.WriteLine($"warning: '{_given}' has no readable image for {string.Join(", ", _missing)}; drawing shapes for those.");
        }
    }

    /// <summary>Null if the type names no image, or the folder lacks it. Of an animation, the first frame.</summary>
    public SKImage? Find(SpriteType type, Sides neighbours)
    {
        if ((type.Parameters.GetValueOrDefault("orientedImg") ?? type.Parameters.GetValueOrDefault("img")) is not { } name)
        {
            return null;
        }

        string stem = name.EndsWith(".png", StringComparison.Ordinal) ? name[..^4] : name;
        bool autotiles = "true".Equals(type.Parameters.GetValueOrDefault("autotiling"), StringComparison.OrdinalIgnoreCase);
        var image = (autotiles ? Load($"{stem}_{(int)neighbours}") : null)
            ?? Load(stem) ?? Load(stem + "_0") ?? Load(stem + "_RIGHT") ?? Load(stem + "_RIGHT_0");
        if (image is null)
        {
            _missing.Add(name);
        }

        return image;
    }

    public void Dispose()
    {
        foreach (var image in _images.Values)
        {
            image?.Dispose();
        }
    }

    private SKImage? Load(string stem)
    {
        if (!_images.TryGetValue(stem, out var image))
        {
            // A game's text may come from anyone, so it gets no files from outside the folder.
            string path = Path.Join(_folder, stem + ".png");
            bool inside = !stem.Split('/', '\\').Contains("..");
            _images[stem] = image = inside && File.Exists(path) ? SKImage.FromEncodedData(path) : null;
        }

        return image;
    }
}
