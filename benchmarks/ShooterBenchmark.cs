using System.Diagnostics;
using CommandLine;
using Harness.Shooter;
using LevelDesign.Shooter;
using LevelLab.Statistics;
using MathNet.Numerics.Statistics;

namespace Benchmarks;

[Verb("shooter", HelpText = "The shooter paper's table 1, and the time of a run at its settings on all cores.")]
internal sealed class ShooterBenchmark : IBenchmark
{
    /// <summary>The sets of five fresh matches in which each final level is played again.</summary>
    private const int Replays = 10;

    [Option("runs", Default = 10, HelpText = "The runs for each number of floors.")]
    public int Runs { get; set; }

    public void Run()
    {
        List<EvolvedLevel> two = Evolve(2), one = Evolve(1);
        static string Spread(IEnumerable<double> values) =>
            values.MeanStandardDeviation() is var (mean, deviation) && mean >= 5
                ? $"{mean:0.0} ({deviation:0.0})"
                : $"{mean:0.00} ({deviation:0.00})";
        void Row(string name, Func<EvolvedLevel, double> fittest, Func<EvolvedLevel, double>? average = null) => MarkdownTable.Row(
            name, Spread(two.Select(fittest)), average is null ? "" : Spread(two.Select(average)), Spread(one.Select(fittest)),
            average is null ? "" : Spread(one.Select(average)),
            $"{RankTest.Of([.. two.Select(fittest)], [.. one.Select(fittest)]).P:0.000}");

        MarkdownTable.Header("", "two floors, fittest", "average", "one floor, fittest", "average", "p of the fittest");
        foreach ((string name, var of) in ScoreTable.Rows)
        {
            Row(name, run => of(run.Last[0].Scores), run => run.Last.Average(level => of(level.Scores)));
        }

        Row("T_f in fresh matches", run => run.FreshFightingTime);
        Row("share of deaths on the second floor", run =>
            Deaths(run.Last[0], 2) / Math.Max(1.0, Deaths(run.Last[0], 1) + Deaths(run.Last[0], 2)));
        Row($"seconds on {Environment.ProcessorCount} cores", run => run.Seconds);
        Console.WriteLine($"\nThe slowest run took {two.Concat(one).Max(run => run.Seconds):0.0} s. "
            + $"The lowest two-floor F_obj is {two.Min(run => run.Last[0].Scores.ObjectFitness):0.00}.");
    }

    private static int Deaths(ShooterEvaluation played, int floor) =>
        played.Level.FirstFloor.Index()
            .Sum(row => Enumerable.Range(0, row.Item.Length).Sum(x => played.DeathsAt(new Spot(x, row.Index, floor))));

    private List<EvolvedLevel> Evolve(int floors) => [.. Enumerable.Range(1, Runs).Select(seed =>
    {
        long start = Stopwatch.GetTimestamp();
        IReadOnlyList<ShooterEvaluation> last = new ShooterSearch(new ShooterSettings { Floors = floors, Seed = seed }).Run();
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        return new EvolvedLevel(
            last,
            seconds,
            Enumerable.Range(1000, Replays).Average(fresh => new ShooterEvaluation(last[0].Level, fresh).Scores.FightingTime));
    })];

    private sealed record EvolvedLevel(IReadOnlyList<ShooterEvaluation> Last, double Seconds, double FreshFightingTime);
}
