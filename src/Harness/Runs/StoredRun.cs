using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Rules;

namespace Harness.Runs;

// The records in this file are the file format of docs/run-folder.md. They repeat the library's types on purpose, so
// that no change there can change a file. Add fields; never rename or remove one, or change its meaning.

/// <summary>The content of <c>run.json</c>.</summary>
internal sealed record StoredRun
{
    public int FormatVersion { get; init; } = 1;

    public required string ProductVersion { get; init; }

    public required DateTime Started { get; init; }

    public required StoredGame Game { get; init; }

    public required StoredSettings Settings { get; init; }

    /// <summary>Null while the search runs, and after it was killed.</summary>
    public StoredResult? Result { get; init; }

    public static StoredRun Begin(Game game, SearchSettings settings, DateTimeOffset now) => new()
    {
        ProductVersion = Product.Version,
        Started = DateTimeOffset.FromUnixTimeSeconds(now.ToUnixTimeSeconds()).UtcDateTime,
        Game = new StoredGame(game.Name, game.Text),
        Settings = StoredSettings.From(settings),
    };
}

internal sealed record StoredGame(string Name, string Text);

internal sealed record StoredSettings
{
    public required string Generator { get; init; }

    public double? BudgetSeconds { get; init; }

    public long? Evaluations { get; init; }

    public int Seed { get; init; }

    public int Threads { get; init; }

    public int Count { get; init; }

    public int Retests { get; init; }

    public required StoredPlayTest PlayTest { get; init; }

    public required StoredFactors Weights { get; init; }

    public required StoredMeta Meta { get; init; }

    public static StoredSettings From(SearchSettings settings) => new()
    {
        Generator = settings.Generator,
        BudgetSeconds = settings.Budget?.TotalSeconds,
        Evaluations = settings.Evaluations,
        Seed = settings.Seed,
        Threads = settings.Threads,
        Count = settings.Count,
        Retests = settings.Retests,
        PlayTest = StoredPlayTest.From(settings.PlayTest),
        Weights = StoredFactors.From(settings.Weights),
        Meta = StoredMeta.From(settings.Meta),
    };
}

internal sealed record StoredPlayTest(int Plays, int AgentSteps, int DangerRollouts, int DangerRolloutLength)
{
    public static StoredPlayTest From(PlayTestSettings test) => new(test.Plays, test.AgentSteps, test.DangerRollouts, test.DangerRolloutLength);
}

internal sealed record StoredMeta(int PopulationSize, int Offspring, int LevelsPerChild, double MutationRate, double Exploration)
{
    public static StoredMeta From(MetaSettings meta) => new(meta.PopulationSize, meta.Offspring, meta.LevelsPerChild, meta.MutationRate, meta.Exploration);
}

/// <summary>One number for each weighted factor: its raw value, or its weight.</summary>
internal sealed record StoredFactors(double Win, double Score, double Danger, double DangerRate, double Interaction, double UniqueInteraction, double Length)
{
    public static StoredFactors From(Factors raw) => new(raw.Win, raw.Score, raw.Danger, raw.DangerRate, raw.Interaction, raw.UniqueInteraction, raw.Length);

    public static StoredFactors From(FactorWeights weight) =>
        new(weight.Win, weight.Score, weight.Danger, weight.DangerRate, weight.Interaction, weight.UniqueInteraction, weight.Length);
}

internal sealed record StoredResult
{
    public bool Solvable { get; init; }

    public double? Fitness { get; init; }

    public long Evaluations { get; init; }

    public long SolvableEvaluations { get; init; }

    public double Seconds { get; init; }

    public bool Interrupted { get; init; }

    public bool Retested { get; init; }

    public required IReadOnlyList<StoredLevel> Levels { get; init; }

    public static StoredResult From(SearchResult result) => new()
    {
        Solvable = result.Levels is [{ Solution: not null }, ..],
        Fitness = result.Levels is [var best, ..] ? best.Fitness : null,
        Evaluations = result.Evaluations,
        SolvableEvaluations = result.Solvable,
        Seconds = Math.Round(result.Elapsed.TotalSeconds, 3),
        Interrupted = result.Cancelled,
        Retested = result.Retested,
        Levels = [.. result.Levels.Select(StoredLevel.From)],
    };
}

internal sealed record StoredLevel(string Origin, IReadOnlyList<string> Rows, bool Solvable, double Fitness, StoredFactors Factors, StoredPlay? Solution)
{
    public static StoredLevel From(RatedLevel rated) =>
        new(rated.Origin, rated.Level.Rows, rated.Factors.Solvable, rated.Fitness, StoredFactors.From(rated.Factors), StoredPlay.From(rated.Solution));
}

internal sealed record StoredPlay(int Seed, long Score, string Actions)
{
    public static StoredPlay? From(Playthrough? play) => play is null ? null : new(play.Seed, play.Score, GameActions.ToLetters(play.Actions));
}

/// <summary>A line of <c>evaluations.jsonl</c>. It has no fitness, because that moves with every level seen later.</summary>
internal sealed record StoredEvaluation
{
    public long Index { get; init; }

    public double Time { get; init; }

    public required string Origin { get; init; }

    public required IReadOnlyList<string> Rows { get; init; }

    public bool Solvable { get; init; }

    public required StoredFactors Factors { get; init; }

    public StoredPlay? Solution { get; init; }

    public string? Fault { get; init; }

    public static StoredEvaluation From(Evaluation evaluation) => new()
    {
        Index = evaluation.Index,
        Time = Math.Round(evaluation.Time.TotalSeconds, 3),
        Origin = evaluation.Origin,
        Rows = evaluation.Level.Rows,
        Solvable = evaluation.Factors.Solvable,
        Factors = StoredFactors.From(evaluation.Factors),
        Solution = StoredPlay.From(evaluation.Solution),
        Fault = evaluation.Fault,
    };
}
