using System.Diagnostics;
using MetaGenerator.Fitness;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>A level that has been tested once, and how long that took.</summary>
internal sealed record Candidate(long Index, string Origin, Level Level, PlayTest Test, TimeSpan Cost)
{
    /// <summary>Whether it comes from the record of an interrupted search, which has no solution and no cost.</summary>
    public bool IsRecalled { get; private init; }

    public static Candidate Recall(Evaluation stored) =>
        new(stored.Index, stored.Origin, stored.Level, new PlayTest { Factors = stored.Factors, Fault = stored.Fault, Review = stored.Review }, TimeSpan.Zero) { IsRecalled = true };

    /// <summary>Play-tests a level on the seed that belongs to its index in the search.</summary>
    public static Candidate Try(long index, string origin, Level level, ILevelEvaluator evaluator, int searchSeed, CancellationToken stop)
    {
        long start = Stopwatch.GetTimestamp();
        PlayTest test = PlayTest.Of(evaluator, level, Seeds.Derive(searchSeed, SeedPurpose.PlayTest, index), stop);
        return new Candidate(index, origin, level, test, Stopwatch.GetElapsedTime(start));
    }

    public RatedLevel Rate(FitnessScale scale) => RatedLevel.Of(Level, Test, scale, Origin);
}
