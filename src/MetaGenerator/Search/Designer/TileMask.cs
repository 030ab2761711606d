using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>Which tiles of a level are pinned: a grid of its size, in which <c>x</c> stays and <c>.</c> is free.</summary>
public sealed class TileMask
{
    private const char Pinned = 'x', Free = '.';

    private readonly string _file;

    private TileMask(string[] rows, string file)
    {
        Rows = rows;
        _file = file;
    }

    /// <summary>The rows from top to bottom, all of one length.</summary>
    public IReadOnlyList<string> Rows { get; }

    /// <summary>Reads a mask's file.</summary>
    /// <exception cref="VgdlException">The file cannot be read, or holds no mask.</exception>
    public static TileMask Read(string path) => Parse(TextFile.Read(path), path);

    /// <summary>
    /// Reads the text of a mask; <paramref name="file"/> names it in messages. A capital X, and blanks round the grid, are taken as meant.
    /// </summary>
    /// <exception cref="VgdlException">The text holds no mask.</exception>
    public static TileMask Parse(string text, string file)
    {
        Excerpt mask = Markdown.Other(TextFile.Lines(text, file));
        string[] lines = [.. Enumerable.Repeat("", mask.Skipped), .. mask.Lines.Select(line => line.Trim())];
        int first = Array.FindIndex(lines, line => line.Length > 0);
        if (first < 0)
        {
            throw new VgdlException(file, 1, "the mask is empty");
        }

        string[] rows =
            [.. lines[first..(Array.FindLastIndex(lines, line => line.Length > 0) + 1)].Select(row => row.Replace('X', Pinned))];
        foreach ((int y, string row) in rows.Index())
        {
            if (row.AsSpan().IndexOfAnyExcept(Pinned, Free) is >= 0 and var x)
            {
                throw new VgdlException(file, first + y + 1,
                    $"column {x + 1} has '{row[x]}'; a mask has only '{Pinned}' for a tile that stays and '{Free}' for one that is free");
            }

            if (row.Length != rows[0].Length)
            {
                throw new VgdlException(
                    file, first + y + 1, $"this row of the mask has {row.Length} tiles, and the first has {rows[0].Length}");
            }
        }

        return new TileMask(rows, file);
    }

    /// <summary>Whether the tile in this column and row stays. The top left one is (0, 0).</summary>
    public bool IsPinned(int x, int y) => Rows[y][x] == Pinned;

    internal void RequireSizeOf(Level level)
    {
        if ((Rows[0].Length, Rows.Count) != (level.Width, level.Height))
        {
            throw new VgdlException(_file, 1,
                $"the mask is {Rows[0].Length}x{Rows.Count} tiles and the level is {level.Width}x{level.Height}; "
                + "they must be the same size");
        }
    }
}
