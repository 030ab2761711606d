using MetaGenerator.Fitness;

namespace MetaGenerator.Search;

/// <summary>
/// The distinct levels that may yet be the best. The order of levels changes as the factors' ranges widen,
/// so it keeps many more than are wanted; it never keeps more than twice that.
/// </summary>
internal sealed class Shortlist(FitnessScale scale, int wanted) : IShortlist
{
    private readonly int kept = 256 + (2 * wanted);
    private Dictionary<string, Candidate> byRows = [];

    public int Count => byRows.Count;

    public int Challengers => 7;

    public void Offer(Candidate candidate)
    {
        string rows = candidate.Level.ToString();
        byRows[rows] = byRows.TryGetValue(rows, out Candidate? earlier) ? Ranked([earlier, candidate]).First() : candidate;
        if (byRows.Count > 2 * kept)
        {
            byRows = Best(kept).ToDictionary(best => best.Level.ToString());
        }
    }

    public IEnumerable<Candidate> Best(int count) => Ranked(byRows.Values).Take(count);

    public void Replace(Candidate candidate) => byRows[candidate.Level.ToString()] = candidate;

    public IEnumerable<(RatedLevel Level, bool Retested)> Rank(IReadOnlyList<Finalist> finalists) => Finalist.Rank(finalists, scale);

    private IEnumerable<Candidate> Ranked(IEnumerable<Candidate> candidates) =>
        from candidate in candidates
        let rated = candidate.Rate(scale)
        orderby rated.Tier, rated.Fitness descending, candidate.Index
        select candidate;
}
