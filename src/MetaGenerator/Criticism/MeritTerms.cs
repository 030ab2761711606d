namespace MetaGenerator.Criticism;

/// <summary>The terms of a level's merit, one for each <see cref="LevelFault"/>. Each runs from 0 to 1, where 1 is no fault.</summary>
public sealed record MeritTerms
{
    /// <summary>How much of what the game is about is in the level.</summary>
    public double Cast { get; init; }

    /// <summary>How far its tools are needed and its threats live.</summary>
    public double Use { get; init; }

    /// <summary>How much thought or skill it takes.</summary>
    public double Challenge { get; init; }

    /// <summary>How free it is of idle pieces and duplicates.</summary>
    public double Economy { get; init; }

    /// <summary>How well what moves or spawns is placed.</summary>
    public double Sense { get; init; }

    /// <summary>How free it is of dull stretches and repeated tasks.</summary>
    public double Pace { get; init; }

    /// <summary>How far a loss is the player's own doing.</summary>
    public double Fairness { get; init; }

    /// <summary>How much of its space takes part.</summary>
    public double Space { get; init; }

    /// <summary>The product of the terms, so that no strength makes up for a fault.</summary>
    public double Merit => Cast * Use * Challenge * Economy * Sense * Pace * Fairness * Space;

    /// <summary>The term that a kind of fault lowers.</summary>
    public double Of(LevelFault kind) => kind switch
    {
        LevelFault.IdeaMissing => Cast,
        LevelFault.Bypass => Use,
        LevelFault.Shallow => Challenge,
        LevelFault.Junk => Economy,
        LevelFault.Nonsense => Sense,
        LevelFault.Tedious => Pace,
        LevelFault.Unfair => Fairness,
        _ => Space,
    };

    /// <summary>Each term's mean over one or more.</summary>
    public static MeritTerms Mean(IReadOnlyList<MeritTerms> all) => By(kind => all.Average(terms => terms.Of(kind)));

    internal static MeritTerms By(Func<LevelFault, double> term) => new()
    {
        Cast = term(LevelFault.IdeaMissing),
        Use = term(LevelFault.Bypass),
        Challenge = term(LevelFault.Shallow),
        Economy = term(LevelFault.Junk),
        Sense = term(LevelFault.Nonsense),
        Pace = term(LevelFault.Tedious),
        Fairness = term(LevelFault.Unfair),
        Space = term(LevelFault.Empty),
    };
}
