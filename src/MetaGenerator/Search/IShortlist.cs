using MetaGenerator.Fitness;

namespace MetaGenerator.Search;

/// <summary>Keeps the levels that may yet be the best, and makes the final choice among them.</summary>
internal interface IShortlist
{
    /// <summary>The finalists beyond the number of levels wanted.</summary>
    int Challengers { get; }

    void Offer(Candidate candidate);

    /// <summary>Distinct levels, best first.</summary>
    IEnumerable<Candidate> Best(int count);

    /// <summary>Puts a new test of a level in the place of the one on the list.</summary>
    void Replace(Candidate candidate);

    /// <summary>The finalists to return, best first.</summary>
    IEnumerable<(RatedLevel Level, bool Retested)> Rank(IReadOnlyList<Finalist> finalists);

    /// <summary>The best of each niche, if it keeps niches.</summary>
    IEnumerable<Candidate> Elites => [];
}

/// <summary>What makes one kind of search: where levels come from, which are kept, and how they are measured.</summary>
internal sealed record SearchPlan(IStrategy Strategy, IShortlist Shortlist, ILevelEvaluator Evaluator)
{
    public Func<RatedLevel?, IEnumerable<string>> Shortfalls { get; init; } = _ => [];

    public LevelReview? StartReview { get; init; }

    /// <summary>Whether the first level tried is the result, whatever the budget.</summary>
    public bool IsSettled { get; init; }
}
