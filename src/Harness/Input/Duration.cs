using System.Globalization;

namespace Harness.Input;

/// <summary>An option's length of time: <c>500ms</c>, <c>90s</c>, <c>10m</c>, <c>1.5h</c>, or a bare number of seconds.</summary>
internal sealed record Duration
{
    private const double LongestSeconds = 1000 * 3600;

    private static readonly (string Suffix, double Seconds)[] Units = [("ms", 0.001), ("s", 1), ("m", 60), ("h", 3600), ("", 1)];

    public Duration(string text)
    {
        var (suffix, unit) = Units.First(unit => text.EndsWith(unit.Suffix, StringComparison.OrdinalIgnoreCase));
        double seconds = unit * double.Parse(text[..^suffix.Length], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture);
        Value = seconds is >= 0.001 and <= LongestSeconds ? TimeSpan.FromSeconds(seconds) : throw new FormatException();
    }

    public TimeSpan Value { get; }

    public override string ToString() => $"{Value.TotalSeconds}s";
}
