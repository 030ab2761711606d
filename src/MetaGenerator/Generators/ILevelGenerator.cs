using VgdlEngine.Language;

namespace MetaGenerator.Generators;

/// <summary>A one-shot generator: it makes a level for one game, quickly and without playing it.</summary>
public interface ILevelGenerator
{
    /// <summary>
    /// Makes a level in the game's own characters. Several threads call this at once; the same seed must give the same level.
    /// </summary>
    Level Generate(int seed);
}
