using System.Runtime.CompilerServices;

namespace VgdlEngine.Simulation;

/// <summary>
/// The 48-bit linear congruential generator that the documentation of <c>java.util.Random</c> specifies.
/// It is a mutable value: a copy goes on to draw the same numbers as its original.
/// </summary>
/// <param name="seed">The seed, as Java's constructor takes it.</param>
public struct JavaRandom(long seed)
{
    // The state is kept in the upper 48 bits, where overflow does the reduction for free.
    private const ulong Multiplier = 0x5DEECE66D;
    private ulong _state = ((ulong)seed ^ Multiplier) << 16;

    /// <summary>A whole number from 0 up to, but not including, <paramref name="bound"/>, which must be positive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int bound)
    {
        if ((bound & (bound - 1)) == 0)
            return (int)((bound * (long)Bits(31)) >> 31);

        while (true)
        {
            int drawn = Bits(31), value = (int)((uint)drawn % (uint)bound);

            // The sum overflows just for the draws that would make small values likelier.
            if (drawn - value + (bound - 1) >= 0)
                return value;
        }
    }

    /// <summary>A number from 0 up to, but not including, 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (((long)Bits(26) << 27) + Bits(27)) * (1.0 / (1L << 53));

    /// <summary>Any 64-bit number.</summary>
    public long NextLong() => ((long)Bits(32) << 32) + Bits(32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal float NextSingle() => Bits(24) * (1f / (1 << 24));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Bits(int count)
    {
        _state = (_state * Multiplier) + (0xBUL << 16);
        return (int)(_state >> (64 - count));
    }
}
