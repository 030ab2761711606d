using System.Diagnostics;
using Harness.Commands;
using Harness.Display;
using JavaBridge;
using LevelLab.Text;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Java;

/// <summary>
/// The benchmark of both engines. They take turns game by game, so that they meet the same machine and never compete for it.
/// </summary>
internal static class SideBySide
{
    /// <summary>With less of a core than this, the machine counts as busy.</summary>
    private const double FairShare = 0.8;

    public static List<Speeds> Measure(
        GvgaiJvm java, IReadOnlyList<Board> boards, Func<Board, GameAction[]> openingOf, TimeSpan duration, int seed, TextWriter progress)
    {
        var all = new List<Speeds>();
        int crowded = 0;
        foreach (var board in boards)
        {
            progress.WriteLine($"Measuring {board.Game.Name} in both engines ({all.Count + 1} of {boards.Count})");
            var opening = openingOf(board);
            var cpu = Environment.CpuUsage.TotalTime;
            var start = Stopwatch.GetTimestamp();
            var ours = RolloutSpeed.Measure(board, opening, duration, seed);
            crowded += Environment.CpuUsage.TotalTime - cpu < FairShare * Stopwatch.GetElapsedTime(start) ? 1 : 0;
            try
            {
                double theirs = java.MeasureSpeed(new Stage(board.Game, board.Level), seed, opening, duration);
                all.Add(new Speeds(ours.Game, ours.StepsPerSecond, ours.BytesPerStep)
                {
                    JavaStepsPerSecond = Math.Round(theirs, 1),
                    Ratio = ours.StepsPerSecond / theirs,
                });
            }
            catch (JavaException problem) when (boards.Count > 1)
            {
                progress.WriteLine($"warning: {board.Game.Name} has no ratio: {problem.Message}");
                all.Add(new Speeds(ours.Game, ours.StepsPerSecond, ours.BytesPerStep));
            }
        }

        if (crowded > 0)
        {
            progress.WriteLine($"warning: other programs took part of the core in {crowded} of {Wording.Count(all.Count, "game")}, "
                + "so the ratios are unreliable.");
        }

        double? mean = GeometricMean(all, speeds => speeds.Ratio);
        double? lowest = all.Min(speeds => speeds.Ratio);
        return all.ConvertAll(speeds => speeds with { MeanRatio = mean, LowestRatio = lowest });
    }

    public static void Write(Terminal terminal, List<Speeds> all, bool asJson)
    {
        if (asJson)
        {
            terminal.Out.WriteLine(Json.Line(all));
            return;
        }

        List<string[]> rows =
        [
            .. all.Select(speeds => Row(speeds.Game, speeds.StepsPerSecond, speeds.JavaStepsPerSecond, speeds.Ratio, speeds.BytesPerStep)),
        ];
        if (all.Count > 1 && all.MinBy(speeds => speeds.Ratio) is { Ratio: not null } worst)
        {
            rows.Add(Row(
                "geometric mean", GeometricMean(all, speeds => speeds.StepsPerSecond),
                GeometricMean(all, speeds => speeds.JavaStepsPerSecond), worst.MeanRatio, null));
            rows.Add(Row($"lowest ratio ({worst.Game})", null, null, worst.Ratio, null));
        }

        TextTable.Write(terminal, ["game", "steps/s", "Java steps/s", "ratio", "bytes/step"], rows);
    }

    private static string[] Row(string name, double? ours, double? java, double? ratio, double? bytes) =>
        [name, $"{ours:N0}", $"{java:N0}", $"{ratio:0.0}", $"{bytes:0.###}"];

    /// <summary>Over the games that both engines ran.</summary>
    private static double? GeometricMean(List<Speeds> all, Func<Speeds, double?> figure) =>
        all.Where(speeds => speeds.Ratio is not null).Average(speeds => (double?)Math.Log(figure(speeds)!.Value)) is { } log
            ? Math.Exp(log)
            : null;

    /// <summary>One game's line. The last two figures are of the whole run, and the same on every line.</summary>
    internal sealed record Speeds(string Game, long StepsPerSecond, double BytesPerStep)
    {
        public double? JavaStepsPerSecond { get; init; }

        public double? Ratio { get; init; }

        public double? MeanRatio { get; init; }

        public double? LowestRatio { get; init; }
    }
}
