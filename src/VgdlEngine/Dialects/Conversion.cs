using System.Globalization;
using System.Text.RegularExpressions;
using VgdlEngine.Language;
using VgdlEngine.Simulation;

namespace VgdlEngine.Dialects;

/// <summary>One line that a conversion changed, moved, added or left out.</summary>
/// <param name="Line">Its line in the input.</param>
/// <param name="From">The text there; empty if the line is new.</param>
/// <param name="To">The text in the result; empty if it is left out.</param>
/// <param name="Reason">Why.</param>
public sealed record LineChange(int Line, string From, string To, string Reason);

/// <summary>
/// A game rewritten as VGDL that today's GVGAI plays. What has no equivalent stays as written, and is among the problems.
/// </summary>
public sealed partial class Conversion
{
    private Conversion(string text, string file, ConversionSettings settings)
    {
        var wrapper = EmbeddedGame.Open(text, file, settings.Game);
        var source = new GameSource(wrapper.Game);
        RequireWithinLimits(source, file);
        LayoutRewrites.MendWords(source);
        Dialect = settings.Dialect ?? DialectDetector.Of(source, wrapper.IsPython);
        LayoutRewrites.ExpandTabs(source, Dialect != Dialect.Gvgai);
        LayoutRewrites.PutSpritesFirst(source);
        IEnumerable<string> given = settings.Levels.Where(level => level.Mapping is null).Select(level => level.ToString());
        LayoutRewrites.MapEmptyTiles(source, wrapper.Levels.Concat(given), hasDots: Dialect == Dialect.Empa);
        source.NestSprites();
        PythonSprites.Apply(source, Dialect);
        new PythonRules(source, Dialect).Apply();
        OldGvgaiRewrites.Apply(source);
        IEnumerable<LineChange> edits =
            from line in source.Lines
            where line.Reasons.Count > 0
            select new LineChange(line.Number, line.Original, line.Text, string.Join("; ", line.Reasons));
        Changes = [.. edits.Append(wrapper.Removal).OfType<LineChange>().OrderBy(change => change.Line)];
        Text = Changes.Count == 0 ? text : string.Concat(source.Lines.Select(line => line.Text + "\n"));
        Levels = wrapper.Levels;
        source.Caveats.AddRange(wrapper.Others.Select(other => (other.Line, $"this is another game, which --game {other.Name} converts")));
        Problems = ProblemsOf(source, file);
    }

    /// <summary>The game. It is the text given if nothing had to change.</summary>
    public string Text { get; }

    /// <summary>The dialect that it was read as.</summary>
    public Dialect Dialect { get; }

    /// <summary>In the order of their lines.</summary>
    public IReadOnlyList<LineChange> Changes { get; }

    /// <summary>
    /// What a check of the result finds, and where it plays otherwise than the original. The lines are those of the input.
    /// </summary>
    public IReadOnlyList<Diagnostic> Problems { get; }

    /// <summary>The texts of the levels that stood beside the game in a Python program or a Markdown page.</summary>
    public IReadOnlyList<string> Levels { get; }

    /// <summary>Converts a game, which may be inside a Markdown fence or a Python string.</summary>
    /// <param name="text">The file's text.</param>
    /// <param name="file">Names it in messages.</param>
    /// <param name="settings">What is known of it besides.</param>
    /// <exception cref="VgdlException">The text holds no game, or is past a limit.</exception>
    public static Conversion Of(string text, string file, ConversionSettings? settings = null) =>
        new(text, file, settings ?? new ConversionSettings());

    private static void RequireWithinLimits(GameSource source, string file)
    {
        if (source.Statements.FirstOrDefault(line => line.Text.Length > Limits.LineLength) is { } endless)
            throw new VgdlException(file, endless.Number, $"the line is longer than the limit of {Limits.LineLength} characters");
        if (source.Statements.ElementAtOrDefault(Limits.Rules + Limits.SpriteTypes) is { } surplus)
        {
            throw new VgdlException(
                file, surplus.Number, $"the game has more than the limits of {Limits.Rules} rules and {Limits.SpriteTypes} sprites");
        }

        if (source.Header?.Words[0] != "BasicGame")
        {
            throw new VgdlException(
                file,
                source.Header?.Number ?? 1,
                "there is no game here: no 'BasicGame' starts the file, a fenced block or a Python string");
        }
    }

    private static Diagnostic[] ProblemsOf(GameSource source, string file)
    {
        string text = string.Join('\n', source.Lines.Select(line => line.Text));
        int InputLine(int line) => source.Lines[Math.Clamp(line - 1, 0, source.Lines.Count - 1)].Number;
        IEnumerable<Diagnostic> found = new GameCheck(text, file).Problems.Select(problem => problem with
        {
            Line = InputLine(problem.Line),
            Message =
                LinesNamed().Replace(problem.Message, number => $"{InputLine(int.Parse(number.Value, CultureInfo.InvariantCulture))}"),
        });
        IEnumerable<Diagnostic> caveats =
            source.Caveats.Select(caveat => new Diagnostic(file, caveat.Line, Severity.Warning, caveat.Message));
        return [.. found.Concat(caveats).OrderBy(problem => problem.Line)];
    }

    /// <summary>The numbers in "line 3" and in "lines 3, 4, 5".</summary>
    [GeneratedRegex(@"(?<=\blines? (\d+, )*)\d{1,6}\b")]
    private static partial Regex LinesNamed();
}
