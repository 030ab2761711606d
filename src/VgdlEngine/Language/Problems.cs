namespace VgdlEngine.Language;

/// <summary>How much a problem costs, from the least to the most. Values are compared by that order.</summary>
internal enum ProblemCost
{
    /// <summary>Always a warning.</summary>
    Oddity,

    /// <summary>GVGAI skips what is wrong and plays the rest. A warning, or an error when reading strictly.</summary>
    Mistake,

    /// <summary>A mistake at which GVGAI stops reading, so that it plays without all the lines from there on.</summary>
    Cutoff,

    /// <summary>Always an error.</summary>
    Error,
}

/// <summary>
/// Collects the problems of one file, so that all of them are reported at once. One that recurs on more than
/// two lines is listed once, with the other lines named.
/// </summary>
/// <param name="file">The file's name.</param>
/// <param name="strict">Whether mistakes that GVGAI plays through are errors.</param>
internal sealed class Problems(string file, bool strict = false)
{
    private const int MostOfOneSeverity = 100;
    private const int MostRepeats = 2;
    private const int MostLinesNamed = 10;
    private const int MostSuggestions = 100;

    // By topic, the message of each line.
    private readonly Dictionary<string, SortedDictionary<int, string>> _warnings = [];
    private readonly Dictionary<string, SortedDictionary<int, string>> _errors = [];
    private int _firstUnlisted = int.MaxValue;
    private int _suggestions;
    private string? _cutoff;

    public bool IsStrict => strict;

    public bool HasErrors => _errors.Count > 0;

    /// <summary>How many messages GVGAI logs for the same file. Past <see cref="Limits.FrameworkMessages"/> it stops the game.</summary>
    public int FrameworkMessages { get; set; }

    /// <summary>The line at which GVGAI stops reading.</summary>
    public int CutoffLine { get; private set; } = int.MaxValue;

    /// <summary>A user's word inside a message: quoted, cut to a readable length, and with what would not show spelt out.</summary>
    public static string Quote(string word)
    {
        string shown = word.Length > 60 ? word[..60] + "..." : word;
        return $"'{string.Concat(shown.Select(c => Shows(c) ? c.ToString() : $"\\u{(int)c:x4}"))}'";
    }

    public void Error(int line, string message) => Add(_errors, message, line, message);

    /// <summary>Warnings with one <paramref name="topic"/> count as repeats of each other, whatever their words.</summary>
    public void Warn(int line, string message, string? topic = null) => Add(_warnings, topic ?? message, line, message);

    /// <summary><paramref name="outcome"/> says what GVGAI makes of a mistake, for a reading that plays on as it does.</summary>
    public void Report(ProblemCost cost, int line, string message, string? outcome = null)
    {
        if (cost == ProblemCost.Error || (strict && cost != ProblemCost.Oddity))
            Error(line, message);
        else if (cost == ProblemCost.Cutoff)
            CutOff(line, message);
        else
            Warn(line, outcome is null || cost != ProblemCost.Mistake ? message : $"{message} (as in GVGAI, {outcome})");
    }

    /// <summary>Warns, even when reading strictly, that GVGAI stops reading at a line.</summary>
    public void CutOff(int line, string message)
    {
        if (line >= CutoffLine)
        {
            if (line > CutoffLine || message != _cutoff)
                Warn(line, message);

            return;
        }

        if (_cutoff is null)
            FrameworkMessages++;
        else
            Warn(CutoffLine, _cutoff);

        CutoffLine = line;
        _cutoff = message;
    }

    /// <summary>Reports an error that leaves no point in reading on, and returns the exception to throw.</summary>
    public VgdlException Fatal(int line, string message) =>
        new([.. List().Append(new Diagnostic(file, line, Severity.Error, message)).OrderBy(d => d.Line)]);

    /// <summary>The warnings in line order.</summary>
    /// <exception cref="VgdlException">There is an error among the problems.</exception>
    public IReadOnlyList<Diagnostic> Conclude() => HasErrors ? throw new VgdlException(List()) : List();

    /// <summary>Errors and warnings in line order.</summary>
    public IReadOnlyList<Diagnostic> List()
    {
        List<Diagnostic> all = [.. Fold(_errors, Severity.Error)];
        if (_cutoff is not null)
            all.Add(new Diagnostic(file, CutoffLine, Severity.Warning, $"{_cutoff} (as in GVGAI, the rest of the file is ignored)"));

        all.AddRange(Fold(_warnings, Severity.Warning));
        if (_firstUnlisted < int.MaxValue)
            all.Add(new Diagnostic(file, _firstUnlisted, Severity.Warning, "from here on there are more problems than are listed"));

        return [.. all.OrderBy(d => d.Line)];
    }

    /// <summary>"; did you mean 'x'?" for the closest of the known words, or nothing when none is close.</summary>
    public string Suggest(string word, IEnumerable<string> known) =>
        _suggestions++ < MostSuggestions && Spelling.Closest(word, known) is { } closest ? $"; did you mean {Quote(closest)}?" : "";

    /// <summary>The same for a word of the language itself, which may be that of another dialect.</summary>
    public string Explain(string word, IEnumerable<string> known) => ForeignWords.Find(word)?.Remark ?? Suggest(word, known);

    private static bool Shows(char c) =>
        c == ' '
        || !(char.IsControl(c)
            || char.IsWhiteSpace(c)
            || char.IsSurrogate(c)
            || char.GetUnicodeCategory(c) == System.Globalization.UnicodeCategory.Format);

    private void Add(Dictionary<string, SortedDictionary<int, string>> topics, string topic, int line, string message)
    {
        if (topics.TryGetValue(topic, out SortedDictionary<int, string>? lines))
            lines.TryAdd(line, message);
        else if (topics.Count < MostOfOneSeverity)
            topics[topic] = new() { [line] = message };
        else
            _firstUnlisted = Math.Min(_firstUnlisted, line);
    }

    private IEnumerable<Diagnostic> Fold(Dictionary<string, SortedDictionary<int, string>> topics, Severity severity)
    {
        foreach (SortedDictionary<int, string> lines in topics.Values)
        {
            bool folds = lines.Count > MostRepeats;
            string more = lines.Count > MostLinesNamed + 1 ? $" and {lines.Count - MostLinesNamed - 1} more" : "";
            string others = folds ? $" (likewise on lines {string.Join(", ", lines.Keys.Skip(1).Take(MostLinesNamed))}{more})" : "";
            foreach ((int line, string message) in lines.Take(folds ? 1 : MostRepeats))
                yield return new Diagnostic(file, line, severity, message + others);
        }
    }
}
