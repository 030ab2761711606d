using System.IO.Compression;

namespace JavaBridge.Hosting;

/// <summary>A compiled GVGAI: the folder to run it in, and the full paths of its classpath.</summary>
internal sealed record Installation(string Home, IReadOnlyList<string> ClassPath)
{
    private const string GameClass = "core/game/Game.class";

    /// <summary>Where compilers and IDEs put classes, below a project's folder.</summary>
    private static readonly string[] UsualFolders =
        ["classes", "bin", "out", "build", "build/classes", "build/classes/java/main", "target/classes", "src", "."];

    public static Installation Find(GvgaiSettings settings)
    {
        string home = settings.Home
            ?? throw new JavaException("this needs the GVGAI Java framework. Name its folder with --gvgai DIR or GVGAI_HOME.");
        if (!Directory.Exists(Path.Combine(home, "sprites")))
        {
            throw new JavaException($"'{home}' {(Directory.Exists(home) ? "has no sprites/" : "is not a folder")}. "
                + "Name the top folder of GVGAI with --gvgai DIR or GVGAI_HOME.");
        }

        home = Path.GetFullPath(home);
        List<string> path = [.. Entries(settings.ClassPath, "--classpath")];
        if (!path.Exists(HoldsFramework))
        {
            path.AddRange(Entries(settings.FrameworkClasses, "GVGAI_CLASSES"));
        }

        string[] jars = [.. Jars(home), .. Jars(Path.Combine(home, "lib"))];
        if (!path.Exists(HoldsFramework))
        {
            string modules = Path.Combine(home, "out", "production");
            string[] places =
            [
                .. UsualFolders.Select(folder => Path.Combine(home, folder)),
                .. Directory.Exists(modules) ? Directory.GetDirectories(modules) : [],
                .. jars,
            ];
            path.Add(places.FirstOrDefault(HoldsFramework) ?? throw new JavaException(
                $"found no compiled GVGAI ({GameClass}) in '{home}'{(path.Count > 0 ? " or on the classpath" : "")}. "
                + "Compile it, and name the classes with --classpath or GVGAI_CLASSES."));
        }

        return new Installation(home, [.. path.Concat(jars).Distinct()]);
    }

    /// <summary>The bytes of a class file, as in <c>core/game/Game.class</c>; none if it is not on the classpath.</summary>
    public byte[] Class(string file) => ClassPath.Select(entry => Read(entry, file)).FirstOrDefault(bytes => bytes is not null) ?? [];

    private static IEnumerable<string> Entries(string? classPath, string source) =>
        (classPath ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries).SelectMany(entry =>
            Path.GetFileName(entry) == "*" ? Jars(Path.GetFullPath(entry[..^1] + "."))
            : Path.Exists(entry) ? [Path.GetFullPath(entry)]
            : throw new JavaException($"'{entry}', which {source} names, does not exist."));

    private static IEnumerable<string> Jars(string folder) =>
        Directory.Exists(folder) ? Directory.GetFiles(folder, "*.jar").Order(StringComparer.Ordinal) : [];

    private static bool HoldsFramework(string entry) => Read(entry, GameClass) is not null;

    private static byte[]? Read(string entry, string file)
    {
        if (!File.Exists(entry))
        {
            return File.Exists(Path.Combine(entry, file)) ? File.ReadAllBytes(Path.Combine(entry, file)) : null;
        }

        try
        {
            using var jar = ZipFile.OpenRead(entry);
            using var content = jar.GetEntry(file)?.Open();
            using var bytes = new MemoryStream();
            content?.CopyTo(bytes);
            return content is null ? null : bytes.ToArray();
        }
        catch (InvalidDataException)
        {
            // Java too passes over a file that is no jar.
            return null;
        }
    }
}
