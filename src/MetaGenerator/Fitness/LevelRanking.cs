using VgdlEngine.Agents.Solving;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace MetaGenerator.Fitness;

/// <summary>Compares given levels of one game.</summary>
public static class LevelRanking
{
    /// <summary>
    /// Play-tests the levels, all on the same seeds, and normalises the factors over them.
    /// A level that no agent wins goes to the <see cref="Solver"/>.
    /// </summary>
    /// <returns>The levels, best first. One that cannot be played is unsolvable and has a <see cref="RatedLevel.Fault"/>.</returns>
    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static IReadOnlyList<RatedLevel> Rank(
        Game game, IReadOnlyList<Level> levels, RankingSettings? settings = null, CancellationToken cancellation = default)
    {
        settings ??= new RankingSettings();
        WorkerPool.Validate(settings.Threads);
        Require.InRange(settings.Repeats, 1, 10_000, "The number of repeats");
        var scale = new FitnessScale(settings.Weights);
        var tester = new PlayTester(game, settings.PlayTest);

        using var workers = new WorkerPool(settings.Threads);
        Task<PlayTest>[] Submit(Level level) =>
        [
            .. Enumerable.Range(0, settings.Repeats).Select(repeat =>
                workers.Submit(stop => tester.Evaluate(level, Seeds.Derive(settings.Seed, SeedPurpose.Retest, repeat), stop))),
        ];

        Task<PlayTest>[][] running = [.. levels.Select(Submit)];
        PlayTest[] tests =
            [.. running.Select(repeats => PlayTest.Mean(Task.WhenAll(repeats).WaitAsync(cancellation).GetAwaiter().GetResult()))];
        Task<PlayTest>[] solving =
            [.. levels.Zip(tests, (level, test) => workers.Submit(stop => WithSolversWin(test, game, level, settings.Seed, stop)))];
        tests = Task.WhenAll(solving).WaitAsync(cancellation).GetAwaiter().GetResult();
        foreach (PlayTest test in tests)
        {
            scale.Add(test.Factors);
        }

        return
        [
            .. levels.Zip(tests, (level, test) => RatedLevel.Of(level, test, scale))
                .OrderBy(rated => rated.Tier)
                .ThenByDescending(rated => rated.Fitness),
        ];
    }

    /// <summary>
    /// A play-test's budget suits a search over many levels.
    /// One level that was given deserves a deeper look before it is called unsolvable.
    /// </summary>
    private static PlayTest WithSolversWin(PlayTest test, Game game, Level level, int seed, CancellationToken cancellation) =>
        test is { Factors.Solvable: false, Fault: null }
            ? test.WonBy(Solver.Solve(Board.ForTrials(game, level), seed, cancellation: cancellation).Play)
            : test;
}
