namespace Benchmarks;

/// <summary>Prints a Markdown table row by row, as the results come in.</summary>
internal static class MarkdownTable
{
    public static void Header(params string[] columns)
    {
        Row(columns);
        Row([.. columns.Select(_ => "---")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
