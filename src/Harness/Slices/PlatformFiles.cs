using LevelDesign.Slices;
using LevelLab;
using VgdlEngine.Language;

namespace Harness.Slices;

internal sealed record PlatformFile(string Path, PlatformLevel Level, LegendFile Legend);

/// <summary>Reads platformer levels, each with the legend that was named or else that of its folder.</summary>
internal sealed class PlatformFiles(string? legendPath)
{
    private readonly LegendFile? _named = legendPath is null ? null : LegendFile.Read(legendPath);
    private readonly Dictionary<string, LegendFile> _byFolder = [];

    public LegendFile Default => _named ?? LegendFile.BuiltIn;

    /// <summary>A file, or a folder's .txt files in the order of their names.</summary>
    public List<PlatformFile> All(string path)
    {
        string[] files = Directory.Exists(path)
            ? Directory.GetFiles(path, "*.txt", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
            : [path];
        return files.Length > 0
            ? [.. files.Order(StringComparer.Ordinal).Select(One)]
            : throw new UsageException($"{path}: the folder has no .txt level.");
    }

    /// <summary>Levels that are to be learnt from together.</summary>
    public List<PlatformFile> Corpus(IEnumerable<string> paths)
    {
        List<PlatformFile> files = [.. paths.SelectMany(All)];
        return files.Find(file => !file.Level.Legend.Tiles.ToHashSet().SetEquals(files[0].Level.Legend.Tiles)) is { } odd
            ? throw new UsageException($"{odd.Path} has another legend than {files[0].Path}; name one for all with --legend.")
            : files;
    }

    public PlatformFile One(string path)
    {
        string[] lines = TextFile.Read(path).Split('\n');
        string folder = Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".";
        LegendFile legend = _named
            ?? (_byFolder.TryGetValue(folder, out LegendFile? known) ? known : _byFolder[folder] = LegendFile.In(folder));
        IReadOnlyDictionary<char, TileTraits> tiles = legend.Legend.Tiles;

        // Where a space is a tile, an editor may have trimmed it from the ends of rows. Where it is none, it may have added some.
        bool spaceIsTile = tiles.ContainsKey(' ');
        var rows = lines.Select((line, index) => (Text: spaceIsTile ? line : line.Trim(), Line: index + 1))
            .SkipWhile(row => row.Text.Length == 0 && !spaceIsTile)
            .Reverse().SkipWhile(row => row.Text.Length == 0).Reverse().ToList();
        if (rows.Count is 0 or > PlatformLevel.Tallest)
        {
            throw new VgdlException(
                path, 1, rows.Count == 0 ? "the level is empty" : $"the level has {rows.Count} rows; the limit is {PlatformLevel.Tallest}");
        }

        int width = spaceIsTile ? rows.Max(row => row.Text.Length) : rows.CountBy(row => row.Text.Length).MaxBy(entry => entry.Value).Key;
        foreach ((string text, int line) in rows)
        {
            int column = text.TakeWhile(tiles.ContainsKey).Count();
            if (column < text.Length)
            {
                throw new VgdlException(
                    path, line, $"'{text[column]}' in column {column + 1} is not in {legend.Name}; name another with --legend");
            }

            if (text.Length != width && !spaceIsTile)
            {
                throw new VgdlException(path, line, $"this row has {text.Length} tiles, and most have {width}");
            }
        }

        return new PlatformFile(path, new PlatformLevel([.. rows.Select(row => row.Text.PadRight(width))], legend.Legend), legend);
    }
}
