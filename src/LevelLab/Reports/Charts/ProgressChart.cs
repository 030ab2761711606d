namespace LevelLab.Reports.Charts;

/// <summary>The runs of one generator, each as its best fitness at evenly spaced moments; NaN before its first level.</summary>
internal sealed record ProgressSeries(string Name, IReadOnlyList<double[]> Runs);

/// <summary>Best fitness over time: the mean of each generator's runs, in a band of one standard deviation.</summary>
internal static class ProgressChart
{
    public static Chart Draw(Axis time, IReadOnlyList<ProgressSeries> series, double? reference = null)
    {
        var data = new Table("generator", time.Label, "runs", "mean", "sd");
        var curves = series.Select(each => Average(each, time, data)).ToList();
        List<double> extent = [];
        foreach (var curve in curves)
        {
            extent.AddRange(curve.Lower);
            extent.AddRange(curve.Upper);
        }

        if (reference is not null || extent.Count == 0)
        {
            extent.Add(reference ?? 0);
        }

        var panel =
            Panel.Single(time, Axis.Around("Best fitness", Math.Max(-1, extent.Min()), Math.Min(1, extent.Max())), Svg.ColumnWidth, 220);
        var svg = panel.Svg;
        List<KeyEntry> key = [];
        for (int index = 0; index < curves.Count; index++)
        {
            if (curves[index].Times.Length > 0 && series[index].Runs.Count > 1)
            {
                svg.Area(
                    panel.Band(curves[index].Times, curves[index].Lower, curves[index].Upper), ChartColours.Colour(index), opacity: 0.15);
            }
        }

        for (int index = 0; index < curves.Count; index++)
        {
            if (curves[index].Times.Length > 0)
            {
                Plot(
                    series[index].Name, panel.Steps(curves[index].Times, curves[index].Mean), ChartColours.Colour(index), 2,
                    ChartColours.Dashes(index));
            }
        }

        if (reference is { } level)
        {
            Plot("reference", Markup.Of($"M{panel.Left} {panel.Y(level)}H{panel.Right}"), Svg.Ink, 1, "3 3");
        }

        svg.Key(key, panel.Left, swatchWidth: 24);
        return new Chart(svg, data);

        void Plot(string name, Markup path, string colour, double thickness, string dashes)
        {
            svg.Line(path, colour, thickness, dashes);
            key.Add(new KeyEntry(name, (x, y) => svg.Line(Markup.Of($"M{x} {y}h24"), colour, thickness, dashes)));
        }
    }

    /// <summary>Begins when every run has a level, because a mean over some of them would fall as the slower ones join.</summary>
    private static Curve Average(ProgressSeries series, Axis time, Table data)
    {
        List<double> times = [], means = [], lower = [], upper = [];
        int runs = series.Runs.Count;
        int moments = runs > 0 ? series.Runs[0].Length : 0;
        for (int moment = 0; moment < moments; moment++)
        {
            double mean = series.Runs.Average(run => run[moment]);
            if (!double.IsNaN(mean))
            {
                double deviation = Math.Sqrt(series.Runs.Sum(run => Math.Pow(run[moment] - mean, 2)) / Math.Max(1, runs - 1));
                times.Add(time.High * moment / (moments - 1));
                means.Add(mean);
                lower.Add(mean - deviation);
                upper.Add(mean + deviation);
                data.Add(series.Name, times[^1], runs, mean, runs > 1 ? deviation : null);
            }
        }

        return new Curve([.. times], [.. means], [.. lower], [.. upper]);
    }

    private sealed record Curve(double[] Times, double[] Mean, double[] Lower, double[] Upper);
}
