using LevelDesign.Shooter;

namespace Harness.Shooter;

internal static class ScoreTable
{
    /// <summary>The rows of the paper's table 1, with its symbols.</summary>
    public static IReadOnlyList<(string Name, Func<ShooterScores, double> Of)> Rows { get; } =
    [
        ("T_f, fighting time in s", scores => scores.FightingTime),
        ("K_r, kill ratio", scores => scores.KillRatio),
        ("S, free space", scores => scores.FreeSpace),
        ("F_arc, architecture", scores => scores.ArchitectureFitness),
        ("f_a, area control", scores => scores.AreaControl),
        ("f_e, exploration", scores => scores.Exploration),
        ("b_a, area balance", scores => scores.AreaBalance),
        ("b_e, exploration balance", scores => scores.ExplorationBalance),
        ("f_p, power-up distribution", scores => scores.PowerupDistribution),
        ("F_obj, objects", scores => scores.ObjectFitness),
    ];
}
