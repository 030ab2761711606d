using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents;

/// <summary>
/// One-step look-ahead (OSLA): it tries each of the avatar's actions once, and takes the one that leads to the best state.
/// </summary>
internal abstract class LookAheadAgent(ForwardModel forwardModel) : IAgent
{
    private State? _next;
    private VisibleTargets? _targets;

    public GameAction Act(State state)
    {
        forwardModel.BeginTick();
        _next ??= state.Clone();
        _targets ??= new VisibleTargets(state.Board);
        GameAction best = GameAction.Nil;
        double most = double.NegativeInfinity;
        foreach (GameAction action in state.Choices.AsSpan(1, Math.Min(state.Choices.Length - 1, forwardModel.Left)))
        {
            forwardModel.Branch(state, _next);
            forwardModel.Step(_next, action);
            double value = Value(state, _next, _targets, forwardModel.NextDouble());
            if (value > most)
            {
                best = action;
                most = value;
            }
        }

        return best;
    }

    /// <summary>The worth of a step. <paramref name="draw"/> is a random number from 0 to 1, to break ties with.</summary>
    protected abstract double Value(State before, State after, VisibleTargets targets, double draw);
}
