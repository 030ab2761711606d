using VgdlEngine.Simulation;

namespace VgdlEngine.Tests.Simulation;

internal sealed class JavaRandomTests
{
    // From java.util.Random on OpenJDK 17. With a bound just over 2^30, half of all draws are rejected.
    [TestCase(0, 2, 948, 0.24053641567148587, 0.6374174f, 5700976833288827063, 25028573)]
    [TestCase(42, 2, 763, 0.6832234717598454, 0.3087194f, -1068554554583376509, 366918492)]
    [TestCase(-7, 1, 297, 0.6731811902798038, 0.5214896f, 2701079913633722686, 768499699)]
    [TestCase(-9223372036854763463, 1, 80, 0.932993485288541, 0.8330913f, 694943615613659775, 48413284)]
    public void DrawsWhatJavaDraws(
        long seed, int ofFour, int ofThousand, double fraction, float roughFraction, long anyNumber, int hundredthLarge)
    {
        var random = new JavaRandom(seed);

        Assert.That((random.Next(4), random.Next(1000), random.NextDouble(), random.NextSingle(), random.NextLong()),
            Is.EqualTo((ofFour, ofThousand, fraction, roughFraction, anyNumber)));
        Assert.That(Enumerable.Range(0, 100).Select(_ => random.Next((1 << 30) + 1)).ToArray()[^1], Is.EqualTo(hundredthLarge));
    }
}
