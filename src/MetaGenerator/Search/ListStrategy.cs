using MetaGenerator.Generators;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>Tries given levels in a random order, each once before any comes again.</summary>
internal sealed class ListStrategy : IStrategy
{
    private readonly Level[] _levels;
    private long _proposed;

    public ListStrategy(IEnumerable<Level> levels, int seed)
    {
        _levels = [.. levels];
        Seeds.NewRandom(seed).Shuffle(_levels);
    }

    public Proposal Propose()
    {
        Level level = _levels[_proposed++ % _levels.Length];
        return new Proposal(new FixedLevel(level), Path.GetFileName(level.File));
    }
}
