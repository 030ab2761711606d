using System.Diagnostics;
using CommandLine;
using Harness.Java;
using JavaBridge;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Benchmarks;

[Verb("standing", HelpText = "The time of a play in which the avatar stands still, in our engine and in Java's game loop. Set GVGAI_HOME.")]
internal sealed class StandingBenchmark : IBenchmark
{
    private const int Ticks = 2001;
    private const int WarmUpTicks = 500;

    [Value(0, MetaName = "LEVEL", Required = true)]
    public string LevelFile { get; set; } = "";

    [Value(1, MetaName = "GAME...", Min = 1)]
    public IEnumerable<string> Games { get; set; } = [];

    public void Run()
    {
        using GvgaiJvm java = new JavaOptions(null, null).Start();
        MarkdownTable.Header("game", "sprites at the end", "seconds", "Java");
        foreach (Game game in Corpus.Games(Games))
        {
            var board = new Board(game, Level.Read(LevelFile));
            int sprites = 0;
            double ours = Seconds(actions => sprites = Referee.Replay(board, 1, actions).SpriteCount);
            double theirs = Seconds(actions => java.Replay(new Stage(game, board.Level), 1, actions));
            MarkdownTable.Row(game.Name, $"{sprites}", $"{ours:0.00}", $"{theirs:0.00}");
        }
    }

    private static double Seconds(Action<GameAction[]> play)
    {
        play(new GameAction[WarmUpTicks]);
        long start = Stopwatch.GetTimestamp();
        play(new GameAction[Ticks]);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
