using System.Diagnostics;
using CommandLine;
using Harness.Java;
using JavaBridge;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Benchmarks;

[Verb("coverage",
    HelpText = "For how many games a generator finds a level that is won in 15 ticks or more, and where standing still does worse.")]
internal sealed class CoverageBenchmark : IBenchmark
{
    private const int LeastTicks = 15;

    [Value(0, MetaName = "GAME|DIR...", Min = 1)]
    public IEnumerable<string> Paths { get; set; } = [];

    [Option("generator", Default = LevelSearch.Designer)]
    public string Generator { get; set; } = "";

    [Option("seconds", Default = 30.0, HelpText = "The budget for each game, on one thread.")]
    public double Seconds { get; set; }

    [Option("seed", Default = 1)]
    public int Seed { get; set; }

    [Option("difficulty", HelpText = "Easy, Medium or Hard.")]
    public Difficulty? Difficulty { get; set; }

    [Option("like", Default = 0, HelpText = "How many of the game's own levels to imitate.")]
    public int Like { get; set; }

    [Option("totals", HelpText = "Print nothing about single games, as for those that are held out.")]
    public bool Totals { get; set; }

    [Option("gvgai", HelpText = "The GVGAI folder whose Java framework is to confirm each win.")]
    public string? Gvgai { get; set; }

    [Option("out", HelpText = "A folder for each game's level, as GAME_lvl0.txt.")]
    public string? Out { get; set; }

    public void Run()
    {
        using IGvgai? java = Gvgai is null ? null : new JavaOptions(Gvgai, null).Start();
        Game[] games = Corpus.Games(Paths);
        if (!Totals)
        {
            MarkdownTable.Header(
                "game", "verdict", "levels tried", "solvable", "size", "ticks", "score", "standing still", "merit", "origin");
        }

        int passed = 0;
        Cores.ForEach(games, game =>
        {
            var design = new DesignSettings
            {
                Difficulty = Difficulty,
                Examples = [.. Enumerable.Range(0, Like).Select(number => Corpus.LevelOf(game, number))],
            };
            var settings = new SearchSettings
            {
                Generator = Generator,
                Budget = TimeSpan.FromSeconds(Seconds),
                Threads = 1,
                Seed = Seed,
                Design = design,
            };
            SearchResult result = new LevelSearch(game, settings).Run();
            RatedLevel best = result.Levels[0];
            State? idle = best.Solution is { } play
                ? Referee.Replay(new Board(game, best.Level), play.Seed, Enumerable.Repeat(GameAction.Nil, int.MaxValue))
                : null;
            string? failure = Failure(game, best, idle, java);
            Interlocked.Add(ref passed, failure is null ? 1 : 0);
            if (!Totals)
            {
                MarkdownTable.Row(
                    game.Name,
                    failure ?? "passed",
                    $"{result.Evaluations}",
                    $"{result.Solvable}",
                    $"{best.Level.Width}x{best.Level.Height}",
                    $"{best.Solution?.Ticks}",
                    $"{best.Solution?.Score}", $"{idle?.Outcome} {idle?.Score}", $"{best.Review?.Merit:0.00}", best.Origin);
            }

            if (Out is not null)
            {
                File.WriteAllText(Path.Combine(Directory.CreateDirectory(Out).FullName, $"{game.Name}_lvl0.txt"), best.Level.ToString());
            }
        });
        Console.WriteLine($"\n{passed} of {games.Length} passed{(java is null ? ", unconfirmed by Java" : "")}.");
        using Process self = Process.GetCurrentProcess();
        Console.WriteLine($"Peak memory: {self.PeakWorkingSet64 >> 20} MB.");
    }

    private static string? Failure(Game game, RatedLevel best, State? idle, IGvgai? java) => best.Solution switch
    {
        null => "no win",
        { Ticks: < LeastTicks } => "won too soon",
        var win when idle!.Outcome == Outcome.Win && idle.Score >= win.Score => "standing still does as well",
        var win when java?.Replay(new Stage(game, best.Level), win.Seed, win.Actions).Play is { } theirs
            && (theirs.Outcome, theirs.Score, theirs.Ticks) != (Outcome.Win, win.Score, win.Ticks) => "Java rejects it",
        _ => null,
    };
}
