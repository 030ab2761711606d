using MetaGenerator.Fitness;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>One of the designer's better levels, with all its tests so far.</summary>
internal sealed class Prospect(Candidate first)
{
    /// <summary>A mean of more tests than this would not change a choice.</summary>
    public const int MostTests = 16;

    private readonly List<PlayTest> tests = [first.Test];

    /// <summary>The level with the test that has its best winning play.</summary>
    public Candidate Candidate { get; set; } = first;

    public Level Level => Candidate.Level;

    /// <summary>The number in the search at which it was first tried.</summary>
    public long Index { get; } = first.Index;

    /// <summary>The generator that it descends from: the first two parts of its origin.</summary>
    public string Lineage { get; } = string.Join('/', first.Origin.Split('/').Take(2));

    public bool IsEdited { get; } = first.Origin.EndsWith(DesignStrategy.Edited, StringComparison.Ordinal) || first.Origin.EndsWith(DesignStrategy.Pruned, StringComparison.Ordinal);

    public IReadOnlyList<PlayTest> Tests => tests;

    public PlayTest Mean { get; private set; } = first.Test;

    /// <summary>The further tests that have been asked for, whether or not they are in.</summary>
    public int Ordered { get; set; }

    public bool IsPruned { get; set; }

    /// <summary>What builds it, if it has not been edited since.</summary>
    public Lazy<(Blueprint Blueprint, int Seed)>? Source { get; set; }

    public int Tier => RatedLevel.TierOf(Mean);

    public void Add(Candidate again)
    {
        static (bool, int) Merit(PlayTest test) => (test.Factors.Solvable, -(int)(test.Review?.Flaw ?? 0));
        if (Merit(again.Test).CompareTo(Merit(Candidate.Test)) > 0)
        {
            Candidate = again;
        }

        if (tests.Count < MostTests)
        {
            tests.Add(again.Test);
            Mean = PlayTest.Mean(tests);
        }
    }
}
