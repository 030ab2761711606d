namespace MetaGenerator.Fitness;

/// <summary>What makes a level rank below all that are without it, from the least grave to the gravest.</summary>
public enum LevelFlaw
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>Standing still wins too, though with fewer points.</summary>
    WonStandingStill,

    /// <summary>A player who does not move in the first ten ticks loses.</summary>
    Ambush,

    /// <summary>It is won in fewer than 15 ticks.</summary>
    WonAtOnce,

    /// <summary>Standing still does as well as playing.</summary>
    NeedsNoPlayer,

    /// <summary>The rules show that it cannot be won, or it does not load.</summary>
    Hopeless,
}

/// <summary>What the designer found out about a level besides its <see cref="Factors"/>.</summary>
public sealed record LevelReview
{
    /// <summary>A flaw counts for a level if it shows in this share of its tests.</summary>
    private const double Telling = 0.25;

    /// <summary>Its gravest flaw.</summary>
    public LevelFlaw Flaw { get; init; }

    /// <summary>From 0 to 1: how tidy, varied and well used its layout is.</summary>
    public double Taste { get; init; }

    /// <summary>The share of its plays that the slow-reacting expert won; null if it has not played.</summary>
    public double? SlowWins { get; init; }

    /// <summary>The share of their plays that five players of rising strength lost; null if they have not played.</summary>
    public double? Difficulty { get; init; }

    internal static LevelReview? Mean(IReadOnlyList<LevelReview> reviews) => reviews.Count == 0 ? null : new LevelReview
    {
        Flaw = reviews.Select(review => review.Flaw).OrderDescending().ElementAt((int)Math.Ceiling(Telling * reviews.Count) - 1),
        Taste = reviews.Average(review => review.Taste),
        SlowWins = reviews.Average(review => review.SlowWins),
        Difficulty = reviews.Average(review => review.Difficulty),
    };
}
