namespace JavaBridge.Hosting;

/// <summary>The full paths of a JDK's two programs.</summary>
internal sealed record Jdk(string Java, string Compiler)
{
    public const string Advice = "Install a JDK, version 8 or later, and put it on the PATH or name it in JAVA_HOME.";

    public static Jdk Find(string? javaHome)
    {
        string[] folders = javaHome is null
            ? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            : [Path.Combine(javaHome, "bin")];
        string place = javaHome is null ? "on the PATH" : $"in '{folders[0]}', which JAVA_HOME names";

        // The compiler's own JVM is the one that is sure to run its classes.
        string? folder = folders.FirstOrDefault(folder => File.Exists(Program(folder, "javac")) && File.Exists(Program(folder, "java")));
        if (folder is null)
        {
            bool runtimeOnly = folders.Any(folder => File.Exists(Program(folder, "java")));
            throw new JavaException($"there is {(runtimeOnly ? "a Java runtime but no javac" : "no Java")} {place}. {Advice}");
        }

        return new Jdk(Program(folder, "java"), Program(folder, "javac"));
    }

    private static string Program(string folder, string name) =>
        Path.GetFullPath(Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name));
}
