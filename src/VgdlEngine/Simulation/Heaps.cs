using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>
/// Accounts for sprites that lie on top of each other, which make a tick cost the square of their number. The cost is counted in
/// ordinary steps and not in time, so that a budget that is charged with it gives the same result on every machine.
/// </summary>
internal static class Heaps
{
    /// <summary>The <see cref="Scratch.Work"/> that any tick may take, and that each sprite adds to it.</summary>
    public const int FreeWork = 512;

    private const int FreeWorkPerSprite = 8;

    /// <summary>About the work that takes as long as a step of a usual game.</summary>
    private const int WorkPerStep = 64;

    /// <summary>Plays one tick, and returns what heaps made it cost beyond an ordinary step.</summary>
    public static int Step(State state, GameAction action)
    {
        int before = state.Globals.HeapSteps;
        state.Step(action);
        return state.Globals.HeapSteps - before;
    }

    /// <summary>Call it after a tick that took more than <see cref="FreeWork"/>.</summary>
    public static void Charge(State state)
    {
        ref Globals globals = ref state.Globals;
        if (state.Scratch.Work > Limits.WorkPerTick)
        {
            state.Fail(FaultKind.TooMuchWork, MostGrown(state));
            return;
        }

        int excess = Math.Max(0, state.Scratch.Work - FreeWork - (FreeWorkPerSprite * globals.Slots));
        globals.HeapSteps += excess / WorkPerStep;
        if (globals.HeapSteps > state.Board.HeapStepLimit && !state.IsOver)
        {
            globals.Outcome = Outcome.Loss;
            globals.OutOfTime = true;
        }
    }

    /// <summary>The type that has bred or heaped up until a limit ended the play; null if it did not end so.</summary>
    public static SpriteType? Culprit(State state) =>
        state.Globals.Fault is FaultKind.TooManySprites or FaultKind.TooMuchWork ? state.Board.Types[state.Globals.FaultType]
        : state.Globals.HeapSteps > state.Board.HeapStepLimit ? MostGrown(state)
        : null;

    private static SpriteType MostGrown(State state)
    {
        State first = state.Board.Start(0);
        return state.Board.Types.MaxBy(type => state.GroupOf(type.Id).Count - first.GroupOf(type.Id).Count)!;
    }
}
