using VgdlEngine.Rules;

namespace VgdlEngine.Simulation.Behaviours;

/// <summary>What avatars shoot, and what it costs them.</summary>
internal static class Weapons
{
    private const int TicksBetweenCasts = 5;

    /// <summary>Fires the first weapon that has ammunition.</summary>
    public static void Fire(State state, int slot, SpriteType type)
    {
        for (int weapon = 0; weapon < type.Spawns.Length; weapon++)
        {
            if (TryFire(state, slot, type, weapon))
                return;
        }
    }

    /// <summary>Fires the weapon that belongs to a key: they are listed in the order of the avatar's actions.</summary>
    public static void FireByKey(State state, int slot, SpriteType type, GameAction action)
    {
        int weapon = Array.IndexOf(type.Choices, action) - 1;
        if (weapon >= 0 && weapon < type.Spawns.Length)
            TryFire(state, slot, type, weapon);
    }

    /// <summary>A wizard conjures all its sprites beside it. They do not count as the avatar's.</summary>
    public static void Cast(State state, int slot, SpriteType type)
    {
        ref Globals globals = ref state.Globals;
        if (globals.LastCast + TicksBetweenCasts > globals.Tick || state.Board.Variation.IsUnarmed)
            return;

        Physics.Steer(state, slot, ref state.At(slot), type, Direction.Down, -1);
        Sprite wizard = state.At(slot);
        foreach (SpriteType? conjured in type.Spawns)
        {
            state.Spawn(conjured, (int)(wizard.Box.X + (globals.CastDirection.X * wizard.Last.Width * 1.2)),
                (int)(wizard.Box.Y + (globals.CastDirection.Y * wizard.Last.Height)));
        }

        globals.LastCast = globals.Tick;
    }

    /// <summary>Returns whether the weapon had ammunition, even if a singleton then kept the shot from being made.</summary>
    private static bool TryFire(State state, int slot, SpriteType type, int weapon)
    {
        ref Sprite avatar = ref state.At(slot);
        Resource? ammo = weapon < type.Ammo.Length ? type.Ammo[weapon] : null;
        if (state.Board.Variation.IsUnarmed || (ammo is not null && state.Amount(avatar, ammo) <= type.MinAmmo))
            return false;

        Direction aim = type.Behaviour switch
        {
            Behaviour.FlakAvatar => Direction.None,
            Behaviour.SpaceshipAvatar => Direction.OfAngle(state.Globals.Rotation),
            _ => avatar.Facing.Normalised(),
        };
        int made = state.Spawn(
            type.Spawns[weapon], (int)(avatar.Box.X + (aim.X * avatar.Last.Width)), (int)(avatar.Box.Y + (aim.Y * avatar.Last.Height)));
        if (made == 0)
            return true;

        ref Sprite shot = ref state.At(made);
        shot.Flags |= SpriteFlags.FromAvatar;
        if (shot.Is(SpriteFlags.Oriented) && type.Behaviour != Behaviour.FlakAvatar)
            shot.Facing = aim;
        if (ammo is not null)
            state.NoteOf(slot)[ammo.Index] -= type.AmmoCost;

        return true;
    }
}
