namespace Harness.Tests.Java;

/// <summary>The machine's JDK, for Java code that a test brings.</summary>
internal static class InstalledJava
{
    /// <summary>Compiles sources against GVGAI into <paramref name="folder"/>, and returns the classpath that has them first.</summary>
    public static string Compile(string folder, params (string Class, string Text)[] sources)
    {
        string classPath = folder + Path.PathSeparator + Outside.GvgaiClasses;
        Directory.CreateDirectory(folder);
        Array.ForEach(sources, source => File.WriteAllText(Path.Combine(folder, source.Class + ".java"), source.Text));
        string[] options = ["-J-XX:TieredStopAtLevel=1", "-nowarn", "-source", "8", "-target", "8", "-d", ".", "-cp", classPath];
        using var javac = new ChildProcess(folder, Program("javac"), [.. options, .. sources.Select(source => source.Class + ".java")]);
        var reply = javac.Finish();
        Assert.That(reply.Status, Is.Zero, reply.Error);
        return classPath;
    }

    /// <summary>
    /// Starts a class in GVGAI's folder, with no environment but <paramref name="variables"/>: so no dotnet is on its PATH.
    /// </summary>
    public static ChildProcess Start(string classPath, string[] variables, params string[] arguments) =>
        new(
            Outside.GvgaiHome,
            "env",
            ["-i", .. variables, Program("java"), "-XX:TieredStopAtLevel=1", "-Djava.awt.headless=true", "-cp", classPath, .. arguments]);

    private static string Program(string name) => Environment.GetEnvironmentVariable("JAVA_HOME") is { Length: > 0 } home
        ? Path.Combine(home, "bin", name)
        : Environment.GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .First(File.Exists);
}
