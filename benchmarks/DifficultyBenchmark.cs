using System.Collections.Concurrent;
using CommandLine;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Benchmarks;

[Verb("difficulty", HelpText = "How often mcts, which the designer does not use, wins its easy, medium and hard levels.")]
internal sealed class DifficultyBenchmark : IBenchmark
{
    [Value(0, MetaName = "GAME|DIR...", Min = 1)]
    public IEnumerable<string> Paths { get; set; } = [];

    [Option("seconds", Default = 10.0, HelpText = "The budget for each level, on one thread.")]
    public double Seconds { get; set; }

    [Option("seed", Default = 1)]
    public int Seed { get; set; }

    [Option("plays", Default = 20, HelpText = "The plays of each level.")]
    public int Plays { get; set; }

    [Option("agent-steps", Default = 200, HelpText = "The player's simulation steps a tick.")]
    public int AgentSteps { get; set; }

    public void Run()
    {
        Game[] games = Corpus.Games(Paths);
        Difficulty[] difficulties = Enum.GetValues<Difficulty>();
        var wins = new ConcurrentDictionary<(Game, Difficulty), int>();
        Cores.ForEach(games.SelectMany(game =>
            difficulties.Select(difficulty => (game, difficulty))), job => wins[job] = Wins(job.game, job.difficulty));

        MarkdownTable.Header(["game", .. difficulties.Select(difficulty => $"{difficulty}")]);
        foreach (Game game in games)
        {
            MarkdownTable.Row([game.Name, .. difficulties.Select(difficulty => $"{wins[(game, difficulty)]}")]);
        }

        MarkdownTable.Row(["all",
            .. difficulties.Select(difficulty => $"{games.Sum(game => wins[(game, difficulty)]) / (double)(games.Length * Plays):0%}")]);
    }

    private int Wins(Game game, Difficulty difficulty)
    {
        var settings = new SearchSettings
        {
            Generator = LevelSearch.Designer,
            Budget = TimeSpan.FromSeconds(Seconds),
            Threads = 1,
            Seed = Seed,
            Design = new() { Difficulty = difficulty },
        };
        var board = new Board(game, new LevelSearch(game, settings).Run().Levels[0].Level);
        return Enumerable.Range(0, Plays)
            .Count(play => Referee.Play(board, play, AgentCatalog.Create("mcts", play, AgentSteps)).Outcome == Outcome.Win);
    }
}
