namespace VgdlEngine.Language;

/// <summary>Whether a problem stops a file from being used.</summary>
public enum Severity
{
    /// <summary>The file is used, though perhaps not as its author meant.</summary>
    Warning,

    /// <summary>The file cannot be used.</summary>
    Error,
}

/// <summary>One problem in an input file.</summary>
/// <param name="File">The file's name as the user gave it.</param>
/// <param name="Line">The line, counted from 1; 0 when the file could not be read at all.</param>
/// <param name="Severity">Whether the problem stops the file from being used.</param>
/// <param name="Message">The cause and, where one is known, the remedy.</param>
public sealed record Diagnostic(string File, int Line, Severity Severity, string Message)
{
    /// <summary>The problem as compilers print theirs: <c>file:line: error: message</c>.</summary>
    public override string ToString() =>
        $"{File}{(Line > 0 ? $":{Line}" : "")}: {(Severity == Severity.Error ? "error" : "warning")}: {Message}";
}
