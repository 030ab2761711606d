using MetaGenerator.Generators;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>Tries given levels in a random order, each once before any comes again.</summary>
internal sealed class ListStrategy : IStrategy
{
    private readonly Level[] levels;
    private long proposed;

    public ListStrategy(IEnumerable<Level> levels, int seed)
    {
        this.levels = [.. levels];
        Seeds.NewRandom(seed).Shuffle(this.levels);
    }

    public Proposal Propose()
    {
        Level level = levels[proposed++ % levels.Length];
        return new Proposal(new FixedLevel(level), Path.GetFileName(level.File));
    }
}
