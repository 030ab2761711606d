using LevelLab.Reports.Charts;
using MetaGenerator.Fitness;
using MetaGenerator.Search;

namespace LevelLab.Reports;

/// <summary>What a search's progress is plotted against: the time, or the number of levels tried if that was its budget.</summary>
internal sealed class Timeline(SearchSettings settings, double seconds, long levels)
{
    private const int Steps = 300;

    private readonly bool _countsLevels = settings.Budget is null && settings.Evaluations is not null;

    public Axis Axis => _countsLevels ? Axis.Between("Levels tried", 0, levels, leastStep: 1) : seconds switch
    {
        >= 2 * 3600 => Axis.Between("Time (h)", 0, seconds / 3600),
        >= 5 * 60 => Axis.Between("Time (min)", 0, seconds / 60),
        _ => Axis.Between("Time (s)", 0, seconds),
    };

    public static string Span(double seconds) => seconds switch
    {
        >= 2 * 3600 => $"{seconds / 3600:0.#} h",
        >= 5 * 60 => $"{seconds / 60:0.#} min",
        _ => $"{seconds:0.##} s",
    };

    /// <summary>
    /// Goes through a run's levels once: counts them in a histogram, and returns the best fitness so far at evenly spaced moments.
    /// </summary>
    public double[] Trace(IEnumerable<Trial> trials, FitnessScale scale, Histogram histogram)
    {
        double[] best = new double[Steps + 1];
        Array.Fill(best, double.NaN);
        long tried = 0;
        foreach (var trial in trials)
        {
            tried += trial.Levels;
            double share = _countsLevels ? (double)tried / levels : trial.Seconds / Math.Max(seconds, 1e-9);
            int step = (int)Math.Clamp(Math.Ceiling((share * Steps) - 1e-9), 0, Steps);
            double fitness = scale.Fitness(trial.Factors);
            best[step] = double.MaxNumber(best[step], fitness);
            histogram.Add(fitness, trial.Factors.Solvable, trial.Levels);
        }

        // As in the tables, a run without any level counts as the worst there is. Otherwise its generator would have no curve.
        best[0] = Array.TrueForAll(best, double.IsNaN) ? -1 : best[0];
        for (int step = 1; step <= Steps; step++)
        {
            best[step] = double.MaxNumber(best[step], best[step - 1]);
        }

        return best;
    }
}

/// <summary>What it takes to plot an evaluation once the scale of fitness is known.</summary>
internal sealed record Trial(double Seconds, Factors Factors)
{
    /// <summary>The levels that it stands for: itself, and those that a limited log has left out before it.</summary>
    public long Levels { get; init; } = 1;

    /// <summary>With the time as the log rounds it.</summary>
    public static Trial Of(Evaluation evaluation) =>
        new(Math.Round(evaluation.Time.TotalSeconds, 3), evaluation.Factors) { Levels = 1 + (evaluation.Omitted?.Levels ?? 0) };
}
