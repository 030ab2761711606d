using LevelLab.Runs;
using MetaGenerator.Fitness;

namespace LevelLab.Datasets;

// The records in this file are the file format of docs/datasets.md. Add fields; never rename or remove one, or change its meaning.

/// <summary>The content of <c>dataset.json</c>.</summary>
internal sealed record StoredDataset
{
    public int FormatVersion { get; init; } = StoredJson.FormatVersion;

    public required string ProductVersion { get; init; }

    public required StoredGame Game { get; init; }

    public int Count { get; init; }

    public int? Width { get; init; }

    public int? Height { get; init; }

    public double TestShare { get; init; }

    public int Seed { get; init; }

    public DatasetSettings ToSettings() =>
        new()
        {
            Count = Count,
            Size = Width is { } width && Height is { } height ? (width, height) : null,
            TestShare = TestShare,
            Seed = Seed,
        };
}

/// <summary>A line of <c>rounds.jsonl</c>: a number of attempts, and the levels of theirs that matter.</summary>
internal sealed record StoredRound(int Attempts, IReadOnlyList<StoredSample> Samples);

internal sealed record StoredSample(IReadOnlyList<string> Rows, double Difficulty, double Merit, string Mechanics, StoredPlay Solution)
{
    public static StoredSample From(RatedLevel level) =>
        new(
            level.Level.Rows, level.Review!.Difficulty!.Value, level.Review.Merit!.Value, level.Review.Mechanics,
            StoredPlay.From(level.Solution)!);
}
