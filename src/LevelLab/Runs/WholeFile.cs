using System.Text;

namespace LevelLab.Runs;

/// <summary>Writes a file beside its place and then moves it there, so that a reader or a crash never meets half of one.</summary>
internal sealed class WholeFile : IDisposable
{
    private readonly string _path;
    private readonly string _draft;

    private WholeFile(string path, byte[] bytes)
    {
        if (Directory.Exists(path))
        {
            throw new UsageException($"cannot write '{path}': it is a folder.");
        }

        _path = path;
        _draft = $"{path}.{Environment.ProcessId}.tmp";
        Attempt(() =>
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            using var file = File.Create(_draft);
            file.Write(bytes);
            file.Flush(flushToDisk: true);
        });
    }

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public static void Write(string path, byte[] bytes)
    {
        using var file = new WholeFile(path, bytes);
        file.Commit();
    }

    /// <summary>Does all the writing, but leaves the file as it is until <see cref="Commit"/>.</summary>
    public static WholeFile Draft(string path, string text) => new(path, Encoding.UTF8.GetBytes(text));

    /// <summary>
    /// Removes the drafts of a file, or in a folder, that killed processes have left. Only for the holder of the folder's lock.
    /// </summary>
    public static void RemoveDrafts(string folder, string name)
    {
        string path = Path.Combine(folder, name);
        Array.ForEach(
            Directory.Exists(path) ? Directory.GetFiles(path, "*.*.tmp") : Directory.GetFiles(folder, name + ".*.tmp"), File.Delete);
    }

    /// <summary>
    /// Why a write failed; null for any other exception. The runtime reports a limit on file size as an argument out of range.
    /// </summary>
    public static string? Refusal(Exception problem) => problem switch
    {
        IOException or UnauthorizedAccessException => problem.Message.Split(" : '")[0].TrimEnd('.'),
        ArgumentOutOfRangeException => "File too large",
        _ => null,
    };

    public void Commit() => Attempt(() => File.Move(_draft, _path, overwrite: true));

    public void Dispose()
    {
        if (File.Exists(_draft))
        {
            File.Delete(_draft);
        }
    }

    private void Attempt(Action write)
    {
        try
        {
            write();
        }
        catch (Exception problem) when (Refusal(problem) is { } cause)
        {
            Dispose();
            throw new UsageException($"cannot write '{_path}': {cause}.");
        }
    }
}
