using MetaGenerator.Fitness;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>The designer's shortlist. It judges a level by the mean of its tests, and picks levels that differ clearly from each other.</summary>
internal sealed class Portfolio(Brief brief, FitnessScale scale, FactorWeights weights, IReadOnlyList<Objective> objectives) : IShortlist
{
    /// <summary>Two levels of one size differ clearly if this share of the tiles that are not background in either differs.</summary>
    private const double LeastDifference = 0.5;

    private const int KeptOfALineage = 3;

    /// <summary>How many of the levels already picked a further one is compared with.</summary>
    private const int MostCompared = 50;

    private readonly int kept = 40 + (4 * objectives.Count);
    private readonly Objective[] distinct = [.. objectives.Distinct()];
    private readonly FitnessScale wide = WideScale(weights);
    private Dictionary<string, Prospect> byRows = [];
    private double surprise = 0.01;

    public int Challengers => 2;

    /// <summary>What the luck of a single test is taken to be worth: how far further tests of a level have lately been from the earlier ones.</summary>
    public double Luck => Math.Min(0.2, 1.2 * Math.Sqrt(surprise));

    /// <summary>The least grave flaw among the solvable levels so far.</summary>
    public LevelFlaw? LeastFlaw { get; private set; }

    public Prospect? Find(Level level) => byRows.GetValueOrDefault(level.ToString());

    public void Offer(Candidate candidate)
    {
        wide.Add(candidate.Test.Factors);
        if (Find(candidate.Level) is { } known)
        {
            surprise = double.Lerp(surprise, Math.Pow(Math.Min(0.3, Math.Abs(wide.Fitness(candidate.Test.Factors) - wide.Fitness(known.Mean.Factors))), 2), 0.06);
            known.Add(candidate);
        }
        else if (candidate.Test.Factors.Solvable || byRows.Count < objectives.Count)
        {
            byRows[candidate.Level.ToString()] = new Prospect(candidate);
        }

        if (byRows.Count > 2 * kept)
        {
            byRows = distinct.SelectMany(objective => Varied(Ranked(byRows.Values, objective, Luck), KeptOfALineage).Take(kept / distinct.Length)).Distinct().ToDictionary(best => best.Level.ToString());
        }

        LeastFlaw = byRows.Values.Where(prospect => prospect.Mean.Factors.Solvable).Min(prospect => (LevelFlaw?)(prospect.Mean.Review?.Flaw ?? LevelFlaw.None));
    }

    /// <summary>The best solvable level of each of the best lineages.</summary>
    /// <param name="objective">What is best.</param>
    /// <param name="count">The most lineages.</param>
    /// <param name="proven">Whether to discount levels with few tests.</param>
    /// <param name="built">Whether to take only levels that have a blueprint.</param>
    public List<Prospect> Leaders(Objective objective, int count, bool proven, bool built = false) =>
    [
        .. Ranked(byRows.Values.Where(prospect => prospect.Mean.Factors.Solvable && !(built && prospect.Source is null)), objective, proven ? Luck : 0)
            .DistinctBy(prospect => prospect.Lineage).Take(count),
    ];

    public IEnumerable<Candidate> Best(int count)
    {
        List<Prospect> picked = Pick(byRows.Values, Math.Min(count, objectives.Count));
        List<Prospect>[] rankings = [.. distinct.Select(objective => Ranked(byRows.Values, objective, Luck).ToList())];
        IEnumerable<Prospect> next = rankings.SelectMany(ranking => ranking.Index()).OrderBy(entry => entry.Index).Select(entry => entry.Item);
        return BestFirst(picked).Concat(next).Distinct().Take(count).Select(prospect => prospect.Candidate);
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

        List<Prospect> picked = Pick(judged.Keys, objectives.Count);
        return from prospect in BestFirst(picked).Concat(Ranked(judged.Keys.Except(picked), objectives[0], Luck).Where(_ => picked.Count == objectives.Count))
               let finalist = judged[prospect]
               let verdict = finalist.Verdict()
               let solution = verdict.Review?.Flaw > prospect.Candidate.Test.Review?.Flaw ? prospect.Candidate.Test.Solution : verdict.Solution
               select (RatedLevel.Of(prospect.Level, verdict with { Solution = solution ?? verdict.Solution, Review = prospect.Mean.Review }, scale, finalist.Candidate.Origin), finalist.Retests.Count > 0);
    }

    /// <summary>
    /// Tidy levels differ little in how much there is to touch and how long they last. Measured over their own range alone, a few more
    /// interactions would weigh as much as all danger, and draw the search towards clutter. So the ranges start as wide as crowded levels make them.
    /// </summary>
    private static FitnessScale WideScale(FactorWeights weights)
    {
        var wide = new FitnessScale(weights);
        wide.Add(new Factors());
        wide.Add(new Factors { Win = 1, Interaction = 200, Length = 500 });
        return wide;
    }

    /// <summary>The first few of each lineage. Its built and its edited levels count apart: the built ones can still be changed as a whole.</summary>
    private static IEnumerable<Prospect> Varied(IEnumerable<Prospect> ranked, int ofALineage)
    {
        Dictionary<(string, bool), int> taken = [];
        return ranked.Where(prospect => (prospect.Lineage, prospect.IsEdited) is var kind && (taken[kind] = taken.GetValueOrDefault(kind) + 1) <= ofALineage);
    }

    private IEnumerable<Prospect> BestFirst(IEnumerable<Prospect> prospects) => Ranked(prospects, distinct is [var only] ? only : objectives[0] with { Difficulty = null }, Luck);

    private IEnumerable<Prospect> Ranked(IEnumerable<Prospect> prospects, Objective objective, double luck) =>
        from prospect in prospects
        let merit = wide.Fitness(prospect.Mean.Factors) + objective.Bonus(prospect.Mean.Review) - (luck / prospect.Tests.Count)
        orderby prospect.Tier, merit descending, prospect.Index
        select prospect;

    /// <summary>For each objective in turn, the best level that differs clearly from those before.</summary>
    private List<Prospect> Pick(IEnumerable<Prospect> prospects, int count)
    {
        Dictionary<Objective, Queue<Prospect>> rankings = distinct.ToDictionary(objective => objective, objective => new Queue<Prospect>(Ranked(prospects, objective, Luck)));
        List<Prospect> picked = [];
        HashSet<Prospect> used = [];
        foreach (Objective objective in objectives.Take(count))
        {
            while (rankings[objective].TryDequeue(out Prospect? next))
            {
                if (picked.TakeLast(MostCompared).All(other => Differ(next, other)) && used.Add(next))
                {
                    picked.Add(next);
                    break;
                }
            }
        }

        return picked;
    }

    private bool Differ(Prospect one, Prospect other)
    {
        if (one.Lineage == other.Lineage || (one.Level.Width, one.Level.Height) != (other.Level.Width, other.Level.Height))
        {
            return one.Lineage != other.Lineage;
        }

        Plan first = new(brief, one.Level), second = new(brief, other.Level);
        int[] marked = [.. first.Inner.Where(tile => !brief.IsBackground(first.Tiles[tile]) || !brief.IsBackground(second.Tiles[tile]))];
        return marked.Count(tile => first.Tiles[tile] != second.Tiles[tile]) >= LeastDifference * marked.Length;
    }
}
