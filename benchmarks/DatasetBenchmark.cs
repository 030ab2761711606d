using System.Diagnostics;
using CommandLine;
using Harness.Input;
using Harness.Java;
using JavaBridge;
using LevelLab.Datasets;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Benchmarks;

[Verb("dataset",
    HelpText = "The time and the memory that a data set takes, how even it is, and how many of a sample of its wins Java confirms.")]
internal sealed class DatasetBenchmark : IBenchmark
{
    private const int SampleSize = 100;

    [Value(0, MetaName = "GAME", Required = true)]
    public string GameFile { get; set; } = "";

    [Option("count", Default = 1000)]
    public int Count { get; set; }

    [Option("size", HelpText = "WxH.")]
    public TileSize? Size { get; set; }

    [Option("seed", Default = 1)]
    public int Seed { get; set; }

    [Option("gvgai", HelpText = "The GVGAI folder whose Java framework is to replay the sample.")]
    public string? Gvgai { get; set; }

    [Option("out", Required = true, HelpText = "A new folder for the data set.")]
    public string Out { get; set; } = "";

    public void Run()
    {
        Game game = Game.Read(GameFile);
        DatasetProgress made = Dataset.Make(game, Out, new DatasetSettings { Count = Count, Size = Size?.Value, Seed = Seed });
        using var self = Process.GetCurrentProcess();
        string range = made.Bands is [var easiest, .., var hardest] ? $"{easiest.Least:0.00} to {hardest.Most:0.00}" : "";
        MarkdownTable.Header("game", "levels", "seconds", "peak memory, MB", "difficulty", "levels in each band", "Java confirms");
        MarkdownTable.Row(game.Name, $"{made.Levels}", $"{made.Elapsed.TotalSeconds:0.0}", $"{self.PeakWorkingSet64 >> 20}",
            range, string.Join(", ", made.Bands.Select(band => band.Levels)), Confirmed(game));
    }

    private string Confirmed(Game game)
    {
        if (Gvgai is null)
        {
            return "";
        }

        using GvgaiJvm java = new JavaOptions(Gvgai, null).Start();
        string[] files =
            [
                .. Directory.GetFiles(Path.Combine(Out, "train"))
                    .Concat(Directory.GetFiles(Path.Combine(Out, "test")))
                    .Order(StringComparer.Ordinal),
            ];
        new Random(Seed).Shuffle(files);
        bool Wins(string file)
        {
            var log = ActionLog.Read(Path.Combine(Out, "solutions", Path.GetFileName(file)));
            return java.Replay(new Stage(game, Level.Read(file)), log.Seed, log.Actions).Play.Outcome == Outcome.Win;
        }

        return $"{files.Take(SampleSize).Count(Wins)} of {Math.Min(SampleSize, files.Length)}";
    }
}
