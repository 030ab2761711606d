namespace VgdlEngine.Language;

/// <summary>A level as text: one character a tile. A game's <c>LevelMapping</c> gives the characters their meaning.</summary>
public sealed class Level
{
    /// <summary>
    /// Takes rows exactly as GVGAI would: the first sets the width, longer ones are cut, and shorter ones are filled with empty tiles.
    /// </summary>
    /// <exception cref="VgdlException">There are no tiles, or more than the limit.</exception>
    public Level(IEnumerable<string> rows)
        : this([.. rows], "level", 1, null, [])
    {
    }

    internal Level(string[] rows, string file, int firstLine, IReadOnlyList<MappingLine>? mapping, IReadOnlyList<Diagnostic> warnings)
    {
        File = file;
        FirstLine = firstLine;
        Mapping = mapping;
        Warnings = warnings;
        (Width, Height) = (rows.Length == 0 ? 0 : rows[0].Length, rows.Length);
        if (Width == 0)
            throw new VgdlException(file, firstLine, "the level is empty");

        if (Math.Max(Width, Height) > Limits.LevelSide || Width * Height > Limits.LevelTiles)
        {
            throw new VgdlException(file, firstLine,
                $"the level is {Width} by {Height} tiles; the limit is {Limits.LevelSide} a side and {Limits.LevelTiles} in all");
        }

        Rows = [.. rows.Select(row => row.Length > Width ? row[..Width] : row.PadRight(Width))];
    }

    /// <summary>The rows from top to bottom, each <see cref="Width"/> characters long. A space is an empty tile.</summary>
    public IReadOnlyList<string> Rows { get; }

    /// <summary>The number of tiles in a row.</summary>
    public int Width { get; }

    /// <summary>The number of rows.</summary>
    public int Height { get; }

    /// <summary>The name that messages about this level use.</summary>
    public string File { get; }

    /// <summary>What was odd about the file, whatever game it is for.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>The line of the file that holds the first row.</summary>
    internal int FirstLine { get; }

    /// <summary>The level's own mapping, which replaces the game's, if its file has one.</summary>
    internal IReadOnlyList<MappingLine>? Mapping { get; }

    /// <summary>Reads a plain level file, or the <c>LevelMapping</c> / <c>LevelDescription</c> file that GVGAI's generators save.</summary>
    /// <exception cref="VgdlException">The file cannot be read or holds no level.</exception>
    public static Level Read(string path) => Parse(TextFile.Read(path), path);

    /// <summary>Reads the text of a level file; <paramref name="file"/> names it in messages.</summary>
    /// <exception cref="VgdlException">The text holds no level.</exception>
    public static Level Parse(string text, string file) => LevelParser.Parse(text, file);

    /// <summary>The rows, each followed by a line feed.</summary>
    public override string ToString() => string.Concat(Rows.Select(row => row + "\n"));
}
