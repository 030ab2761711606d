using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace LevelLab.Reports;

/// <summary>
/// HTML or SVG under construction. It is written only through interpolated strings, in which every string is escaped, so that
/// a name from a user's file cannot become a tag or end an attribute.
/// </summary>
internal sealed class Markup
{
    private readonly StringBuilder _text = new();

    public static Markup Of(Template template) => template.Target;

    /// <summary>For the program's own style sheet and script.</summary>
    public static Markup Trusted(string source)
    {
        var markup = new Markup();
        markup._text.Append(source);
        return markup;
    }

    /// <summary>The template has written itself to this markup by the time of the call.</summary>
    public Markup Add([InterpolatedStringHandlerArgument("")] Template template) => this;

    public override string ToString() => _text.ToString();

    [InterpolatedStringHandler]
    internal readonly struct Template
    {
        public Template(int literalLength, int formattedCount)
            : this(literalLength, formattedCount, new Markup())
        {
        }

        public Template(int literalLength, int formattedCount, Markup target) => Target = target;

        public Markup Target { get; }

        public void AppendLiteral(string literal) => Target._text.Append(literal);

        public void AppendFormatted(Markup? markup) => Target._text.Append(markup?._text);

        public void AppendFormatted(double number, string format = "0.##") =>
            Target._text.Append(number.ToString(format, CultureInfo.InvariantCulture));

        public void AppendFormatted(string value)
        {
            foreach (var rune in value.EnumerateRunes())
            {
                _ = rune.Value switch
                {
                    '<' => Target._text.Append("&lt;"),
                    '>' => Target._text.Append("&gt;"),
                    '&' => Target._text.Append("&amp;"),
                    '"' => Target._text.Append("&quot;"),

                    // XML has no way to write these, and one of them would make a whole SVG file unreadable.
                    (< ' ' and not '\n' and not '\t') or 0xfffe or 0xffff => Target._text.Append('\ufffd'),
                    _ => rune.IsBmp ? Target._text.Append((char)rune.Value) : Target._text.Append(rune.ToString()),
                };
            }
        }
    }
}
