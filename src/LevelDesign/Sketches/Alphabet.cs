namespace LevelDesign.Sketches;

/// <summary>The checked tile types of a request: their names, and maps to and from text.</summary>
internal sealed class Alphabet
{
    private readonly Dictionary<string, byte> _byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<char, byte> _byCharacter = [];

    public Alphabet(IReadOnlyList<TileType> types)
    {
        if (types.Count is 0 or > TileSet.Capacity)
            throw new SketchException("TileTypes", $"must list from 1 to {TileSet.Capacity} tile types, not {types.Count}");

        Types = types;
        for (byte index = 0; index < types.Count; index++)
        {
            TileType type = types[index];
            string field = $"TileTypes[{index}]";
            if (type.Name.Length == 0 || type.Name.Contains(',') || type.Name != type.Name.Trim())
                throw new SketchException($"{field}.name", "must not be empty, hold a comma, or start or end with a space");
            if (!_byName.TryAdd(type.Name, index))
                throw new SketchException($"{field}.name", $"'{type.Name}' is already the name of TileTypes[{_byName[type.Name]}]");
            if (type.AsciiChar == ';' || char.IsControl(type.AsciiChar) || char.IsSurrogate(type.AsciiChar))
                throw new SketchException($"{field}.asciiChar", "must be a printable character other than ';', which divides rows");
            if (!_byCharacter.TryAdd(type.AsciiChar, index))
            {
                throw new SketchException(
                    $"{field}.asciiChar", $"'{type.AsciiChar}' already stands for {types[_byCharacter[type.AsciiChar]].Name}");
            }

            if (type.DefaultTile && Default is { } earlier)
            {
                throw new SketchException(
                    $"{field}.defaultTile", $"{types[earlier].Name} is already the default tile, and there can be only one");
            }

            Default = type.DefaultTile ? index : Default;
            Passable = type.Passable ? Passable.With(index) : Passable;
        }
    }

    public IReadOnlyList<TileType> Types { get; }

    public byte? Default { get; }

    public TileSet Passable { get; }

    public byte Find(string name, string field) => _byName.TryGetValue(name, out byte type)
        ? type
        : throw new SketchException(
            field, $"there is no tile type '{name}'; choose from {string.Join(", ", Types.Select(known => known.Name))}");

    public TileSet Find(IEnumerable<string> names, string field) =>
        names.Aggregate(default(TileSet), (set, name) => set.With(Find(name, field)));

    /// <summary>A semicolon after the last row is allowed.</summary>
    public Sketch Read(string map, string field)
    {
        string[] rows = (map.EndsWith(';') ? map[..^1] : map).Split(';');
        int width = rows[0].Length;
        if (width is 0 or > Sketch.LongestSide || rows.Length > Sketch.LongestSide)
        {
            throw new SketchException(
                field, $"a map must have from 1 to {Sketch.LongestSide} tiles a side, and this one is {width} by {rows.Length}");
        }

        byte[] tiles = new byte[width * rows.Length];
        for (int y = 0; y < rows.Length; y++)
        {
            if (rows[y].Length != width)
                throw new SketchException(field, $"row {y + 1} has {rows[y].Length} tiles, but row 1 has {width}");

            for (int x = 0; x < width; x++)
            {
                char letter = rows[y][x];
                if (!_byCharacter.TryGetValue(letter, out tiles[(y * width) + x]))
                {
                    throw new SketchException(
                        field,
                        $"{(char.IsControl(letter) || char.IsSurrogate(letter) ? $"U+{(int)letter:X4}" : $"'{letter}'")} in row {y + 1}, "
                        + $"column {x + 1} is no tile type's asciiChar");
                }
            }
        }

        return new Sketch(width, tiles);
    }

    public string Write(Sketch map) =>
        string.Join(';', map.Tiles.Select(type => Types[type].AsciiChar).Chunk(map.Width).Select(row => new string(row)));
}
