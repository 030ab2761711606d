namespace LevelDesign.Slices;

/// <summary>What the pattern search rewards.</summary>
public enum PatternFitness
{
    /// <summary>Each pattern once: FF1 of chapter 9.</summary>
    Unique,

    /// <summary>Every occurrence alike: FF2, and FFMeso of chapter 10.</summary>
    Count,

    /// <summary>Every occurrence, by how rare its pattern is under <see cref="Count"/>: FF3, and FFMesoB.</summary>
    Weighted,

    /// <summary><see cref="Weighted"/>, and patterns in the order of a target level: FFMacro.</summary>
    Macro,
}

/// <summary>The settings of a <see cref="PatternSearch"/>. The defaults are the thesis's.</summary>
public sealed record PatternSearchSettings
{
    /// <summary>What is rewarded.</summary>
    public PatternFitness Fitness { get; init; } = PatternFitness.Weighted;

    /// <summary>The level whose order of patterns <see cref="PatternFitness.Macro"/> follows.</summary>
    public PlatformLevel? Target { get; init; }

    /// <summary>The slices of a level.</summary>
    public int Length { get; init; } = 200;

    /// <summary>μ + λ, of which half are kept in each generation.</summary>
    public int Population { get; init; } = 200;

    /// <summary>The generations.</summary>
    public int Generations { get; init; } = 1000;

    /// <summary>The kinds of slice to build with, the commonest of the examples.</summary>
    public int Alphabet { get; init; } = 23;

    internal void Validate()
    {
        Require.InRange(Length, 10, 10_000, "The length");
        Require.InRange(Population, 4, 10_000, "The population");
        Require.InRange(Generations, 0, 1_000_000, "The number of generations");
        Require.InRange(Alphabet, 1, 120, "The alphabet");
        if ((Fitness == PatternFitness.Macro) != (Target is not null))
        {
            throw new ArgumentException("The macro fitness needs a target level, and no other fitness takes one.");
        }
    }
}
