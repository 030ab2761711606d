using MetaGenerator.Fitness;

namespace MetaGenerator.Search;

/// <summary>
/// The distinct levels that may yet be the best. The order of levels changes as the factors' ranges widen,
/// so it keeps many more than are wanted; it never keeps more than twice that.
/// </summary>
internal sealed class Shortlist(FitnessScale scale, int wanted) : IShortlist
{
    /// <summary>The levels that are kept even if only one is wanted.</summary>
    private const int LeastKept = 256;

    private readonly int _kept = LeastKept + (2 * wanted);
    private Dictionary<string, Candidate> _byRows = [];

    public int Count => _byRows.Count;

    public int Challengers => 7;

    public void Offer(Candidate candidate)
    {
        string rows = candidate.Level.ToString();
        _byRows[rows] = _byRows.TryGetValue(rows, out Candidate? earlier) ? Ranked([earlier, candidate]).First() : candidate;
        if (_byRows.Count > 2 * _kept)
        {
            _byRows = Best(_kept).ToDictionary(best => best.Level.ToString());
        }
    }

    public IEnumerable<Candidate> Best(int count) => Ranked(_byRows.Values).Take(count);

    public void Replace(Candidate candidate) => _byRows[candidate.Level.ToString()] = candidate;

    public IEnumerable<(RatedLevel Level, bool Retested)> Rank(IReadOnlyList<Finalist> finalists) => Finalist.Rank(finalists, scale);

    private IEnumerable<Candidate> Ranked(IEnumerable<Candidate> candidates) =>
        from candidate in candidates
        let rated = candidate.Rate(scale)
        orderby rated.Tier, rated.Fitness descending, candidate.Index
        select candidate;
}
