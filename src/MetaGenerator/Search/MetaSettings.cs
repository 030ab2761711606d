namespace MetaGenerator.Search;

/// <summary>The settings of the Meta Generator.</summary>
public sealed record MetaSettings
{
    /// <summary>The most generators that are kept. The paper keeps all; this only bounds the memory and the time of a round.</summary>
    public int PopulationSize { get; init; } = 10_000;

    /// <summary>The generators that are drawn at random before breeding begins, or <see cref="PopulationSize"/> if that is less.</summary>
    public int FirstPopulation { get; init; } = 16;

    /// <summary>The children of each round: the paper's λ.</summary>
    public int Offspring { get; init; } = 8;

    /// <summary>The levels that a new child makes.</summary>
    public int LevelsPerChild { get; init; } = 1;

    /// <summary>The chance that a parameter of a child is mutated.</summary>
    public double MutationRate { get; init; } = 0.2;

    /// <summary>The constant C of the upper confidence bound.</summary>
    public double Exploration { get; init; } = Math.Sqrt(2);

    internal void Validate()
    {
        Require.InRange(PopulationSize, 1, 10_000, "The population size");
        Require.InRange(FirstPopulation, 1, 10_000, "The first population");
        Require.InRange(Offspring, 1, 1_000, "The number of offspring");
        Require.InRange(LevelsPerChild, 1, 1_000, "The number of levels per child");
        Require.InRange(MutationRate, 0, 1, "The mutation rate");
        Require.InRange(Exploration, 0, 1_000, "The exploration constant");
    }
}
