namespace LevelLab.Reports.Charts;

/// <summary>The name of a set of levels, and their number.</summary>
internal sealed record PanelTitle(string Name, long Levels);

/// <summary>The rectangle of a picture in which values are plotted against two axes.</summary>
internal sealed record Panel(Svg Svg, Axis Across, Axis Up, double Left, double Top, double Width, double Height)
{
    /// <summary>The room that the marks and label of the lower axis take.</summary>
    public const int Foot = 44;

    private const int RightMargin = 20;
    private const int TitleHeight = 42;

    public double Right => Left + Width;

    public double Bottom => Top + Height;

    /// <summary>A new picture with one panel.</summary>
    public static Panel Single(Axis across, Axis up, double width, double height)
    {
        double left = LeftMargin(up);
        var panel = new Panel(new Svg(width), across, up, left, 12, width - left - RightMargin, height);
        panel.Svg.Height = panel.Bottom + Foot;
        panel.DrawGrid();
        panel.DrawAxes();
        return panel;
    }

    /// <summary>A new picture with one titled panel for each name, all on the same axes: a column wide for one, else a page wide.</summary>
    public static Panel[] Several(IReadOnlyList<PanelTitle> titles, Axis across, Axis up, double height)
    {
        int columns = titles.Count <= 5 ? Math.Max(1, titles.Count) : titles.Count == 6 ? 3 : 4;
        var svg = new Svg(columns == 1 ? Svg.ColumnWidth : Svg.PageWidth);
        double left = LeftMargin(up);
        double pitch = (svg.Width - left) / columns;
        var panels = new Panel[titles.Count];
        for (int index = 0; index < panels.Length; index++)
        {
            double top = TitleHeight + (index / columns * (TitleHeight + height + Foot));
            var panel = panels[index] = new Panel(svg, across, up, left + (index % columns * pitch), top, pitch - RightMargin - 8, height);
            svg.Text(panel.Left + (panel.Width / 2), top - 25, Svg.Shortened(titles[index].Name, panel.Width), "middle", bold: true);
            svg.Text(panel.Left + (panel.Width / 2), top - 9, $"n = {titles[index].Levels:N0}", "middle", Svg.FaintInk);
            svg.Height = panel.Bottom + Foot;
            panel.DrawGrid();
            panel.DrawAxes(labelUp: index % columns == 0);
        }

        return panels;
    }

    public double X(double value) => Left + (Across.Share(value) * Width);

    public double Y(double value) => Bottom - (Up.Share(value) * Height);

    /// <summary>The lower axis, with its marks and label.</summary>
    public void DrawAcross()
    {
        var path = Markup.Of($"M{Left} {Bottom}H{Right}");
        double free = double.NegativeInfinity;
        foreach (var tick in Across.Ticks)
        {
            double x = X(tick.At), half = Svg.TextWidth(tick.Label) / 2;
            path.Add($"M{x} {Bottom}v4");
            if (x - half > free)
            {
                Svg.Text(Math.Min(x, Svg.Width - half), Bottom + 18, tick.Label, "middle");
                free = x + half + 3;
            }
        }

        Svg.Line(path, Svg.Ink);
        Svg.Text(Left + (Width / 2), Bottom + 37, Svg.Shortened(Across.Label, Width + RightMargin), "middle");
    }

    /// <summary>Path data for values that each hold from their own x to the next.</summary>
    public Markup Steps(double[] xs, double[] ys)
    {
        var path = Markup.Of($"M{X(xs[0])} {Y(ys[0])}");
        for (int index = 1; index < xs.Length; index++)
        {
            if (ys[index] != ys[index - 1])
            {
                path.Add($"H{X(xs[index])}V{Y(ys[index])}");
            }
        }

        return path.Add($"H{X(xs[^1])}");
    }

    /// <summary>Path data for the outline of what lies between two rows of such steps.</summary>
    public Markup Band(double[] xs, double[] lower, double[] upper)
    {
        var path = Steps(xs, upper).Add($"V{Y(lower[^1])}");
        for (int index = xs.Length - 1; index > 0; index--)
        {
            if (lower[index] != lower[index - 1])
            {
                path.Add($"H{X(xs[index])}V{Y(lower[index - 1])}");
            }
        }

        return path.Add($"H{X(xs[0])}");
    }

    private static double LeftMargin(Axis up) => 32 + up.Ticks.Select(tick => Svg.TextWidth(tick.Label)).DefaultIfEmpty().Max();

    private void DrawGrid()
    {
        var path = Markup.Of($"M{Left} {Bottom}");
        foreach (var tick in Up.Ticks)
        {
            path.Add($"M{Left} {Y(tick.At)}H{Right}");
        }

        Svg.Line(path, ChartColours.Grid);
    }

    private void DrawAxes(bool labelUp = true)
    {
        DrawAcross();
        var path = Markup.Of($"M{Left} {Top}V{Bottom}");
        foreach (var tick in Up.Ticks)
        {
            path.Add($"M{Left} {Y(tick.At)}h-4");
            if (labelUp)
            {
                Svg.Text(Left - 7, Y(tick.At) + 4.5, tick.Label, "end");
            }
        }

        Svg.Line(path, Svg.Ink);
        if (labelUp)
        {
            string label = Svg.Shortened(Up.Label, Height + Foot);
            Svg.Body.Add($"<text transform=\"translate(15 {Top + (Height / 2)}) rotate(-90)\" text-anchor=\"middle\" fill=\"{Svg.Ink}\">{label}</text>\n");
        }
    }
}
