using System.Diagnostics;
using CommandLine;
using MathNet.Numerics.Statistics;
using MetaGenerator.Criticism;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace Benchmarks;

[Verb("critic",
    HelpText = "In how many games the median merit of the own winnable levels is above that of another level, "
        + "and how long a critique takes.")]
internal sealed class CriticBenchmark : IBenchmark
{
    private const int OwnLevels = 5;

    [Value(0, MetaName = "GAME|DIR...", Min = 1)]
    public IEnumerable<string> Paths { get; set; } = [];

    [Option("against", Required = true, HelpText = "A folder with one level for each game, as GAME_lvl0.txt.")]
    public string Against { get; set; } = "";

    [Option("quick", HelpText = "Quick critiques.")]
    public bool Quick { get; set; }

    [Option("totals", HelpText = "Print nothing about single games, as for those that are held out.")]
    public bool Totals { get; set; }

    public void Run()
    {
        var settings = new CriticSettings { IsQuick = Quick };
        List<(double? Own, double Other, double[] Milliseconds, int Won, int Faults)> results = [];
        if (!Totals)
        {
            MarkdownTable.Header("game", "own levels won", "their median merit", "the other's merit", "its faults", "median ms");
        }

        Cores.ForEach(Corpus.Games(Paths), game =>
        {
            var critic = new Critic(game);
            Critique other = critic.Examine(Level.Read(Path.Combine(Against, $"{game.Name}_lvl0.txt")), settings);
            var own = Enumerable.Range(0, OwnLevels).Select(number => Timed(critic, game, number, settings)).ToList();
            Critique[] won = [.. own.Select(level => level.Critique).Where(critique => critique.Solution is not null)];
            double? median = won.Length == 0 ? null : won.Select(critique => critique.Merit).Median();
            lock (results)
            {
                results.Add((median, other.Merit, [.. own.Select(level => level.Milliseconds)], won.Length,
                    won.Sum(critique => critique.Faults.Count)));
            }

            if (!Totals)
            {
                string faults = string.Join(", ", other.Faults.Select(fault => fault.Kind));
                MarkdownTable.Row(
                    game.Name, $"{won.Length}", $"{median:0.00}", $"{other.Merit:0.00}", faults,
                    $"{own.Select(level => level.Milliseconds).Median():0}");
            }
        });

        int comparable = results.Count(game => game.Own is not null);
        int ahead = results.Count(game => game.Own > game.Other);
        int levelsWon = results.Sum(game => game.Won);
        double[] times = [.. results.SelectMany(game => game.Milliseconds)];
        Console.WriteLine(
            $"\nThe own levels rank higher in {ahead} of the {comparable} games in which any was won ({(double)ahead / comparable:0%}).");
        Console.WriteLine($"{levelsWon} of {times.Length} own levels were won, "
            + $"with {(double)results.Sum(game => game.Faults) / levelsWon:0.0} faults each.");
        Console.WriteLine($"A critique takes {times.Median():0} ms in the median, and {times.Percentile(90):0} ms at the 90th percentile.");
    }

    private static (Critique Critique, double Milliseconds) Timed(Critic critic, Game game, int number, CriticSettings settings)
    {
        Level level = Corpus.LevelOf(game, number);
        long start = Stopwatch.GetTimestamp();
        Critique critique = critic.Examine(level, settings);
        return (critique, Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    }
}
