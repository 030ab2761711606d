using System.IO.Compression;
using System.Runtime.InteropServices;
using Harness.Input;
using JavaBridge.Entry;
using LevelLab;
using LevelLab.Runs;

namespace Harness.Entry;

/// <summary>
/// A competition entry as written: its folder, its zip, the systems that it runs on with commas between, and the class to load.
/// </summary>
internal sealed record EntryPackage(string Folder, string Zip, string Platform, long ZipBytes, string Class)
{
    /// <summary>
    /// Both are made aside and then moved into place, so a failure leaves neither. With no builds, it takes the running .NET.
    /// </summary>
    /// <exception cref="ArgumentException">The package's name is not one that Java takes.</exception>
    public static EntryPackage Write(string parent, string package, IReadOnlyList<PlatformBuild> builds, TextWriter progress)
    {
        string source = EntrySource.Text(package);
        string relative = Path.Combine(package.Split('.'));
        string folder = Path.Combine(parent, relative);
        string zip = Path.Combine(parent, package + ".zip");
        if (new[] { folder, zip }.FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new UsageException($"'{taken}' exists already, and entry overwrites nothing. Remove it or choose another --out.");
        }

        string platforms = builds.Count == 0
            ? RuntimeInformation.RuntimeIdentifier
            : string.Join(',', builds.Select(build => build.Platform));
        string draft = Path.Combine(parent, $".{package}.{Environment.ProcessId}.tmp");
        string tree = Path.Combine(draft, "tree");
        string filled = Path.Combine(tree, relative);
        try
        {
            Directory.CreateDirectory(filled);
            File.WriteAllText(Path.Combine(filled, "LevelGenerator.java"), source);
            File.WriteAllText(Path.Combine(filled, "LICENSE.txt"), Embedded.Text("licence"));
            File.WriteAllText(Path.Combine(filled, "README.txt"), Readme(package, platforms));
            FillRuntime(Path.Combine(filled, "runtime"), builds, progress);
            ZipFile.CreateFromDirectory(tree, Path.Combine(draft, "zip"));
            Directory.CreateDirectory(Path.GetDirectoryName(folder)!);
            Directory.Move(filled, folder);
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

        return new EntryPackage(folder, zip, platforms, new FileInfo(zip).Length, package + ".LevelGenerator");
    }

    private static string Readme(string package, string platforms) => Embedded.Text("entry-readme")
        .Replace("{version}", Product.Version)
        .Replace("{platform}", platforms.Replace(",", ", "))
        .Replace("{package}", package)
        .Replace("{folder}", package.Replace('.', '/'));

    private static void FillRuntime(string runtime, IReadOnlyList<PlatformBuild> builds, TextWriter progress)
    {
        foreach (var build in builds)
        {
            progress.WriteLine($"Building the search for {build.Platform}");
            build.Publish(Path.Combine(runtime, build.Platform));
        }

        if (builds.Count == 0)
        {
            foreach (var (name, source) in RuntimeFiles.Find())
            {
                string target = Path.Combine(runtime, name);
                Directory.CreateDirectory(Path.GetDirectoryName(target)!);
                File.Copy(source, target);
            }
        }
    }
}
