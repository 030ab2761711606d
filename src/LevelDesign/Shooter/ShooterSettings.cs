namespace LevelDesign.Shooter;

/// <summary>The settings of a <see cref="ShooterSearch"/>. The defaults are the paper's.</summary>
public sealed record ShooterSettings
{
    /// <summary>1 or 2.</summary>
    public int Floors { get; init; } = 2;

    /// <summary>The seed of the search, of the digger and of the matches.</summary>
    public int Seed { get; init; }

    /// <summary>The levels in a generation.</summary>
    public int Population { get; init; } = 50;

    /// <summary>The generations of each of the two stages.</summary>
    public int Generations { get; init; } = 30;

    /// <summary>The levels that are evaluated at once. It does not change the result.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    internal void Validate()
    {
        Require.InRange(Floors, 1, 2, "The number of floors");
        Require.InRange(Population, 4, 1000, "The population");
        Require.InRange(Generations, 1, 10_000, "The number of generations");
        Require.InRange(Threads, 1, 1024, "The number of threads");
    }
}
