namespace VgdlEngine.Language;

/// <summary>A game file as a tree of statements.</summary>
/// <param name="Root">The first statement, with the sections as its children.</param>
/// <param name="SpriteNames">The names written below a <c>SpriteSet</c> heading, also on lines that a mistake leaves out.</param>
/// <param name="TabWidth">The columns that a tab was read as.</param>
internal sealed record Outline(Statement Root, HashSet<string> SpriteNames, int TabWidth)
{
    public static readonly string[] Sections = ["SpriteSet", "InteractionSet", "LevelMapping", "TerminationSet"];

    private static readonly int[] EditorTabWidths = [4, 8, 2];

    /// <summary>Null if the file has no statement.</summary>
    public static Outline? Parse(string[] lines, Problems problems)
    {
        List<Statement> statements = [];
        HashSet<string> spriteNames = [];
        bool inSprites = false;
        foreach (Statement statement in Read(lines, problems))
        {
            inSprites = statement.IsHeading ? statement.Words[0] == "SpriteSet" : inSprites;
            bool isSprite = inSprites && !statement.IsHeading;
            if (isSprite)
                spriteNames.Add(statement.Words[0].Split('>')[0]);

            // GVGAI drops such a line before it looks at indentation, so the sprites below it get another parent.
            if (!isSprite || problems.IsStrict || statement.IsComplete(problems))
                statements.Add(statement);
        }

        if (statements.Count == 0)
            return null;

        Nesting nesting = Choose(statements, problems);
        foreach ((int index, (ProblemCost cost, string message)) in nesting.Faults)
            problems.Report(cost, statements[index].Line, message);

        problems.FrameworkMessages += nesting.FrameworkMessages;
        nesting.BarelyNested.ForEach(i => statements[i].IsBarelyNested = true);
        for (int i = 1; i < statements.Count; i++)
        {
            if (nesting.Parents[i] >= 0)
                statements[nesting.Parents[i]].Children.Add(statements[i]);
        }

        return new Outline(statements[0], spriteNames, nesting.TabWidth);
    }

    private static IEnumerable<Statement> Read(string[] lines, Problems problems)
    {
        for (int i = 0; i < lines.Length; i++)
        {
            string code = lines[i].Split('#', 2)[0].TrimEnd();
            if (code.Length > Limits.LineLength)
                throw problems.Fatal(i + 1, $"the line is longer than the limit of {Limits.LineLength} characters");
            if (code.Any(c => char.IsWhiteSpace(c) && !char.IsAscii(c)))
                problems.Warn(i + 1, "a no-break or other special space is read as a plain one here, but GVGAI misreads it");

            string[] words = Statement.Split(code);
            if (Array.FindIndex(words, word => word.StartsWith("//", StringComparison.Ordinal)) is >= 0 and var comment)
            {
                problems.Report(
                    ProblemCost.Mistake, i + 1, "a comment starts with '#', not '//'", "its words are read as part of the line");
                words = problems.IsStrict ? words[..comment] : words;
            }

            if (words.Length > 0)
                yield return new Statement(i + 1, code[..^code.TrimStart().Length], words);
        }
    }

    // GVGAI counts a tab as one column. That reading stands unless it throws lines out of their sections
    // and an editor's tab width gives a faultless file.
    private static Nesting Choose(List<Statement> statements, Problems problems)
    {
        var framework = new Nesting(statements, tabWidth: 1, problems.IsStrict);
        if (!statements.Any(statement => statement.Indent.Contains('\t')))
            return framework;

        Nesting? shown = EditorTabWidths.Select(width => new Nesting(statements, width, problems.IsStrict))
            .FirstOrDefault(nesting => nesting.Faults.Count == 0);
        if (shown is null)
            return framework;

        if (framework.LosesLines)
        {
            problems.Warn(
                statements[framework.Faults.Keys.Min()].Line, $"tabs and spaces are mixed; a tab is read as {shown.TabWidth} columns here, "
                    + "but GVGAI counts it as one and misreads the file; indent with spaces only");
            return shown;
        }

        int differs = framework.Parents.AsSpan().CommonPrefixLength(shown.Parents);
        if (differs < statements.Count)
        {
            problems.Warn(statements[differs].Line, "tabs and spaces are mixed; a tab counts as one column, as in GVGAI, "
                + "so this line is not nested as an editor shows it; indent with spaces only");
        }

        return framework;
    }
}
