using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents;

/// <summary>Never presses a key.</summary>
internal sealed class DoNothingAgent : IAgent
{
    public GameAction Act(State state) => GameAction.Nil;
}

/// <summary>Takes one of the avatar's actions at random.</summary>
internal sealed class RandomAgent(ForwardModel forwardModel) : IAgent
{
    public GameAction Act(State state)
    {
        GameAction[] choices = state.Choices;
        return choices.Length == 1 ? GameAction.Nil : choices[1 + forwardModel.Next(choices.Length - 1)];
    }
}
