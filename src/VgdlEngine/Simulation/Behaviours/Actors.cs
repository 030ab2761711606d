using System.Runtime.CompilerServices;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation.Behaviours;

/// <summary>Updates the sprites that act by themselves, and holds the behaviours that need no file of their own.</summary>
internal static class Actors
{
    /// <summary>Updates every sprite of a type, oldest first.</summary>
    public static void Update(State state, SpriteType type)
    {
        state.Scratch.Rank = type.Layout.Rank;
        int first = state.GroupOf(type.Id).First;

        // The commonest behaviours have loops of their own, with their bodies inlined.
        if (type.Behaviour == Behaviour.Drift)
        {
            for (int slot = first; slot != 0; slot = state.At(slot).Next)
                Live(state, slot, ref state.At(slot), type);
        }
        else if (type.Behaviour == Behaviour.RandomWalk)
        {
            for (int slot = first; slot != 0; slot = state.At(slot).Next)
                Wander(state, slot, ref state.At(slot), type);
        }
        else if (type.Behaviour.Spawns())
        {
            Spawners.Update(state, first, type);
        }
        else
        {
            for (int slot = first; slot != 0; slot = state.At(slot).Next)
                UpdateOne(state, slot, type);
        }
    }

    /// <summary>What most classes do each tick: drift, grow older, and die when <c>timeToLive</c> is up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Live(State state, int slot, ref Sprite sprite, SpriteType type)
    {
        Physics.Drift(state, slot, ref sprite, type);
        if (sprite.Age++ >= (uint)type.TimeToLive)
            state.Remove(slot);
    }

    /// <summary>A random arrow, repeated <c>cons</c> times. The first repeats are of standing still.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static GameAction RandomMove(State state, ref Sprite sprite, SpriteType type)
    {
        if (sprite.Counter < type.Persistence)
        {
            sprite.Counter++;
        }
        else
        {
            sprite.Heading = state.PickArrow();
            sprite.Counter = 0;
        }

        return sprite.Heading;
    }

    private static void UpdateOne(State state, int slot, SpriteType type)
    {
        switch (type.Behaviour)
        {
            case Behaviour.Flicker: Flicker(state, slot, type); break;
            case Behaviour.Spreader: Spread(state, slot, type); break;
            case Behaviour.RandomMissile: FlyOff(state, slot, type); break;
            case Behaviour.Chaser or Behaviour.SightChaser: Chasers.Chase(state, slot, type); break;
            case Behaviour.PathChaser: Chasers.FollowPath(state, slot, type); break;
            case Behaviour.AlternateChaser or Behaviour.PathAlternateChaser: Chasers.Alternate(state, slot, type); break;
            case Behaviour.Walker: Walk(state, slot, type); break;
            case Behaviour.WalkerJumper: Hop(state, slot, type); break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Wander(State state, int slot, ref Sprite sprite, SpriteType type)
    {
        Physics.Drift(state, slot, ref sprite, type);
        Physics.Steer(state, slot, ref sprite, type, Direction.Of(RandomMove(state, ref sprite, type)), sprite.Speed);
    }

    private static void Flicker(State state, int slot, SpriteType type)
    {
        ref Sprite sprite = ref state.At(slot);
        bool expired = type.StartAge + sprite.Age > type.Limit;
        Live(state, slot, ref sprite, type);
        if (expired)
            state.Remove(slot);
    }

    private static void Spread(State state, int slot, SpriteType type)
    {
        Flicker(state, slot, type);
        if (type.StartAge + state.At(slot).Age != 2)
            return;

        Box from = state.At(slot).Last;
        // The four arrows are consecutive in the enum.
        for (GameAction way = GameAction.Up; way <= GameAction.Right; way++)
        {
            if (state.Roll(type.Probability))
            {
                state.Spawn(
                    type.Spawns[0], from.X + ((int)Direction.Of(way).X * from.Width), from.Y + ((int)Direction.Of(way).Y * from.Height));
            }
        }
    }

    private static void FlyOff(State state, int slot, SpriteType type)
    {
        ref Sprite sprite = ref state.At(slot);
        if (sprite.Facing.Is(Direction.Undrawn))
            sprite.Facing = Direction.Of(state.PickArrow());

        Physics.Drift(state, slot, ref sprite, type);
    }

    private static void Walk(State state, int slot, SpriteType type)
    {
        ref Sprite sprite = ref state.At(slot);
        Physics.Drift(state, slot, ref sprite, type);
        if (type.SteersInAir || sprite.Box.X == sprite.Last.X)
        {
            bool right = sprite.Facing.X > 0 || (!(sprite.Facing.X < 0) && state.Pick(2) == 1);
            sprite.Facing = right ? Direction.Right : Direction.Left;
            Physics.Steer(state, slot, ref sprite, type, sprite.Facing, type.MaxSpeed);
        }

        sprite.Speed = type.MaxSpeed;
        sprite.Flags &= ~SpriteFlags.OnGround;
    }

    private static void Hop(State state, int slot, SpriteType type)
    {
        ref Sprite sprite = ref state.At(slot);
        Physics.Drift(state, slot, ref sprite, type);
        state.Globals.UsedChance |= sprite.Is(SpriteFlags.OnGround) && type.Probability is > 0 and < 1;
        if (sprite.Is(SpriteFlags.OnGround) && state.Globals.SideRandom.NextDouble() < type.Probability)
            Physics.Jump(state, slot, ref sprite, type);
        else
            Physics.Steer(state, slot, ref sprite, type, sprite.Facing, sprite.Speed);

        sprite.Flags &= ~SpriteFlags.OnGround;
    }
}
