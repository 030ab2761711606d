using System.Text;
using Harness.Input;

namespace Harness.Runs;

/// <summary>Writes a file beside its place and then moves it there, so that a reader or a crash never meets half of one.</summary>
internal static class WholeFile
{
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public static void Write(string path, byte[] bytes)
    {
        if (Directory.Exists(path))
        {
            throw new UsageException($"cannot write '{path}': it is a folder.");
        }

        string draft = $"{path}.{Environment.ProcessId}.tmp";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            using (var file = File.Create(draft))
            {
                file.Write(bytes);
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw new UsageException($"cannot write '{path}': {problem.Message}");
        }
    }
}
