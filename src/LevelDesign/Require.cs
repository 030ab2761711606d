namespace LevelDesign;

internal static class Require
{
    /// <summary>Checks a setting. The failure is one sentence that can be shown to a user as it is.</summary>
    public static void InRange(int value, int least, int most, string what)
    {
        if (value < least || value > most)
        {
            throw new ArgumentException($"The {what} must be from {least} to {most}, not {value}.");
        }
    }
}
