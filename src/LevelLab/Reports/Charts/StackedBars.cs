namespace LevelLab.Reports.Charts;

internal sealed record Bar(string Name, double[] Parts);

/// <summary>Lying bars, each made of the same named parts.</summary>
internal static class StackedBars
{
    private const int Pitch = 34;
    private const int Thickness = 24;

    public static Chart Draw(string label, IReadOnlyList<string> parts, IReadOnlyList<Bar> bars)
    {
        var data = new Table(["levels", .. parts.Select(part => new Column(part))]);
        var svg = new Svg(Svg.ColumnWidth);
        double left = 14 + Math.Min(130, bars.Max(bar => Svg.TextWidth(bar.Name)));
        var axis = Axis.Around(label, 0, bars.Max(bar => bar.Parts.Sum()), steps: 7);
        var panel = new Panel(svg, axis, axis, left, 6, svg.Width - left - 20, (bars.Count * Pitch) + 6);
        foreach (var tick in axis.Ticks)
        {
            svg.Line(Markup.Of($"M{panel.X(tick.At)} {panel.Top}V{panel.Bottom}"), ChartColours.Grid);
        }

        for (int row = 0; row < bars.Count; row++)
        {
            data.Add([bars[row].Name, .. bars[row].Parts.Cast<object>()]);
            DrawBar(panel, bars[row], panel.Top + 6 + (row * Pitch));
        }

        panel.DrawAcross();
        svg.Height = panel.Bottom + Panel.Foot;
        svg.Key(
            parts.Select((part, index) => new KeyEntry(part, (x, y) => svg.Box(x, y - 6, 12, 12, ChartColours.Colour(index)))),
            left,
            swatchWidth: 12);
        return new Chart(svg, data);
    }

    private static void DrawBar(Panel panel, Bar bar, double top)
    {
        double baseline = top + (Thickness / 2) + 4.5, sum = 0;
        panel.Svg.Text(panel.Left - 8, baseline, Svg.Shortened(bar.Name, panel.Left - 12), "end");
        for (int part = 0; part < bar.Parts.Length; part++)
        {
            double from = panel.X(sum);
            double width = panel.X(sum += bar.Parts[part]) - from;
            if (width > 0)
            {
                panel.Svg.Box(from, top, Math.Max(width - 1, width / 2), Thickness, ChartColours.Colour(part));
            }

            string share = $"{100 * bar.Parts[part] / bar.Parts.Sum():0}%";
            if (width > Svg.TextWidth(share) + 1)
            {
                panel.Svg.Text(from + (width / 2), baseline, share, "middle", ChartColours.InkOn(part));
            }
        }
    }
}
