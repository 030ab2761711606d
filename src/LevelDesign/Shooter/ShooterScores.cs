namespace LevelDesign.Shooter;

/// <summary>The metrics of table 1 of Cachia, Liapis and Yannakakis (2015).</summary>
public sealed record ShooterScores
{
    /// <summary>The seconds of fighting that count as 1 in the fitness.</summary>
    private const double FullFight = 30;

    /// <summary>T_f, in seconds: the mean time from the start of a life's first fight to its end.</summary>
    public double FightingTime { get; init; }

    /// <summary>K_r, equation 1: the entropy of the bots' shares of the kills.</summary>
    public double KillRatio { get; init; }

    /// <summary>S: the passable tiles of both floors, as a share of the map's area.</summary>
    public double FreeSpace { get; init; }

    /// <summary>F_arc, equation 7.</summary>
    public double ArchitectureFitness => ((FightingTime / FullFight) + KillRatio + FreeSpace) / 3;

    /// <summary>f_a, equation 2: the share of the passable tiles that are safe for a spawn point.</summary>
    public double AreaControl { get; init; }

    /// <summary>f_e, equation 4.</summary>
    public double Exploration { get; init; }

    /// <summary>b_a, equation 3.</summary>
    public double AreaBalance { get; init; }

    /// <summary>b_e, equation 5.</summary>
    public double ExplorationBalance { get; init; }

    /// <summary>f_p, equation 6: 1 if half of the power-ups are on safe tiles.</summary>
    public double PowerupDistribution { get; init; }

    /// <summary>F_obj, equation 8.</summary>
    public double ObjectFitness => (AreaControl + AreaBalance + Exploration + ExplorationBalance + PowerupDistribution) / 5;
}
