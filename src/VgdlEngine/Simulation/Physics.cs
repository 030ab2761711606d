using System.Runtime.CompilerServices;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>What came of steering a sprite.</summary>
internal enum Movement : byte
{
    Still,
    Turned,
    Moved,
}

/// <summary>
/// How sprites move. On the grid a speed is in tiles and a push is a step. Under continuous physics a speed is in pixels
/// and a push is a force. Either way, each move is cut to whole pixels.
/// </summary>
internal static class Physics
{
    private const double GravityInWater = 0.2;

    /// <summary>Lets a sprite keep its course for one tick.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Drift(State state, int slot, ref Sprite sprite, SpriteType type)
    {
        if (!type.Coasts)
            return;

        if (sprite.Is(SpriteFlags.Fresh))
            sprite.Flags &= ~SpriteFlags.Fresh;
        else if (type.IsContinuous)
            Coast(state, slot, ref sprite, type);
        else if (sprite.Is(SpriteFlags.Oriented) && sprite.Speed != 0)
            Advance(state, slot, ref sprite, type, sprite.Facing, Pixels((sprite.Speed == -1 ? 1 : sprite.Speed) * state.Board.TileSize));
    }

    /// <summary>Pushes a sprite one way. A <paramref name="speed"/> of 0 stands for its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Movement Steer(State state, int slot, ref Sprite sprite, SpriteType type, Direction push, double speed)
    {
        if (type.IsContinuous)
            return Accelerate(ref sprite, type, push, speed);
        if (type.IsStationary || push.IsNone)
            return Movement.Still;

        if (type.RotatesInPlace && sprite.Is(SpriteFlags.Oriented) && !sprite.Facing.Is(push))
        {
            sprite.Facing = push;
            return Movement.Turned;
        }

        if (speed == 0)
            speed = sprite.Speed <= 0 ? 1 : sprite.Speed;

        return Advance(state, slot, ref sprite, type, push, Pixels(speed * state.Board.TileSize)) ? Movement.Moved : Movement.Still;
    }

    /// <summary>Moves a sprite, if its cooldown is over. A distance of 0 stands for its speed in pixels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Advance(State state, int slot, ref Sprite sprite, SpriteType type, Direction direction, int pixels)
    {
        if (state.Globals.Tick - sprite.MovedAt < type.Cooldown || direction.IsNone || (pixels == 0 && (pixels = (int)sprite.Speed) == 0))
            return false;

        sprite.MovedAt = (short)state.Globals.Tick;
        state.MoveTo(slot, ref sprite, type, sprite.Box.X + Pixels(direction.X * pixels), sprite.Box.Y + Pixels(direction.Y * pixels));
        return true;
    }

    /// <summary>Ends a sprite's wait, so that its next move happens.</summary>
    public static void SkipCooldown(State state, ref Sprite sprite, SpriteType type) =>
        sprite.MovedAt = (short)(state.Globals.Tick - type.Cooldown);

    /// <summary>Throws a sprite upwards, whatever its fall so far.</summary>
    public static void Launch(State state, int slot, ref Sprite sprite, SpriteType type)
    {
        sprite.Facing = new Direction(sprite.Facing.X, 0);
        Steer(state, slot, ref sprite, type, new Direction(0, -type.JumpStrength), sprite.Speed);
    }

    /// <summary>Launches a sprite and lifts it clear of the ground.</summary>
    public static void Jump(State state, int slot, ref Sprite sprite, SpriteType type)
    {
        Launch(state, slot, ref sprite, type);
        SkipCooldown(state, ref sprite, type);
        Advance(state, slot, ref sprite, type, Direction.Up, 5);
    }

    public static double GravityOf(in Sprite sprite, SpriteType type) => sprite.Is(SpriteFlags.InWater) ? GravityInWater : type.Gravity;

    /// <summary>Whether a sprite is moving down and started the tick with its middle above the other's top.</summary>
    public static bool ComesDownOn(in Sprite upper, in Sprite lower) =>
        upper.Box.Y > upper.Last.Y && lower.Last.Y > (long)upper.Last.Y + (upper.Box.Height / 2);

    public static Direction VelocityOf(in Sprite sprite) =>
        sprite.Speed == 0 ? Direction.None : new Direction(sprite.Facing.X * sprite.Speed, sprite.Facing.Y * sprite.Speed);

    // A plain cast, like Java's, saturates and turns NaN into 0, at the price of several instructions. Through 64 bits the
    // processor's own conversion gives the same for NaN and for every distance below two thousand million pixels.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Pixels(double distance) => (int)double.ConvertToIntegerNative<long>(distance);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Coast(State state, int slot, ref Sprite sprite, SpriteType type)
    {
        if (sprite.Speed == 0)
            return;

        Advance(state, slot, ref sprite, type, sprite.Facing, (int)sprite.Speed);
        double gravity = GravityOf(sprite, type);
        if (gravity > 0 && type.Mass > 0 && !sprite.Is(SpriteFlags.OnGround))
            Accelerate(ref sprite, type, new Direction(0, gravity * type.Mass), 0);

        sprite.Speed *= 1 - type.Friction;
    }

    private static Movement Accelerate(ref Sprite sprite, SpriteType type, Direction force, double speed)
    {
        // The mass is rounded to single precision in GVGAI, and positions soon differ without that.
        double mass = (float)type.Mass;
        double before = speed is 0 or -1 ? sprite.Speed : speed;
        var velocity = new Direction((force.X / mass) + (sprite.Facing.X * before), (force.Y / mass) + (sprite.Facing.Y * before));
        sprite.Facing = velocity.Normalised();
        sprite.Speed = type.MaxSpeed == -1 ? velocity.Length : Math.Min(velocity.Length, type.MaxSpeed);
        return force.IsNone ? Movement.Still : Movement.Moved;
    }
}
