using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace Benchmarks;

/// <summary>Games with their levels beside them, named as GVGAI names them.</summary>
internal static class Corpus
{
    /// <summary>The games that some paths name; a folder stands for all its games.</summary>
    public static Game[] Games(IEnumerable<string> paths) =>
    [
        .. paths.SelectMany(path => Directory.Exists(path)
            ? Directory.GetFiles(path, "*_lvl0.txt").Select(level => level[..^9] + ".txt").Order()
            : Enumerable.Repeat(path, 1))
            .Select(file => Game.Read(file)),
    ];

    public static Level LevelOf(Game game, int number) => Level.Read($"{Path.ChangeExtension(game.File, null)}_lvl{number}.txt");
}
