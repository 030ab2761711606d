using VgdlEngine.Rules;

namespace VgdlEngine.Simulation.Behaviours;

/// <summary>The avatars that turn by angles: cannon, bird, car, lander and spaceship.</summary>
internal static class Vehicles
{
    public static void Update(State state, int slot, SpriteType type, GameAction action)
    {
        switch (type.Behaviour)
        {
            case Behaviour.AimedAvatar: Aim(state, slot, type, action); break;
            case Behaviour.BirdAvatar: Flap(state, slot, type, action); break;
            default: Drive(state, slot, type, action); break;
        }
    }

    private static void Aim(State state, int slot, SpriteType type, GameAction action)
    {
        Avatars.Walk(state, slot, ref state.At(slot), type, action);
        FireTwice(state, slot, type, action);
        ref Sprite avatar = ref state.At(slot);
        Direction turn = Direction.OfAngle(action == GameAction.Up ? -type.TurnAngle : action == GameAction.Down ? type.TurnAngle : 0);
        Direction old = avatar.Facing;
        avatar.Facing = new Direction((old.X * turn.X) - (old.Y * turn.Y), (old.X * turn.Y) + (old.Y * turn.X));
        state.Globals.Rotation = Bearing.Of(avatar.Facing);
        if (action is GameAction.Up or GameAction.Down)
            Thrust(state, slot, type, action == GameAction.Down ? 1 : 0, avatar.Speed);
    }

    private static void Flap(State state, int slot, SpriteType type, GameAction action)
    {
        ref Sprite avatar = ref state.At(slot);
        Avatars.Walk(state, slot, ref avatar, type, action);
        Direction onward = Math.Abs(avatar.Facing.X) < 0.5 ? Direction.Right : Direction.None;
        if (action == GameAction.Use)
            Physics.Launch(state, slot, ref avatar, type);

        Physics.Steer(state, slot, ref avatar, type, onward, avatar.Speed);
        state.Globals.Rotation = Bearing.Of(avatar.Facing);
    }

    private static void Drive(State state, int slot, SpriteType type, GameAction action)
    {
        Avatars.Coast(state, slot, type);
        FireTwice(state, slot, type, action);
        ref Globals globals = ref state.Globals;
        if (action is GameAction.Left or GameAction.Right)
            globals.Rotation += action == GameAction.Left ? -type.TurnAngle : type.TurnAngle;

        if (type.Behaviour == Behaviour.CarAvatar)
        {
            // A car never stops; up and down choose the gear.
            globals.Gear = action == GameAction.Up ? 0 : action == GameAction.Down ? 1 : globals.Gear;
            Thrust(state, slot, type, globals.Gear, 5);
        }
        else if (action == GameAction.Up || (action == GameAction.Down && type.Behaviour == Behaviour.SpaceshipAvatar))
        {
            Thrust(state, slot, type, action == GameAction.Down ? 1 : 0, state.At(slot).Speed);
        }
    }

    // In GVGAI both the class and its parent class answer the use key.
    private static void FireTwice(State state, int slot, SpriteType type, GameAction action)
    {
        for (int shot = 0; action == GameAction.Use && shot < 2; shot++)
            Weapons.Fire(state, slot, type);
    }

    private static void Thrust(State state, int slot, SpriteType type, double halfTurns, double speed) =>
        Physics.Steer(state, slot, ref state.At(slot), type, Direction.OfAngle(state.Globals.Rotation + (halfTurns * Math.PI)), speed);
}
