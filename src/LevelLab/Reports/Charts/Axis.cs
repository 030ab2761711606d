using System.Globalization;

namespace LevelLab.Reports.Charts;

internal sealed record Tick(double At, string Label);

/// <summary>A labelled range with marks at round numbers.</summary>
internal sealed record Axis(string Label, double Low, double High, IReadOnlyList<Tick> Ticks)
{
    private const double Slack = 1e-9;

    /// <summary>
    /// An axis from exactly <paramref name="low"/> to <paramref name="high"/>, with at most about <paramref name="steps"/> steps.
    /// </summary>
    public static Axis Between(string label, double low, double high, int steps = 6, double leastStep = 0)
    {
        (low, high) = Apart(low, high);
        return Marked(label, low, high, Math.Max(leastStep, Step(high - low, steps)));
    }

    /// <summary>An axis that is widened to end on marks.</summary>
    public static Axis Around(string label, double low, double high, int steps = 6)
    {
        (low, high) = Apart(low, high);
        double step = Step(high - low, steps);
        return Marked(label, Math.Floor((low / step) + Slack) * step, Math.Ceiling((high / step) - Slack) * step, step);
    }

    /// <summary>An axis whose positions are logarithms to base 10, and whose marks bear the numbers themselves.</summary>
    public static Axis Logarithmic(string label, double low, double high)
    {
        double span = high - low;
        if (span < 0.8)
        {
            var plain = Between(label, Math.Pow(10, low), Math.Pow(10, high), steps: 4);
            return new Axis(label, low, high, [.. plain.Ticks.Select(tick => tick with { At = Math.Log10(tick.At) })]);
        }

        int[] multiples = span < 2 ? [1, 2, 5] : span < 3.5 ? [1, 3] : [1];
        List<Tick> ticks = [];
        for (double decade = Math.Floor(low); decade <= high; decade += Math.Ceiling(span / 5))
        {
            foreach (int multiple in multiples)
            {
                double value = multiple * Math.Pow(10, decade);
                ticks.Add(new Tick(Math.Log10(value), Written(value, "0.#########")));
            }
        }

        return new Axis(label, low, high, ticks.FindAll(tick => tick.At >= low - Slack && tick.At <= high + Slack));
    }

    /// <summary>How far along the axis a value lies, from 0 to 1.</summary>
    public double Share(double value) => Math.Clamp((value - Low) / (High - Low), 0, 1);

    private static (double Low, double High) Apart(double low, double high)
    {
        double margin = Math.Max(0.05, Math.Abs(low) / 20);
        return high - low > margin * 1e-6 ? (low, high) : low == 0 ? (0, 1) : (low - margin, high + margin);
    }

    private static double Step(double span, int steps)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(span / steps)));
        return decade * ((span / steps / decade) switch { < 1 + Slack => 1, < 2 + Slack => 2, < 5 + Slack => 5, _ => 10 });
    }

    private static Axis Marked(string label, double low, double high, double step)
    {
        string format = "0." + new string('0', Math.Max(0, (int)Math.Ceiling(-Math.Log10(step) - Slack)));
        List<Tick> ticks = [];
        for (double index = Math.Ceiling((low / step) - Slack); index <= (high / step) + Slack; index++)
        {
            ticks.Add(new Tick(index * step, Written(index * step, format)));
        }

        return new Axis(label, low, high, ticks);
    }

    private static string Written(double value, string format) => (Math.Abs(value) switch
    {
        0 => 0.0.ToString(format, CultureInfo.InvariantCulture),
        >= 1e9 => value.ToString("0.#####e0", CultureInfo.InvariantCulture),
        >= 1e4 => value.ToString("#," + format, CultureInfo.InvariantCulture),
        _ => value.ToString(format, CultureInfo.InvariantCulture),
    }).Replace('-', '−');
}
