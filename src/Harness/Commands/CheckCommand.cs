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

    public override ExitStatus Run(Terminal terminal)
    {
        string[] arguments = Expect("GAME...");
        string[] levels = [.. arguments.Skip(1).Distinct()];
        GameCheck? game = null;
        List<Diagnostic> problems = [.. OrRefusal(() => (game = new GameCheck(Loader.GameText(arguments[0]), arguments[0])).Problems)];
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
            terminal.Out.WriteLine(Json.Line(new
            {
                Ok = errors == 0,
                Problems = problems.Select(problem => new { problem.File, problem.Line, Severity = problem.Severity.ToString().ToLowerInvariant(), problem.Message }),
            }));
        }
        else if (problems.Count == 0)
        {
            terminal.Out.WriteLine($"No problems found in {arguments[0]}{(levels.Length > 0 ? $" and {Wording.Count(levels.Length, "level")}" : "")}.");
        }
        else
        {
            problems.ForEach(terminal.Out.WriteLine);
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
