namespace VgdlEngine.Language;

/// <summary>How much a problem costs.</summary>
internal enum Weight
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

/// <summary>Collects the problems of one file, so that all of them are reported at once.</summary>
/// <param name="file">The file's name.</param>
/// <param name="strict">Whether mistakes that GVGAI plays through are errors.</param>
internal sealed class Problems(string file, bool strict = false)
{
    private const int MostListed = 200;
    private readonly List<Diagnostic> _found = [];
    private bool _hasErrors;

    /// <summary>How many messages GVGAI logs for the same file. Past <see cref="Limits.FrameworkMessages"/> it stops the game.</summary>
    public int FrameworkMessages { get; set; }

    /// <summary>The line at which GVGAI stops reading.</summary>
    public int CutoffLine { get; private set; } = int.MaxValue;

    private bool IsFull => _found.Count >= MostListed;

    /// <summary>A user's word inside a message: quoted, cut to a readable length, and without control characters.</summary>
    public static string Quote(string word)
    {
        string shown = word.Length > 60 ? word[..60] + "..." : word;
        return $"'{string.Concat(shown.Select(c => char.IsControl(c) ? $"\\u{(int)c:x4}" : c.ToString()))}'";
    }

    public void Error(int line, string message)
    {
        Add(new Diagnostic(file, line, Severity.Error, message), always: !_hasErrors);
        _hasErrors = true;
    }

    public void Warn(int line, string message) => Add(new Diagnostic(file, line, Severity.Warning, message), always: false);

    public void Report(Weight weight, int line, string message)
    {
        if (weight == Weight.Error || (strict && weight != Weight.Oddity))
            Error(line, message);
        else if (weight == Weight.Cutoff)
            CutOff(line, message);
        else
            Warn(line, message);
    }

    /// <summary>
    /// Reports an unknown effect or termination. One that is not near any known name may come from another version of GVGAI,
    /// and stays a warning even when reading strictly.
    /// </summary>
    public void ReportUnknown(string kind, string name, IEnumerable<string> known, int line)
    {
        string suggestion = Suggest(name, known), message = $"unknown {kind} {Quote(name)}{suggestion}";
        if (suggestion.Length > 0)
            Report(Weight.Cutoff, line, message);
        else
            CutOff(line, message);
    }

    /// <summary>Reports an error that leaves no point in reading on, and returns the exception to throw.</summary>
    public VgdlException Fatal(int line, string message)
    {
        _found.Add(new Diagnostic(file, line, Severity.Error, message));
        return new VgdlException(InLineOrder());
    }

    /// <summary>The warnings in line order.</summary>
    /// <exception cref="VgdlException">There is an error among the problems.</exception>
    public IReadOnlyList<Diagnostic> Conclude() => _hasErrors ? throw new VgdlException(InLineOrder()) : InLineOrder();

    /// <summary>"; did you mean 'x'?" for the closest of the known words, or nothing when none is close.</summary>
    public string Suggest(string word, IEnumerable<string> known) =>
        !IsFull && Spelling.Closest(word, known) is { } closest ? $"; did you mean {Quote(closest)}?" : "";

    private void CutOff(int line, string message)
    {
        FrameworkMessages += CutoffLine == int.MaxValue ? 1 : 0;
        CutoffLine = Math.Min(CutoffLine, line);
        Warn(line, $"{message} (as in GVGAI, the rest of the file is ignored)");
    }

    private Diagnostic[] InLineOrder() => [.. _found.OrderBy(d => d.Line)];

    private void Add(Diagnostic diagnostic, bool always)
    {
        if ((always || !IsFull) && !_found.Contains(diagnostic))
            _found.Add(diagnostic);
    }
}
