using VgdlEngine.Rules;

namespace VgdlEngine.Simulation.Behaviours;

/// <summary>Spawn points and bombers.</summary>
internal static class Spawners
{
    /// <summary>Updates all the spawners of a type, from the given one on.</summary>
    public static void Update(State state, int first, SpriteType type)
    {
        state.Globals.UsedChance |= type.Probability is > 0 and < 1;
        for (int slot = first; slot != 0; slot = state.At(slot).Next)
        {
            int choice = type.Behaviour == Behaviour.RandomMissileBomber ? DrawMissile(state, slot, type) : 0;
            if (type.Behaviour == Behaviour.RandomBomber)
                Physics.Steer(state, slot, ref state.At(slot), type, Direction.Of(state.PickArrow()), state.At(slot).Speed);

            // It draws in every tick. Its beat is GVGAI's: the sum, not the difference, of this tick and that of its first update.
            bool onBeat = type.Cooldown == 1 || (uint)((2 * state.Globals.Tick) - state.At(slot).Age) % (uint)type.Cooldown == 0;
            if (state.Globals.Random.NextSingle() < type.Probability & onBeat)
            {
                for (int last = type.Behaviour == Behaviour.MultiSpawner ? type.Spawns.Length - 1 : choice; choice <= last; choice++)
                    Emit(state, slot, type, Product(state, slot, type, choice));
            }

            ref Sprite sprite = ref state.At(slot);
            Actors.Live(state, slot, ref sprite, type);
            if (type.Total > 0 && sprite.Counter >= type.Total)
                state.Remove(slot);
        }
    }

    /// <summary>Whether <c>updateSpawnType</c> can change what sprites of this type make.</summary>
    public static bool CanRetool(SpriteType type) =>
        type.Behaviour is Behaviour.Spawner or Behaviour.RandomBomber or Behaviour.RandomMissileBomber;

    /// <summary>One of the types a spawner makes. Its memory holds 1 + the id of a type that has replaced the declared one.</summary>
    public static SpriteType? Product(State state, int slot, SpriteType type, int choice)
    {
        bool remembers = state.At(slot).Note != 0 && CanRetool(type) && choice < state.MemoryOf(slot).Length;
        return remembers && state.MemoryOf(slot)[choice] is > 0 and var id ? state.Board.Types[id - 1] : type.Spawns[choice];
    }

    /// <summary>Makes a spawner produce another type; one with a list does so in place of <paramref name="replaced"/>.</summary>
    public static void Retool(State state, int slot, SpriteType type, SpriteType replaced, SpriteType product)
    {
        for (int choice = 0; choice < type.Spawns.Length; choice++)
        {
            if (type.Behaviour != Behaviour.RandomMissileBomber || Product(state, slot, type, choice) == replaced)
            {
                state.MemoryOf(slot)[choice] = product.Id + 1;
                return;
            }
        }
    }

    /// <summary>Where <c>teleportToExit</c> leads from a spawner: to what it makes or, if it draws that, to what it drew last.</summary>
    public static SpriteType? Exit(State state, int slot, SpriteType type)
    {
        if (type.Behaviour != Behaviour.RandomMissileBomber)
            return Product(state, slot, type, 0);

        return state.At(slot).Age == 0 ? type.Target
            : state.MemoryOf(slot)[type.Spawns.Length] is > 0 and var id ? state.Board.Types[id - 1]
            : null;
    }

    private static int DrawMissile(State state, int slot, SpriteType type)
    {
        int choice = state.Pick(type.Spawns.Length);
        if (type.Layout.RemembersDraw)
            state.MemoryOf(slot)[type.Spawns.Length] = (Product(state, slot, type, choice)?.Id + 1) ?? 0;

        return choice;
    }

    private static void Emit(State state, int slot, SpriteType type, SpriteType? product)
    {
        int made = state.Spawn(product, state.At(slot).Box.X, state.At(slot).Box.Y);
        if (made == 0)
            return;

        ref Sprite spawner = ref state.At(slot);
        ref Sprite child = ref state.At(made);
        spawner.Counter = (ushort)Math.Min(ushort.MaxValue, spawner.Counter + 1);
        if (!type.SpawnOrientation.IsNone)
            child.Facing = type.SpawnOrientation;
        else if (child.Facing.IsNone)
            child.Facing = spawner.Facing;
    }
}
