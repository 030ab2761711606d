namespace Common;

/// <summary>Checks of settings. Each failure is one sentence that can be shown to a user as it is.</summary>
internal static class Require
{
    public static void That(bool condition, string message)
    {
        if (!condition)
        {
            throw new ArgumentException(message);
        }
    }

    public static void InRange(double value, double least, double most, string what) =>
        That(value >= least && value <= most, FormattableString.Invariant($"{what} must be from {least} to {most}, not {value}."));
}
