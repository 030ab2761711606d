using System.Collections.Concurrent;
using System.Diagnostics;
using CommandLine;
using Harness.Java;
using JavaBridge;
using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Benchmarks;

[Verb("agents", HelpText = "Win rates and times of agents on games' own levels, for one budget or a curve of them.")]
internal sealed class AgentsBenchmark : IBenchmark
{
    [Value(0, MetaName = "GAME|DIR...", Min = 1)]
    public IEnumerable<string> Paths { get; set; } = [];

    [Option("agents", Separator = ',', Default = new[] { "expert" }, HelpText = "Built-in names, or java:CLASS with GVGAI_HOME set.")]
    public IEnumerable<string> Agents { get; set; } = [];

    [Option("steps", Separator = ',', Default = new[] { AgentCatalog.DefaultSteps })]
    public IEnumerable<int> Steps { get; set; } = [];

    [Option("levels", Separator = ',', Default = new[] { 0 })]
    public IEnumerable<int> Levels { get; set; } = [];

    [Option("seeds", Separator = ',', Default = new[] { 1 })]
    public IEnumerable<int> Seeds { get; set; } = [];

    [Option("give-up", HelpText = "Stop a play when the agent gives up, as a play-test does.")]
    public bool GiveUp { get; set; }

    [Option("plays", MetaValue = "FILE", HelpText = "Also write every play there: agent, game file, level, seed, outcome, score, actions.")]
    public string? PlaysFile { get; set; }

    public void Run()
    {
        using GvgaiJvm? java = Agents.Any(agent => JavaOptions.ClassIn(agent) is not null) ? new JavaOptions(null, null).Start() : null;
        Game[] games = Corpus.Games(Paths);
        using StreamWriter? log = PlaysFile is null ? null : File.CreateText(PlaysFile);
        MarkdownTable.Header("agent", "steps", "level", $"wins of {games.Length} by seed", "win rate", "mean ms", "median ms");
        foreach ((string agent, int steps, int level) in from agent in Agents
                                                         from steps in Steps
                                                         from level in Levels
                                                         select (agent, steps, level))
        {
            (Game Game, Playthrough Play, double Milliseconds)[] plays =
            [
                .. Partitioner.Create(from game in games from seed in Seeds select (game, seed), EnumerablePartitionerOptions.NoBuffering)
                    .AsParallel().Select(job => Play(job.game, level, job.seed, agent, steps, java)),
            ];
            int[] wins = [.. Seeds.Select(seed => plays.Count(result => result.Play.Seed == seed && result.Play.Outcome == Outcome.Win))];
            double[] times = [.. plays.Select(result => result.Milliseconds).Order()];
            MarkdownTable.Row(
                agent, $"{steps}", $"{level}", string.Join(", ", wins), $"{100.0 * wins.Sum() / plays.Length:0.0}%", $"{times.Average():0}",
                $"{times[times.Length / 2]:0}");
            foreach ((Game game, Playthrough play, _) in plays)
            {
                log?.WriteLine(
                    $"{agent}\t{game.File}\t{level}\t{play.Seed}\t{play.Outcome}\t{play.Score}\t{GameActions.ToLetters(play.Actions)}");
            }
        }
    }

    private (Game, Playthrough, double) Play(Game game, int level, int seed, string agent, int steps, GvgaiJvm? java)
    {
        var board = new Board(game, Corpus.LevelOf(game, level));
        long start = Stopwatch.GetTimestamp();
        Playthrough play = JavaOptions.ClassIn(agent) is { } javaClass
            ? java!.Play(new Stage(game, board.Level), seed, javaClass).Play
            : Referee.Play(board, seed, AgentCatalog.Create(agent, seed, steps), new PlayOptions { StopWhenAgentGivesUp = GiveUp });
        return (game, play, Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    }
}
