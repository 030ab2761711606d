namespace VgdlEngine.Rules;

/// <summary>The collision rules written for one pair of names, in the order they run.</summary>
internal sealed class RulePair(SpriteType subject, SpriteType partner, Rule[] rules, int typeCount)
{
    public Rule[] Rules { get; } = rules;

    public SpriteType[] Subjects { get; } = [.. subject.Family.Where(type => type.IsPlaceable)];

    public TypeSet Partners { get; } = new(partner.Family, typeCount);

    /// <summary>Whether a subject learns from these rules that it stands on something solid, even without touching it.</summary>
    public bool FindsGround { get; } = subject.Family.Any(type => type.FeelsGround) && partner.Family.Any(type => type.IsSolid);

    /// <summary>
    /// Whether it has a pair bit to itself and is just a step back from fixtures, with no score: the commonest rule of all.
    /// </summary>
    public bool IsPlainBump { get; private set; }

    public bool HasBatch { get; } = rules.Any(rule => rule.Traits.HasFlag(EffectTraits.Batch));

    /// <summary>Whether other pairs have the same pair bit.</summary>
    public bool SharesBit { get; private set; }

    /// <summary>The id of the one type of its subjects, if nothing else about the pair needs special care; otherwise -1.</summary>
    public int OnlySubject { get; private set; } = -1;

    /// <summary>Completes it, once the types' layouts are known.</summary>
    public void Seal(bool sharesBit)
    {
        SharesBit = sharesBit;
        bool simple = !sharesBit && !FindsGround && !HasBatch && Rules.All(rule => rule is { Repeat: 1, Effect: not Effect.ShieldFrom });
        OnlySubject = simple && Subjects.Length == 1 ? Subjects[0].Id : -1;
        IsPlainBump = Partners.Seal().TypeBits == 0 && !sharesBit && Rules is [{ IsPlainStepBack: true }];
    }
}
