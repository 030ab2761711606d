using MetaGenerator.Fitness;

namespace MetaGenerator.Search;

/// <summary>One of the search's best levels, with the results of its play-tests on fresh seeds.</summary>
internal sealed record Finalist(Candidate Candidate, IReadOnlyList<PlayTest> Retests)
{
    /// <summary>Ranks finalists by their re-tests. Those that time left without one follow the others of their tier.</summary>
    public static IEnumerable<(RatedLevel Level, bool Retested)> Rank(IEnumerable<Finalist> finalists, FitnessScale scale)
    {
        var judged = finalists.Select(finalist =>
            (Candidate: finalist.Candidate with { Test = finalist.Verdict() }, Retested: finalist.Retests.Count > 0)).ToList();
        judged.ForEach(finalist => scale.Add(finalist.Candidate.Test.Factors));
        return from finalist in judged
               let rated = finalist.Candidate.Rate(scale)
               orderby rated.Tier, finalist.Retested descending, rated.Fitness descending
               select (rated, finalist.Retested);
    }

    /// <summary>The mean of the re-tests alone, except that a win during the search remains a proof that the level can be won.</summary>
    public PlayTest Verdict()
    {
        PlayTest first = Candidate.Test;
        if (Retests.Count == 0)
        {
            return first;
        }

        PlayTest fresh = PlayTest.Mean(Retests);
        return fresh.Factors.Solvable || !first.Factors.Solvable
            ? fresh with { Fault = fresh.Fault ?? first.Fault }
            : fresh with
            {
                Factors = fresh.Factors with { Solvable = true, Length = first.Factors.Length },
                Solution = first.Solution,
                Review = first.Review,
            };
    }
}
