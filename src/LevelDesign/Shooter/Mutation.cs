namespace LevelDesign.Shooter;

internal static class Mutation
{
    /// <summary>The paper's chance that a component of a level mutates.</summary>
    private const double Chance = 0.1;

    public static bool Mutates(this Random random) => random.NextDouble() < Chance;

    /// <summary>A value raised or lowered by up to <paramref name="most"/>, within its bounds.</summary>
    public static double Moved(this Random random, double value, double most, double lowest, double highest) =>
        Math.Clamp(value + (most * ((2 * random.NextDouble()) - 1)), lowest, highest);
}
