namespace VgdlEngine.Rules.Analysis;

/// <summary>
/// Something that can change a game: a rule for two particular types, or what a sprite does by itself.
/// A planner would call it a grounded operator.
/// </summary>
/// <param name="Subject">The sprite it happens to; null for a timer with none.</param>
/// <param name="Partner">The sprite that the subject must touch; null if there is no collision to arrange.</param>
internal sealed record Transition(SpriteType? Subject, SpriteType? Partner)
{
    /// <summary>The types of which it kills, hurts or transforms sprites.</summary>
    public SpriteType[] Removes { get; init; } = [];

    public SpriteType[] Makes { get; init; } = [];

    /// <summary>A third type that must be in play.</summary>
    public SpriteType? Requires { get; init; }

    /// <summary>The resource that the player gains.</summary>
    public Resource? Gains { get; init; }

    /// <summary>The resource of which the player must hold <see cref="Amount"/>.</summary>
    public Resource? Needs { get; init; }

    public int Amount { get; init; }

    /// <summary>The name whose sprites must number from <see cref="Fewest"/> to <see cref="Most"/>.</summary>
    public SpriteType? Counted { get; init; }

    public int Fewest { get; init; }

    public int Most { get; init; }

    public int Score { get; init; }

    public bool Heals { get; init; }

    /// <summary>Whether it happens at every touch, with no condition and no health to wear down first.</summary>
    public bool IsCertain { get; init; }

    /// <summary>The party to it other than <paramref name="type"/>.</summary>
    public SpriteType? Other(SpriteType type) => Subject == type ? Partner : Subject;

    public bool ChangesAnything => Removes.Length + Makes.Length > 0 || Gains is not null || Heals || Score != 0;
}
