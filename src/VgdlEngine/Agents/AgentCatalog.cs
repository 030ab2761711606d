using VgdlEngine.Agents.Expert;

namespace VgdlEngine.Agents;

/// <summary>The built-in agents by name.</summary>
public static class AgentCatalog
{
    /// <summary>The simulation steps a tick that the competition's 40 ms buy an agent in the Java framework.</summary>
    public const int DefaultSteps = 2500;

    /// <summary>The names, from the strongest player to the weakest.</summary>
    public static IReadOnlyList<string> Names { get; } = ["expert", "mcts", "greedy", "onestep", "random", "donothing"];

    /// <summary>A new agent for one game.</summary>
    /// <param name="name">One of <see cref="Names"/>.</param>
    /// <param name="seed">Seeds the agent's own choices and the draws it samples.</param>
    /// <param name="stepsPerTick">The most simulation steps that it may take for one action.</param>
    /// <exception cref="ArgumentException">There is no such agent.</exception>
    public static IAgent Create(string name, int seed, int stepsPerTick = DefaultSteps)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(stepsPerTick);
        return name switch
        {
            "expert" => new ExpertAgent(new ForwardModel(seed, stepsPerTick)),
            "mcts" => new MctsAgent(new ForwardModel(seed, stepsPerTick)),
            "greedy" => new GreedyAgent(new ForwardModel(seed, stepsPerTick)),
            "onestep" => new OneStepAgent(new ForwardModel(seed, stepsPerTick)),
            "random" => new RandomAgent(new ForwardModel(seed, stepsPerTick)),
            "donothing" => new DoNothingAgent(),
            _ => throw new ArgumentException($"unknown agent '{name}'; choose one of {string.Join(", ", Names)}", nameof(name)),
        };
    }
}
