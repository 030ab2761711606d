namespace Harness.Input;

internal static class FreshSeed
{
    /// <summary>A seed for a user who gave none. It has at most nine digits, as it is shown and may be typed in again.</summary>
    public static int Draw() => Random.Shared.Next(1_000_000_000);
}
