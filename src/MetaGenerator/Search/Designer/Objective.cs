using MetaGenerator.Fitness;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>
/// What the designer wants of one level.
/// The critic's merit leads; depth, looks and the difficulty asked for decide among levels of like merit.
/// </summary>
/// <param name="TasteWeight">What <see cref="LevelReview.Taste"/> weighs.</param>
internal sealed record Objective(double TasteWeight)
{
    /// <summary>The weight of taste at which it counts like any term of the merit.</summary>
    private const double PlainTasteWeight = DesignSettings.UsualTaste;

    /// <summary>How steeply the score falls with the distance from the difficulty aimed at, and from a range that must be met.</summary>
    private const double AimWeight = 2, RangeWeight = 20;

    /// <summary>What is left of the score for each mechanic that a lesson has not introduced yet, and if standing still wins too.</summary>
    private const double IfPremature = 0.5, IfWonStandingStill = 0.9;

    /// <summary>What is left of the score for each demand that a level misses.</summary>
    private const double IfMissed = 0.25;

    /// <summary>A level of an earlier release has no critique. Until it gets one, it is taken to be middling.</summary>
    private const double MeritIfUnknown = 0.5;

    /// <summary>Keeps the logarithm of what depth lacks finite.</summary>
    private const double MostDepth = 0.999;

    /// <summary>These go by the logarithm of what depth lacks of 1, which keeps growing where depth itself has levelled off.</summary>
    private static readonly Ramp Inviting = new(Worst: 0, Best: 3.2, Floor: 0.4), Deep = new(Worst: 0, Best: 6.9, Floor: 0.05);

    private static readonly Ramp BySkill = new(Worst: 0, Best: 0.8, Floor: 0.75);

    /// <summary>The <see cref="LevelReview.Difficulty"/> to aim at, if any.</summary>
    public double? Difficulty { get; init; }

    /// <summary>Whether depth counts without limit.</summary>
    public bool IsHard { get; init; }

    /// <summary>From 0 to 1: how large and full its levels are drawn.</summary>
    public double Ambition { get; init; } = 1;

    /// <summary>The mechanics to use; null for all.</summary>
    public Lesson? Lesson { get; init; }

    /// <summary>Where the difficulty must lie, if anywhere.</summary>
    public (double Least, double Most)? Range { get; init; }

    /// <summary>The merit that a level must have, unless it is the one that the search starts from.</summary>
    public double LeastMerit { get; init; }

    /// <summary>Set if the search starts from a level.</summary>
    public Reviser? Reviser { get; init; }

    public bool IsInRange(LevelReview review) => OutOfRange(review) == 0;

    /// <summary>How many of the user's demands a level does not meet.</summary>
    public int Misses(Level level, LevelReview? review)
    {
        if (review is null)
        {
            return 0;
        }

        bool isWorse = review.Merit < LeastMerit && Reviser?.Original.ChangesIn(level) > 0;
        bool[] others = [!IsInRange(review), isWorse, Reviser?.IsTooAlike(level) == true];
        return review.Unmet.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length + others.Count(missed => missed);
    }

    public double Score(ReviewedLevel reviewed) => Score(reviewed.Level, reviewed.Review);

    public bool IsCast(Part part) => Lesson?.Has(part) ?? true;

    /// <summary>From 0 to 1. It is 0 for a level that was not won.</summary>
    public double Score(Level level, LevelReview? review)
    {
        if (review is null)
        {
            return 0;
        }

        double shortfall = Difficulty - review.Difficulty ?? 0;
        double aim = Math.Exp(-(Range is null ? AimWeight : 2 * AimWeight) * (IsHard ? Math.Max(0, shortfall) : Math.Abs(shortfall)));
        double depth = -Math.Log(1 - Math.Min(MostDepth, review.Depth));
        double interest = IsHard ? Deep.At(depth) : Difficulty is null ? Inviting.At(depth) * BySkill.At(review.Skill) : 1;
        double looks = Math.Pow(review.Taste, TasteWeight / PlainTasteWeight);
        double steering =
            (Reviser?.Fidelity(level) ?? 1) * Math.Pow(IfMissed, Misses(level, review)) * Math.Exp(-RangeWeight * OutOfRange(review));
        return Merit(review) * interest * looks * aim * steering * (review.Flaw == LevelFlaw.WonStandingStill ? IfWonStandingStill : 1);
    }

    /// <summary>The critic's merit. In a lesson, the cast is held against that lesson and not against the whole game.</summary>
    public double Merit(LevelReview review)
    {
        if (review.Terms is not { } terms || Lesson is null)
        {
            return review.Merit ?? MeritIfUnknown;
        }

        (double taught, int premature) = Lesson.Compare(review.Mechanics.Split(' '));
        return (terms with { Cast = taught * taught * Math.Pow(IfPremature, premature) }).Merit;
    }

    private double OutOfRange(LevelReview review) =>
        (Range, review.Difficulty) is (var (least, most), double actual) ? Math.Abs(actual - Math.Clamp(actual, least, most)) : 0;
}
