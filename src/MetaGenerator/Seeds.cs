using VgdlEngine.Simulation;

namespace MetaGenerator;

/// <summary>What a derived seed is for. Seeds of different purposes are independent.</summary>
/// <remarks>A value goes into the seed, so add new ones at the end, or stored runs would go on differently.</remarks>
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
        (int)(SplitMix64.First(SplitMix64.First(((ulong)(uint)seed << 32) | (uint)purpose) + (ulong)index) >> 33);

    /// <summary>A random generator whose draws are unrelated even for neighbouring seeds.</summary>
    public static Random NewRandom(int seed) => new(Derive(seed, SeedPurpose.Draws));
}
