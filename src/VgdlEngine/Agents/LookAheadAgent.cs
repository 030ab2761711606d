using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents;

/// <summary>One-step look-ahead (OSLA): it tries each of the avatar's actions once, and takes the one that leads to the best state.</summary>
internal abstract class LookAheadAgent(Imagination imagination) : IAgent
{
    private State? _next;
    private Landmarks? _landmarks;

    public GameAction Act(State state)
    {
        imagination.BeginTick();
        _next ??= state.Clone();
        _landmarks ??= new Landmarks(state.Board);
        (GameAction best, double most) = (GameAction.Nil, double.NegativeInfinity);
        foreach (GameAction action in state.Choices.AsSpan(1, Math.Min(state.Choices.Length - 1, imagination.Left)))
        {
            imagination.Branch(state, _next);
            imagination.Step(_next, action);
            double value = Value(state, _next, _landmarks, imagination.NextDouble());
            if (value > most)
                (best, most) = (action, value);
        }

        return best;
    }

    /// <summary>The worth of a step. <paramref name="draw"/> is a random number from 0 to 1, to break ties with.</summary>
    protected abstract double Value(State before, State after, Landmarks landmarks, double draw);
}
