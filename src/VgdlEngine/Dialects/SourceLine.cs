using System.Text.RegularExpressions;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace VgdlEngine.Dialects;

/// <summary>
/// A line of a game that is being converted. Edits keep its indentation, its comment and the spaces between its other words.
/// </summary>
internal sealed class SourceLine
{
    private string _comment;

    public SourceLine(int number, string text)
    {
        string code = text.Split('#', 2)[0].TrimEnd();
        Number = number;
        Original = text;
        Code = code.TrimStart();
        Indent = code[..^Code.Length];
        _comment = text[code.Length..];
    }

    /// <summary>Its line in the input. A line that is added has that of the one it came from.</summary>
    public int Number { get; }

    public string Original { get; private init; }

    public string Indent { get; private set; }

    public string Code { get; private set; }

    public string Text => Indent + Code + _comment;

    /// <summary>Why it was changed or moved; empty if it was not.</summary>
    public List<string> Reasons { get; } = [];

    public SourceLine? Parent { get; set; }

    public List<SourceLine> Children { get; } = [];

    public string[] Words => Statement.Split(Code);

    /// <summary>The words before the arrow: a sprite's name, or the sprites of a rule.</summary>
    public string[] Names => [.. Words.TakeWhile(word => word != ">")];

    /// <summary>The class, effect or termination that it names.</summary>
    public string? Keyword => Words.Skip(Array.IndexOf(Words, ">") + 1).FirstOrDefault(word => !word.Contains('='));

    public string? this[string parameter] =>
        Words.LastOrDefault(word => word.StartsWith(parameter + "=", StringComparison.Ordinal))?[(parameter.Length + 1)..];

    /// <summary>A sprite's parameter, or that of its nearest ancestor which has it.</summary>
    public string? Inherited(string parameter) => this[parameter] ?? Parent?.Inherited(parameter);

    public double? NumberOf(string parameter) => this[parameter] is { Length: > 0 } text
        ? Literal.Parse(text) switch { int whole => whole, double number => number, _ => null }
        : null;

    /// <summary>A new line, indented as this one is.</summary>
    public SourceLine Sibling(string code, string reason) => new(Number, Indent + code)
    {
        Original = "",
        Parent = Parent,
        Reasons = { reason },
    };

    public void Reindent(string indent, string reason)
    {
        Note(indent != Indent, reason);
        Indent = indent;
    }

    public void Rewrite(string code, string reason)
    {
        Note(code != Code, reason);
        Code = code;
    }

    /// <summary>Replaces the class, effect or termination, or puts one in. An empty one takes it away.</summary>
    public void SetKeyword(string keyword, string reason)
    {
        int start = Words.Contains(">") ? Regex.Match(Code, @"(?<!\S)>(?!\S)").Index + 1 : 0;
        string rest = Keyword is { } old ? Replaced(Code[start..], Regex.Escape(old), keyword) : $" {keyword}{Code[start..]}";
        Rewrite((Code[..start] + rest).Trim(), reason);
    }

    /// <summary>Replaces a parameter with its value by other words, or by none. Without that parameter it does nothing.</summary>
    public void Replace(string parameter, string words, string reason) => Rewrite(Replaced(Code, parameter + @"=\S*", words), reason);

    public void Rename(string parameter, string name, string reason) => Replace(parameter, $"{name}={this[parameter]}", reason);

    /// <summary>Gives a parameter a value, unless it has one.</summary>
    public void Supply(string parameter, string value, string reason) =>
        Rewrite(this[parameter] is null ? $"{Code} {parameter}={value}" : Code, reason);

    public void CommentOut(string reason)
    {
        _comment = $"# {Code}{_comment}";
        Rewrite("", reason);
    }

    /// <summary>Makes a real comment of one that starts with two slashes, at a position in the code.</summary>
    public void MendComment(int slashes, string reason)
    {
        string kept = Code[..slashes].TrimEnd();
        _comment = $"{Code[kept.Length..slashes]}#{Code[(slashes + 2)..]}{_comment}";
        Rewrite(kept, reason);
    }

    private static string Replaced(string text, string word, string words) =>
        Regex.Replace(text, $@"(?<!\s)(\s*)(?<!\S){word}(?!\S)", match => words.Length == 0 ? "" : match.Groups[1].Value + words);

    private void Note(bool isChanged, string reason)
    {
        if (isChanged && !Reasons.Contains(reason))
            Reasons.Add(reason);
    }
}
