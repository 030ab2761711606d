using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using LevelLab;

namespace Harness.Entry;

/// <summary>
/// The entry's self-contained build: the search program from this program's folder, and as much of the running .NET as that needs,
/// laid out as a private installation. So it takes no sources, no SDK and no network, and is for this system only.
/// </summary>
internal static class RuntimeFiles
{
    private const string Program = "metagen-search";
    private const string Framework = "Microsoft.NETCore.App";

    /// <summary>Native parts that serve debuggers, tracing and the other garbage collectors.</summary>
    private static readonly string[] Optional =
        ["createdump", "mscordaccore", "mscordbi", "clrgc", "traceptprovider", "DiaSymReader", "msquic"];

    public static string Launcher { get; } = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";

    /// <summary>The file to copy for each path below <c>runtime/</c>.</summary>
    public static SortedDictionary<string, string> Find()
    {
        var framework = new DirectoryInfo(Path.TrimEndingDirectorySeparator(RuntimeEnvironment.GetRuntimeDirectory()));
        string root = Path.GetFullPath(Path.Combine(framework.FullName, "..", "..", ".."));
        string own = AppContext.BaseDirectory;
        string resolvers = Path.Combine(root, "host", "fxr");
        if (!File.Exists(Path.Combine(root, Launcher)) || !Directory.Exists(resolvers))
        {
            throw new UsageException("the entry is made from the .NET that runs metagen, "
                + $"and '{root}' is not a usual installation of it. Run metagen with the dotnet command.");
        }

        string resolver = Directory.GetDirectories(resolvers)
            .MaxBy(folder => Version.TryParse(Path.GetFileName(folder).Split('-')[0], out var version) ? version : null)!;
        var assemblies = Closure(Path.Combine(own, Program + ".dll"), [own, framework.FullName]).ToLookup(
            file => Path.GetDirectoryName(file) == framework.FullName);
        string[] fromDotnet =
        [
            Path.Combine(root, Launcher),
            .. Directory.GetFiles(resolver),
            .. assemblies[true],
            .. framework.GetFiles().Where(IsNativePart).Select(file => file.FullName),
            Path.Combine(framework.FullName, Framework + ".deps.json"),
            .. Directory.GetFiles(root, "*.txt"),
        ];

        var files = new SortedDictionary<string, string>(StringComparer.Ordinal);
        Array.ForEach(fromDotnet, file => files[Path.GetRelativePath(root, file).Replace('\\', '/')] = file);
        foreach (string file in assemblies[false].Append(Path.Combine(own, Program + ".runtimeconfig.json")))
        {
            files[Path.GetFileName(file)] = file;
        }

        return files;
    }

    /// <summary>The search program and the libraries of ours that it needs.</summary>
    public static IEnumerable<string> OwnAssemblies() =>
        Closure(Path.Combine(AppContext.BaseDirectory, Program + ".dll"), [AppContext.BaseDirectory]);

    public static bool IsOptional(FileInfo file) => Optional.Any(file.Name.Contains) || file.Extension is ".pdb" or ".dbg";

    /// <summary>An assembly and all that it refers to, directly or not.</summary>
    private static HashSet<string> Closure(string program, string[] folders)
    {
        HashSet<string> found = [program];
        var open = new Queue<string>(found);
        while (open.TryDequeue(out string? file))
        {
            foreach (string name in References(file))
            {
                if (folders.Select(folder => Path.Combine(folder, name + ".dll")).FirstOrDefault(File.Exists) is { } reference
                    && found.Add(reference))
                {
                    open.Enqueue(reference);
                }
            }
        }

        return found;
    }

    private static List<string> References(string assembly)
    {
        using var image = new PEReader(File.OpenRead(assembly));
        var metadata = image.GetMetadataReader();
        return [.. metadata.AssemblyReferences.Select(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name))];
    }

    private static bool IsNativePart(FileInfo file)
    {
        if (IsOptional(file) || file.Extension is not (".so" or ".dylib" or ".dll"))
        {
            return false;
        }

        using var image = new PEReader(file.OpenRead());
        return file.Extension != ".dll" || !image.HasMetadata;
    }
}
