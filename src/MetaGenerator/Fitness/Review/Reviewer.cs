using MetaGenerator.Generators.Design;
using MetaGenerator.Generators.Imitation;
using VgdlEngine.Language;
using VgdlEngine.Simulation;

namespace MetaGenerator.Fitness;

/// <summary>The designer's evaluation: another evaluator's factors, and a <see cref="LevelReview"/>. Each stage is dearer than the last, and fewer levels get to it.</summary>
/// <param name="Brief">The game.</param>
/// <param name="Tester">Measures the factors.</param>
/// <param name="AgentSteps">The expert's steps a tick.</param>
internal sealed record Reviewer(Brief Brief, ILevelEvaluator Tester, int AgentSteps) : ILevelEvaluator
{
    /// <summary>If set, a level with a graver flaw on the screen is not played, and counts as unsolvable.</summary>
    public LevelFlaw? Tolerated { get; init; }

    /// <summary>If set, good taste is to look like these.</summary>
    public Examples? Examples { get; init; }

    /// <summary>A flaw no graver than this counts as none.</summary>
    public LevelFlaw Forgiven { get; init; }

    public bool TestsSlowPlayer { get; init; } = true;

    public bool MeasuresDifficulty { get; init; }

    public PlayTest Evaluate(Level level, int seed, CancellationToken cancellation)
    {
        if (Tolerated is not null && Unforgiven(new Screen(Brief).FlawOf(level, seed)) is var seen && seen > Tolerated)
        {
            return new PlayTest { Review = new LevelReview { Flaw = seen } };
        }

        PlayTest test = Tester.Evaluate(level, seed, cancellation);
        if (test.Solution is not { } win)
        {
            return test;
        }

        var board = new Board(Brief.Game, level, PlayTester.SpawnLimit);
        var review = new LevelReview { Flaw = Unforgiven(Screen.FlawOf(board, win)), Taste = Examples?.Likeness(level) ?? new Taste(Brief).Of(board, win) };
        if ((TestsSlowPlayer || MeasuresDifficulty) && !(review.Flaw > Tolerated))
        {
            var ladder = new Ladder(board, win, AgentSteps, seed, cancellation);
            bool slowPlayerWins = ladder.SlowPlayerWins();
            review = review with { SlowWins = slowPlayerWins ? 1 : 0, Difficulty = MeasuresDifficulty ? ladder.Difficulty(slowPlayerWins) : null };
        }

        return test with { Review = review };
    }

    private LevelFlaw Unforgiven(LevelFlaw flaw) => flaw > Forgiven ? flaw : LevelFlaw.None;
}
