using VgdlEngine.Rules;

namespace LevelLab.Pictures;

/// <summary>What tells each character of a game from the others.</summary>
internal static class TileNames
{
    /// <summary>
    /// A character's sprites without those of the fullest character that it is built on, and of the rest those that the fewest characters
    /// have. So a plank over lava is a plank, and a key on that plank is a key.
    /// </summary>
    public static SpriteType[] OwnSprites(Game game, char tile)
    {
        SpriteType[] stack = [.. game.Mapping.GetValueOrDefault(tile, []).Distinct()];
        var under = game.Mapping.Values.Where(other => other.Distinct().Count() < stack.Length && other.All(stack.Contains))
            .MaxBy(other => other.Count)
            ?? [];
        int Uses(SpriteType type) => game.Mapping.Values.Count(other => other.Contains(type));
        return stack.Except(under).GroupBy(Uses).MinBy(group => group.Key)?.ToArray() ?? [];
    }

    /// <summary>Those names, or all the character's sprites if another character would be called the same.</summary>
    public static string Of(Game game, char tile)
    {
        SpriteType[] own = OwnSprites(game, tile);
        bool isShared = own.Length > 0 && game.Mapping.Keys.Any(other => other != tile && OwnSprites(game, other).SequenceEqual(own));
        return string.Join('+', (isShared ? game.Mapping[tile] : own).Select(type => type.Name));
    }
}
