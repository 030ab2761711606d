using Harness.Input;

namespace Harness.Runs;

/// <summary>Keeps other processes from writing to a folder. The system drops the lock when its holder ends, however it ends.</summary>
internal static class FolderLock
{
    public const string FileName = ".lock";

    /// <summary>Makes the folder if need be. Null if another process holds the lock. <paramref name="kind"/> names the folder in messages.</summary>
    public static IDisposable? TryTake(string folder, string kind)
    {
        try
        {
            Directory.CreateDirectory(folder);
            return new FileStream(Path.Combine(folder, FileName), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return IsHeld(problem) ? null : throw new UsageException($"cannot make the {kind} folder '{folder}': {problem.Message}");
        }
    }

    public static IDisposable Take(string folder, string kind) =>
        TryTake(folder, kind) ?? throw new UsageException($"'{folder}' is in use by another metagen process. Wait for it to end, or choose another --out.");

    // A sharing violation on Windows, and EWOULDBLOCK elsewhere.
    private static bool IsHeld(Exception problem) =>
        problem.HResult == (OperatingSystem.IsWindows() ? unchecked((int)0x80070020) : OperatingSystem.IsLinux() ? 11 : 35);
}
