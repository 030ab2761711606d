namespace LevelLab.Reports.Charts;

/// <summary>The danger at each tick of a play, under its moving mean.</summary>
internal static class DangerChart
{
    /// <summary>Also gives the panel, in which the animation's cursor moves.</summary>
    public static (Chart Chart, Panel Panel) Draw(IReadOnlyList<double> danger)
    {
        int ticks = danger.Count, reach = Math.Max(1, ticks / 60);
        var panel = Panel.Single(
            Axis.Between("Tick", 0, ticks, steps: 10, leastStep: 1), Axis.Between("Danger", 0, 1, steps: 2), Svg.PageWidth, 100);
        var data = new Table("tick", "danger");
        double[] times = new double[ticks + 1];
        double[] values = new double[ticks + 1];
        double[] sums = new double[ticks + 1];
        for (int tick = 0; tick < ticks; tick++)
        {
            data.Add(tick, danger[tick]);
            times[tick + 1] = tick + 1;
            sums[tick + 1] = sums[tick] + danger[tick];
            values[tick] = values[tick + 1] = danger[tick];
        }

        var mean = new Markup();
        for (int tick = 0; tick < ticks; tick += Math.Max(1, reach / 4))
        {
            int from = Math.Max(0, tick - reach);
            int to = Math.Min(ticks, tick + reach + 1);
            mean.Add($"{(tick == 0 ? "M" : "L")}{panel.X(tick + 0.5)} {panel.Y((sums[to] - sums[from]) / (to - from))}");
        }

        var svg = panel.Svg;
        string colour = ChartColours.Colour(3);
        string pale = ChartColours.Colour(3, paleness: 0.7f);
        svg.Area(panel.Band(times, new double[ticks + 1], values), colour, opacity: 0.3);
        svg.Line(mean, colour, 2);
        svg.Key(
            [
                new KeyEntry("at each tick", (x, y) => svg.Box(x, y - 6, 20, 12, pale)),
                new KeyEntry($"mean over {(2 * reach) + 1} ticks", (x, y) => svg.Line(Markup.Of($"M{x} {y}h20"), colour, 2)),
            ],
            panel.Left,
            swatchWidth: 20);
        return (new Chart(svg, data), panel);
    }
}
