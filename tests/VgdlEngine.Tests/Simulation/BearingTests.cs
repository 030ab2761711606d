using VgdlEngine.Rules;
using VgdlEngine.Simulation;
using VgdlEngine.Simulation.Behaviours;

namespace VgdlEngine.Tests.Simulation;

internal sealed class BearingTests
{
    [Test]
    public void EqualsJavasArcTangentToTheLastBit()
    {
        var random = new JavaRandom(1);
        long hash = 0;
        for (int i = 0; i < 100_000; i++)
        {
            hash = (31 * hash) + BitConverter.DoubleToInt64Bits(
                Bearing.Of(new Direction(random.NextDouble() - 0.5, random.NextDouble() - 0.5)));
        }

        // The same loop over Math.atan2 on OpenJDK 17.
        Assert.That(hash, Is.EqualTo(-1555686993298561747));
    }
}
