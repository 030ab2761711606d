using System.ComponentModel;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using Newtonsoft.Json;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace LevelLab.Runs;

// The records in this file are the file format of docs/run-folder.md. They repeat the library's types on purpose, so
// that no change there can change a file. Add fields; never rename or remove one, or change its meaning.

/// <summary>The content of <c>run.json</c>.</summary>
internal sealed record StoredRun
{
    public int FormatVersion { get; init; } = StoredJson.FormatVersion;

    public required string ProductVersion { get; init; }

    public required DateTime Started { get; init; }

    public required StoredGame Game { get; init; }

    public required StoredSettings Settings { get; init; }

    /// <summary>Absent if none is set.</summary>
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public RunOptions? Options { get; init; }

    /// <summary>Null while the search runs, and after it was killed.</summary>
    public StoredResult? Result { get; init; }

    public static StoredRun Begin(Game game, SearchSettings settings, DateTimeOffset now) => new()
    {
        ProductVersion = Product.Version,
        Started = ToSecond(now),
        Game = new StoredGame(game.Name, game.Text),
        Settings = StoredSettings.From(settings),
    };

    public static DateTime ToSecond(DateTimeOffset time) => DateTimeOffset.FromUnixTimeSeconds(time.ToUnixTimeSeconds()).UtcDateTime;
}

internal sealed record StoredGame(string Name, string Text)
{
    public Game ToGame() => Game.Parse(Text, Name + ".txt");

    public bool HasRulesOf(StoredGame other) => Text.ReplaceLineEndings().TrimEnd() == other.Text.ReplaceLineEndings().TrimEnd();
}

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

    /// <summary>Absent if they are the defaults and the generator is not the designer.</summary>
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public StoredDesign? Design { get; init; }

    /// <summary>The rows of the level that the search starts from; absent if there is none.</summary>
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public IReadOnlyList<string>? Start { get; init; }

    /// <summary>A play of it that was handed over; absent if there is none.</summary>
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public StoredPlay? KnownWin { get; init; }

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
        Design = settings.Generator == LevelSearch.Designer || StoredDesign.From(settings.Design) != StoredDesign.From(new DesignSettings())
            ? StoredDesign.From(settings.Design)
            : null,
        Start = settings.From?.Rows,
        KnownWin = StoredPlay.From(settings.KnownWin),
    };

    public SearchSettings ToSettings() => new()
    {
        Generator = Generator,
        Budget = BudgetSeconds is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
        Evaluations = Evaluations,
        Seed = Seed,
        Threads = Threads,
        Count = Count,
        Retests = Retests,
        PlayTest = PlayTest.ToSettings(),
        Weights = Weights.ToWeights(),
        Meta = Meta.ToSettings(),
        Design = Design?.ToSettings() ?? new DesignSettings(),
        From = Start is null ? null : new Level(Start),
        KnownWin = KnownWin?.ToWin(),
    };
}

internal sealed record StoredPlayTest(int Plays, int AgentSteps, int DangerRollouts, int DangerRolloutLength)
{
    /// <summary>The weak agent of release 0.2.0, which did not store it and called it <c>onestep</c>.</summary>
    private const string FirstWeakAgent = "greedy";

    [DefaultValue(FirstWeakAgent)]
    public string WeakAgent { get; init; } = FirstWeakAgent;

    public static StoredPlayTest From(PlayTestSettings test) =>
        new(test.Plays, test.AgentSteps, test.DangerRollouts, test.DangerRolloutLength) { WeakAgent = test.WeakAgent };

    public PlayTestSettings ToSettings() =>
        new()
        {
            Plays = Plays,
            AgentSteps = AgentSteps,
            DangerRollouts = DangerRollouts,
            DangerRolloutLength = DangerRolloutLength,
            WeakAgent = WeakAgent,
        };
}

internal sealed record StoredMeta(int PopulationSize, int Offspring, int LevelsPerChild, double MutationRate, double Exploration)
{
    /// <summary>Release 0.2.0 did not store it, and drew a whole population.</summary>
    public int FirstPopulation { get; init; } = PopulationSize;

    public static StoredMeta From(MetaSettings meta) =>
        new(
            meta.PopulationSize, meta.Offspring, meta.LevelsPerChild, meta.MutationRate,
            meta.Exploration)
        { FirstPopulation = meta.FirstPopulation };

    public MetaSettings ToSettings() => new()
    {
        PopulationSize = PopulationSize,
        FirstPopulation = FirstPopulation,
        Offspring = Offspring,
        LevelsPerChild = LevelsPerChild,
        MutationRate = MutationRate,
        Exploration = Exploration,
    };
}

/// <summary>One number for each weighted factor: its raw value, or its weight.</summary>
internal sealed record StoredFactors(
    double Win, double Score, double Danger, double DangerRate, double Interaction, double UniqueInteraction, double Length)
{
    public static StoredFactors From(Factors raw) =>
        new(raw.Win, raw.Score, raw.Danger, raw.DangerRate, raw.Interaction, raw.UniqueInteraction, raw.Length);

    public static StoredFactors From(FactorWeights weight) =>
        new(weight.Win, weight.Score, weight.Danger, weight.DangerRate, weight.Interaction, weight.UniqueInteraction, weight.Length);

    public FactorWeights ToWeights() =>
        new()
        {
            Win = Win,
            Score = Score,
            Danger = Danger,
            DangerRate = DangerRate,
            Interaction = Interaction,
            UniqueInteraction = UniqueInteraction,
            Length = Length,
        };

    public Factors ToFactors(bool solvable) => double.IsFinite(Win + Score + Danger + DangerRate + Interaction + UniqueInteraction + Length)
        ? new()
        {
            Win = Win,
            Score = Score,
            Danger = Danger,
            DangerRate = DangerRate,
            Interaction = Interaction,
            UniqueInteraction = UniqueInteraction,
            Length = Length,
            Solvable = solvable,
        }
        : throw new FormatException("a factor is not a finite number");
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

    /// <summary>Absent if Java had no part in the run.</summary>
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public StoredJava? Java { get; init; }

    /// <summary>Absent if the best level is all that it was steered to.</summary>
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public IReadOnlyList<string>? Shortfalls { get; init; }

    /// <summary>Of the level that the designer started from; absent if there is none, or it was not won.</summary>
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public StoredReview? StartReview { get; init; }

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
        Shortfalls = result.Shortfalls.Count > 0 ? result.Shortfalls : null,
        StartReview = StoredReview.From(result.StartReview),
    };

    public SearchResult ToResult() => new()
    {
        Evaluations = Evaluations,
        Solvable = SolvableEvaluations,
        Elapsed = TimeSpan.FromSeconds(Seconds),
        Cancelled = Interrupted,
        Retested = Retested,
        Levels = [.. Levels.Select(level => level.ToRated())],
        Shortfalls = Shortfalls ?? [],
        StartReview = StartReview?.ToReview(),
    };
}

internal sealed record StoredLevel(
    string Origin, IReadOnlyList<string> Rows, bool Solvable, double Fitness, StoredFactors Factors, StoredPlay? Solution)
{
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public StoredReview? Review { get; init; }

    public static StoredLevel From(RatedLevel rated) =>
        new(
            rated.Origin, rated.Level.Rows, rated.Factors.Solvable, rated.Fitness, StoredFactors.From(rated.Factors),
            StoredPlay.From(rated.Solution))
        {
            Review = StoredReview.From(rated.Review),
        };

    public RatedLevel ToRated() =>
        new()
        {
            Origin = Origin,
            Level = new Level(Rows),
            Fitness = Fitness,
            Factors = Factors.ToFactors(Solvable),
            Solution = Solution?.ToWin(),
            Review = Review?.ToReview(),
        };
}

internal sealed record StoredPlay(int Seed, long Score, string Actions)
{
    public static StoredPlay? From(Playthrough? play) =>
        play is null ? null : new(play.Seed, play.Score, GameActions.ToLetters(play.Actions));

    public Playthrough ToWin() => new(Seed, Array.ConvertAll(Actions.ToCharArray(), ToAction), Outcome.Win, Score);

    private static GameAction ToAction(char letter) =>
        GameActions.TryParse(letter, out var action) ? action : throw new FormatException($"'{letter}' is not an action");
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

    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public StoredReview? Review { get; init; }

    /// <summary>Absent, as is the next, until a limited log begins to leave levels out.</summary>
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public long? Omitted { get; init; }

    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public long? OmittedSolvable { get; init; }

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
        Review = StoredReview.From(evaluation.Review),
        Omitted = evaluation.Omitted?.Levels,
        OmittedSolvable = evaluation.Omitted?.Solvable,
    };

    public Evaluation ToEvaluation() => new()
    {
        Index = Index,
        Time = TimeSpan.FromSeconds(Time),
        Origin = Origin,
        Level = new Level(Rows),
        Factors = Factors.ToFactors(Solvable),
        Solution = Solution?.ToWin(),
        Fault = Fault,
        Review = Review?.ToReview(),
        Omitted = Omitted is { } levels ? new Omission(levels, OmittedSolvable ?? 0) : null,
    };
}
