using Spectre.Console;

namespace Harness.Display;

/// <summary>Names in the first column, figures in the others. No cell is read as markup.</summary>
internal static class TextTable
{
    public static void Write(Terminal terminal, IEnumerable<string> headings, IEnumerable<IEnumerable<string>> rows)
    {
        var table = new Table().NoBorder();
        foreach (var (index, heading) in headings.Index())
        {
            table.AddColumn(new TableColumn(new Text(heading, new Style(decoration: Decoration.Bold)))
            {
                Alignment = index == 0 ? Justify.Left : Justify.Right,
                Padding = new Padding(0, 0, 2, 0),
            });
        }

        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell => new Text(cell)));
        }

        terminal.RichOut().Write(table);
    }
}
