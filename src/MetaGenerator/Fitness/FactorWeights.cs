namespace MetaGenerator.Fitness;

/// <summary>How much each factor counts in the fitness. The defaults are the paper's; only their ratios matter.</summary>
public sealed record FactorWeights
{
    /// <summary>The weight of <see cref="Factors.Win"/>.</summary>
    public double Win { get; init; } = 3;

    /// <summary>The weight of <see cref="Factors.Score"/>.</summary>
    public double Score { get; init; } = 2;

    /// <summary>The weight of <see cref="Factors.Danger"/>.</summary>
    public double Danger { get; init; } = 2;

    /// <summary>The weight of <see cref="Factors.DangerRate"/>.</summary>
    public double DangerRate { get; init; } = 1;

    /// <summary>The weight of <see cref="Factors.Interaction"/>.</summary>
    public double Interaction { get; init; } = 1;

    /// <summary>The weight of <see cref="Factors.UniqueInteraction"/>.</summary>
    public double UniqueInteraction { get; init; } = 1;

    /// <summary>The weight of <see cref="Factors.Length"/>.</summary>
    public double Length { get; init; } = 1;

    internal double[] ToVector() => [Win, Score, Danger, DangerRate, Interaction, UniqueInteraction, Length];

    internal void Validate()
    {
        double[] weights = ToVector();
        Require.That(
            weights.All(weight => weight >= 0) && double.IsFinite(weights.Sum()), "Every weight must be a finite number, zero or more.");
        Require.That(weights.Sum() > 0, "At least one weight must be more than zero.");
    }
}
