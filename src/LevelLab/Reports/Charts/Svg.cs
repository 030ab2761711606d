using System.Text;

namespace LevelLab.Reports.Charts;

/// <summary>A picture and the numbers that it shows, to be added to a <see cref="Page"/>.</summary>
public sealed class Chart
{
    internal Chart(Svg picture, Table data)
    {
        Picture = picture;
        Data = data;
    }

    internal Svg Picture { get; }

    internal Table Data { get; }
}

/// <summary>
/// A picture in plain SVG 1.1: real text, and attributes in place of style sheets, which is what drawing programs and PDF converters
/// read best. The sizes suit a two-column paper.
/// </summary>
internal sealed class Svg(double width)
{
    public const int ColumnWidth = 480;
    public const int PageWidth = 990;
    public const int FontSize = 13;
    public const string Ink = "#212529";
    public const string FaintInk = "#5c636a";

    // Ids must differ between the pictures of one page. No escaped text can hold this character.
    private const string IdMark = "\u0001";

    private readonly Markup _body = new();

    public double Width => width;

    /// <summary>Grows as rows are added at the bottom.</summary>
    public double Height { get; set; }

    /// <summary>Where the shapes go.</summary>
    public Markup Body => _body;

    public static Markup Id(int number) => Markup.Trusted($"{IdMark}{number}");

    /// <summary>A generous estimate for Helvetica and the fonts that stand in for it; the reader's font is not known here.</summary>
    public static double TextWidth(string text)
    {
        double ems = 0;
        foreach (char letter in text)
        {
            ems += letter switch
            {
                'i' or 'j' or 'l' or 'f' or 't' or 'r' or ' ' or '.' or ',' or ':' or '(' or ')' => 0.34,
                'm' or 'w' or 'M' or 'W' or '%' or '@' => 0.95,
                >= 'A' and <= 'Z' => 0.74,
                < '\u2e80' => 0.6,
                _ => 1,
            };
        }

        return ems * FontSize;
    }

    public static string Shortened(string text, double room)
    {
        if (TextWidth(text) <= room)
        {
            return text;
        }

        var kept = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if (TextWidth($"{kept}{rune}…") > room)
            {
                break;
            }

            kept.Append(rune.ToString());
        }

        return kept + "…";
    }

    /// <summary>Text on the baseline <paramref name="y"/>. The anchor is start, middle or end.</summary>
    public void Text(double x, double y, string text, string anchor = "start", string colour = Ink, bool bold = false) =>
        _body.Add($"<text x=\"{x}\" y=\"{y}\" text-anchor=\"{anchor}\" fill=\"{colour}\"{(bold ? Markup.Of($" font-weight=\"bold\"") : null)}>{text}</text>\n");

    public void Box(double x, double y, double boxWidth, double boxHeight, string fill) =>
        _body.Add($"<rect x=\"{x}\" y=\"{y}\" width=\"{boxWidth}\" height=\"{boxHeight}\" fill=\"{fill}\"/>\n");

    public void Line(Markup path, string colour, double thickness = 1, string dashes = "none") =>
        _body.Add($"<path d=\"{path}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"{thickness}\" stroke-dasharray=\"{dashes}\" stroke-linejoin=\"round\"/>\n");

    public void Area(Markup path, string colour, double opacity = 1) =>
        _body.Add($"<path d=\"{path}Z\" fill=\"{colour}\" fill-opacity=\"{opacity}\"/>\n");

    /// <summary>Adds rows of named swatches at the bottom.</summary>
    public void Key(IEnumerable<KeyEntry> entries, double left, double swatchWidth)
    {
        const int RowHeight = 23;
        const int Gap = 6;
        const int Apart = 14;
        const int LongestName = 220;
        double x = double.PositiveInfinity;
        foreach (var entry in entries)
        {
            string name = Shortened(entry.Name, LongestName);

            // Some converters drop an ordinary space at the start of a tspan.
            string remark = entry.Remark.Length > 0 ? "\u00a0" + entry.Remark : "";
            double room = swatchWidth + Gap + TextWidth(name + remark);
            if (x + room > Width)
            {
                x = left;
                Height = Height + RowHeight;
            }

            double middle = Height - (RowHeight / 2.0);
            entry.Swatch(x, middle);
            _body.Add($"<text x=\"{x + swatchWidth + Gap}\" y=\"{middle + 4.5}\" fill=\"{Ink}\">{name}<tspan fill=\"{FaintInk}\">{remark}</tspan></text>\n");
            x += room + Apart;
        }
    }

    public Markup Element(string title, string idPrefix) => Markup.Of($"""
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{Width}" height="{Height}" viewBox="0 0 {Width} {Height}" role="img" font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" font-size="{FontSize}">
        <title>{title}</title>
        <rect width="{Width}" height="{Height}" fill="#fff"/>
        {Markup.Trusted(_body.ToString().Replace(IdMark, idPrefix + "-"))}</svg>
        """);
}

/// <summary>A line of a key. <paramref name="Swatch"/> draws its sample, given the left end and the height of its middle.</summary>
internal sealed record KeyEntry(string Name, Action<double, double> Swatch, string Remark = "");
