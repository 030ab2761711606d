using System.Runtime.InteropServices;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation.Behaviours;

/// <summary>
/// The path-finding alternate chaser. It keeps after one sprite until it covers it, and if that sprite is removed,
/// after the place where it was.
/// </summary>
internal static class Pursuit
{
    private const int Departed = -1;

    /// <summary>Its next step; null if it has no target and moves at random.</summary>
    public static GameAction? NextMove(State state, int slot, SpriteType type)
    {
        ref Memory memory = ref MemoryOf(state, slot);
        ref Sprite chaser = ref state.At(slot);
        if (memory.Target == 0 || chaser.Box.Contains(TargetBox(state, memory)))
        {
            Span<int> targets = Chasers.Quarry(state, chaser, type);
            if (targets.IsEmpty)
            {
                if (type.PicksRandomTarget)
                    state.Fail(FaultKind.NoTarget, type);

                return null;
            }

            memory.Target = targets[type.PicksRandomTarget ? state.Pick(targets.Length) : 0];
        }

        if (Chasers.PathsFor(state, type) is not { } paths)
            return GameAction.Nil;

        Box target = TargetBox(state, memory);
        int from = paths.TileAt(chaser.Box.X, chaser.Box.Y);
        int to = paths.TileAt(target.X, target.Y);
        GameAction step = paths.FirstStep(from, to);
        if (step == GameAction.Nil && memory.HasGoal != 0)
            return paths.FirstStep(from, memory.Goal);

        memory.HasGoal = 1;
        memory.Goal = to;
        return step;
    }

    /// <summary>Tells the chasers that the sprite in a slot is going.</summary>
    public static void Forget(State state, int gone) => Redirect(state, gone);

    /// <summary>Tells the chasers their targets' new slots, which during a compaction are in <see cref="Sprite.Previous"/>.</summary>
    public static void Renumber(State state) => Redirect(state, 0);

    private static void Redirect(State state, int gone)
    {
        foreach (SpriteType type in state.Board.Schedule.Pursuers)
        {
            for (int slot = state.GroupOf(type.Id).First; slot != 0; slot = state.At(slot).Next)
            {
                ref Memory memory = ref MemoryOf(state, slot);
                if (memory.Target > 0 && gone == 0)
                {
                    memory.Target = state.At(memory.Target).Previous;
                }
                else if (memory.Target > 0 && memory.Target == gone)
                {
                    memory.Target = Departed;
                    memory.LastSeen = state.At(gone).Box;
                }
            }
        }
    }

    private static ref Memory MemoryOf(State state, int slot) => ref MemoryMarshal.Cast<int, Memory>(state.MemoryOf(slot))[0];

    private static Box TargetBox(State state, in Memory memory) =>
        memory.Target == Departed ? memory.LastSeen : state.At(memory.Target).Box;

    /// <summary>Fills <see cref="Schedule.PursuitMemory"/> numbers.</summary>
    private struct Memory
    {
        /// <summary>A slot, 0 for none yet, or <see cref="Departed"/>.</summary>
        public int Target;

        public Box LastSeen;

        /// <summary>The tile to head for while the target cannot be reached.</summary>
        public int Goal;

        public int HasGoal;
    }
}
