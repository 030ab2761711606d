namespace MetaGenerator.Fitness;

/// <summary>
/// The eight raw factors of a level (Drageset et al. 2019, section IV-D). A <see cref="FitnessScale"/> turns them into a score.
/// </summary>
public sealed record Factors
{
    /// <summary>The number of factors that have a weight: all but solvability.</summary>
    internal const int Weighted = 7;

    /// <summary>The expert's share of wins less that of the better simple agent, from -1 to 1.</summary>
    public double Win { get; init; }

    /// <summary>The expert's mean score less that of the better simple agent.</summary>
    public double Score { get; init; }

    /// <summary>The share of random rollouts from the expert's positions that end in death.</summary>
    public double Danger { get; init; }

    /// <summary>The share of the expert's ticks at which at least one rollout ends in death.</summary>
    public double DangerRate { get; init; }

    /// <summary>The interactions of the avatar and its shots with other sprites, per play of the expert.</summary>
    public double Interaction { get; init; }

    /// <summary>The different pairs of sprite types among those interactions, per play of the expert.</summary>
    public double UniqueInteraction { get; init; }

    /// <summary>The mean ticks of a winning play; 0 without one.</summary>
    public double Length { get; init; }

    /// <summary>Whether any agent won any play.</summary>
    public bool Solvable { get; init; }

    /// <summary>The weighted factors in the paper's order.</summary>
    internal double[] ToVector() => [Win, Score, Danger, DangerRate, Interaction, UniqueInteraction, Length];
}
