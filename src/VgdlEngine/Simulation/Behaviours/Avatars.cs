using System.Runtime.CompilerServices;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation.Behaviours;

/// <summary>Applies the player's action. The avatars that walk by the arrow keys are here; see also <see cref="Vehicles"/>.</summary>
internal static class Avatars
{
    public static void Update(State state, GameAction action)
    {
        int slot = state.Globals.Player;
        ref Sprite avatar = ref state.At(slot);
        SpriteType type = state.TypeOf(avatar);
        // Use is the last of the enum, so anything beyond it is no action.
        if (action > GameAction.Use || ((type.ChoiceMask >> (int)action) & 1) == 0)
            action = GameAction.Nil;

        switch (type.Behaviour)
        {
            case Behaviour.MovingAvatar or Behaviour.FlakAvatar or Behaviour.OrientedAvatar or Behaviour.ShootAvatar:
                if (Walk(state, slot, ref avatar, type, action) == Movement.Still && action == GameAction.Use)
                    Weapons.Fire(state, slot, type);
                break;
            case Behaviour.ShootOnlyAvatar:
                Coast(state, slot, type);
                Weapons.FireByKey(state, slot, type, action);
                break;
            case Behaviour.MissileAvatar or Behaviour.OngoingAvatar or Behaviour.OngoingShootAvatar or Behaviour.OngoingTurningAvatar:
                KeepGoing(state, slot, ref avatar, type, action);
                break;
            case Behaviour.PlatformerAvatar or Behaviour.WizardAvatar:
                Run(state, slot, ref avatar, type, action);
                break;
            default:
                Vehicles.Update(state, slot, type, action);
                break;
        }
    }

    /// <summary>Moves by an arrow key. The oriented classes then face the way they went.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Movement Walk(State state, int slot, ref Sprite avatar, SpriteType type, GameAction action)
    {
        if (type.IsContinuous)
            Coast(state, slot, type);

        Movement movement = Physics.Steer(state, slot, ref avatar, type, Direction.Of(action), avatar.Speed);
        if (type.Behaviour.IsFacingAvatar() && movement == Movement.Moved && !type.IsContinuous)
            avatar.Facing = new Direction(Math.Sign(avatar.Box.X - avatar.Last.X), Math.Sign(avatar.Box.Y - avatar.Last.Y));

        return movement;
    }

    /// <summary>An avatar drifts only under continuous physics, unless its class keeps it going.</summary>
    public static void Coast(State state, int slot, SpriteType type)
    {
        if (type.IsContinuous)
            Physics.Drift(state, slot, ref state.At(slot), type);
    }

    private static void KeepGoing(State state, int slot, ref Sprite avatar, SpriteType type, GameAction action)
    {
        Direction key = Direction.Of(action);
        bool turns = type.Behaviour switch
        {
            Behaviour.MissileAvatar => false,
            Behaviour.OngoingTurningAvatar => (key.X * avatar.Facing.X) + (key.Y * avatar.Facing.Y) == 0,
            _ => true,
        };
        if (turns && !key.IsNone && avatar.Is(SpriteFlags.Oriented))
            avatar.Facing = key;

        Physics.Drift(state, slot, ref avatar, type);
        if (action == GameAction.Use)
        {
            Weapons.Fire(state, slot, type);
        }
        else if (type.Behaviour == Behaviour.OngoingTurningAvatar && !avatar.Box.Overlaps(avatar.Last))
        {
            // Without spawnBehind, and in all but the first avatar of its type, GVGAI's trail is the first type: wall.
            state.Spawn(
                avatar.Counter == 1 && type.Spawns.Length > 0 ? type.Spawns[0] : state.Board.Types[0], avatar.Last.X, avatar.Last.Y);
        }
    }

    private static void Run(State state, int slot, ref Sprite avatar, SpriteType type, GameAction action)
    {
        Coast(state, slot, type);
        Direction key = Direction.Of(action);
        bool grounded = avatar.Is(SpriteFlags.OnGround);
        if (!key.IsNone)
        {
            Physics.Steer(
                state, slot, ref avatar, type, new Direction(grounded ? key.X * type.GroundSpeedup : key.X / type.AirSlowdown, key.Y),
                avatar.Speed);
        }

        if (action == GameAction.Use && grounded)
            Physics.Jump(state, slot, ref avatar, type);

        avatar.Flags &= ~SpriteFlags.OnGround;
        if (action is GameAction.Left or GameAction.Right)
            state.Globals.CastDirection = key;
        else if (action == GameAction.Up)
            Weapons.Cast(state, slot, type);
    }
}
