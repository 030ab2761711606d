using VgdlEngine.Agents;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Criticism;

/// <summary>How a level is examined.</summary>
public sealed record CriticSettings
{
    /// <summary>Seeds the game and the players. The same seed gives the same critique.</summary>
    public int Seed { get; init; }

    /// <summary>
    /// Whether to estimate, at a cost that a search can afford. The solver then has a small budget and seeks no proofs,
    /// threats are judged by watching alone, and fewer players play.
    /// </summary>
    public bool IsQuick { get; init; }

    /// <summary>A winning play of the level, if one is known. The solver then tries only briefly before it is taken.</summary>
    public Playthrough? KnownWin { get; init; }

    /// <summary>The solver's budget in a full critique, if it is not to be the usual one.</summary>
    internal long? SolverSteps { get; init; }

    /// <summary>The threats that even a quick critique puts to the full test.</summary>
    internal IReadOnlyList<Mechanic> FullyTried { get; init; } = [];

    /// <summary>The plays of the careless player, if not the usual one or six. They are most of the noise in a difficulty.</summary>
    internal int? CarelessPlays { get; init; }

    /// <summary>How many times the usual steps the solvers of a quick critique have, and the search for a shorter win in any.</summary>
    internal int BudgetFactor { get; init; } = 1;
}
