using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace JavaBridge;

/// <summary>A game and a level for Java to play. Java is given the game's text and the level's rows as our engine read them.</summary>
/// <param name="Game">The rules.</param>
/// <param name="Level">The tiles.</param>
public sealed record Stage(Game Game, Level Level)
{
    /// <summary>The level's own mapping, a line of a character and its sprites for each; empty if it uses the game's.</summary>
    internal string Mapping { get; private init; } = "";

    /// <summary>
    /// Reads the text of a level file, with its own <c>LevelMapping</c> if it has one; <paramref name="file"/> names it in messages.
    /// </summary>
    /// <exception cref="VgdlException">The text holds no level.</exception>
    public static Stage Parse(Game game, string levelText, string file)
    {
        var level = Level.Parse(levelText, file);
        string[] lines = levelText.ReplaceLineEndings("\n").Split('\n');
        var mapping =
            from line in lines.Take(Array.FindIndex(lines, line => line.Trim() == "LevelDescription"))
            let words = line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
            where words is [_, ">", ..]
            select string.Join(' ', words.Skip(2).Prepend(words[0]));
        return new Stage(game, level) { Mapping = string.Join('\n', mapping) };
    }
}
