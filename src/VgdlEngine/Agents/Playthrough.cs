using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents;

/// <summary>A game as it was played. The seed and the actions are enough to play it again, here or in GVGAI.</summary>
/// <param name="Seed">The seed of the game's random generator.</param>
/// <param name="Actions">One action for each tick.</param>
/// <param name="Outcome">How it ended; <see cref="Outcome.Running"/> if it was stopped early.</param>
/// <param name="Score">The final score.</param>
public sealed record Playthrough(int Seed, IReadOnlyList<GameAction> Actions, Outcome Outcome, long Score)
{
    /// <summary>The number of ticks played.</summary>
    public int Ticks => Actions.Count;

    /// <summary>Whether time, and not a sprite count, ended it.</summary>
    public bool OutOfTime { get; init; }
}

/// <summary>When to stop a play before the game ends it.</summary>
public sealed record PlayOptions
{
    /// <summary>The most ticks to play.</summary>
    public int MaxTicks { get; init; } = int.MaxValue;

    /// <summary>Whether to stop as soon as <see cref="IAgent.GivesUp"/> is true.</summary>
    public bool StopWhenAgentGivesUp { get; init; }
}
