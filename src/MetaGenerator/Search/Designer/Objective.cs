using MetaGenerator.Fitness;

namespace MetaGenerator.Search;

/// <summary>What the designer adds to the paper's fitness.</summary>
/// <param name="Difficulty">The <see cref="LevelReview.Difficulty"/> to aim at, if any.</param>
/// <param name="TasteWeight">What <see cref="LevelReview.Taste"/> weighs.</param>
internal sealed record Objective(double? Difficulty, double TasteWeight)
{
    private const double SlowPlayerWeight = 0.08;
    private const double DifficultyWeight = 1.5;
    private const double FlawPenalty = 0.3;

    /// <summary>With examples, taste is likeness to them. That is what was asked for, so it weighs more.</summary>
    private const double ImitationFactor = 3;

    private const double Easy = 0.1;
    private const double Hard = 0.8;

    /// <summary>The most steps between easy and hard that five players can tell apart.</summary>
    private const int MostSteps = 5;

    /// <summary>One objective for each level wanted.</summary>
    public static Objective[] For(SearchSettings settings)
    {
        int steps = Math.Min(settings.Count, MostSteps);
        double? Aim(int level) => settings.Design.Difficulty is { } chosen ? double.Lerp(Easy, Hard, (int)chosen / 2.0)
            : steps > 1 ? double.Lerp(Easy, Hard, level % steps / (steps - 1.0))
            : null;
        return [.. Enumerable.Range(0, settings.Count).Select(level => new Objective(Aim(level), settings.Design.Taste * (settings.Design.Examples.Count > 0 ? ImitationFactor : 1)))];
    }

    /// <summary>What has not been measured yet is taken to be good, so that a level gets its chance to show it.</summary>
    public double Bonus(LevelReview? review) => review is null
        ? 0
        : (TasteWeight * review.Taste) + (SlowPlayerWeight * (review.SlowWins ?? 1)) - (review.Flaw == LevelFlaw.None ? 0 : FlawPenalty)
            + (Difficulty is { } aim && review.Difficulty is { } found ? DifficultyWeight * (Hard - Math.Abs(found - aim)) : 0);
}
