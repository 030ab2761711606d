using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents;

/// <summary>
/// A player with a reaction time: each action takes effect <paramref name="delay"/> ticks after it was chosen. It knows that, and
/// chooses for the position it expects by then, so only what is left to chance can surprise it.
/// </summary>
/// <param name="thinker">Chooses the actions.</param>
/// <param name="delay">The reaction time in ticks.</param>
/// <param name="slips">The chance that a key pressed is a random one.</param>
/// <param name="seed">Seeds its slips and its expectations.</param>
internal sealed class SlowAgent(IAgent thinker, int delay, double slips, int seed) : IAgent
{
    private readonly Queue<GameAction> _chosen = new(Enumerable.Repeat(GameAction.Nil, delay));
    private readonly ForwardModel _forwardModel = new(seed, delay);

    public bool GivesUp => thinker.GivesUp;

    public GameAction Act(State state)
    {
        GameAction[] choices = state.Choices;
        state.Reseed(_forwardModel.NextSeed());
        foreach (GameAction coming in _chosen.TakeWhile(_ => !state.IsOver))
            state.Step(coming);

        _chosen.Enqueue(state.IsOver ? GameAction.Nil : thinker.Act(state));
        GameAction action = _chosen.Dequeue();
        return action != GameAction.Nil && _forwardModel.NextDouble() < slips ? choices[_forwardModel.Next(choices.Length)] : action;
    }
}
