using CommandLine;
using Harness.Display;
using Harness.Input;
using JavaBridge;
using JavaBridge.Validation;
using LevelLab;
using LevelLab.Text;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Commands;

[Verb("validate", HelpText = "Plays a level in our engine and in the Java framework, and compares every tick.")]
internal sealed class ValidateCommand : JavaCommand
{
    private const int MostItemsShown = 20;

    [Option("seed", MetaValue = "S", HelpText = "Without a SOLUTION: seed of the game and of the random play. Default: 1.")]
    public int? Seed { get; set; }

    public override IReadOnlyList<string> Usage => ["validate GAME LEVEL [SOLUTION] --gvgai DIR [OPTIONS]"];

    public override ExitStatus Run(Terminal terminal)
    {
        string[] arguments = Arguments.Count() > 2 ? Expect("GAME", "LEVEL", "SOLUTION") : Expect("GAME", "LEVEL");
        if (arguments.Length > 2 && Seed is not null)
        {
            throw new UsageException("a SOLUTION has its own seed, so leave --seed out.");
        }

        var loader = new Loader(terminal.Error);
        var stage = Stage.Parse(loader.Game(arguments[0]), Loader.LevelText(arguments[1]), arguments[1]);
        var log = arguments.Length > 2 ? ActionLog.Read(arguments[2]) : null;
        int seed = log?.Seed ?? Seed ?? 1;
        var board = TryLoad(loader, stage.Game, arguments[1]);
        var actions = log?.Actions
            ?? (board is null ? [GameAction.Nil] : Referee.Play(board, seed, AgentCatalog.Create("random", seed)).Actions);

        using var java = Java.Start();
        var agreement = Agreement.Check(java, stage, seed, actions);
        bool agree = agreement.FirstDifference is null;
        terminal.Out.WriteLine(AsJson
            ? Json.Line(new
            {
                Agree = agree,
                agreement.Ticks,
                Outcome = agreement.Outcome.Word(),
                agreement.FirstDifference,
                agreement.Fault,
            })
            : Describe(agreement));
        if (agree && log is { Won: true } && agreement.Outcome != Outcome.Win)
        {
            terminal.Error.WriteLine($"{arguments[2]}:1: warning: the log records a win, but it wins in neither engine");
        }

        return agree ? ExitStatus.Done : ExitStatus.Difference;
    }

    /// <summary>Null for a level that our engine refuses. Whether Java does too is part of the question.</summary>
    private static Board? TryLoad(Loader loader, Game game, string level)
    {
        try
        {
            return loader.Board(game, level);
        }
        catch (VgdlException)
        {
            return null;
        }
    }

    private static string Describe(Agreement agreement) => agreement switch
    {
        { FirstDifference: { } difference } => $"""
            The engines differ at tick {difference.Tick}.
            Only ours  {List(difference.Ours, agreement.Fault)}
            Only Java  {List(difference.Java, difference.JavaFault)}
            """,
        { Fault: { } fault } => $"The engines agree that the game cannot go on: {fault}",
        _ => $"The engines agree at every tick: {Wording.Ending(agreement.Outcome, agreement.Score, agreement.Ticks)}",
    };

    private static string List(IReadOnlyList<string> items, string? fault) =>
        string.Join(' ', items.Take(MostItemsShown).DefaultIfEmpty("(nothing)"))
        + (items.Count > MostItemsShown ? $" and {items.Count - MostItemsShown} more" : "")
        + (fault is null ? "" : $" ({fault})");
}
