using LevelDesign.Slices;

namespace LevelDesign.Tests.Slices;

internal sealed class PlatformMetricsTests
{
    [Test]
    public void FlatGroundIsAsLenientAndAsLinearAsCanBe() =>
        Assert.That(
            PlatformMetrics.Of(Platformers.Hills("1111111111")),
            Is.EqualTo(new PlatformMetrics { Leniency = 1, Linearity = 1, Density = 1 }));

    [Test]
    public void AWorkedExample()
    {
        // Harm: 1 for each of two gap columns, 1 for the enemy just after them, and 0.5 shared by two paths for the one under the bricks.
        PlatformMetrics metrics = PlatformMetrics.Of(Platformers.Drawn("------SSS-|----------|----E--E-X|XX--XXXXXX"));
        Assert.That(metrics.Leniency, Is.EqualTo(1 - (3.25 / 10)).Within(1e-12));
        Assert.That(metrics.Density, Is.EqualTo(11 / 10.0).Within(1e-12));

        // A gap, two enemies, a 2-path and a roof; one safe jump; three changes of height.
        Assert.That((metrics.PatternDensity, metrics.PatternVariation), Is.EqualTo((0.5, 0.4)));
        Assert.That((metrics.LeniencyCount, metrics.LinearityCount), Is.EqualTo((20, 30)));
    }

    [Test]
    public void ASlopeIsLinearInChapter11AndNotInChapter12()
    {
        PlatformMetrics slope = PlatformMetrics.Of(Platformers.Hills("12345"));
        PlatformMetrics ridge = PlatformMetrics.Of(Platformers.Hills("12321"));
        Assert.That(
            new[] { slope.Linearity, ridge.Linearity, slope.LinearityCount, ridge.LinearityCount },
            Is.EqualTo(new[] { 1.0, 0, 80, 80 }).Within(1e-12));
    }

    [Test]
    public void ALevelIsNearerToItselfThanToAnother() => Assert.That(
        PlatformMetrics.CompressionDistance(Platformers.Corpus[0], Platformers.Corpus[0]),
        Is.LessThan(PlatformMetrics.CompressionDistance(Platformers.Corpus[0], Platformers.Corpus[2]) / 2));
}
