using VgdlEngine.Language;

namespace VgdlEngine.Dialects;

/// <summary>The lines of a game that is being converted, and what could not be converted.</summary>
internal sealed class GameSource(IEnumerable<SourceLine> lines)
{
    /// <summary>In the order in which they are written out, with blank lines and comments.</summary>
    public List<SourceLine> Lines { get; } = [.. lines];

    /// <summary>By input line, where the result plays otherwise than the original and a check of it would not say so.</summary>
    public List<(int Line, string Message)> Caveats { get; } = [];

    public IEnumerable<SourceLine> Statements => Lines.Where(line => line.Code.Length > 0);

    public SourceLine? Header => Statements.FirstOrDefault();

    public SourceLine[] Sprites => Section("SpriteSet");

    /// <summary>The lines that have two names or more and an effect.</summary>
    public SourceLine[] Rules =>
        [.. Section("InteractionSet").Where(line => line.Names.Length >= 2 && line.Words.Contains(">") && line.Keyword is not null)];

    public SourceLine[] Terminations => Section("TerminationSet");

    public static bool IsHeading(SourceLine line) => Outline.Sections.Contains(line.Code);

    /// <summary>The statements from a heading up to the next.</summary>
    public SourceLine[] Section(string name)
    {
        string? current = null;
        return [.. Statements.Where(line => (current = IsHeading(line) ? line.Code : current) == name && !IsHeading(line))];
    }

    /// <summary>Gives each sprite its parent, which is the nearest one above it that is indented less.</summary>
    public void NestSprites()
    {
        var open = new Stack<SourceLine>();
        foreach (SourceLine sprite in Sprites)
        {
            while (open.Count > 0 && (open.Peek().Indent.Length >= sprite.Indent.Length || open.Count > Limits.Nesting))
                open.Pop();

            sprite.Parent = open.Count > 0 ? open.Peek() : null;
            sprite.Parent?.Children.Add(sprite);
            open.Push(sprite);
        }
    }
}
