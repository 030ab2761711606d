using System.Globalization;

namespace Harness.Input;

/// <summary>An option's amount of storage: <c>800kB</c>, <c>500MB</c> or <c>1.5GB</c>, in powers of ten.</summary>
internal sealed record ByteSize
{
    private static readonly (string Suffix, double Bytes)[] Units =
        [("kB", 1e3), ("MB", 1e6), ("GB", 1e9), ("k", 1e3), ("M", 1e6), ("G", 1e9), ("", 0)];

    public ByteSize(string text)
    {
        var (suffix, unit) = Units.First(unit => text.EndsWith(unit.Suffix, StringComparison.OrdinalIgnoreCase));
        double bytes =
            unit * double.Parse(
                text[..^suffix.Length], NumberStyles.AllowDecimalPoint | NumberStyles.AllowTrailingWhite, CultureInfo.InvariantCulture);
        Value = bytes is >= 1e4 and <= 1e15 ? (long)bytes : throw new FormatException();
    }

    public long Value { get; }

    public override string ToString() => $"{Value / 1e6}MB";
}
