using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace LevelLab.Generators;

internal static class ExampleLevels
{
    /// <summary>
    /// A loaded level in its game's own characters. One that GVGAI's generators saved has a mapping of its own, and is translated.
    /// </summary>
    public static Level InGameCharacters(Board board, string levelText)
    {
        Game game = board.Game;
        Level level = board.Level;
        static string Stack(IEnumerable<SpriteType> types) =>
            string.Join(' ', types.Select(type => type.Name).Order(StringComparer.Ordinal));
        if (!levelText.Contains("LevelDescription", StringComparison.Ordinal))
        {
            return level;
        }

        var tiles = board.Start(0)
            .Sprites()
            .ToLookup(sprite => (sprite.X / board.TileSize, sprite.Y / board.TileSize), sprite => sprite.Type);
        char Symbol(int x, int y) => Stack(tiles[(x, y)]) is { Length: > 0 } stack
            ? game.Mapping.Where(entry => Stack(entry.Value) == stack).Select(entry => (char?)entry.Key).FirstOrDefault()
                ?? throw new VgdlException(
                    level.File,
                    0,
                    $"no character of the game's own LevelMapping stands for '{stack}', which is in row {y + 1}, column {x + 1}")
            : ' ';
        return new Level(
            Enumerable.Range(0, level.Height).Select(y => string.Concat(Enumerable.Range(0, level.Width).Select(x => Symbol(x, y)))));
    }
}
