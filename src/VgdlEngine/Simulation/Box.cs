using System.Runtime.CompilerServices;

namespace VgdlEngine.Simulation;

/// <summary>A rectangle in whole pixels. It includes its left and top edges but not its right and bottom ones.</summary>
internal record struct Box(int X, int Y, short Width, short Height)
{
    public int X = X;
    public int Y = Y;
    public short Width = Width;
    public short Height = Height;

    public readonly int Right => X + Width;

    public readonly int Bottom => Y + Height;

    public readonly double CentreX => X + (Width / 2.0);

    public readonly double CentreY => Y + (Height / 2.0);

    // One unsigned comparison an axis: the offset lies strictly between minus one size and plus the other.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Overlaps(in Box other) =>
        ((uint)(X - other.X + Width - 1) < (uint)(Width + other.Width - 1))
        & ((uint)(Y - other.Y + Height - 1) < (uint)(Height + other.Height - 1));

    public readonly bool Contains(in Box other) => X <= other.X && Y <= other.Y && other.Right <= Right && other.Bottom <= Bottom;

    /// <summary>The Manhattan distance between the top left corners.</summary>
    public readonly long PixelsTo(in Box other) => Math.Abs((long)other.X - X) + Math.Abs((long)other.Y - Y);
}
