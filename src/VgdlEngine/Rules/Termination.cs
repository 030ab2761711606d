namespace VgdlEngine.Rules;

/// <summary>One line of a game's <c>TerminationSet</c>. The first that holds after a tick ends the game.</summary>
public sealed class Termination
{
    internal Termination(int line, TerminationKind kind)
    {
        Line = line;
        Kind = kind;
    }

    /// <summary>The line that declares it.</summary>
    public int Line { get; }

    /// <summary>The VGDL class, such as <c>SpriteCounter</c>.</summary>
    public string ClassName => Kind.ToString();

    /// <summary>Its <c>win</c> parameter.</summary>
    public bool Wins { get; internal set; }

    /// <summary>The number of sprites, or for a <c>Timeout</c> the tick, at which it holds.</summary>
    public int Limit { get; internal set; }

    /// <summary>The names whose sprites it counts.</summary>
    public IReadOnlyList<SpriteType> Counted { get; internal set; } = [];

    internal TerminationKind Kind { get; }

    /// <summary>The ids of all the types that <see cref="Counted"/> stands for; one named twice counts twice.</summary>
    internal int[] CountedIds { get; set; } = [];

    internal bool OrMore { get; set; }

    internal int Kinds { get; set; }

    /// <summary>Whether the score decides, in place of <see cref="Wins"/>: any but 0 wins.</summary>
    internal bool ScoreDecides { get; set; }

    internal bool CountersDecide { get; set; }

    internal bool ComparesCounters { get; set; }

    internal int CounterGoal { get; set; }

    internal bool CanWin => Kind != TerminationKind.StopCounter && (Wins || ScoreDecides || CountersDecide);
}

/// <summary>The termination classes, named as in VGDL.</summary>
internal enum TerminationKind : byte
{
    SpriteCounter,
    SpriteCounterMore,
    MultiSpriteCounter,
    MultiSpriteCounterSubTypes,
    StopCounter,
    Timeout,
}
