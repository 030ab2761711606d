using MetaGenerator.Fitness;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>
/// The designer's levels. Besides the best for each objective it keeps the best of every niche, by the mechanics in play, the difficulty and
/// the size (MAP-Elites; Mouret and Clune 2015), and the newest lineages, which have not had their chance yet. Its size is bounded.
/// </summary>
internal sealed class Archive(Brief brief, FitnessScale scale, IReadOnlyList<Objective> objectives) : IShortlist
{
    private const int KeptOfALineage = 2;
    private const int MostNiches = 120;
    private const int NewestLineages = 8;
    private const int DifficultyBands = 8;

    /// <summary>How much of the gap between a level's tests goes into the running estimate of luck.</summary>
    private const double Adaptation = 0.15;

    private readonly int kept = 30 + (4 * objectives.Count);
    private readonly Objective[] distinct = [.. objectives.Distinct()];
    private readonly Selection selection = new(brief, objectives);
    private Dictionary<string, Prospect> byRows = [];

    public int Challengers => 1;

    /// <summary>The share of its score that a single test is taken to owe to luck: how far further tests of a level have lately fallen short.</summary>
    public double Luck { get; private set; } = 0.1;

    /// <summary>Whether there is a level that can be won and has no flaw.</summary>
    public bool HasSoundLevel => byRows.Values.Any(prospect => prospect.IsSound);

    /// <summary>The highest ambition of such a level that was built in a style that suits the game; null if there is none.</summary>
    public double? Achieved =>
        byRows.Values.Where(prospect => prospect is { IsSound: true, IsMakeshift: false } && !Trials.IsRevised(prospect.Lineage))
            .Max(prospect => (double?)(prospect.Source?.Ambition ?? 1));

    public int Count => byRows.Count;

    public IEnumerable<Candidate> Elites =>
        from prospect in BestFirst(byRows.Values.Where(prospect => prospect is { IsSound: true, Mean.Review.Unmet: "" })).DistinctBy(NicheOf).Take(MostNiches)
        orderby prospect.Mean.Review!.Difficulty
        select WithMeanReview(prospect);

    public Prospect? Find(Level level) => byRows.GetValueOrDefault(level.ToString());

    public void Offer(Candidate candidate)
    {
        if (Find(candidate.Level) is { } known)
        {
            double before = known.ScoreFor(distinct[^1]), now = distinct[^1].Score(candidate.Level, candidate.Test.Review);
            bool isRetest = candidate.Test.Review?.SlowWins is not null || !candidate.Test.Factors.Solvable;
            Luck = isRetest && before > 0 ? double.Lerp(Luck, Math.Min(0.3, Math.Abs(before - now) / before), Adaptation) : Luck;
            if (isRetest)
            {
                known.Add(candidate);
            }
        }
        else if (candidate.Test.Factors.Solvable || byRows.Count == 0)
        {
            byRows[candidate.Level.ToString()] = new Prospect(candidate);
        }

        if (byRows.Count > 2 * (kept + MostNiches))
        {
            Thin();
        }
    }

    /// <summary>The best solvable level of each lineage, the best first.</summary>
    /// <param name="objective">What is best.</param>
    /// <param name="proven">Whether to discount levels with few tests.</param>
    public IEnumerable<Prospect> Leaders(Objective objective, bool proven) =>
        Ranked(byRows.Values.Where(prospect => prospect.Mean.Factors.Solvable), objective, proven).DistinctBy(prospect => prospect.Lineage);

    public IEnumerable<Candidate> Best(int count)
    {
        List<Prospect> picked = selection.Pick(objective => Ranked(byRows.Values, objective, proven: true), rising: true);
        IEnumerable<Prospect> next = distinct.SelectMany(objective => Ranked(byRows.Values, objective, proven: true).Index()).OrderBy(entry => entry.Index).Select(entry => entry.Item);
        return BestFirst(picked).Concat(next).Distinct().Take(count).Select(WithMeanReview);
    }

    public void Replace(Candidate candidate) => byRows[candidate.Level.ToString()].Candidate = candidate;

    /// <summary>All of a finalist's tests decide its place. Its factors are those of the re-tests alone, which no choice has flattered.</summary>
    public IEnumerable<(RatedLevel Level, bool Retested)> Rank(IReadOnlyList<Finalist> finalists)
    {
        Dictionary<Prospect, Finalist> judged = [];
        foreach (Finalist finalist in finalists)
        {
            Prospect prospect = Find(finalist.Candidate.Level) ?? new Prospect(finalist.Candidate);
            finalist.Retests.ToList().ForEach(test => prospect.Add(finalist.Candidate with { Test = test }));
            scale.Add(finalist.Verdict().Factors);
            judged[prospect] = finalist;
        }

        List<Prospect> picked = selection.Pick(objective => Ranked(judged.Keys, objective, proven: true), rising: false);
        IEnumerable<Prospect> spares = picked.Count == objectives.Count ? BestFirst(judged.Keys.Except(picked)) : picked.Count == 0 ? BestFirst(judged.Keys).Take(1) : [];
        return from prospect in BestFirst(picked).Concat(spares)
               let finalist = judged[prospect]
               let verdict = finalist.Verdict()
               let solution = verdict.Review?.Flaw > prospect.Candidate.Test.Review?.Flaw ? prospect.Candidate.Test.Solution : verdict.Solution
               let test = verdict with { Solution = solution ?? verdict.Solution, Review = prospect.Mean.Review }
               select (RatedLevel.Of(prospect.Level, test, scale, finalist.Candidate.Origin), finalist.Retests.Count > 0);
    }

    private static Candidate WithMeanReview(Prospect prospect) =>
        prospect.Tests.Count == 1 ? prospect.Candidate : prospect.Candidate with { Test = prospect.Candidate.Test with { Review = prospect.Mean.Review } };

    private static (string, int, int) NicheOf(Prospect prospect) =>
        (prospect.Mean.Review?.Mechanics ?? "", (int)(DifficultyBands * (prospect.Mean.Review?.Difficulty ?? 0)), (int)Math.Log2(prospect.Level.Width * prospect.Level.Height));

    private void Thin()
    {
        IEnumerable<Prospect> Best(Objective objective) => Ranked(byRows.Values, objective, proven: true).GroupBy(prospect => prospect.Lineage)
            .SelectMany(lineage => lineage.Take(KeptOfALineage)).Take(kept / distinct.Length);
        List<Prospect> ranked = [.. BestFirst(byRows.Values)];
        IEnumerable<Prospect> newest = ranked.GroupBy(prospect => prospect.Lineage).OrderByDescending(lineage => lineage.Min(prospect => prospect.Index)).Take(NewestLineages).Select(lineage => lineage.First());
        byRows = distinct.SelectMany(Best).Concat(ranked.DistinctBy(NicheOf).Take(MostNiches)).Concat(newest).Distinct().ToDictionary(prospect => prospect.Level.ToString());
    }

    /// <summary>The best of a campaign is the one that would do best on its own.</summary>
    private IEnumerable<Prospect> BestFirst(IEnumerable<Prospect> prospects) =>
        Ranked(prospects, distinct is [var only] ? only : distinct[^1] with { Difficulty = null }, proven: true);

    private IEnumerable<Prospect> Ranked(IEnumerable<Prospect> prospects, Objective objective, bool proven) =>
        from prospect in prospects
        orderby prospect.StandingFor(objective), prospect.ScoreFor(objective) * (proven ? 1 - (Luck / prospect.Tests.Count) : 1) descending, prospect.Index
        select prospect;
}
