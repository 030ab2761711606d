using VgdlEngine.Agents;
using VgdlEngine.Language;

namespace MetaGenerator.Fitness;

/// <summary>What an evaluator found out about one level.</summary>
public sealed record PlayTest
{
    /// <summary>The raw factors.</summary>
    public Factors Factors { get; init; } = new();

    /// <summary>A winning play, if the level is solvable.</summary>
    public Playthrough? Solution { get; init; }

    /// <summary>Why the level could not be loaded or a play of it broke down; null if nothing went wrong.</summary>
    public string? Fault { get; init; }

    /// <summary>What the designer found out besides the factors; null for other generators.</summary>
    public LevelReview? Review { get; init; }

    /// <summary>The test with a win that another player found, if it had none itself.</summary>
    internal PlayTest WonBy(Playthrough? win) =>
        win is null || Factors.Solvable || Fault is not null
            ? this
            : this with { Solution = win, Factors = Factors with { Solvable = true, Length = win.Ticks } };

    /// <summary>Evaluates a level, with a level that is refused counted as unsolvable.</summary>
    internal static PlayTest Of(ILevelEvaluator evaluator, Level level, int seed, CancellationToken cancellation)
    {
        try
        {
            return evaluator.Evaluate(level, seed, cancellation);
        }
        catch (VgdlException refusal)
        {
            return Refused(refusal);
        }
    }

    internal static PlayTest Refused(VgdlException refusal) =>
        new() { Fault = refusal.Diagnostics.FirstOrDefault(line => line.Severity == Severity.Error)?.Message ?? refusal.Message };

    /// <summary>The mean of several tests of one level. One win proves it solvable, and only the tests with a win have a length.</summary>
    internal static PlayTest Mean(IReadOnlyList<PlayTest> tests)
    {
        Factors[] all = [.. tests.Select(test => test.Factors)];
        Factors[] solved = [.. all.Where(factors => factors.Solvable)];
        PlayTest[] won = [.. tests.Where(test => test.Factors.Solvable)];
        // Flaws are compared by their order, in which the gravest is last.
        LevelFlaw? leastFlaw = won.Min(test => test.Review?.Flaw);
        return new PlayTest
        {
            Factors = new Factors
            {
                Win = all.Average(factors => factors.Win),
                Score = all.Average(factors => factors.Score),
                Danger = all.Average(factors => factors.Danger),
                DangerRate = all.Average(factors => factors.DangerRate),
                Interaction = all.Average(factors => factors.Interaction),
                UniqueInteraction = all.Average(factors => factors.UniqueInteraction),
                Length = solved.Length > 0 ? solved.Average(factors => factors.Length) : 0,
                Solvable = solved.Length > 0,
            },
            Solution = BestOf(tests.Where(test => test.Review?.Flaw == leastFlaw).Select(test => test.Solution)),
            Review = LevelReview.Mean([.. won.Select(test => test.Review).OfType<LevelReview>()]),
            Fault = tests.Select(test => test.Fault).FirstOrDefault(fault => fault is not null),
        };
    }

    /// <summary>The winning play to show: the highest score, then the fewest ticks.</summary>
    internal static Playthrough? BestOf(IEnumerable<Playthrough?> wins) =>
        wins.OfType<Playthrough>().OrderByDescending(play => play.Score).ThenBy(play => play.Ticks).FirstOrDefault();
}
