namespace MetaGenerator.Fitness;

/// <summary>How given levels are play-tested and ranked.</summary>
public sealed record RankingSettings
{
    /// <summary>The seed from which all plays are derived.</summary>
    public int Seed { get; init; }

    /// <summary>The number of threads. It does not change the result.</summary>
    public int Threads { get; init; } = WorkerPool.DefaultThreads;

    /// <summary>The play-tests that are averaged for each level.</summary>
    public int Repeats { get; init; } = 4;

    /// <summary>The settings of each play-test.</summary>
    public PlayTestSettings PlayTest { get; init; } = new();

    /// <summary>The weights of the factors.</summary>
    public FactorWeights Weights { get; init; } = new();
}
