namespace JavaBridge;

/// <summary>Where Java and a compiled GVGAI are. What is not given comes from the environment.</summary>
public sealed record GvgaiSettings
{
    /// <summary>The folder of GVGAI that has <c>sprites/</c>; by default <c>GVGAI_HOME</c>.</summary>
    public string? Home { get; init; } = Variable("GVGAI_HOME");

    /// <summary>Folders and jars that come first on the classpath, in the system's notation.</summary>
    public string? ClassPath { get; init; }

    /// <summary>
    /// Where the framework's classes are, if not on <see cref="ClassPath"/>; by default <c>GVGAI_CLASSES</c>.
    /// Without it they are looked for in <see cref="Home"/>.
    /// </summary>
    public string? FrameworkClasses { get; init; } = Variable("GVGAI_CLASSES");

    /// <summary>The JDK; by default <c>JAVA_HOME</c>. Without it, the one on the <c>PATH</c>.</summary>
    public string? JavaHome { get; init; } = Variable("JAVA_HOME");

    /// <summary>The folder that keeps our compiled Java classes.</summary>
    public string Cache { get; init; } = Path.Combine(UserCache(), "metagen", "java");

    /// <summary>How long Java may be silent, beyond the time that a request is meant to take, before it counts as hung.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromMinutes(2);

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static string UserCache() => Variable("XDG_CACHE_HOME") ?? (OperatingSystem.IsWindows()
        ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
        : Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify), ".cache"));
}
