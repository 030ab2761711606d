using System.Globalization;

namespace Harness.Input;

/// <summary>An option's finite number. The parser's own conversion would read <c>1,5</c> as fifteen.</summary>
internal sealed record Number
{
    public Number(double value) => Value = double.IsFinite(value) ? value : throw new FormatException();

    public Number(string text)
        : this(double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture))
    {
    }

    public double Value { get; }

    public override string ToString() => $"{Value:0.###}";
}
