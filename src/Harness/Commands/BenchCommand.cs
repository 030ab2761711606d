using CommandLine;
using Harness.Display;
using Harness.Input;
using Harness.Java;
using LevelLab.Text;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Commands;

[Verb("bench", HelpText = "Measures the engine's speed on one thread, on each game's level 0.")]
internal sealed class BenchCommand : JavaCommand
{
    [Option("seconds", MetaValue = "S", HelpText = "Time measured for each game, after a warm-up of the same length.")]
    public Duration Seconds { get; set; } = new("1s");

    [Option("seed", MetaValue = "S", HelpText = "Seed of the random actions.")]
    public int Seed { get; set; } = 1;

    [Option("mid-game", HelpText = "Start from halfway through a play by the expert, not from the first tick.")]
    public bool MidGame { get; set; }

    public override IReadOnlyList<string> Usage => ["bench GAME... [--gvgai DIR] [OPTIONS]"];

    public override ExitStatus Run(Terminal terminal)
    {
        var loader = new Loader(terminal.Error);
        var boards = Expect("GAME...").Select(loader.FirstBoard).ToList();
        if (Java.Given)
        {
            using var java = Java.Start();
            SideBySide.Write(terminal, SideBySide.Measure(java, boards, Opening, Seconds.Value, Seed, terminal.Error), AsJson);
            return ExitStatus.Done;
        }

        var speeds = new List<RolloutSpeed>();
        foreach (var board in boards)
        {
            terminal.Error.WriteLine($"Measuring {board.Game.Name} ({speeds.Count + 1} of {boards.Count})");
            speeds.Add(RolloutSpeed.Measure(board, Opening(board), Seconds.Value, Seed));
        }

        if (AsJson)
        {
            terminal.Out.WriteLine(Json.Line(speeds));
            return ExitStatus.Done;
        }

        List<string[]> rows =
            [.. speeds.Select(speed => new[] { speed.Game, $"{speed.StepsPerSecond:N0}", $"{speed.BytesPerStep:0.###}" })];
        if (speeds.Count > 1)
        {
            rows.Add(["geometric mean", $"{Math.Exp(speeds.Average(speed => Math.Log(speed.StepsPerSecond))):N0}", ""]);
        }

        TextTable.Write(terminal, ["game", "steps/s", "bytes/step"], rows);
        return ExitStatus.Done;
    }

    private GameAction[] Opening(Board board) => MidGame ? RolloutSpeed.HalfAPlay(board, Seed) : [];
}
