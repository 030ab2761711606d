using CommandLine;
using Harness.Display;
using Harness.Input;
using LevelLab.Datasets;
using LevelLab.Text;

namespace Harness.Commands;

[Verb("dataset", HelpText = "Makes training and test sets of distinct, winnable levels, spread over difficulty.")]
internal sealed class DatasetCommand : Command
{
    [Option("count", MetaValue = "N", HelpText = "The number of levels, in both sets together.")]
    public int? Count { get; set; }

    [Option("out", MetaValue = "DIR", HelpText = "The data set's folder. One that is already there is carried on.")]
    public string? Out { get; set; }

    [Option("size", MetaValue = "WxH", HelpText = "The levels' width and height in tiles. Default: what suits the game.")]
    public TileSize? Size { get; set; }

    [Option("budget", MetaValue = "TIME", HelpText = "Stop after this time with the levels made so far. Default: no limit.")]
    public Duration? Budget { get; set; }

    [Option("test-share", MetaValue = "P", HelpText = "The share of the levels that go to the test set.")]
    public Number TestShare { get; set; } = new(new DatasetSettings { Count = 1 }.TestShare);

    [Option("seed", MetaValue = "S", HelpText = "Decides every level. Default: a fresh one, which is printed and stored.")]
    public int? Seed { get; set; }

    [Option("threads", MetaValue = "T", HelpText = "Levels that are designed at once.")]
    public int Threads { get; set; } = Environment.ProcessorCount;

    [Option("resume", HelpText = "Accepted as for generate. A data set is carried on without it too.")]
    public bool Resume { get; set; }

    public override IReadOnlyList<string> Usage =>
        ["dataset GAME --count N --out DIR [--size WxH] [--budget TIME] [OPTIONS]", "dataset --out DIR"];

    public override ExitStatus Run(Terminal terminal)
    {
        string folder = Out ?? throw Misuse("--out is missing");
        StoredDataset? stored = DatasetFolder.PlanIn(folder);
        var game = stored is null || Arguments.Any()
            ? new Loader(terminal.Error).Game(Expect("GAME")[0], strict: true)
            : stored.Game.ToGame();
        DatasetSettings settings = Settings(stored?.ToSettings());

        using var interruption = new Interruption(terminal.Stop);
        DatasetProgress made = Checked(() => Dataset.Make(game, folder, settings, Watch(terminal, settings), interruption.Token));
        Conclude(terminal, settings, made, folder);
        return made.Levels > 0 ? ExitStatus.Done : ExitStatus.NoWinnableLevel;
    }

    /// <summary>The gaps between the lines grow from a second to a minute.</summary>
    private static Action<DatasetProgress> Watch(Terminal terminal, DatasetSettings settings)
    {
        double due = 0;
        return progress =>
        {
            double seconds = progress.Elapsed.TotalSeconds;
            if (seconds >= due)
            {
                string first = due == 0
                    ? $"Designing with seed {settings.Seed}. Ctrl-C stops, and the same command carries on.{terminal.Error.NewLine}"
                    : "";
                terminal.Error.WriteLine($"{first}{seconds:0} s  {progress.Levels} of {Wording.Count(settings.Count, "level")}");
                due = seconds + Math.Clamp(seconds / 4, 1, 60);
            }
        };
    }

    /// <summary>What is not given stays as it is stored.</summary>
    private DatasetSettings Settings(DatasetSettings? stored) => new()
    {
        Count = Count ?? stored?.Count ?? throw Misuse("--count is missing"),
        Size = Size?.Value ?? stored?.Size,
        TestShare = stored is null || Given.Contains("test-share") ? TestShare.Value : stored.TestShare,
        Seed = Seed ?? stored?.Seed ?? FreshSeed.Draw(),
        Budget = Budget?.Value,
        Threads = Threads,
    };

    private void Conclude(Terminal terminal, DatasetSettings settings, DatasetProgress made, string folder)
    {
        if (made.Levels < settings.Count)
        {
            string next = made.IsExhausted
                ? "Hardly any further level is both winnable and new; a larger --size may allow more."
                : "The same command carries on.";
            terminal.Error.WriteLine($"warning: made {made.Levels} of {Wording.Count(settings.Count, "level")}. {next}");
        }
        else if (made.Bands.Max(band => band.Levels) - made.Bands.Min(band => band.Levels) > 1)
        {
            terminal.Error.WriteLine("warning: some difficulties are rare in this game, so the bands are not even.");
        }

        if (AsJson)
        {
            terminal.Out.WriteLine(
                Json.Line(new { made.Levels, made.Train, made.Test, Seconds = Math.Round(made.Elapsed.TotalSeconds, 3), Folder = folder }));
            return;
        }

        TextTable.Write(
            terminal,
            ["difficulty", "levels"],
            made.Bands.Select(band => new[] { $"{band.Least:0.00} to {band.Most:0.00}", $"{band.Levels}" }));
        terminal.Out.WriteLine($"Levels  {made.Train} to train and {made.Test} to test, in {made.Elapsed.TotalSeconds:0.0} s");
        terminal.Out.WriteLine($"Folder  {folder} (train, test, solutions, index.csv)");
    }
}
