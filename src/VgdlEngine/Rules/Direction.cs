using System.Runtime.CompilerServices;

namespace VgdlEngine.Rules;

/// <summary>Where a sprite faces or is pushed. Y grows downwards. Not always of length one.</summary>
internal readonly struct Direction(double x, double y)
{
    public readonly double X = x;
    public readonly double Y = y;

    public static Direction None => default;

    /// <summary>VGDL's <c>NIL</c>: a direction still to be drawn.</summary>
    public static Direction Undrawn => new(-1, -1);

    public static Direction Up => new(0, -1);

    public static Direction Left => new(-1, 0);

    public static Direction Down => new(0, 1);

    public static Direction Right => new(1, 0);

    public bool IsNone => X == 0 && Y == 0;

    public double Length => Math.Sqrt((X * X) + (Y * Y));

    public Direction Reversed => new(-X, -Y);

    // These two are indexed by GameAction, and rely on its order.
    private static ReadOnlySpan<double> KeyX => [0, 0, -1, 0, 1, 0, 0, 0];

    private static ReadOnlySpan<double> KeyY => [0, -1, 0, 1, 0, 0, 0, 0];

    /// <summary>The direction of an arrow key; none for the other actions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Direction Of(GameAction action) => new(KeyX[(int)action & 7], KeyY[(int)action & 7]);

    public static Direction OfAngle(double radians) => new(Math.Cos(radians), Math.Sin(radians));

    public Direction Normalised()
    {
        double length = Length;
        return length == 0 ? None : new Direction(X / length, Y / length);
    }

    /// <summary>For a direction along an axis, the step to the next tile.</summary>
    public Cell ToCell() => new((int)X, (int)Y);

    public bool Is(Direction other) => X == other.X && Y == other.Y;
}
