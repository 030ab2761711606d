using VgdlEngine.Language;

namespace MetaGenerator.Generators;

/// <summary>Gives one level, whatever the seed.</summary>
internal sealed class FixedLevel(Level level) : ILevelGenerator
{
    public Level Generate(int seed) => level;
}
