using CommandLine;
using Harness.Display;
using Harness.Input;
using LevelLab.Text;
using VgdlEngine.Language;
using VgdlEngine.Simulation;

namespace Harness.Commands;

[Verb("check", HelpText = "Reports every problem of a game and its levels, with file and line.")]
internal sealed class CheckCommand : Command
{
    public override IReadOnlyList<string> Usage => ["check GAME [LEVEL...]"];

    public static object JsonOf(Diagnostic problem) => new
    {
        problem.File,
        problem.Line,
        Severity = EnumName.Of(problem.Severity),
        problem.Message,
    };

    public override ExitStatus Run(Terminal terminal)
    {
        string[] arguments = Expect("GAME...");
        string[] levels = [.. new Loader(terminal.Error).WithoutSolutions(arguments[1..]).Distinct()];
        GameCheck? game = null;
        string text = "";
        List<Diagnostic> problems =
            [.. OrRefusal(() => (game = new GameCheck(text = Loader.GameText(arguments[0]), arguments[0])).Problems)];
        foreach (string argument in levels)
        {
            problems.AddRange(OrRefusal(() =>
            {
                var level = Loader.Level(argument);
                return game?.ProblemsOf(level) ?? level.Warnings;
            }));
        }

        int errors = problems.Count(problem => problem.Severity == Severity.Error);
        if (AsJson)
        {
            terminal.Out.WriteLine(Json.Line(new { Ok = errors == 0, Problems = problems.Select(JsonOf) }));
        }
        else if (problems.Count == 0)
        {
            terminal.Out.WriteLine(
                $"No problems found in {arguments[0]}{(levels.Length > 0 ? $" and {Wording.Count(levels.Length, "level")}" : "")}.");
        }
        else
        {
            problems.ForEach(terminal.Out.WriteLine);
        }

        if (ConversionHint.ChangesTo(text, ConversionHint.SettingsFor(arguments[0])) is > 0 and var changes)
        {
            terminal.Error.WriteLine(
                $"'metagen convert {arguments[0]} --out FILE' would make {Wording.Count(changes, "change")} for today's GVGAI.");
        }

        return errors > 0 ? ExitStatus.BadInput : ExitStatus.Done;
    }

    /// <summary>A file that cannot be read is one more problem, and does not keep the others from being checked.</summary>
    private static IReadOnlyList<Diagnostic> OrRefusal(Func<IReadOnlyList<Diagnostic>> check)
    {
        try
        {
            return check();
        }
        catch (VgdlException refusal)
        {
            return refusal.Diagnostics;
        }
    }
}
