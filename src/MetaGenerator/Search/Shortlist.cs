using MetaGenerator.Fitness;

namespace MetaGenerator.Search;

/// <summary>
/// The distinct levels that may yet be the best. The order of levels changes as the factors' ranges widen,
/// so it keeps many more than are wanted; it never keeps more than twice that.
/// </summary>
internal sealed class Shortlist(FitnessScale scale, int wanted)
{
    private readonly int kept = 256 + (2 * wanted);
    private Dictionary<string, Candidate> byRows = [];

    public int Count => byRows.Count;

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

    /// <summary>Puts a new test of a level in the place of the one on the list.</summary>
    public void Replace(Candidate candidate) => byRows[candidate.Level.ToString()] = candidate;

    private IEnumerable<Candidate> Ranked(IEnumerable<Candidate> candidates) =>
        from candidate in candidates
        let rated = candidate.Rate(scale)
        orderby rated.Tier, rated.Fitness descending, candidate.Index
        select candidate;
}
