using System.Globalization;
using System.Text;

namespace LevelLab.Reports;

/// <summary>A column's heading, and the format in which the page shows its numbers. CSV keeps their precision.</summary>
internal sealed record Column(string Heading, string Format = "0.###")
{
    public static implicit operator Column(string heading) => new(heading);
}

/// <summary>Rows of cells, each a string, a number, a truth value or null for none.</summary>
internal sealed class Table(params Column[] columns)
{
    /// <summary>The format of a p-value, which is never rounded to nothing.</summary>
    public const string Probability = "0.0000";

    private readonly List<(object?[] Cells, bool SetApart)> _rows = [];

    public void Add(params object?[] cells) => _rows.Add((cells, false));

    /// <summary>Adds a row that is there for comparison, and that the page sets in italics.</summary>
    public void AddReference(params object?[] cells) => _rows.Add((cells, true));

    /// <summary>RFC 4180, with line feeds.</summary>
    public string Csv()
    {
        var csv = new StringBuilder().AppendJoin(',', columns.Select(column => Field(column.Heading))).Append('\n');
        foreach (var (cells, _) in _rows)
        {
            csv.AppendJoin(',', cells.Select(Field)).Append('\n');
        }

        return csv.ToString();
    }

    public Markup Html()
    {
        var html = Markup.Of($"<table><thead><tr>");
        var classes = new Markup?[columns.Length];
        for (int column = 0; column < columns.Length; column++)
        {
            classes[column] = _rows.Exists(row => row.Cells[column] is string or bool) ? null : Markup.Of($" class=\"number\"");
            html.Add($"<th{classes[column]}>{columns[column].Heading}</th>");
        }

        html.Add($"</tr></thead><tbody>\n");
        foreach (var (cells, setApart) in _rows)
        {
            html.Add($"<tr{(setApart ? Markup.Of($" class=\"reference\"") : null)}>");
            for (int column = 0; column < cells.Length; column++)
            {
                html.Add($"<td{classes[column]}>{Shown(cells[column], columns[column].Format)}</td>");
            }

            html.Add($"</tr>\n");
        }

        return html.Add($"</tbody></table>");
    }

    private static string Shown(object? cell, string format) => cell switch
    {
        null => "–",
        bool truth => truth ? "yes" : "no",
        double and < 0.0001 when format == Probability => "< 0.0001",
        double number => number.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−'),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture)!,
    };

    private static string Field(object? cell) => cell switch
    {
        null => "",
        bool truth => truth ? "true" : "false",
        double number => number.ToString("G10", CultureInfo.InvariantCulture),
        string text => Quoted(Defused(text)),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture)!,
    };

    /// <summary>A spreadsheet runs a cell that begins like a formula, even in quotes. An apostrophe in front keeps it text.</summary>
    private static string Defused(string text) =>
        text is ['\t' or '\r' or '\n', ..] || text.TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..]
            ? "'" + text
            : text;

    private static string Quoted(string text) =>
        text.Any(letter => letter is ',' or ';' or '"' or '\t' or '\r' or '\n') ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
}
