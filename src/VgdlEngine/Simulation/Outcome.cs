namespace VgdlEngine.Simulation;

/// <summary>How a play stands.</summary>
public enum Outcome : byte
{
    /// <summary>It goes on.</summary>
    Running,

    /// <summary>The player won.</summary>
    Win,

    /// <summary>The player lost, or ran out of ticks.</summary>
    Loss,

    /// <summary>GVGAI stops here with no winner, having logged more than 25 warnings.</summary>
    Aborted,

    /// <summary>GVGAI throws here, or a limit was passed. <see cref="State.Fault"/> says why.</summary>
    Error,
}
