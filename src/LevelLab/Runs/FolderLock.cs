namespace LevelLab.Runs;

/// <summary>
/// Keeps other processes from writing to a folder. It takes the system's lock on a file, which is dropped however its holder ends,
/// and a <see cref="Lease"/> for the file systems on which that lock does not reach other machines.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    public const string FileName = ".lock";

    private readonly string _folder;
    private readonly FileStream _locked;
    private readonly Lease _lease;

    private FolderLock(string folder, FileStream locked, Lease lease)
    {
        _folder = folder;
        _locked = locked;
        _lease = lease;
    }

    /// <summary>
    /// Makes the folder if need be. Null if another process holds the lock. <paramref name="kind"/> names the folder in messages.
    /// </summary>
    public static FolderLock? TryTake(string folder, string kind)
    {
        FileStream? locked = null;
        try
        {
            Directory.CreateDirectory(folder);
            locked = new FileStream(
                Path.Combine(folder, FileName), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
            if (Lease.TryTake(Path.Combine(folder, Lease.FileName), Lease.UsualPatience) is { } lease)
            {
                return new FolderLock(folder, locked, lease);
            }
        }
        catch (Exception problem) when (WholeFile.Refusal(problem) is not null)
        {
            locked?.Dispose();
            return IsHeld(problem) ? null : throw new UsageException($"cannot make the {kind} folder '{folder}': {problem.Message}");
        }

        locked.Dispose();
        return null;
    }

    public static FolderLock Take(string folder, string kind) =>
        TryTake(folder, kind)
        ?? throw new UsageException($"'{folder}' is in use by another metagen process. Wait for it to end, or choose another --out.");

    /// <summary>A process that was suspended for long may have been taken for dead.</summary>
    public void RequireHeld()
    {
        if (!_lease.IsHeld())
        {
            throw new UsageException($"another metagen process has taken over '{_folder}', so this one stops.");
        }
    }

    public void Dispose()
    {
        _lease.Dispose();
        _locked.Dispose();
    }

    // A sharing violation on Windows, and EWOULDBLOCK elsewhere.
    private static bool IsHeld(Exception problem) =>
        problem.HResult == (OperatingSystem.IsWindows() ? unchecked((int)0x80070020) : OperatingSystem.IsLinux() ? 11 : 35);
}
