namespace VgdlEngine.Language;

/// <summary>An input file cannot be used. The message lists its errors, one a line.</summary>
public sealed class VgdlException : Exception
{
    /// <summary>Reports the problems found, at least one of them an error.</summary>
    public VgdlException(IReadOnlyList<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics.Where(d => d.Severity == Severity.Error))) => Diagnostics = diagnostics;

    /// <summary>Reports a single error.</summary>
    public VgdlException(string file, int line, string message)
        : this([new Diagnostic(file, line, Severity.Error, message)])
    {
    }

    /// <summary>Every problem found, warnings too, in the order of their lines.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}
