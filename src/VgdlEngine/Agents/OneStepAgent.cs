using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents;

/// <summary>
/// One-step look-ahead (OSLA) that chooses as GVGAI's sample of that name does, faults included: it is the weak player of Drageset et al.
/// (2019). <see cref="GreedyAgent"/> is the same idea without the faults.
/// </summary>
internal sealed class OneStepAgent(ForwardModel forwardModel) : LookAheadAgent(forwardModel)
{
    private const double Decisive = 1e12;

    /// <summary>
    /// The size of the noise that breaks ties, as a share of the value. Far from a door it can outweigh a point of score.
    /// </summary>
    private const double Noise = 1e-6;

    /// <summary>What GVGAI measures a distance from when it is given no position.</summary>
    private static readonly Box Corner = default(Box) with { X = -1, Y = -1 };

    protected override double Value(State before, State after, VisibleTargets targets, double draw) =>
        (Value(before, after, targets) + Noise) * (1 + (Noise * (draw - 0.5)));

    private static double Value(State before, State state, VisibleTargets targets)
    {
        if (state.IsOver)
            return state.Outcome == Outcome.Win ? Decisive : -Decisive;

        Box avatar = state.At(state.Globals.Player).Box;
        if (targets.NearestOfLastType(state, SpriteCategory.Portal, avatar) is { } portal)
            return state.Score - (10 * VisibleTargets.SquaredDistance(avatar, portal));

        bool hadPortal = targets.Count(before, SpriteCategory.Portal) > 0;
        if (hadPortal || targets.NearestOfLastType(state, SpriteCategory.Npc, avatar) is not { } character)
            return state.Score;

        // The sample picks the character nearest to the avatar, but a later query has measured it again from the corner.
        // So it does not chase.
        return state.Score - (100.0 * targets.Count(state, SpriteCategory.Npc)) - (VisibleTargets.SquaredDistance(Corner, character) / 100);
    }
}
