using MetaGenerator.Criticism;

namespace MetaGenerator.Fitness;

/// <summary>What makes a level rank below all that are without it, from the least grave to the gravest.</summary>
/// <remarks>Values are compared by that order, and a ranking goes by their numbers.</remarks>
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

    /// <summary>From 0 to 1: how tidy it looks or, with examples, how like them.</summary>
    public double Taste { get; init; }

    /// <summary>The share of its plays that the slow-reacting expert won; null if it has not played.</summary>
    public double? SlowWins { get; init; }

    /// <summary>
    /// From 0 to 1: the critic's difficulty. A review stored by release 0.2.0 has the share of five players who lost, or null.
    /// </summary>
    public double? Difficulty { get; init; }

    /// <summary>The critic's merit; null in a review stored by release 0.2.0.</summary>
    public double? Merit => Terms?.Merit;

    /// <summary>The terms of that merit.</summary>
    public MeritTerms? Terms { get; init; }

    /// <summary>From 0 to 1: how much thought it takes.</summary>
    public double Depth { get; init; }

    /// <summary>From 0 to 1: how much skill it takes.</summary>
    public double Skill { get; init; }

    /// <summary>The names of the mechanics that play a part in it, with spaces between.</summary>
    public string Mechanics { get; init; } = "";

    /// <summary>The names of the required sprites that it does not need, with spaces between.</summary>
    public string Unmet { get; init; } = "";

    /// <summary>
    /// The mean of the most thorough kind of review among some: full critiques, or else quick ones, or else those with none.
    /// </summary>
    internal static LevelReview? Mean(IReadOnlyList<LevelReview> all)
    {
        if (all.GroupBy(review => (review.Terms is not null, review.SlowWins is not null))
            .MaxBy(kind => kind.Key)?.ToArray() is not { } reviews)
        {
            return null;
        }

        IEnumerable<string> Names(Func<LevelReview, string> list) =>
            reviews.SelectMany(review => list(review).Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return new LevelReview
        {
            Flaw = reviews.Select(review => review.Flaw).OrderDescending().ElementAt((int)Math.Ceiling(Telling * reviews.Length) - 1),
            Taste = reviews.Average(review => review.Taste),
            SlowWins = reviews.Average(review => review.SlowWins),
            Difficulty = reviews.Average(review => review.Difficulty),
            Terms = reviews[0].Terms is null ? null : MeritTerms.Mean([.. reviews.Select(review => review.Terms!)]),
            Depth = reviews.Average(review => review.Depth),
            Skill = reviews.Average(review => review.Skill),
            Mechanics = string.Join(' ', Names(review => review.Mechanics).Distinct()),
            Unmet = string.Join(' ', Names(review => review.Unmet).CountBy(name => name)
                .Where(name => 2 * name.Value >= reviews.Length).Select(name => name.Key)),
        };
    }
}
