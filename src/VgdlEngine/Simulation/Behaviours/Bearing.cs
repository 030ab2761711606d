using VgdlEngine.Rules;

namespace VgdlEngine.Simulation.Behaviours;

/// <summary>
/// The angle of a direction, to the last bit as Java has it. Java's arc tangent uses the method and coefficients of Sun's fdlibm,
/// which rounds otherwise than most platforms do, and a thrust that all but cancels a velocity magnifies that bit.
/// </summary>
internal static class Bearing
{
    /// <summary>What pi has beyond <see cref="Math.PI"/>.</summary>
    private const double PiRest = 1.2246467991473532e-16;

    // The series of (t - atan t) / t, as a polynomial in t squared: its odd and its even powers, the highest first.
    private static ReadOnlySpan<double> OddPowers =>
        [
            1.62858201153657823623e-02, 4.97687799461593236017e-02, 6.66107313738753120669e-02, 9.09088713343650656196e-02,
            1.42857142725034663711e-01, 3.33333333333329318027e-01,
        ];

    private static ReadOnlySpan<double> EvenPowers =>
        [
            -3.65315727442169155270e-02,
            -5.83357013379057348645e-02,
            -7.69187620504482999495e-02,
            -1.11111104054623557880e-01,
            -1.99999999998764832476e-01,
        ];

    /// <summary>In radians, clockwise from the right.</summary>
    public static double Of(Direction direction)
    {
        if (direction.X == 0 || direction.Y == 0)
            return Math.Atan2(direction.Y, direction.X);

        double angle = ArcTangent(Math.Abs(direction.Y / direction.X));
        return Math.CopySign(direction.X > 0 ? angle : Math.PI - (angle - PiRest), direction.Y);
    }

    /// <summary>
    /// Goes from the nearest of a few known angles, each split into a double and its rest, by a series in what is left over.
    /// </summary>
    private static double ArcTangent(double slope)
    {
        (double known, double rest, double t) = slope switch
        {
            < 0.4375 => (0, 0, slope),
            < 0.6875 => (4.63647609000806093515e-01, 2.26987774529616870924e-17, ((2 * slope) - 1) / (2 + slope)),
            < 1.1875 => (Math.PI / 4, PiRest / 4, (slope - 1) / (slope + 1)),
            < 2.4375 => (9.82793723247329054082e-01, 1.39033110312309984516e-17, (slope - 1.5) / (1 + (1.5 * slope))),
            _ => (Math.PI / 2, PiRest / 2, -1 / slope),
        };
        double square = t * t, fourth = square * square;
        double shortfall = t * ((square * Horner(OddPowers, fourth)) + (fourth * Horner(EvenPowers, fourth)));
        return known - (shortfall - rest - t);
    }

    private static double Horner(ReadOnlySpan<double> coefficients, double x)
    {
        double sum = 0;
        foreach (double coefficient in coefficients)
            sum = coefficient + (x * sum);

        return sum;
    }
}
