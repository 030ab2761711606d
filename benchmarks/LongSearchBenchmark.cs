using System.Diagnostics;
using CommandLine;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Benchmarks;

[Verb("long-search", HelpText = "Memory and pace of the search itself over a million evaluations, with a stand-in for the play-tests.")]
internal sealed class LongSearchBenchmark : IBenchmark, ILevelEvaluator
{
    [Value(0, MetaName = "GAME", Required = true)]
    public string Path { get; set; } = "";

    [Option("generator", Default = "meta")]
    public string Generator { get; set; } = "";

    [Option("evaluations", Default = 1_000_000)]
    public int Evaluations { get; set; }

    public void Run()
    {
        MarkdownTable.Header("evaluations", "processor µs each, since the last row", "peak memory, MB");
        int stretch = Math.Max(1, Evaluations / 5);
        TimeSpan before = TimeSpan.Zero;
        void Report(Evaluation evaluation)
        {
            if ((evaluation.Index + 1) % stretch != 0)
                return;

            using Process self = Process.GetCurrentProcess();
            MarkdownTable.Row(
                $"{evaluation.Index + 1:N0}",
                $"{(self.TotalProcessorTime - before).TotalMicroseconds / stretch:0}",
                $"{self.PeakWorkingSet64 >> 20}");
            before = self.TotalProcessorTime;
        }

        new LevelSearch(
            Game.Read(Path),
            new SearchSettings { Generator = Generator, Evaluations = Evaluations })
        { Evaluator = this, Evaluated = Report }.Run();
    }

    /// <summary>
    /// Random factors and the longest solution there can be. It likes levels of 64 tiles, so that they stay about equally costly to make.
    /// </summary>
    public PlayTest Evaluate(Level level, int seed, CancellationToken cancellation)
    {
        var random = new JavaRandom(seed);
        return new PlayTest
        {
            Factors = new Factors
            {
                Win = -Math.Abs((level.Width * level.Height) - 64),
                Danger = random.NextDouble(),
                Length = 2001,
                Solvable = true,
            },
            Solution = new Playthrough(seed, new GameAction[2001], Outcome.Win, 0),
        };
    }
}
