using CommandLine;
using Harness.Display;
using Harness.Input;
using Harness.Java;
using JavaBridge;
using LevelLab;
using LevelLab.Runs;
using LevelLab.Text;
using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Commands;

[Verb("play", HelpText = "Lets one agent play one game.")]
internal sealed class PlayCommand : JavaCommand
{
    [Option("agent", MetaValue = "A", HelpText = "expert, mcts, greedy, onestep, random, donothing or java:CLASS.")]
    public string Agent { get; set; } = "expert";

    [Option("agent-steps", MetaValue = "N", HelpText = "Simulation steps that the agent may spend on a tick.")]
    public int AgentSteps { get; set; } = AgentCatalog.DefaultSteps;

    [Option("seed", MetaValue = "S", HelpText = "Seed of the game and of the agent.")]
    public int Seed { get; set; } = 1;

    [Option("give-up", HelpText = "Stop when the agent sees no way to get further, as a play-test does.")]
    public bool GiveUp { get; set; }

    [Option("out", MetaValue = "FILE", HelpText = "Save the play as a GVGAI action log, in a new file.")]
    public string? Out { get; set; }

    public override IReadOnlyList<string> Usage => ["play GAME LEVEL [OPTIONS]"];

    public override ExitStatus Run(Terminal terminal)
    {
        string[] arguments = Expect("GAME", "LEVEL");
        int steps = AgentSteps > 0 ? AgentSteps : throw new UsageException($"--agent-steps must be at least 1, not {AgentSteps}.");
        string? javaClass = JavaOptions.ClassIn(Agent);
        var agent = javaClass is null ? AgentCatalog.Create(OneOf(AgentCatalog.Names, Agent, "agent"), Seed, steps) : null;
        if (Path.Exists(Out))
        {
            throw new UsageException($"'{Out}' exists already; give --out a new name.");
        }

        var loader = new Loader(terminal.Error);
        var board = loader.Board(loader.Game(arguments[0]), arguments[1]);

        var play = javaClass is null
            ? Referee.Play(board, Seed, agent!, new PlayOptions { StopWhenAgentGivesUp = GiveUp })
            : JavaAgent.Play(Java, javaClass, Stage.Parse(board.Game, Loader.LevelText(arguments[1]), arguments[1]), Seed, terminal.Error);
        if (play.Outcome == Outcome.Error)
        {
            throw BrokenPlay.Of(Referee.Replay(board, Seed, play.Actions));
        }

        string actions = GameActions.ToLetters(play.Actions);
        terminal.Out.WriteLine(AsJson
            ? Json.Line(new { Outcome = play.Outcome.Word(), play.Score, play.Ticks, Actions = actions })
            : $"{Wording.Ending(play.Outcome, play.Score, play.Ticks)}\n{actions}");
        if (Out is not null)
        {
            WholeFile.Write(Out, ActionLog.From(play).ToString());
        }

        return ExitStatus.Done;
    }
}
