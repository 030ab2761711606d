using MetaGenerator.Generators;
using MetaGenerator.Search;

namespace LevelLab.Runs;

/// <summary>The Java framework's part in one search: it may make the levels, and it confirms the final ones.</summary>
internal interface ISecondEngine
{
    /// <summary>Levels asked of the search beyond those wanted, to stand in for any that it rejects.</summary>
    int Spares { get; }

    /// <summary>What it made of the levels of <see cref="Run"/>.</summary>
    StoredJava? Verdict { get; }

    /// <summary>Runs <paramref name="search"/> with its own generator, if it has one, and keeps the best levels that it confirms.</summary>
    SearchResult Run(SearchSettings settings, Func<ILevelGenerator?, SearchResult> search);
}
