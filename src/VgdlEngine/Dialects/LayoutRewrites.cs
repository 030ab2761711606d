using System.Text.RegularExpressions;
using VgdlEngine.Language;

namespace VgdlEngine.Dialects;

/// <summary>
/// Mends what other parsers take and GVGAI's does not: spaces, comments, tabs, the order of the sections, and unmapped tiles.
/// </summary>
internal static partial class LayoutRewrites
{
    private const int PythonTabWidth = 8;

    public static void MendWords(GameSource source)
    {
        HashSet<SourceLine> mappings = [.. source.Section("LevelMapping")];
        foreach (SourceLine line in source.Statements)
        {
            // A mapping's first character is a tile, whatever it is.
            int start = mappings.Contains(line) ? 1 : 0;
            if (SlashComment().Match(line.Code) is { Success: true } comment)
                line.MendComment(comment.Index, "a comment starts with '#'");
            if (line.Code.Length <= start)
                continue;

            line.Rewrite(WithSpacedArrow(line.Code, start), "GVGAI needs spaces around '>'");
            line.Rewrite(start == 0 ? SpacedEquals().Replace(line.Code, "=") : line.Code, "GVGAI takes no spaces around '='");
            line.Rewrite(Outline.Sections.Contains(line.Code.TrimEnd(':')) ? line.Code.TrimEnd(':') : line.Code, "a heading has no colon");
            line.Rewrite(Plain(line.Code), "GVGAI misreads special spaces");
            line.Reindent(Plain(line.Indent), "GVGAI misreads special spaces");
        }
    }

    /// <summary>GVGAI counts a tab as one column. That does no harm unless spaces indent other lines.</summary>
    public static void ExpandTabs(GameSource source, bool isPython)
    {
        string indents = string.Concat(source.Statements.Select(line => line.Indent));
        if (!indents.Contains('\t') || !indents.Contains(' '))
            return;

        int width = isPython ? PythonTabWidth : Outline.Parse([.. source.Lines.Select(line => line.Text)], new Problems(""))?.TabWidth ?? 1;
        foreach (SourceLine line in source.Statements.Where(_ => width > 1))
        {
            line.Reindent(
                new string(' ', new Statement(0, line.Indent, line.Words).Column(width)),
                $"a tab counted as {width} columns, and GVGAI counts it as one");
        }
    }

    public static void PutSpritesFirst(GameSource source)
    {
        List<SourceLine> lines = source.Lines;
        int sprites = lines.FindIndex(line => line.Code == "SpriteSet");
        int first = lines.FindIndex(line => line.Code is "InteractionSet" or "TerminationSet");
        if (first < 0 || sprites < first)
            return;

        int end = lines.FindIndex(sprites + 1, GameSource.IsHeading) is >= 0 and var next
            ? next
            : lines.FindLastIndex(line => line.Text.Length > 0) + 1;
        List<SourceLine> section = lines[sprites..end];
        section[0].Reasons.Add($"the section moves above line {lines[first].Number}, as GVGAI needs the sprites before the rules");
        lines.RemoveRange(sprites, end - sprites);
        lines.InsertRange(first, section);
    }

    /// <summary>
    /// Early GVGAI and py-vgdl pass over a character that is not mapped. Today's logs each such tile, and stops the game if they are many.
    /// </summary>
    public static void MapEmptyTiles(GameSource source, IEnumerable<string> levels, bool hasDots)
    {
        if (source.Section("LevelMapping") is not [var first, ..] mappings)
            return;

        // '#' would start a comment.
        HashSet<char> known = [.. mappings.Select(line => line.Code[0]), 'w', 'A', '#'];
        IEnumerable<char> unmapped =
            from level in levels
            let tiles = level.Where(tile => !known.Contains(tile) && !char.IsWhiteSpace(tile) && !char.IsControl(tile)).ToList()
            where tiles.Count > Limits.FrameworkMessages
            from tile in tiles
            select tile;
        source.Lines.InsertRange(source.Lines.IndexOf(first), unmapped.Concat(hasDots ? "." : "").Except(known)
            .Select(tile => first.Sibling(
                $"{tile} >", $"'{tile}' is an empty tile in the game's levels, and today's GVGAI must be told so")));
    }

    private static string WithSpacedArrow(string code, int start)
    {
        int arrow = code.IndexOf('>', start);
        if (arrow < 1)
            return code;

        string before = char.IsWhiteSpace(code[arrow - 1]) ? "" : " ";
        string after = arrow + 1 == code.Length || char.IsWhiteSpace(code[arrow + 1]) ? "" : " ";
        return $"{code[..arrow]}{before}>{after}{code[(arrow + 1)..]}";
    }

    private static string Plain(string text) =>
        string.Concat(text.Select(letter => char.IsWhiteSpace(letter) && !char.IsAscii(letter) ? ' ' : letter));

    [GeneratedRegex(@"(?<!\S)//")]
    private static partial Regex SlashComment();

    /// <summary>Not where the next word is a parameter of its own, since the value is then missing.</summary>
    [GeneratedRegex(@"(?<=\w)(?>\s*)=(?>\s*)(?=[^\s=]+(?!\S)(?!\s*=))")]
    private static partial Regex SpacedEquals();
}
