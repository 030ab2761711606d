namespace LevelDesign.Slices;

/// <summary>What matters about a platformer's tile.</summary>
[Flags]
public enum TileTraits
{
    /// <summary>Empty air.</summary>
    None = 0,

    /// <summary>Can be stood on and not passed.</summary>
    Solid = 1,

    /// <summary>Ground or an island of it, as against a block that hangs above the way.</summary>
    Ground = 2,

    /// <summary>An enemy.</summary>
    Enemy = 4,

    /// <summary>A coin, or a block that holds something.</summary>
    Reward = 8,

    /// <summary>Part of a pipe.</summary>
    Pipe = 16,

    /// <summary>The left half of a pipe.</summary>
    Left = 32,

    /// <summary>The right half of a pipe.</summary>
    Right = 64,

    /// <summary>The mouth of a pipe.</summary>
    Top = 128,

    /// <summary>Solid and harmful, as a cannon is.</summary>
    Hazard = 256,
}

/// <summary>The meaning of each character of a level, from the words that the Video Game Level Corpus describes its tiles with.</summary>
public sealed class TileLegend
{
    /// <summary>
    /// Reads each character's properties, such as <c>solid</c>, <c>ground</c>, <c>enemy</c>, <c>collectable</c> or <c>top-left pipe</c>.
    /// Unknown ones are passed over.
    /// </summary>
    /// <exception cref="ArgumentException">No tile is empty, or none is solid.</exception>
    public TileLegend(IReadOnlyDictionary<char, IReadOnlyList<string>> properties)
    {
        Tiles = properties.ToDictionary(tile => tile.Key, tile => TraitsOf(tile.Value));
        Empty = Tiles.Keys.Where(tile => Tiles[tile] == TileTraits.None)
            .OrderBy(tile => !properties[tile].Contains("empty", StringComparer.OrdinalIgnoreCase))
            .Cast<char?>()
            .FirstOrDefault()
            ?? throw new ArgumentException("The legend has no empty tile.");
        Ground = Like(TileTraits.Solid | TileTraits.Ground)
            ?? Like(TileTraits.Solid)
            ?? throw new ArgumentException("The legend has no plain solid tile.");
    }

    /// <summary>Every character's traits.</summary>
    public IReadOnlyDictionary<char, TileTraits> Tiles { get; }

    /// <summary>The character for air.</summary>
    public char Empty { get; }

    internal char Ground { get; }

    /// <summary>The first character with just these traits.</summary>
    internal char? Like(TileTraits traits) => Tiles.Where(tile => tile.Value == traits).Select(tile => (char?)tile.Key).FirstOrDefault();

    private static TileTraits TraitsOf(IReadOnlyList<string> properties)
    {
        string[] own = string.Concat(string.Join(' ', properties).Select(letter => char.IsLetter(letter) ? letter : ' ')).Split(' ');
        TileTraits If(TileTraits trait, params string[] words) =>
            own.Intersect(words, StringComparer.OrdinalIgnoreCase).Any() ? trait : TileTraits.None;
        TileTraits traits = If(TileTraits.Solid, "solid") | If(TileTraits.Ground, "ground")
            | If(TileTraits.Reward, "collectable", "collectible", "coin", "question", "powerup") | If(TileTraits.Pipe, "pipe");
        return traits | If(traits.HasFlag(TileTraits.Solid) ? TileTraits.Hazard : TileTraits.Enemy, "enemy", "damaging", "hazard")
            | (traits.HasFlag(TileTraits.Pipe)
                ? If(TileTraits.Left, "left") | If(TileTraits.Right, "right") | If(TileTraits.Top, "top")
                : TileTraits.None);
    }
}
