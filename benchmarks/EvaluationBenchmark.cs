using System.Diagnostics;
using CommandLine;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace Benchmarks;

[Verb("evaluation", HelpText = "Time for a whole level evaluation on one thread, and the search's throughput on one thread and on two.")]
internal sealed class EvaluationBenchmark : IBenchmark
{
    private const int Rounds = 3;

    [Value(0, MetaName = "GAME|DIR...", Min = 1)]
    public IEnumerable<string> Paths { get; set; } = [];

    [Option("evaluations", Default = 300, HelpText = "The levels of each meta search.")]
    public int Evaluations { get; set; }

    public void Run()
    {
        MarkdownTable.Header(
            "game", "median ms", "90th percentile ms", "shipped levels, median ms", "levels a minute, 1 thread", "2 threads", "speed-up");
        foreach (Game game in Corpus.Games(Paths))
        {
            // A search for a number of evaluations tries the same levels on any number of threads. The first warms the compiler up.
            var timed = new TimedEvaluator(new PlayTester(game));
            LevelsAMinute(game, 2, Evaluations / 4, new PlayTester(game));
            double alone = LevelsAMinute(game, 1, Evaluations, timed);
            double together = LevelsAMinute(game, 2, Evaluations, new PlayTester(game));
            double[] searched = [.. timed.Milliseconds.Order()];

            // Other work on the machine only ever slows a run, so the two take turns and the best of each counts.
            for (int round = 1; round < Rounds; round++)
            {
                alone = Math.Max(alone, LevelsAMinute(game, 1, Evaluations, new PlayTester(game)));
                together = Math.Max(together, LevelsAMinute(game, 2, Evaluations, new PlayTester(game)));
            }

            timed.Milliseconds.Clear();
            for (int level = 0; level < 5; level++)
                timed.Evaluate(Corpus.LevelOf(game, level), 1, CancellationToken.None);

            MarkdownTable.Row(
                game.Name,
                $"{searched[searched.Length / 2]:0.0}",
                $"{searched[searched.Length * 9 / 10]:0}",
                $"{timed.Milliseconds.Order().ElementAt(2):0}",
                $"{alone:N0}", $"{together:N0}", $"{together / alone:0.00}");
        }
    }

    private static double LevelsAMinute(Game game, int threads, int evaluations, ILevelEvaluator evaluator)
    {
        var settings = new SearchSettings { Evaluations = evaluations, Threads = threads, Retests = 0, Seed = 1 };
        return evaluations / new LevelSearch(game, settings) { Evaluator = evaluator }.Run().Elapsed.TotalMinutes;
    }

    /// <summary>For one thread only.</summary>
    private sealed class TimedEvaluator(ILevelEvaluator inner) : ILevelEvaluator
    {
        public List<double> Milliseconds { get; } = [];

        public PlayTest Evaluate(Level level, int seed, CancellationToken cancellation)
        {
            long start = Stopwatch.GetTimestamp();
            PlayTest test = inner.Evaluate(level, seed, cancellation);
            Milliseconds.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            return test;
        }
    }
}
