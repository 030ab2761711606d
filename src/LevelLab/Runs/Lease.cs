using System.Diagnostics;
using System.Text;

namespace LevelLab.Runs;

/// <summary>
/// A claim to a folder that holds between machines with no help from locks. It is a file that is made exclusively, which is atomic on NFS
/// too, and that its holder rewrites every two seconds. One that has stopped changing is taken over, so no two clocks need agree.
/// Its lines are the holder's machine, process, a random word, and the count of renewals.
/// </summary>
internal sealed class Lease : IDisposable
{
    public const string FileName = ".lease";

    /// <summary>How long another machine's lease must stay unchanged to be taken over.</summary>
    public static readonly TimeSpan UsualPatience = TimeSpan.FromSeconds(30);

    private static readonly TimeSpan Renewal = TimeSpan.FromSeconds(2);

    private readonly string _path;
    private readonly string _holder = $"{Environment.MachineName}\n{Environment.ProcessId}\n{Guid.NewGuid():N}\n";
    private readonly Lock _gate = new();
    private readonly ManualResetEventSlim _released = new();
    private long _renewedAt = Stopwatch.GetTimestamp();
    private long _renewals;
    private volatile bool _isLost;

    private Lease(string path)
    {
        _path = path;
        using var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        try
        {
            file.Write(Encoding.UTF8.GetBytes($"{_holder}0\n"));
        }
        catch
        {
            File.Delete(path);
            throw;
        }

        new Thread(KeepRenewing) { IsBackground = true, Name = "Lease" }.Start();
    }

    /// <summary>Null if its holder is alive.</summary>
    public static Lease? TryTake(string path, TimeSpan patience)
    {
        if (Read(path) is { } claim && !(IsAbandoned(path, claim, patience) && Remove(path, claim)))
        {
            return null;
        }

        try
        {
            return new Lease(path);
        }
        catch (IOException) when (Read(path) is { Length: > 0 })
        {
            return null;
        }
    }

    /// <summary>After a pause it looks at the file first.</summary>
    public bool IsHeld()
    {
        if (Stopwatch.GetElapsedTime(Volatile.Read(ref _renewedAt)) > 2 * Renewal)
        {
            Renew();
        }

        return !_isLost;
    }

    public void Dispose()
    {
        lock (_gate)
        {
            _released.Set();
            if (Read(_path)?.StartsWith(_holder, StringComparison.Ordinal) == true)
            {
                File.Delete(_path);
            }
        }
    }

    private static string? Read(string path)
    {
        try
        {
            using var reader =
                new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
            return reader.ReadToEnd();
        }
        catch (Exception problem) when (problem is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    private static bool IsAbandoned(string path, string claim, TimeSpan patience)
    {
        if (claim.Split('\n') is [var machine, var process, ..] && machine == Environment.MachineName && int.TryParse(process, out int id))
        {
            // A process of that number may be another by now. No network delays a renewal here, so a few missed ones tell.
            patience = IsRunning(id) ? 4 * Renewal : TimeSpan.Zero;
        }

        for (var waited = Stopwatch.StartNew(); waited.Elapsed < patience; Thread.Sleep(Renewal / 10))
        {
            if (Read(path) is var now && now != claim)
            {
                return now is null;
            }
        }

        return true;
    }

    private static bool IsRunning(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return !process.HasExited;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    /// <summary>
    /// Of several who find a lease abandoned, one alone can rename it. One who has caught the next holder's puts it back.
    /// </summary>
    private static bool Remove(string path, string claim)
    {
        string aside = $"{path}.{Guid.NewGuid():N}";
        try
        {
            File.Move(path, aside);
        }
        catch (FileNotFoundException)
        {
            return true;
        }

        if (Read(aside) != claim)
        {
            File.Move(aside, path, overwrite: true);
            return false;
        }

        File.Delete(aside);
        return true;
    }

    private void KeepRenewing()
    {
        while (!_released.Wait(Renewal))
        {
            Renew();
        }
    }

    private void Renew()
    {
        lock (_gate)
        {
            try
            {
                _isLost |= !_released.IsSet && Read(_path) is { } claim && !claim.StartsWith(_holder, StringComparison.Ordinal);
                if (!_isLost && !_released.IsSet)
                {
                    using var file = new FileStream(_path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
                    file.Write(Encoding.UTF8.GetBytes($"{_holder}{++_renewals}\n"));
                }
            }
            catch (Exception problem) when (WholeFile.Refusal(problem) is not null)
            {
                // A passing fault of the network costs one renewal. A lasting one shows in the writes that matter.
            }

            Volatile.Write(ref _renewedAt, Stopwatch.GetTimestamp());
        }
    }
}
