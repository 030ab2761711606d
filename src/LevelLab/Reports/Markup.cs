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
    private readonly StringBuilder text = new();

    public static Markup Of(Template template) => template.Target;

    /// <summary>For the program's own style sheet and script.</summary>
    public static Markup Trusted(string source)
    {
        var markup = new Markup();
        markup.text.Append(source);
        return markup;
    }

    /// <summary>The template has written itself to this markup by the time of the call.</summary>
    public Markup Add([InterpolatedStringHandlerArgument("")] Template template) => this;

    public override string ToString() => text.ToString();

    [InterpolatedStringHandler]
    internal readonly struct Template
    {
        public Template(int literalLength, int formattedCount)
            : this(literalLength, formattedCount, new Markup())
        {
        }

        public Template(int literalLength, int formattedCount, Markup target) => Target = target;

        public Markup Target { get; }

        public void AppendLiteral(string literal) => Target.text.Append(literal);

        public void AppendFormatted(Markup? markup) => Target.text.Append(markup?.text);

        public void AppendFormatted(double number, string format = "0.##") => Target.text.Append(number.ToString(format, CultureInfo.InvariantCulture));

        public void AppendFormatted(string value)
        {
            foreach (var rune in value.EnumerateRunes())
            {
                _ = rune.Value switch
                {
                    '<' => Target.text.Append("&lt;"),
                    '>' => Target.text.Append("&gt;"),
                    '&' => Target.text.Append("&amp;"),
                    '"' => Target.text.Append("&quot;"),

                    // XML has no way to write these, and one of them would make a whole SVG file unreadable.
                    (< ' ' and not '\n' and not '\t') or 0xfffe or 0xffff => Target.text.Append('\ufffd'),
                    _ => rune.IsBmp ? Target.text.Append((char)rune.Value) : Target.text.Append(rune.ToString()),
                };
            }
        }
    }
}
