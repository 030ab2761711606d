using System.Text;
using LevelLab.Reports.Charts;
using LevelLab.Runs;

namespace LevelLab.Reports;

/// <summary>A report as it is put together: one page that needs no other file, and its charts and tables as files of their own.</summary>
/// <param name="title">The heading of the page.</param>
/// <param name="subtitle">The line below it.</param>
public sealed class Page(string title, string subtitle)
{
    private const int LongestStem = 80;

    private readonly Markup _body = new();
    private readonly Markup _contents = new();
    private readonly List<(string Name, string Text)> _files = [];
    private readonly HashSet<string> _stems = [];
    private int _sections;
    private int _pictures;

    /// <summary>Begins a section, and lists it at the top.</summary>
    public void Section(string heading)
    {
        _contents.Add($"<a href=\"#section-{++_sections}\">{heading}</a>");
        _body.Add($"<h2 id=\"section-{_sections}\">{heading}</h2>\n");
    }

    /// <summary>Something that the reader must know before trusting the figures.</summary>
    public void Note(string text) => _body.Add($"<p class=\"note\">{text}</p>\n");

    internal void Headline(params (string Value, string Meaning)[] figures)
    {
        _body.Add($"<dl class=\"headline\">");
        foreach (var (value, meaning) in figures)
        {
            _body.Add($"<div><dt>{meaning}</dt><dd>{value}</dd></div>");
        }

        _body.Add($"</dl>\n");
    }

    /// <summary>Adds some sentences about a level beside its picture.</summary>
    internal void Account(string heading, IEnumerable<string> sentences, byte[] png)
    {
        _body.Add($"<div class=\"account\"><img alt=\"{heading}\" src=\"data:image/png;base64,{Convert.ToBase64String(png)}\"><ul>");
        foreach (string sentence in sentences)
        {
            _body.Add($"<li>{sentence}</li>");
        }

        _body.Add($"</ul></div>\n");
    }

    /// <summary>Adds a chart, which is also saved as <paramref name="name"/>.svg, and its numbers as <paramref name="name"/>.csv.</summary>
    public void Add(string name, Chart chart, string heading, string caption) => Add(name, chart, heading, caption, above: null);

    /// <summary>Adds a play, whose danger curve is saved as any chart is; or a note, for one that could not be animated.</summary>
    internal void Add(string name, Animation? animation, string heading)
    {
        if (animation is null)
        {
            Note("The stored play does not win when this release replays it, so it is not shown.");
            return;
        }

        var above =
            Markup.Of($"<div class=\"legend\">{animation.Legend.Element("Sprites", idPrefix: $"p{++_pictures}")}</div>{animation.Player}");
        Add(name, animation.Danger, heading, animation.Caption, above);
    }

    /// <summary>Adds a table, which is also saved as <paramref name="name"/>.csv. A folded one opens on a click.</summary>
    internal void Add(string name, Table table, string heading, string caption, bool folded = false)
    {
        var figure = Markup.Of($"""
            <figure class="wide"><figcaption><b>{heading}.</b> {caption} {CsvLink(Stem(name), table)}</figcaption><div class="table">{table.Html()}</div></figure>
            """);
        _body.Add($"{(folded ? Markup.Of($"<details><summary>{heading}</summary>{figure}</details>") : figure)}\n");
    }

    /// <summary>Writes the page last, so that its files are there once it is, and returns its path.</summary>
    public string Save(string folder)
    {
        foreach (var (name, text) in _files)
        {
            WholeFile.Write(Path.Combine(folder, Report.FilesFolder, name), text);
        }

        string path = Path.Combine(folder, Report.PageFile);
        WholeFile.Write(path, Html());
        return path;
    }

    private static Markup Asset(string name)
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("report/" + name)!);
        return Markup.Trusted(reader.ReadToEnd());
    }

    private string Html() => Markup.Of($"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
        <link rel="icon" href="data:,">
        <title>{title}</title>
        <style>{Asset("page.css")}</style>
        </head>
        <body>
        <header><h1>{title}</h1><p>{subtitle}</p><nav>{_contents}</nav></header>
        <main>
        {_body}</main>
        <footer>Made by metagen {Product.Version}. The charts and tables are also in the folder {Report.FilesFolder}/ beside this page.</footer>
        <script>{Asset("page.js")}</script>
        </body>
        </html>

        """).ToString();

    private void Add(string name, Chart chart, string heading, string caption, Markup? above)
    {
        string stem = Stem(name);
        var svg = chart.Picture.Element(heading, idPrefix: $"p{++_pictures}");
        _files.Add((stem + ".svg", $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{svg}\n"));
        _body.Add($"""
            <figure class="{(chart.Picture.Width > Svg.ColumnWidth ? "wide" : "narrow")}">{above}<div class="chart">{svg}</div>
            <figcaption><b>{heading}.</b> {caption} <a href="#" data-svg download="{stem}.svg">SVG</a> {CsvLink(stem, chart.Data)}</figcaption></figure>

            """);
    }

    private Markup CsvLink(string stem, Table table)
    {
        string csv = table.Csv();
        _files.Add((stem + ".csv", csv));
        return Markup.Of(
            $"<a href=\"data:text/csv;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(csv))}\" download=\"{stem}.csv\">CSV</a>");
    }

    /// <summary>A name that is new in this report, and that every file system, shell and LaTeX take as it is.</summary>
    private string Stem(string name)
    {
        string plain = string.Concat(name.Select(letter => char.IsAsciiLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : '-'));
        plain = plain[Math.Max(0, plain.Length - LongestStem)..].Trim('-');
        string stem = plain;
        for (int attempt = 2; !_stems.Add(stem); attempt++)
        {
            stem = $"{plain}-{attempt}";
        }

        return stem;
    }
}
