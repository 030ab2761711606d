namespace LevelDesign.Evolution;

/// <summary>The settings of a <see cref="TwoPopulations{T}"/>.</summary>
public sealed record TwoPopulationSettings
{
    /// <summary>The individuals of a generation, both populations together.</summary>
    public int Size { get; init; } = 50;

    /// <summary>How many of the best pass unchanged into the next generation, feasible ones first. Fewer than <see cref="Size"/>.</summary>
    public int Elites { get; init; } = 1;

    /// <summary>The share of the matings that go to the infeasible population while there are two.</summary>
    public double InfeasibleShare { get; init; } = 0.5;

    /// <summary>Keeps one population in which an infeasible individual scores 0: the death penalty.</summary>
    public bool SinglePopulation { get; init; }
}
