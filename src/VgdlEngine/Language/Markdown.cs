using System.Text.RegularExpressions;

namespace VgdlEngine.Language;

/// <summary>Some lines of a file.</summary>
/// <param name="Skipped">The number of lines before them.</param>
/// <param name="Lines">The lines.</param>
internal sealed record Excerpt(int Skipped, string[] Lines)
{
    public bool IsGame => Lines.Any(line => Statement.Split(line) is ["BasicGame", ..]);
}

/// <summary>Finds what stands between Markdown's fences, as in a text that was copied from a chat or a web page.</summary>
internal static partial class Markdown
{
    /// <summary>The first fenced game; all the lines if there is none.</summary>
    public static Excerpt Game(string[] lines) => Blocks(lines).Find(block => block.IsGame) ?? new Excerpt(0, lines);

    /// <summary>The first fenced block that is not a game, such as a level; all the lines if there is no fence.</summary>
    public static Excerpt Other(string[] lines) =>
        Blocks(lines) is [var first, ..] blocks ? blocks.Find(block => !block.IsGame) ?? first : new Excerpt(0, lines);

    /// <summary>A block that is never closed goes on to the end. Its lines lose the indentation that its fence has.</summary>
    public static List<Excerpt> Blocks(string[] lines)
    {
        List<Excerpt> blocks = [];
        for (int open = 0; open < lines.Length; open++)
        {
            if (Fence().Match(lines[open]) is not { Success: true } fence)
                continue;

            string indent = fence.Groups["indent"].Value;
            string marks = fence.Groups["marks"].Value;
            int close = Array.FindIndex(lines, open + 1, line => line.Trim() == marks) is >= 0 and var found ? found : lines.Length;
            string Unindented(string line) => line.StartsWith(indent, StringComparison.Ordinal) ? line[indent.Length..] : line;
            var block = new Excerpt(open + 1, [.. lines[(open + 1)..close].Select(Unindented)]);
            if (block.IsGame || (block.Lines.Length > 0 && !MayBeTiles(lines, fence)))
                blocks.Add(block);

            open = close;
        }

        return blocks;
    }

    /// <summary>Tildes are often a level's water. Backticks are taken for tiles only if every row has some, and is as long.</summary>
    private static bool MayBeTiles(string[] lines, Match fence) =>
        fence.Groups["marks"].Value[0] == '~' || lines.All(line => line.Length == 0 || (line.Length == fence.Length && line.Contains('`')));

    [GeneratedRegex(@"^(?<indent>[ \t]*)(?<marks>`{3,}|~{3,})[^`~]*$")]
    private static partial Regex Fence();
}
