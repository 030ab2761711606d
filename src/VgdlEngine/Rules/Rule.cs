namespace VgdlEngine.Rules;

/// <summary>What sets a rule off.</summary>
public enum RuleTrigger
{
    /// <summary>The subject overlaps the partner.</summary>
    Collision,

    /// <summary>The subject is not wholly on the screen (<c>EOS</c>).</summary>
    Edge,

    /// <summary>A timer runs out (<c>TIME</c>, or one that <c>addTimer</c> started).</summary>
    Time,
}

/// <summary>One effect for one pair of names. A line of the <c>InteractionSet</c> with several partners gives several rules.</summary>
public sealed class Rule
{
    internal Rule(int line, string effectName)
    {
        Line = line;
        EffectName = effectName;
    }

    /// <summary>The line that declares it.</summary>
    public int Line { get; }

    /// <summary>The effect as VGDL spells it, such as <c>killSprite</c>.</summary>
    public string EffectName { get; }

    /// <summary>What sets it off.</summary>
    public RuleTrigger Trigger { get; internal set; }

    /// <summary>The first name, whose sprites the effect mostly acts on; null for a timer that has none.</summary>
    public SpriteType? Subject { get; internal set; }

    /// <summary>The second name of a collision.</summary>
    public SpriteType? Partner { get; internal set; }

    /// <summary>The points it gives when its condition, if it has one, holds.</summary>
    public int ScoreChange { get; internal set; }

    /// <summary>Every type that its parameters name.</summary>
    public IReadOnlyList<SpriteType> References { get; internal set; } = [];

    /// <summary>Its index among all rules of the game, the delayed ones too.</summary>
    internal int Id { get; set; }

    internal Effect Effect { get; set; }

    internal EffectTraits Traits { get; set; }

    internal bool IsEnabled { get; set; }

    internal int Repeat { get; set; }

    /// <summary>The points when the condition fails; for <c>subtractHealthPoints</c>, when it kills.</summary>
    internal int ScoreOtherwise { get; set; }

    /// <summary>Whether it does more than score after each run: change counters, or log a bad score.</summary>
    internal bool HasAftermath { get; set; }

    /// <summary>Whether it only puts its subject back where it was, with no score.</summary>
    internal bool IsPlainStepBack =>
        this is { Effect: Effect.StepBack, Option: false, ScoreChange: 0, HasAftermath: false, Traits: EffectTraits.NeedsSubject };

    /// <summary>
    /// Its <c>applyScore</c>, for an effect with a condition: whether it counts as having held before it is first tested.
    /// </summary>
    internal bool HeldAtFirst { get; set; } = true;

    /// <summary>Its line's bit in a state's record of which conditions held last time; 0 if that never matters.</summary>
    internal ulong VerdictBit { get; set; }

    internal bool HasBadScore { get; set; }

    internal int[] Counts { get; set; } = [];

    internal int[] CountsOtherwise { get; set; } = [];

    /// <summary>The type to make, to kill or to change: <c>stype</c>.</summary>
    internal SpriteType? Target { get; set; }

    /// <summary>
    /// The second type of an effect that has two: <c>stypeTo</c>, <c>stype_other</c>, <c>estype</c> or <c>spawnPoint</c>.
    /// </summary>
    internal SpriteType? Other { get; set; }

    internal bool HasOther { get; set; }

    internal SpriteType? Counted { get; set; }

    internal SpriteType?[] Exempt { get; set; } = [];

    /// <summary>The resource it tests or changes.</summary>
    internal Resource Resource { get; set; } = new(0, null);

    internal int Value { get; set; }

    internal int Limit { get; set; }

    internal int UpperLimit { get; set; }

    internal double Amount { get; set; }

    internal double Probability { get; set; }

    internal Direction Side { get; set; }

    /// <summary>Whether the partner is removed too: <c>killSecond</c>, or <c>killResource</c> of <c>changeResource</c>.</summary>
    internal bool KillsPartner { get; set; }

    /// <summary>The effect's one further switch, such as <c>pixelPerfect</c>; <see cref="EffectTable"/> says which.</summary>
    internal bool Option { get; set; }

    /// <summary>The effect that <c>shieldFrom</c> keeps off.</summary>
    internal string ShieldedEffect { get; set; } = "";

    /// <summary>For <c>shieldFrom</c>: by the type of the shielded sprite, the rules that are switched off.</summary>
    internal int[][] Shields { get; set; } = [];

    /// <summary>What <c>addTimer</c> runs later.</summary>
    internal Rule? Delayed { get; set; }

    internal int Period { get; set; }

    internal int FirstTick { get; set; }

    internal bool Repeats { get; set; }

    internal Rule For(RuleTrigger trigger, SpriteType? subject, SpriteType? partner)
    {
        var rule = (Rule)MemberwiseClone();
        rule.Trigger = trigger;
        rule.Subject = subject;
        rule.Partner = partner;
        return rule;
    }

    /// <summary>The rule much as VGDL writes it.</summary>
    public override string ToString() =>
        $"{Subject} {Trigger switch { RuleTrigger.Edge => "EOS", RuleTrigger.Time => "TIME", _ => Partner?.Name }} > {EffectName}";
}
