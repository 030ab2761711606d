using MetaGenerator.Fitness;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>
/// The designer's levels. Besides the best for each objective it keeps the best of every niche, by the mechanics in play, the difficulty
/// and the size (MAP-Elites; Mouret and Clune 2015), and the newest lineages, which have not had their chance yet. Its size is bounded.
/// </summary>
internal sealed class EliteArchive(GameProfile profile, FitnessScale scale, IReadOnlyList<Objective> objectives) : IShortlist
{
    /// <summary>The best levels that outlast a thinning. Few are of one lineage, or it would crowd out the others.</summary>
    private const int LeastKept = 30, KeptPerObjective = 4, KeptOfALineage = 2;

    /// <summary>The niches and the new lineages that outlast it too. They bound the archive's size.</summary>
    private const int MostNiches = 120, NewestLineages = 8;

    /// <summary>The equal parts into which niches divide the difficulty.</summary>
    private const int DifficultyBands = 8;

    /// <summary>How much of the gap between a level's tests goes into the running estimate of luck.</summary>
    private const double Adaptation = 0.15;

    /// <summary>The <see cref="Luck"/> that a search starts with.</summary>
    public const double UsualLuck = 0.1;

    /// <summary>The most luck that one test can show, so that a lost play does not swamp the estimate.</summary>
    private const double MostLuck = 0.3;

    private readonly int _kept = LeastKept + (KeptPerObjective * objectives.Count);
    private readonly Objective[] _distinct = [.. objectives.Distinct()];
    private readonly LevelSetSelector _selection = new(profile, objectives);
    private Dictionary<string, ArchivedLevel> _byRows = [];

    public int Challengers => 1;

    /// <summary>
    /// The share of its score that a single test is taken to owe to luck: how far further tests of a level have lately fallen short.
    /// </summary>
    public double Luck { get; private set; } = UsualLuck;

    /// <summary>Whether there is a level that can be won and has no flaw.</summary>
    public bool HasSoundLevel => _byRows.Values.Any(archived => archived.IsSound);

    /// <summary>The highest ambition of such a level that was built in a style that suits the game; null if there is none.</summary>
    public double? Achieved =>
        _byRows.Values.Where(archived => archived is { IsSound: true, IsMakeshift: false } && !TrialFactory.IsRevised(archived.Lineage))
            .Max(archived => (double?)(archived.Source?.Ambition ?? 1));

    public int Count => _byRows.Count;

    public IEnumerable<Candidate> Elites =>
        from archived in BestFirst(_byRows.Values.Where(archived => archived is { IsSound: true, Mean.Review.Unmet: "" }))
            .DistinctBy(NicheOf)
            .Take(MostNiches)
        orderby archived.Mean.Review!.Difficulty
        select WithMeanReview(archived);

    public ArchivedLevel? Find(Level level) => _byRows.GetValueOrDefault(level.ToString());

    public void Offer(Candidate candidate)
    {
        if (Find(candidate.Level) is { } known)
        {
            double before = known.ScoreFor(_distinct[^1]);
            double now = _distinct[^1].Score(candidate.Level, candidate.Test.Review);
            bool isRetest = candidate.Test.Review?.SlowWins is not null || !candidate.Test.Factors.Solvable;
            Luck = isRetest && before > 0 ? double.Lerp(Luck, Math.Min(MostLuck, Math.Abs(before - now) / before), Adaptation) : Luck;
            if (isRetest)
            {
                known.Add(candidate);
            }
        }
        else if (candidate.Test.Factors.Solvable || _byRows.Count == 0)
        {
            _byRows[candidate.Level.ToString()] = new ArchivedLevel(candidate);
        }

        if (_byRows.Count > 2 * (_kept + MostNiches))
        {
            Thin();
        }
    }

    /// <summary>The best solvable level of each lineage, the best first.</summary>
    /// <param name="objective">What is best.</param>
    /// <param name="proven">Whether to discount levels with few tests.</param>
    public IEnumerable<ArchivedLevel> Leaders(Objective objective, bool proven) =>
        Ranked(
            _byRows.Values.Where(archived => archived.Mean.Factors.Solvable), objective, proven).DistinctBy(archived => archived.Lineage);

    public IEnumerable<Candidate> Best(int count)
    {
        List<ArchivedLevel> picked = _selection.Pick(objective => Ranked(_byRows.Values, objective, proven: true), rising: true);
        IEnumerable<ArchivedLevel> next = _distinct.SelectMany(objective => Ranked(_byRows.Values, objective, proven: true).Index())
            .OrderBy(entry => entry.Index)
            .Select(entry => entry.Item);
        return BestFirst(picked).Concat(next).Distinct().Take(count).Select(WithMeanReview);
    }

    public void Replace(Candidate candidate) => _byRows[candidate.Level.ToString()].Candidate = candidate;

    /// <summary>
    /// All of a finalist's tests decide its place. Its factors are those of the re-tests alone, which no choice has flattered.
    /// </summary>
    public IEnumerable<(RatedLevel Level, bool Retested)> Rank(IReadOnlyList<Finalist> finalists)
    {
        Dictionary<ArchivedLevel, Finalist> judged = [];
        foreach (Finalist finalist in finalists)
        {
            ArchivedLevel archived = Find(finalist.Candidate.Level) ?? new ArchivedLevel(finalist.Candidate);
            finalist.Retests.ToList().ForEach(test => archived.Add(finalist.Candidate with { Test = test }));
            scale.Add(finalist.Verdict().Factors);
            judged[archived] = finalist;
        }

        List<ArchivedLevel> picked = _selection.Pick(objective => Ranked(judged.Keys, objective, proven: true), rising: false);
        IEnumerable<ArchivedLevel> spares = picked.Count == objectives.Count ? BestFirst(judged.Keys.Except(picked))
            : picked.Count == 0 ? BestFirst(judged.Keys).Take(1)
            : [];
        // Flaws are compared by their order, in which the gravest is last.
        return from archived in BestFirst(picked).Concat(spares)
               let finalist = judged[archived]
               let verdict = finalist.Verdict()
               let solution = verdict.Review?.Flaw > archived.Candidate.Test.Review?.Flaw
                   ? archived.Candidate.Test.Solution
                   : verdict.Solution
               let test = verdict with { Solution = solution ?? verdict.Solution, Review = archived.Mean.Review }
               select (RatedLevel.Of(archived.Level, test, scale, finalist.Candidate.Origin), finalist.Retests.Count > 0);
    }

    private static Candidate WithMeanReview(ArchivedLevel archived) =>
        archived.Tests.Count == 1
            ? archived.Candidate
            : archived.Candidate with { Test = archived.Candidate.Test with { Review = archived.Mean.Review } };

    private static (string, int, int) NicheOf(ArchivedLevel archived) =>
        (archived.Mean.Review?.Mechanics ?? "", (int)(DifficultyBands * (archived.Mean.Review?.Difficulty ?? 0)),
            (int)Math.Log2(archived.Level.Width * archived.Level.Height));

    private void Thin()
    {
        IEnumerable<ArchivedLevel> Best(Objective objective) =>
            Ranked(_byRows.Values, objective, proven: true).GroupBy(archived => archived.Lineage)
                .SelectMany(lineage => lineage.Take(KeptOfALineage)).Take(_kept / _distinct.Length);
        List<ArchivedLevel> ranked = [.. BestFirst(_byRows.Values)];
        IEnumerable<ArchivedLevel> newest = ranked.GroupBy(archived => archived.Lineage)
            .OrderByDescending(lineage => lineage.Min(archived => archived.Index))
            .Take(NewestLineages)
            .Select(lineage => lineage.First());
        _byRows = _distinct.SelectMany(Best)
            .Concat(ranked.DistinctBy(NicheOf).Take(MostNiches))
            .Concat(newest)
            .Distinct()
            .ToDictionary(archived => archived.Level.ToString());
    }

    /// <summary>The best of a campaign is the one that would do best on its own.</summary>
    private IEnumerable<ArchivedLevel> BestFirst(IEnumerable<ArchivedLevel> archiveds) =>
        Ranked(archiveds, _distinct is [var only] ? only : _distinct[^1] with { Difficulty = null }, proven: true);

    private IEnumerable<ArchivedLevel> Ranked(IEnumerable<ArchivedLevel> archiveds, Objective objective, bool proven) =>
        from archived in archiveds
        orderby archived.StandingFor(objective), archived.ScoreFor(objective)
            * (proven ? 1 - (Luck / archived.Tests.Count) : 1) descending, archived.Index
        select archived;
}
