using Harness.Input;

namespace Harness.Tests.Input;

internal sealed class DurationTests
{
    [TestCase("90s", 90)]
    [TestCase("10m", 600)]
    [TestCase("5h", 18_000)]
    [TestCase("1.5H", 5_400)]
    [TestCase("250ms", 0.25)]
    [TestCase("30", 30)]
    public void ReadsANumberAndAUnit(string text, double seconds) =>
        Assert.That(new Duration(text).Value.TotalSeconds, Is.EqualTo(seconds));

    [TestCase("s")]
    [TestCase("1,5s")]
    [TestCase("NaNs")]
    [TestCase("2d")]
    [TestCase("1h30m")]
    public void RefusesAnythingElse(string text) => Assert.Throws<FormatException>(() => _ = new Duration(text));
}
