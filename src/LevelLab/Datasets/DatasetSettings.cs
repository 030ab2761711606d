namespace LevelLab.Datasets;

/// <summary>What a data set is to hold.</summary>
public sealed record DatasetSettings
{
    /// <summary>The number of levels.</summary>
    public required int Count { get; init; }

    /// <summary>Their width and height in tiles, with the frame; null for what suits the game.</summary>
    public (int Width, int Height)? Size { get; init; }

    /// <summary>The share of the levels of each difficulty that go to the test set.</summary>
    public double TestShare { get; init; } = 0.2;

    /// <summary>With the settings above, it decides every level, whatever the threads and the interruptions.</summary>
    public int Seed { get; init; }

    /// <summary>The time after which to stop with the levels made so far; null to go on until all are.</summary>
    public TimeSpan? Budget { get; init; }

    /// <summary>The levels that are designed at once.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    internal void Validate()
    {
        string? complaint = this switch
        {
            { Count: < 1 or > 1_000_000 } => "The number of levels must be from 1 to 1000000.",
            { TestShare: not (>= 0 and <= 1) } => "The share of the test set must be from 0 to 1.",
            { Threads: < 1 or > 512 } => "The number of threads must be from 1 to 512.",
            _ => Budget <= TimeSpan.Zero ? "The budget must be more than zero." : null,
        };
        if (complaint is not null)
        {
            throw new ArgumentException(complaint);
        }
    }
}

/// <summary>How far a data set has come.</summary>
public sealed record DatasetProgress
{
    /// <summary>The levels in the training set.</summary>
    public int Train { get; init; }

    /// <summary>The levels in the test set.</summary>
    public int Test { get; init; }

    /// <summary>Both together.</summary>
    public int Levels => Train + Test;

    /// <summary>The levels in each band of difficulty, from the easiest; none until the bands are known.</summary>
    public IReadOnlyList<DifficultyBand> Bands { get; init; } = [];

    /// <summary>The time that this call has taken.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>Whether it has given up, because hardly any further level is both winnable and new.</summary>
    public bool IsExhausted { get; init; }
}

/// <summary>
/// One of the equal parts of the difficulties that a game's levels reach. The outer ones also take the few levels beyond them.
/// </summary>
/// <param name="Least">Its lower end.</param>
/// <param name="Most">Its upper end.</param>
/// <param name="Levels">The levels in it.</param>
public sealed record DifficultyBand(double Least, double Most, int Levels);
