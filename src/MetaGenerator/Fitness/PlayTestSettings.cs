using VgdlEngine.Agents;

namespace MetaGenerator.Fitness;

/// <summary>How thoroughly a level is play-tested.</summary>
public sealed record PlayTestSettings
{
    /// <summary>The games that each of the three agents plays.</summary>
    public int Plays { get; init; } = 1;

    /// <summary>The random rollouts at each tick of the expert's play: the paper's m. With 0 there is no danger.</summary>
    public int DangerRollouts { get; init; } = 4;

    /// <summary>The ticks of each rollout: the paper's n.</summary>
    public int DangerRolloutLength { get; init; } = 10;

    /// <summary>The simulation steps that the expert may spend on a tick.</summary>
    public int AgentSteps { get; init; } = 200;

    /// <summary>The built-in agent that the expert's wins and score are held against, beside the one that does nothing.</summary>
    public string WeakAgent { get; init; } = "onestep";

    internal void Validate()
    {
        Require.That(
            AgentCatalog.Names.Contains(WeakAgent),
            $"There is no agent '{WeakAgent}'; choose one of {string.Join(", ", AgentCatalog.Names)}.");
        Require.InRange(Plays, 1, 10_000, "The number of plays");
        Require.InRange(DangerRollouts, 0, 10_000, "The number of danger rollouts");
        Require.InRange(DangerRolloutLength, 1, 2_000, "The length of a danger rollout");
        Require.InRange(AgentSteps, 1, int.MaxValue, "The agent's steps per tick");
    }
}
