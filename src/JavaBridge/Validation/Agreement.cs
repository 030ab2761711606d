using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace JavaBridge.Validation;

/// <summary>How one play went in both engines, compared before the first tick and after each.</summary>
public sealed record Agreement
{
    /// <summary>The ticks compared, up to the first difference.</summary>
    public int Ticks { get; init; }

    /// <summary>How the play then stood in our engine; <see cref="Outcome.Error"/> too if it refused the level.</summary>
    public Outcome Outcome { get; init; }

    /// <summary>The score then, in our engine.</summary>
    public long Score { get; init; }

    /// <summary>Why our engine could not go on; otherwise null.</summary>
    public string? Fault { get; init; }

    /// <summary>Null if the engines agree. They do when both break down in the same tick.</summary>
    public Difference? FirstDifference { get; init; }

    /// <summary>Plays the same actions in both engines.</summary>
    /// <exception cref="JavaException">Java could not answer.</exception>
    public static Agreement Check(IGvgai java, Stage stage, int seed, IReadOnlyList<GameAction> actions)
    {
        State ours;
        try
        {
            ours = new Board(stage.Game, stage.Level).Start(seed);
        }
        catch (VgdlException refusal)
        {
            return Refused(java.Replay(stage, seed, actions), refusal.Message.ReplaceLineEndings("; "));
        }

        int tick = -1;
        Difference? difference = null;
        var theirs = java.Replay(stage, seed, actions, Compare);
        if (theirs.Fault is not null && difference is null)
        {
            Compare(null);
            difference = difference is null ? null : difference with { JavaFault = theirs.Fault };
        }

        return new Agreement { Ticks = tick, Outcome = ours.Outcome, Score = ours.Score, Fault = ours.Fault, FirstDifference = difference };

        // Null stands for the tick in which Java threw.
        void Compare(string? javaState)
        {
            if (difference is not null)
            {
                return;
            }

            if (++tick > 0)
            {
                ours.Step(actions[tick - 1]);
            }

            difference = Difference.Between(tick, ours.Outcome == Outcome.Error ? null : ours.Describe(), javaState);
        }
    }

    private static Agreement Refused(JavaPlay theirs, string refusal) => new()
    {
        Outcome = Outcome.Error,
        Fault = refusal,
        FirstDifference = theirs.Fault is null ? new Difference { Ours = [Difference.Broken], Java = ["outcome=running"] } : null,
    };
}
