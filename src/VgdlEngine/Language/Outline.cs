namespace VgdlEngine.Language;

/// <summary>Reads a game file into a tree of statements by their indentation.</summary>
internal static class Outline
{
    public static readonly string[] Sections = ["SpriteSet", "InteractionSet", "LevelMapping", "TerminationSet"];

    private static readonly int[] EditorTabWidths = [4, 8, 2];

    /// <summary>The game's first statement, with the sections as its children; null if the file has no statement.</summary>
    public static Statement? Parse(string[] lines, Problems problems)
    {
        Entry[] entries = [.. lines.Select((text, i) => Entry.From(text, i + 1)).Where(entry => entry.Words.Length > 0)];
        if (entries.Length == 0)
            return null;

        Reading reading = Choose(entries, problems);
        foreach ((int line, Weight weight, string message) in reading.Faults)
            problems.Report(weight, line, message);

        problems.FrameworkMessages += reading.UnevenLines;
        Statement[] statements = [.. entries.Select(entry => new Statement(entry.Line, entry.Words))];
        for (int i = 1; i < entries.Length; i++)
        {
            if (reading.Parents[i] >= 0)
                statements[reading.Parents[i]].Children.Add(statements[i]);
        }

        return statements[0];
    }

    // GVGAI counts a tab as one column. That reading stands unless it throws lines out of their sections
    // and an editor's tab width gives a faultless file.
    private static Reading Choose(Entry[] entries, Problems problems)
    {
        var framework = new Reading(entries, tabWidth: 1);
        if (!entries.Any(entry => entry.Indent.Contains('\t')))
            return framework;

        Reading? shown = EditorTabWidths.Select(width => new Reading(entries, width)).FirstOrDefault(reading => reading.Faults.Count == 0);
        int differs = shown is null ? entries.Length : framework.Parents.AsSpan().CommonPrefixLength(shown.Parents);
        if (shown is null || differs == entries.Length)
            return framework;

        if (framework.LosesLines)
        {
            problems.Warn(entries[differs].Line, $"tabs and spaces are mixed; a tab is read as {shown.TabWidth} columns here, "
                + "but GVGAI counts it as one and misreads the file; indent with spaces only");
            return shown;
        }

        if (framework.Faults.Count > 0)
        {
            problems.Warn(entries[differs].Line, "tabs and spaces are mixed; a tab counts as one column, as in GVGAI, "
                + "so this line is not nested as an editor shows it; indent with spaces only");
        }

        return framework;
    }

    private sealed record Entry(int Line, string Indent, string[] Words)
    {
        public bool IsHeading => Words.Length == 1 && Sections.Append("ParameterSet").Contains(Words[0], StringComparer.OrdinalIgnoreCase);

        public static Entry From(string text, int line)
        {
            string code = text.Split('#', 2)[0];
            return new Entry(line, code[..^code.TrimStart().Length], Statement.Split(code));
        }

        public int Column(int tabWidth) => Indent.Aggregate(0, (column, c) => c == '\t' ? column + tabWidth - (column % tabWidth) : column + 1);
    }

    /// <summary>The nesting that one tab width gives. A line belongs to the nearest one above it that is indented less.</summary>
    private sealed class Reading
    {
        public Reading(Entry[] entries, int tabWidth)
        {
            TabWidth = tabWidth;
            Parents = new int[entries.Length];
            int[] columns = [.. entries.Select(entry => entry.Column(tabWidth))];
            int[] firstChild = new int[entries.Length];
            List<int> open = [0];
            for (int i = 1; i < entries.Length; i++)
            {
                while (open.Count > 1 && columns[open[^1]] >= columns[i])
                    open.RemoveAt(open.Count - 1);

                int parent = Parents[i] = open[^1];
                if (Misplaced(entries, i, open, columns) is var (weight, message))
                {
                    Faults.Add((entries[i].Line, weight, message));
                    LosesLines = true;
                    Parents[i] = -1;
                    if (!entries[i].IsHeading)
                        continue;

                    // Carry on as if the heading were in its place, so that its lines are not all reported too.
                    open.RemoveRange(1, open.Count - 1);
                    Parents[i] = 0;
                }
                else if (firstChild[parent] == 0)
                {
                    firstChild[parent] = i;
                }
                else if (columns[firstChild[parent]] != columns[i])
                {
                    UnevenLines++;
                    Faults.Add((entries[i].Line, Weight.Oddity, $"bad indentation: this line does not line up with line "
                        + $"{entries[firstChild[parent]].Line}; both are read as part of {Problems.Quote(entries[parent].Words[0])}"));
                }

                open.Add(i);
            }
        }

        public int TabWidth { get; }

        /// <summary>For each entry the index of its parent, or -1 if it is left out.</summary>
        public int[] Parents { get; }

        public List<(int Line, Weight Weight, string Message)> Faults { get; } = [];

        public int UnevenLines { get; }

        public bool LosesLines { get; }

        private static (Weight, string)? Misplaced(Entry[] entries, int i, List<int> open, int[] columns)
        {
            if (columns[i] <= columns[0])
                return (entries[i].IsHeading ? Weight.Error : Weight.Mistake, $"bad indentation: every line must be indented more than {Problems.Quote(entries[0].Words[0])} on line {entries[0].Line}");
            if (entries[i].IsHeading && open.Count > 1)
                return (Weight.Error, $"bad indentation: '{entries[i].Words[0]}' must line up with the other sections");
            if (open.Count == 1 && entries[i].Words.Length > 1)
                return (Weight.Mistake, "bad indentation: this line is in no section and is ignored; indent it more than its section's heading");
            if (open.Count > Limits.Nesting + 1)
                return (Weight.Error, $"sprites are nested deeper than the limit of {Limits.Nesting}");
            if (open.Count > 2 && entries[open[1]] is { IsHeading: true, Words: [not "SpriteSet"] })
                return (Weight.Oddity, $"bad indentation: this line is indented more than line {entries[open[^1]].Line}, so it is ignored, as in GVGAI");

            return null;
        }
    }
}
