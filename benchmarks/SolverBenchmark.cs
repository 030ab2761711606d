using System.Collections.Concurrent;
using System.Diagnostics;
using CommandLine;
using MathNet.Numerics.Statistics;
using VgdlEngine.Agents.Solving;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Benchmarks;

[Verb("solver", HelpText = "How many levels the solver wins with its default budget, and how fast.")]
internal sealed class SolverBenchmark : IBenchmark
{
    [Value(0, MetaName = "GAME", Required = true)]
    public string GameFile { get; set; } = "";

    [Value(1, MetaName = "LEVEL...", Min = 1)]
    public IEnumerable<string> Levels { get; set; } = [];

    public void Run()
    {
        Game game = Game.Read(GameFile);
        ConcurrentBag<(Solution Solution, double Milliseconds)> results = [];
        Cores.ForEach(Levels, file =>
        {
            var board = new Board(game, Level.Read(file));
            long start = Stopwatch.GetTimestamp();
            results.Add((Solver.Solve(board), Stopwatch.GetElapsedTime(start).TotalMilliseconds));
        });
        MarkdownTable.Header("won", "median ms", "slowest ms", "most steps");
        MarkdownTable.Row(
            $"{results.Count(level => level.Solution.Verdict == Solvability.Won)} of {results.Count}",
            $"{results.Select(level => level.Milliseconds).Median():0.0}",
            $"{results.Max(level => level.Milliseconds):0}",
            $"{results.Max(level => level.Solution.Steps)}");
    }
}
