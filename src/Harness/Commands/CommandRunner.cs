using Harness.Display;
using JavaBridge;
using LevelLab;
using LevelLab.Runs;
using VgdlEngine.Language;

namespace Harness.Commands;

/// <summary>Finds the command that a command line names, runs it, and turns bad input into one message.</summary>
internal static class CommandRunner
{
    private static readonly string[] Demonstration = ["generate", "butterflies", "--budget", "20s"];

    public static IReadOnlyList<CommandSyntax> Commands { get; } =
    [
        new(typeof(GenerateCommand)),
        new(typeof(CompareCommand)),
        new(typeof(DatasetCommand)),
        new(typeof(ReportCommand)),
        new(typeof(EvaluateCommand)),
        new(typeof(ExplainCommand)),
        new(typeof(PlayCommand)),
        new(typeof(ReplayCommand)),
        new(typeof(CheckCommand)),
        new(typeof(ConvertCommand)),
        new(typeof(RenderCommand)),
        new(typeof(BenchCommand)),
        new(typeof(ValidateCommand)),
        new(typeof(EntryCommand)),
        new(typeof(SketchCommand)),
        new(typeof(SlicesCommand)),
        new(typeof(ShooterCommand)),
        new(typeof(ServeCommand)),
    ];

    public static ExitStatus Run(string[] arguments, Terminal terminal)
    {
        try
        {
            return Dispatch(arguments, terminal);
        }
        catch (VgdlException problem)
        {
            // With the warnings, which often hold the cause of an error.
            terminal.Error.WriteLine(string.Join(terminal.Error.NewLine, problem.Diagnostics));
        }
        catch (Exception problem) when (problem is UsageException or JavaException or IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine($"metagen: {problem.Message}");
        }

        return ExitStatus.BadInput;
    }

    private static ExitStatus Dispatch(string[] arguments, Terminal terminal)
    {
        switch (arguments)
        {
            case []:
                terminal.Error.WriteLine($"No command given, so running '{string.Join(' ', Demonstration)}'. See --help for the others.");
                return Dispatch(Demonstration, terminal);
            case ["help" or "--help" or "-h"]:
                terminal.Out.Write(HelpPage.Overview(Commands));
                return ExitStatus.Done;
            case ["--version"]:
                terminal.Out.WriteLine(Product.Version);
                return ExitStatus.Done;
            case ["help" or "--help" or "-h", var name, ..]:
                return Dispatch([name, "--help"], terminal);
            case [var name, .. var rest] when rest.Any(word => word is "--help" or "-h"):
                terminal.Out.Write(HelpPage.Of(Find(name)));
                return ExitStatus.Done;
            default:
                return Find(arguments[0]).Parse(arguments[1..]).Run(terminal);
        }
    }

    private static CommandSyntax Find(string name) =>
        Commands.FirstOrDefault(command => command.Name == name)
        ?? throw new UsageException(
            $"unknown command '{name}'; choose from {string.Join(", ", Commands.Select(command => command.Name))}.");
}
