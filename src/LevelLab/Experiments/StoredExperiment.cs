using LevelLab.Runs;
using Newtonsoft.Json;

namespace LevelLab.Experiments;

// The records in this file are the file format of docs/experiments.md. Add fields; never rename or remove one, or change its meaning.

/// <summary>The content of <c>experiment.json</c>: all that it takes to make any of the runs, on any machine.</summary>
internal sealed record StoredExperiment
{
    public int FormatVersion { get; init; } = StoredJson.FormatVersion;

    public required string ProductVersion { get; init; }

    public required DateTime Started { get; init; }

    public required IReadOnlyList<ExperimentGame> Games { get; init; }

    public required IReadOnlyList<string> Generators { get; init; }

    public int Repeats { get; init; }

    /// <summary>The play-tests on fresh seeds that score each final level and each of the games' own.</summary>
    public int FinalTests { get; init; }

    /// <summary>Those of every run, but for its generator and its seed, which is derived from the one here.</summary>
    public required StoredSettings Settings { get; init; }

    /// <summary>Absent if none is set.</summary>
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public RunOptions? Options { get; init; }

    /// <summary>The values of <c>--gvgai</c> and <c>--classpath</c>, as absolute paths.</summary>
    public string? Gvgai { get; init; }

    public string? ClassPath { get; init; }
}

/// <summary>A game and the levels that came with it.</summary>
internal sealed record ExperimentGame(string Name, string Text, IReadOnlyList<OwnLevel> Levels)
{
    public StoredGame Rules() => new(Name, Text);
}

/// <summary>A level file, as its name and its whole text.</summary>
internal sealed record OwnLevel(string Name, string Text);

/// <summary>The content of <c>score.json</c> and <c>reference.json</c>.</summary>
internal sealed record StoredScores(IReadOnlyList<StoredScore> Levels);

/// <summary>A level's factors on fresh seeds. It has no fitness, because that moves with every run that is added.</summary>
internal sealed record StoredScore(
    string Origin, IReadOnlyList<string> Rows, bool Solvable, StoredFactors Factors, StoredPlay? Solution, string? Fault)
{
    /// <summary>Null for a level that was not won, and in the scores of release 0.2.0.</summary>
    public StoredQuality? Quality { get; init; }
}

/// <summary>The mean of some critiques. The merit is the product of the terms.</summary>
internal sealed record StoredQuality(double Merit, double? Difficulty, StoredTerms Terms);
