using VgdlEngine.Agents;
using VgdlEngine.Language;

namespace MetaGenerator.Fitness;

/// <summary>A level with its fitness among the levels it was compared with.</summary>
public sealed record RatedLevel
{
    /// <summary>The level.</summary>
    public required Level Level { get; init; }

    /// <summary>From 0 to 1 if the level is solvable, from -1 to 0 if not.</summary>
    public double Fitness { get; init; }

    /// <summary>The raw factors from which the fitness is derived.</summary>
    public Factors Factors { get; init; } = new();

    /// <summary>A winning play, if the level is solvable.</summary>
    public Playthrough? Solution { get; init; }

    /// <summary>Why the level could not be loaded or a play of it broke down; null if nothing went wrong.</summary>
    public string? Fault { get; init; }

    /// <summary>What the designer found out besides the factors; null for other generators.</summary>
    public LevelReview? Review { get; init; }

    /// <summary>The generator that made the level; empty for a level that was given.</summary>
    public string Origin { get; init; } = "";

    /// <summary>
    /// What comes before fitness in every ranking: lower is better. Solvable levels lead, then those with a flaw, the gravest last,
    /// then unsolvable ones; within each kind, those that never broke down. A win on the first tick is a flaw for every generator.
    /// </summary>
    internal int Tier => TierOf(Factors, Review, Fault);

    internal static int TierOf(PlayTest test) => TierOf(test.Factors, test.Review, test.Fault);

    private static int TierOf(Factors factors, LevelReview? review, string? fault)
    {
        LevelFlaw ifWon = review?.Flaw ?? (factors.Length == 1 ? LevelFlaw.WonAtOnce : LevelFlaw.None);
        LevelFlaw flaw = factors.Solvable ? ifWon : LevelFlaw.Hopeless;

        // The flaws are numbered from the least grave to the gravest.
        return (2 * (int)flaw) + (fault is null ? 0 : 1);
    }

    internal static RatedLevel Of(Level level, PlayTest test, FitnessScale scale, string origin = "") => new()
    {
        Level = level,
        Fitness = scale.Fitness(test.Factors),
        Factors = test.Factors,
        Solution = test.Solution,
        Fault = test.Fault,
        Review = test.Review,
        Origin = origin,
    };
}
