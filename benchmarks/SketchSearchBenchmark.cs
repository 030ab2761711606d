using System.Diagnostics;
using CommandLine;
using Harness.Sketches;
using LevelDesign.Sketches;
using VgdlEngine.Language;

namespace Benchmarks;

[Verb("sketch-search", HelpText = "Time for one run of each map sketch request, on one thread.")]
internal sealed class SketchSearchBenchmark : IBenchmark
{
    [Value(0, MetaName = "REQUEST.json...", Min = 1)]
    public IEnumerable<string> Paths { get; set; } = [];

    [Option("runs", Default = 20, HelpText = "Runs of each request. None is left out as a warm-up.")]
    public int Runs { get; set; }

    public void Run()
    {
        MarkdownTable.Header(
            "request", "feasible runs", "first run, s", "median, s", "slowest, s", "processor time a run, s", "mean score", "ns a visit");
        foreach (string path in Paths)
        {
            SketchRequest request = RequestReader.Read(TextFile.Read(path));
            var search = new SketchSearch(request with { Parameters = request.Parameters with { Runs = Runs, Seed = 1 } });
            TimeSpan before = Environment.CpuUsage.TotalTime;
            (string? Map, double Seconds)[] runs = [.. Enumerable.Range(0, Runs).Select(run => Timed(search, run))];
            TimeSpan processor = Environment.CpuUsage.TotalTime - before;

            var evaluator = new SketchEvaluator(request);
            string[] maps = [.. runs.Select(run => run.Map).OfType<string>()];
            double score = maps.SelectMany(map => evaluator.Evaluate(map).Scores.Values).DefaultIfEmpty().Average();
            double[] seconds = [.. runs.Select(run => run.Seconds).Order()];
            MarkdownTable.Row(
                Path.GetFileNameWithoutExtension(path), $"{maps.Length} of {Runs}", $"{runs[0].Seconds:0.000}",
                $"{seconds[Runs / 2]:0.000}", $"{seconds[^1]:0.000}",
                $"{processor.TotalSeconds / Runs:0.000}", $"{score:0.00}", $"{processor.TotalNanoseconds / search.Work:0}");
        }
    }

    private static (string? Map, double Seconds) Timed(SketchSearch search, int run)
    {
        long start = Stopwatch.GetTimestamp();
        return (search.Run(run), Stopwatch.GetElapsedTime(start).TotalSeconds);
    }
}
