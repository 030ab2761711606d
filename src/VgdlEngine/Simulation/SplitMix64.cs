using System.Runtime.CompilerServices;

namespace VgdlEngine.Simulation;

/// <summary>The mixing function of SplitMix64 (Steele, Lea and Flood 2014), from which hashes and seeds are made.</summary>
internal static class SplitMix64
{
    /// <summary>2^64 divided by the golden ratio: the generator's increment, and a good odd multiplier for a hash.</summary>
    public const ulong Gamma = 0x9E3779B97F4A7C15;

    /// <summary>Every bit of the result depends on every bit of the input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    /// <summary>The generator's first output for a seed. Unlike <see cref="Mix"/> it does not map 0 to 0.</summary>
    public static ulong First(ulong seed) => Mix(seed + Gamma);
}
