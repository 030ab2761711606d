using System.Runtime.CompilerServices;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>
/// 64-bit hashes by which a search tells that it has been somewhere before. They are sums over sprites, so the order of the
/// sprites does not count, and nor do the tick, the score or the random generator.
/// </summary>
internal static class Fingerprint
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Place(int type, int x, int y) => SplitMix64.Mix(((ulong)(type + 1) << 52) + ((ulong)(uint)x << 26) + (uint)y);

    /// <summary>All that decides how a play goes on.</summary>
    public static ulong Of(State state)
    {
        int tick = state.Globals.Tick;
        ulong hash = state.Globals.Arrangement
            + SplitMix64.Mix(BitConverter.DoubleToUInt64Bits(state.Globals.Rotation + (100 * state.Globals.Gear)));
        foreach (SpriteType type in state.Board.Schedule.ActiveTypes)
        {
            for (int slot = state.GroupOf(type.Id).First; slot != 0; slot = state.At(slot).Next)
            {
                ref Sprite sprite = ref state.At(slot);
                hash += SplitMix64.Mix(Pose(sprite) + (Phase(sprite, type, tick) * SplitMix64.Gamma) + Holdings(state, sprite));
            }
        }

        foreach (Countdown timer in state.Timers)
            hash += Place(-2, timer.Rule, timer.Due - tick);

        return hash;
    }

    /// <summary>A sprite's type, place, speed and, if it has one, direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Pose(in Sprite sprite)
    {
        double course = sprite.Is(SpriteFlags.Oriented) ? sprite.Speed + (sprite.Facing.X * 1.37) + (sprite.Facing.Y * 4.71) : sprite.Speed;
        return Place(sprite.Type, sprite.Box.X, sprite.Box.Y) + (BitConverter.DoubleToUInt64Bits(course) >> 20);
    }

    /// <summary>A sprite's health and resources.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Holdings(State state, in Sprite sprite)
    {
        ulong hash = (ulong)sprite.Health * 0xD6E8FEB86659FD93;
        if (sprite.Note != 0)
        {
            foreach (Resource resource in state.Board.Game.Resources)
                hash += (ulong)state.Amount(sprite, resource) * SplitMix64.Mix((ulong)resource.Index + 1);
        }

        return hash;
    }

    /// <summary>Where a sprite is in its own cycles. Clocks that its behaviour never reads are left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Phase(in Sprite sprite, SpriteType type, int tick)
    {
        bool spawns = type.Behaviour.Spawns();
        bool ages = type.TimeToLive >= 0 || type.Behaviour is Behaviour.Flicker or Behaviour.Spreader;
        int waited = Math.Min(tick - sprite.MovedAt, type.Cooldown - 1);
        int beat = spawns && type.Cooldown > 1 ? ((2 * tick) - sprite.Age) % type.Cooldown : 0;
        int counter = !spawns || type.Total > 0 ? sprite.Counter : 0;
        return (ushort)(waited + (beat << 7)) | ((ulong)(ages ? sprite.Age : 0u) << 16) | ((ulong)(uint)counter << 32)
            | ((ulong)sprite.Heading << 48) | ((ulong)sprite.Flags << 52);
    }
}
