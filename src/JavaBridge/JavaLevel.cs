using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace JavaBridge;

/// <summary>A Java generator's level, written in the game's own characters.</summary>
/// <param name="Level">The level.</param>
/// <param name="LostSprites">
/// The sprites that the generator placed and that had to be left out or replaced, as no character of the game places them there.
/// </param>
public sealed record JavaLevel(Level Level, IReadOnlyList<string> LostSprites)
{
    /// <summary>
    /// Gives each tile the character with the most of its sprites and the fewest others, which are usually a floor.
    /// <paramref name="mapping"/> has a line of a character and its sprites for each, or is empty if the rows use the game's.
    /// </summary>
    internal static JavaLevel Translate(Game game, IEnumerable<string> rows, string mapping)
    {
        var level = new Level(rows);
        if (mapping.Length == 0)
        {
            return new JavaLevel(level, []);
        }

        var meanings =
            mapping.Split('\n').ToDictionary(line => line[0], line => line[1..].Split(' ', StringSplitOptions.RemoveEmptyEntries));
        var choices = level.Rows.SelectMany(row => row)
            .Distinct()
            .ToDictionary(symbol => symbol, symbol => Nearest(game, meanings.GetValueOrDefault(symbol, [])));
        return new JavaLevel(
            new Level(level.Rows.Select(row => string.Concat(row.Select(symbol => choices[symbol].Symbol)))),
            [.. choices.Values.SelectMany(choice => choice.Lost).Distinct().Order(StringComparer.Ordinal)]);
    }

    private static (char Symbol, string[] Lost) Nearest(Game game, string[] wanted)
    {
        // An avatar is never added or dropped for the sake of another sprite. One in another guise is better than none.
        bool avatar = game.Types.Any(type => type.IsAvatar && wanted.Contains(type.Name));
        var candidates =
            from entry in game.Mapping
            where entry.Value.Any(type => type.IsAvatar) == avatar
            let lost = wanted.Except(entry.Value.Select(type => type.Name)).ToArray()
            where avatar || lost.Length < wanted.Distinct().Count()
            orderby lost.Length, entry.Value.Any(type => type.IsAvatar && !type.IsLeaf), entry.Value.Count
            select (entry.Key, lost);
        return candidates.FirstOrDefault((' ', wanted));
    }
}
