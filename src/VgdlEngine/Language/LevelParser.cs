using VgdlEngine.Agents;

namespace VgdlEngine.Language;

/// <summary>Turns the text of a level file into rows, and says where that differs from what GVGAI would read.</summary>
internal static class LevelParser
{
    public static Level Parse(string text, string file)
    {
        var problems = new Problems(file);
        (int skipped, string[] lines) = Markdown.Other(TextFile.Lines(text, file));
        if (ActionLog.IsLog(lines))
            throw new VgdlException(file, 1, "this is an action log, not a level");
        if (lines.Any(line => line.Trim() == "SpriteSet") && lines.Any(line => line.Trim() == "InteractionSet"))
            throw new VgdlException(file, 1, "this is a game, not a level");

        int heading = Array.FindIndex(lines, line => line.Trim() == "LevelDescription");
        MappingLine[]? mapping = heading < 0 ? null : ReadMapping(lines[..heading], skipped + 1, problems);

        int first = heading + 1, end = lines.Length;
        while (first < end && IsEmpty(lines[first]))
            first++;
        while (end > first && IsEmpty(lines[end - 1]))
            end--;

        if (first > heading + 1 && first < end)
            problems.Warn(skipped + heading + 2, "empty lines before the first row are dropped; GVGAI cannot load the file with them");
        if (end < lines.Length)
            problems.Warn(skipped + end + 1, "empty lines after the last row are dropped; GVGAI would count each as a row");

        int firstLine = skipped + first + 1;
        string[] rows = WithoutStraySpaces(lines[first..end], firstLine, problems);
        WarnOfCutRows(rows, firstLine, problems);
        return new Level(rows, file, firstLine, mapping is { Length: > 0 } ? mapping : null, problems.Conclude());
    }

    // A line of spaces is not empty: it is a row of empty tiles.
    private static bool IsEmpty(string line) => line.All(c => c == '\t');

    private static MappingLine[] ReadMapping(string[] lines, int firstLine, Problems problems)
    {
        var mapping = new List<MappingLine>();
        for (int i = 0; i < lines.Length; i++)
        {
            string[] words = Statement.Split(lines[i]);
            if (words is [] or ["LevelMapping"])
                continue;

            if (words is [{ Length: 1 }, ">", ..])
                mapping.Add(new MappingLine(firstLine + i, words[0][0], words[2..]));
            else
                problems.Error(firstLine + i, "expected a mapping such as 'w > wall' before 'LevelDescription'");
        }

        mapping.ForEach(line => line.CheckLength(problems));
        return [.. mapping];
    }

    // Spaces at the end of the first row widen the level. They are an editor's leftovers, not empty tiles,
    // when the level's top and right edges are solid without them.
    private static string[] WithoutStraySpaces(string[] rows, int firstLine, Problems problems)
    {
        string[] trimmed = [.. rows.Select(row => row.TrimEnd())];
        if (rows.Length == 0 || trimmed[0].Length == rows[0].Length || trimmed[0].Length == 0 || trimmed[0].Contains(' ')
            || trimmed.Any(row => row.Length != trimmed[0].Length))
        {
            return rows;
        }

        problems.Warn(firstLine, "spaces after the first row are dropped; GVGAI would widen the level by them");
        return trimmed;
    }

    private static void WarnOfCutRows(string[] rows, int firstLine, Problems problems)
    {
        for (int y = 1; y < rows.Length; y++)
        {
            int length = rows[y].TrimEnd().Length;
            if (length > rows[0].Length)
            {
                problems.Warn(
                    firstLine + y, $"this row has {length} tiles and is cut to the first row's {rows[0].Length}", topic: "cut rows");
            }
        }
    }
}
