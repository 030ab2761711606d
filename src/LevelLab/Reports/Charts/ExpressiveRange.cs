namespace LevelLab.Reports.Charts;

/// <summary>
/// Something that can be measured of a level of any kind. A level whose value is not a finite number is left out of a plot.
/// </summary>
/// <param name="Name">The label of its axis.</param>
/// <param name="Of">Measures a level.</param>
public sealed record Measure<TLevel>(string Name, Func<TLevel, double> Of)
{
    /// <summary>Whether the axis is logarithmic, which leaves out values of zero and less.</summary>
    public bool Logarithmic { get; init; }

    internal double Position(TLevel level) => Logarithmic ? Math.Log10(Of(level)) : Of(level);
}

/// <summary>
/// An expressive-range plot of any two measures: a heat map for each named set of levels, all on the same
/// axes and colours. Levels are counted as they are added and not kept, so a set may have any size.
/// </summary>
/// <param name="across">The measure on the horizontal axis.</param>
/// <param name="up">The one on the vertical axis.</param>
public sealed class ExpressiveRange<TLevel>(Measure<TLevel> across, Measure<TLevel> up)
{
    private readonly OrderedDictionary<string, Density> _sets = [];
    private readonly List<Ring> _rings = [];

    /// <summary>Whether no level has been counted, so that there is nothing to draw.</summary>
    public bool IsEmpty => _sets.Values.All(set => set.Total == 0);

    /// <summary>Whether the levels counted differ in the second measure.</summary>
    internal bool VariesUp => _sets.Values.Any(set => _sets.Values.Any(other => other.Up.Most > set.Up.Least));

    /// <summary>What the key calls the levels given to <see cref="Mark"/>.</summary>
    public string MarkName { get; init; } = "reference level";

    /// <summary>Counts levels in a set. Panels come in the order in which the sets are first named, also those that stay empty.</summary>
    public void Add(string set, params IEnumerable<TLevel> levels)
    {
        if (!_sets.TryGetValue(set, out var density))
        {
            _sets[set] = density = new Density();
        }

        foreach (var level in levels)
        {
            density.Add(across.Position(level), up.Position(level));
        }
    }

    /// <summary>Shows one level as a ring in every panel.</summary>
    public void Mark(TLevel level)
    {
        var ring = new Ring(across.Position(level), up.Position(level));
        if (double.IsFinite(ring.X) && double.IsFinite(ring.Y))
        {
            _rings.Add(ring);
        }
    }

    /// <summary>Draws all the sets.</summary>
    /// <exception cref="InvalidOperationException">The plot <see cref="IsEmpty"/>.</exception>
    public Chart Draw()
    {
        ShareOneGrid();
        var grid = _sets.Values.First();
        var data = new Table("set", $"{across.Name} from", $"{across.Name} to", $"{up.Name} from", $"{up.Name} to", "levels");
        PanelTitle[] titles = [.. _sets.Select(set => new PanelTitle(set.Key, set.Value.Total))];
        var panels = Panel.Several(titles, AxisOf(across, grid.Across), AxisOf(up, grid.Up), height: _sets.Count <= 3 ? 230 : 170);
        var svg = panels[0].Svg;
        double rarest = 1, densest = 0;
        foreach (var cell in _sets.Values.SelectMany(Cells))
        {
            rarest = Math.Min(rarest, cell.Share);
            densest = Math.Max(densest, cell.Share);
        }

        foreach (var ((name, set), panel) in _sets.Zip(panels))
        {
            foreach (var cell in Cells(set))
            {
                double left = set.Across.Start(cell.Column);
                double right = set.Across.Start(cell.Column + 1);
                double bottom = set.Up.Start(cell.Row);
                double top = set.Up.Start(cell.Row + 1);
                data.Add(name, Value(across, left), Value(across, right), Value(up, bottom), Value(up, top), cell.Count);
                var (x, width) = Visible(panel.X(left), panel.X(right));
                var (y, height) = Visible(panel.Y(top), panel.Y(bottom));
                svg.Box(x, y, width, height, Shade(cell.Share, densest));
            }

            _rings.ForEach(ring => DrawRing(svg, panel.X(ring.X), panel.Y(ring.Y)));
        }

        DrawKey(svg, panels[0].Left, rarest, densest);
        return new Chart(svg, data);
    }

    private static double Value(Measure<TLevel> measure, double position) => measure.Logarithmic ? Math.Pow(10, position) : position;

    /// <summary>By the square root of a cell's share, so that rare kinds of level still show beside common ones.</summary>
    private static string Shade(double share, double densest) => ChartColours.Heat(Math.Sqrt(share / densest));

    /// <summary>When all levels have one value, its bin has next to no width.</summary>
    private static (double From, double Length) Visible(double from, double to) => to - from >= 1 ? (from, to - from) : (from - 4, 8);

    private static Axis AxisOf(Measure<TLevel> measure, Bins bins)
    {
        double margin = bins.Count > 1 ? bins.Width / 2 : measure.Logarithmic ? 0.3 : Math.Max(0.5, Math.Abs(bins.Least) / 20);
        double low = bins.Start(0) - margin;
        double high = bins.Start(bins.Count) + margin;
        return measure.Logarithmic ? Axis.Logarithmic(measure.Name, low, high) : Axis.Between(measure.Name, low, high, steps: 5);
    }

    private static IEnumerable<PlotCell> Cells(Density set)
    {
        for (int row = 0; row < Density.Side; row++)
        {
            for (int column = 0; column < Density.Side; column++)
            {
                if (set.Count(column, row) is > 0 and var count)
                {
                    yield return new PlotCell(column, row, count, (double)count / set.Total);
                }
            }
        }
    }

    private static void DrawRing(Svg svg, double x, double y) =>
        svg.Body.Add($"<circle cx=\"{x}\" cy=\"{y}\" r=\"4.5\" fill=\"#fff\" fill-opacity=\"0.6\" stroke=\"{ChartColours.Colour(3)}\" stroke-width=\"2\"/>\n");

    private void ShareOneGrid()
    {
        if (IsEmpty)
        {
            throw new InvalidOperationException("The plot has no level to draw.");
        }

        List<Ring> corners = [.. _rings];
        foreach (var set in _sets.Values.Where(set => set.Total > 0))
        {
            corners.AddRange(new Ring(set.Across.Least, set.Up.Least), new Ring(set.Across.Most, set.Up.Most));
        }

        foreach (var set in _sets.Values)
        {
            corners.ForEach(corner => set.Cover(corner.X, corner.Y));
        }
    }

    private void DrawKey(Svg svg, double left, double rarest, double densest)
    {
        List<KeyEntry> key = rarest < densest ? [Sample(rarest), Sample(Math.Pow((Math.Sqrt(rarest) + Math.Sqrt(densest)) / 2, 2))] : [];
        key.Add(Sample(densest) with { Remark = "of the levels" });
        if (_rings.Count > 0)
        {
            key.Add(new KeyEntry(MarkName, (x, y) => DrawRing(svg, x + 6, y)));
        }

        svg.Key(key, left, swatchWidth: 12);

        KeyEntry Sample(double share) => new(
            share >= 0.1 ? $"{share:0%}" : share >= 0.01 ? $"{share:0.0%}" : share >= 0.0001 ? $"{share:0.00%}" : "< 0.01%",
            (x, y) => svg.Box(x, y - 6, 12, 12, Shade(share, densest)));
    }

    private sealed record Ring(double X, double Y);

    private sealed record PlotCell(int Column, int Row, long Count, double Share);
}
