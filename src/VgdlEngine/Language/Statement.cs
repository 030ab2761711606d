namespace VgdlEngine.Language;

/// <summary>A line of a game file without its comment, split into words, with the lines indented below it.</summary>
internal sealed class Statement(int line, string indent, string[] words)
{
    public int Line => line;

    public string Indent => indent;

    public string[] Words => words;

    /// <summary>Whether it starts a section.</summary>
    public bool IsHeading { get; } = (words[0] == "ParameterSet" || Outline.Sections.Contains(words[0])) && words is not [_, ">", ..];

    /// <summary>Whether one stray tab or space may be all that puts it below its parent.</summary>
    public bool IsBarelyNested { get; set; }

    /// <summary>Whether a word after the first may name a class.</summary>
    public bool HasKeyword => words.Skip(1).Any(word => word != ">" && !word.Contains('='));

    public List<Statement> Children { get; } = [];

    public static string[] Split(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public int Column(int tabWidth) => indent.Aggregate(0, (column, c) => c == '\t' ? column + tabWidth - (column % tabWidth) : column + 1);

    /// <summary>Whether every parameter has a value. GVGAI drops a line with one that has none.</summary>
    public bool IsComplete(Problems problems, ProblemCost cost = ProblemCost.Mistake)
    {
        if (words.Skip(1).FirstOrDefault(word => word.Split('=') is [_, "", ..]) is not { } broken)
            return true;

        problems.FrameworkMessages++;
        string effect = cost == ProblemCost.Error ? "" : ", so the line is ignored";
        problems.Report(cost, line, $"{Problems.Quote(broken)} has no value{effect}; write name=value with no spaces around '='");
        return false;
    }

    /// <summary>The <c>name=value</c> words from <paramref name="start"/> on. Of two with one name the last counts.</summary>
    public Dictionary<string, Argument> Arguments(int start, Problems problems)
    {
        var arguments = new Dictionary<string, Argument>();
        foreach (string word in words.Skip(start).Where(word => word.Contains('=')))
        {
            string[] parts = word.Split('=');
            if (parts[1].Length == 0)
                continue;

            if (arguments.TryGetValue(parts[0], out Argument? earlier) && earlier.Value != parts[1])
                problems.Warn(line, $"{Problems.Quote(parts[0])} is given twice; the last value counts");

            arguments[parts[0]] = new Argument(line, parts[0], parts[1]);
        }

        return arguments;
    }

    /// <summary>The word from <paramref name="start"/> on that names a class or an effect. Of several the last counts.</summary>
    public string? Keyword(int start, Problems problems)
    {
        string[] bare = [.. words.Skip(start).Where(word => word != ">" && !word.Contains('='))];
        if (bare.Length > 1)
        {
            problems.Warn(
                line, $"{Problems.Quote(bare[0])} is ignored: only the last word without '=' counts, here {Problems.Quote(bare[^1])}");
        }

        return bare.LastOrDefault();
    }
}
