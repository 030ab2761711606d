using MetaGenerator.Fitness;
using VgdlEngine.Simulation;

namespace LevelLab.Text;

/// <summary>How results are put into words.</summary>
internal static class Wording
{
    /// <summary>The outcome as JSON and text give it: running, win, loss, aborted or error.</summary>
    public static string Word(this Outcome outcome) => outcome.ToString().ToLowerInvariant();

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>A percentage that never rounds a few down to none.</summary>
    public static string Share(long part, long whole) =>
        part > 0 && part * 100 < whole ? "under 1%" : $"{100 * part / Math.Max(1, whole)}%";

    public static string Ending(Outcome outcome, long score, int ticks) =>
        $"{outcome.Word()} with score {score} after {Count(ticks, "tick")}";

    public static string Flaw(LevelFlaw flaw) => flaw switch
    {
        LevelFlaw.None => "nothing is amiss",
        LevelFlaw.WonStandingStill => "standing still wins too, with fewer points",
        LevelFlaw.Ambush => "the player can lose before there is time to react",
        LevelFlaw.WonAtOnce => "the win takes fewer than 15 ticks",
        LevelFlaw.NeedsNoPlayer => "standing still does as well as playing",
        _ => "there is no way to win",
    };

    public static string Review(LevelReview review) => string.Join(", ", new[]
    {
        review.Merit is { } merit ? $"merit {merit:0.00}" : null,
        review.Difficulty is { } difficulty ? $"difficulty {difficulty:0.00}" : null,
        $"taste {review.Taste:0.00}",
        review.SlowWins is { } wins and < 1 ? $"a slow-reacting player wins {wins:0%}" : null,
    }.OfType<string>());
}
