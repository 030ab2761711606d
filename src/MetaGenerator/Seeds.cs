namespace MetaGenerator;

/// <summary>What a derived seed is for. Seeds of different purposes are independent.</summary>
internal enum SeedPurpose
{
    Draws,
    Strategy,
    Level,
    PlayTest,
    Retest,
    Game,
    Agent,
    Rollouts,
    Ladder,
}

/// <summary>Derives seeds from seeds, so that no result depends on the order in which work is done.</summary>
internal static class Seeds
{
    /// <summary>The non-negative seed number <paramref name="index"/> for a purpose.</summary>
    public static int Derive(int seed, SeedPurpose purpose, long index = 0) =>
        (int)(Mix(Mix(((ulong)(uint)seed << 32) | (uint)purpose) + (ulong)index) >> 33);

    /// <summary>A random generator whose draws are unrelated even for neighbouring seeds.</summary>
    public static Random NewRandom(int seed) => new(Derive(seed, SeedPurpose.Draws));

    // The SplitMix64 output function.
    private static ulong Mix(ulong value)
    {
        value += 0x9E3779B97F4A7C15;
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}
