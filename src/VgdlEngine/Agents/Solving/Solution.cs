using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Solving;

/// <summary>What is known of whether a level can be won.</summary>
public enum Solvability
{
    /// <summary>No win was found within the budget. There may be one.</summary>
    NotWon,

    /// <summary>There is a winning play.</summary>
    Won,

    /// <summary>The rules leave no way to a win, or every state that can be reached was tried.</summary>
    Unwinnable,
}

/// <summary>What the <see cref="Solver"/> found.</summary>
public sealed record Solution
{
    internal Solution(Playthrough? play, bool isProof = false)
    {
        Play = play;
        Verdict = play is not null ? Solvability.Won : isProof ? Solvability.Unwinnable : Solvability.NotWon;
    }

    /// <summary>Whether the level can be won.</summary>
    public Solvability Verdict { get; }

    /// <summary>A winning play, if one was found.</summary>
    public Playthrough? Play { get; }

    /// <summary>The steps of the engine that it took.</summary>
    public long Steps { get; internal init; }

    /// <summary>The states that a search for a whole plan went through; 0 if the expert played instead.</summary>
    internal int Expansions { get; init; }

    /// <summary>Whether it came upon a way to lose or to get stuck.</summary>
    internal bool MetLoss { get; init; }

    /// <summary>Whether it stopped for want of states worth trying, and not of steps.</summary>
    internal bool IsExhausted { get; init; }

    /// <summary>Whether the play was found by a search that knew the random draws, where no honest player won.</summary>
    internal bool NeededForesight { get; init; }

    /// <summary>A plan as a play, if it wins when it is played from the start.</summary>
    internal static Playthrough? Replayed(Board board, int seed, IReadOnlyList<GameAction> plan) =>
        Referee.Replay(board, seed, plan) is { Outcome: Outcome.Win } end
            ? new Playthrough(seed, [.. plan.Take(end.Ticks)], Outcome.Win, end.Score) { OutOfTime = end.OutOfTime }
            : null;
}
