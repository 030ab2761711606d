using System.IO.Compression;
using System.Runtime.InteropServices;
using Harness.Input;
using JavaBridge.Entry;
using LevelLab;
using LevelLab.Runs;

namespace Harness.Entry;

/// <summary>A competition entry as written: its folder, its zip, and the system that it runs on.</summary>
internal sealed record EntryPackage(string Folder, string Zip, string Platform, long ZipBytes)
{
    private const string Name = "metagen";

    /// <summary>Both are made aside and then moved into place, so a failure leaves neither.</summary>
    public static EntryPackage Write(string parent)
    {
        string folder = Path.Combine(parent, Name), zip = folder + ".zip";
        if (new[] { folder, zip }.FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new UsageException($"'{taken}' exists already, and entry overwrites nothing. Remove it or choose another --out.");
        }

        var runtime = RuntimeFiles.Find();
        string draft = Path.Combine(parent, $".{Name}.{Environment.ProcessId}.tmp");
        try
        {
            Fill(Path.Combine(draft, Name), runtime);
            ZipFile.CreateFromDirectory(Path.Combine(draft, Name), Path.Combine(draft, "zip"), CompressionLevel.Optimal, includeBaseDirectory: true);
            Directory.Move(Path.Combine(draft, Name), folder);
            File.Move(Path.Combine(draft, "zip"), zip);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"cannot write the entry to '{parent}': {problem.Message}");
        }
        finally
        {
            if (Directory.Exists(draft))
            {
                Directory.Delete(draft, recursive: true);
            }
        }

        return new EntryPackage(folder, zip, RuntimeInformation.RuntimeIdentifier, new FileInfo(zip).Length);
    }

    private static void Fill(string folder, SortedDictionary<string, string> runtime)
    {
        foreach (var (name, source) in runtime)
        {
            string target = Path.Combine(folder, "runtime", name);
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Copy(source, target);
        }

        File.WriteAllText(Path.Combine(folder, "LevelGenerator.java"), EntrySource.Text());
        File.WriteAllText(Path.Combine(folder, "LICENSE.txt"), Embedded.Text("licence"));
        File.WriteAllText(Path.Combine(folder, "README.txt"), Embedded.Text("entry-readme").Replace("{version}", Product.Version).Replace("{platform}", RuntimeInformation.RuntimeIdentifier));
    }
}
