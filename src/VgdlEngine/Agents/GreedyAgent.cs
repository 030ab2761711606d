using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents;

/// <summary>
/// One-step look-ahead that chases.
/// It values winning, not losing, the score, and nearness to a door or portal or, without one, fewer and nearer characters.
/// </summary>
internal sealed class GreedyAgent(ForwardModel forwardModel) : LookAheadAgent(forwardModel)
{
    protected override double Value(
        State before, State after, VisibleTargets targets, double draw) => Value(after, targets) + (draw * 1e-6);

    private static double Value(State state, VisibleTargets targets)
    {
        if (state.IsOver)
            return state.Outcome == Outcome.Win ? 1e9 : -1e9;

        Box avatar = state.At(state.Globals.Player).Box;
        if (targets.Nearest(state, SpriteCategory.Portal, avatar) is { } portal)
            return state.Score - (10 * Distance(avatar, portal));

        return targets.Nearest(state, SpriteCategory.Npc, avatar) is { } character
            ? state.Score - (100.0 * targets.Count(state, SpriteCategory.Npc)) - (Distance(avatar, character) / 100)
            : state.Score;
    }

    private static double Distance(in Box a, in Box b) => Math.Sqrt(VisibleTargets.SquaredDistance(a, b));
}
