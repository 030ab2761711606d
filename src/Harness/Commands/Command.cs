using CommandLine;
using Harness.Display;
using LevelLab;
using LevelLab.Text;

namespace Harness.Commands;

/// <summary>
/// One verb of the program. The parser fills in the properties, and a property's first value is the default that
/// the help shows. A new command derives from this and is listed in <see cref="CommandRunner"/>.
/// </summary>
internal abstract class Command
{
    /// <summary>The words that are not options.</summary>
    [Value(0)]
    public IEnumerable<string> Arguments { get; set; } = [];

    [Option("json", HelpText = "Print the result as JSON and nothing else.")]
    public bool AsJson { get; set; }

    /// <summary>The long names of the options on the command line, which tells a value that was given from a default.</summary>
    public IReadOnlySet<string> Given { get; set; } = new HashSet<string>();

    /// <summary>The words after <c>--</c>, with which <see cref="Arguments"/> ends.</summary>
    public IReadOnlyList<string> AfterDashes { get; set; } = [];

    /// <summary>Each way to call the command, starting with its name.</summary>
    public abstract IReadOnlyList<string> Usage { get; }

    public abstract ExitStatus Run(Terminal terminal);

    /// <summary>The arguments, one for each of <paramref name="names"/>. A last name that ends in "..." takes one or more.</summary>
    protected string[] Expect(params string[] names)
    {
        string[] given = [.. Arguments];
        if (given.Length < names.Length)
        {
            throw Misuse($"{names[given.Length].TrimEnd('.')} is missing");
        }

        bool open = names is [.., var last] && last.EndsWith("...", StringComparison.Ordinal);
        return open || given.Length == names.Length ? given : throw Misuse($"'{given[names.Length]}' is one argument too many");
    }

    /// <summary>For a command of several jobs: refuses the options of the others.</summary>
    protected void AllowOnly(string job, params string[] options)
    {
        if (Given.Except([.. options, "json"]).FirstOrDefault() is { } option)
        {
            throw Misuse($"--{option} does not go with '{job}'");
        }
    }

    protected static void RequirePng(string path)
    {
        if (!path.EndsWith(".png", StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException($"--out must name a .png file, not '{path}'.");
        }
    }

    protected UsageException Misuse(string problem) => new($"{problem}. Usage: metagen {string.Join(", or ", Usage)}");

    /// <summary>Calls the library, which refuses a setting that is out of range with a sentence meant for the user.</summary>
    protected static T Checked<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (ArgumentException problem) when (problem.ParamName is null)
        {
            throw new UsageException(problem.Message);
        }
    }

    protected static T OneOf<T>(string value, string kind)
        where T : struct, Enum => EnumName.Parse<T>(OneOf(EnumName.All<T>(), value, kind));

    protected static string OneOf(IReadOnlyList<string> names, string value, string kind) =>
        names.FirstOrDefault(name => name.Equals(value, StringComparison.OrdinalIgnoreCase))
        ?? throw new UsageException($"unknown {kind} '{value}'; choose from {string.Join(", ", names)}.");
}
