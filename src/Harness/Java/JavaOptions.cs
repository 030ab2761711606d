using JavaBridge;
using LevelLab;

namespace Harness.Java;

/// <summary>The values of <c>--gvgai</c> and <c>--classpath</c>.</summary>
internal sealed record JavaOptions(string? Gvgai, string? ClassPath)
{
    public const string GvgaiHelp = "The folder of the GVGAI Java framework, with its sprites/; else GVGAI_HOME.";
    public const string ClassPathHelp = "Your Java classes, and GVGAI's unless they are in GVGAI_CLASSES or DIR.";

    private const string Prefix = "java:";

    /// <summary>Where Java is optional, an option asks for it. The environment alone never does.</summary>
    public bool Given => Gvgai is not null || ClassPath is not null;

    /// <summary>The CLASS of an agent or a generator named <c>java:CLASS</c>; null for any other name.</summary>
    public static string? ClassIn(string name) =>
        !name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) ? null
        : name[Prefix.Length..] is { Length: > 0 } rest && rest.All(letter => char.IsLetterOrDigit(letter) || letter is '.' or '_' or '$')
            ? rest
        : throw new UsageException($"'{Prefix}' needs the full name of a class after it, such as {Prefix}mine.Agent.");

    public GvgaiJvm Start()
    {
        var settings = new GvgaiSettings { ClassPath = ClassPath };
        return GvgaiJvm.Start(settings with { Home = Gvgai ?? settings.Home });
    }
}
