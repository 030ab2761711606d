namespace LevelLab.Reports.Charts;

/// <summary>How the fitness of a set of levels is spread: equal bins from -1 to 1, with the unsolvable levels in the lower half.</summary>
internal sealed class Histogram(string name)
{
    private const int Half = 20;

    private readonly long[] _counts = new long[2 * Half];

    public string Name => name;

    public long Total { get; private set; }

    /// <summary>One panel for each set, on the same axes.</summary>
    public static Chart Draw(IReadOnlyList<Histogram> sets)
    {
        var data = new Table("generator", "fitness from", "fitness to", "levels");
        var up = Axis.Around("Levels (%)", 0, sets.Max(set => set.Percent(set._counts.Max())), steps: 5);
        var across = new Axis("Fitness", -1, 1, [new(-1, "−1"), new(-0.5, "−0.5"), new(0, "0"), new(0.5, "0.5"), new(1, "1")]);
        var panels =
            Panel.Several([.. sets.Select(set => new PanelTitle(set.Name, set.Total))], across, up, height: sets.Count == 1 ? 200 : 150);
        for (int index = 0; index < sets.Count; index++)
        {
            var set = sets[index];
            var panel = panels[index];
            for (int bin = 0; bin < set._counts.Length; bin++)
            {
                double from = (double)(bin - Half) / Half;
                double to = (double)(bin + 1 - Half) / Half;
                data.Add(set.Name, from, to, set._counts[bin]);
                if (set._counts[bin] > 0)
                {
                    // The few best levels are what a search is for, so no bar is too low to see.
                    double height = Math.Max(1, panel.Bottom - panel.Y(set.Percent(set._counts[bin])));
                    string colour = ChartColours.Colour(index, paleness: bin < Half ? 0.55f : 0);
                    panel.Svg.Box(panel.X(from) + 0.25, panel.Bottom - 0.5 - height, panel.X(to) - panel.X(from) - 0.5, height, colour);
                }
            }

            panel.Svg.Line(Markup.Of($"M{panel.X(0)} {panel.Top}V{panel.Bottom}"), Svg.FaintInk, 0.7, "3 3");
        }

        return new Chart(panels[0].Svg, data);
    }

    public void Add(double fitness, bool solvable, long levels = 1)
    {
        int bin = (int)Math.Floor((fitness * Half) + 1e-9) + Half;
        _counts[solvable ? Math.Clamp(bin, Half, (2 * Half) - 1) : Math.Clamp(bin, 0, Half - 1)] += levels;
        Total += levels;
    }

    private double Percent(long count) => 100.0 * count / Math.Max(1, Total);
}
