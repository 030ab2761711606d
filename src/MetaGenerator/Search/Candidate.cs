using System.Diagnostics;
using MetaGenerator.Fitness;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>A level that has been tested once, and how long that took.</summary>
internal sealed record Candidate(long Index, string Origin, Level Level, PlayTest Test, TimeSpan Cost)
{
    /// <summary>Whether it comes from the record of an interrupted search, which has no cost and may have no solution.</summary>
    public bool IsRecalled { get; private init; }

    /// <summary>For a recalled level, what measured it if that was not the search's own evaluator.</summary>
    public ILevelEvaluator? Evaluator { get; private init; }

    public static Candidate Recall(Evaluation stored, ILevelEvaluator? evaluator)
    {
        var test = new PlayTest { Factors = stored.Factors, Solution = stored.Solution, Fault = stored.Fault, Review = stored.Review };
        return new Candidate(stored.Index, stored.Origin, stored.Level, test, TimeSpan.Zero) { IsRecalled = true, Evaluator = evaluator };
    }

    /// <summary>Play-tests a level on the seed that belongs to its index in the search.</summary>
    public static Candidate Try(long index, string origin, Level level, ILevelEvaluator evaluator, int searchSeed, CancellationToken stop)
    {
        long start = Stopwatch.GetTimestamp();
        PlayTest test = PlayTest.Of(evaluator, level, Seeds.Derive(searchSeed, SeedPurpose.PlayTest, index), stop);
        return new Candidate(index, origin, level, test, Stopwatch.GetElapsedTime(start));
    }

    public RatedLevel Rate(FitnessScale scale) => RatedLevel.Of(Level, Test, scale, Origin);
}
