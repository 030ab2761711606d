namespace VgdlEngine.Rules.Analysis;

/// <summary>
/// How many transitions it takes, from one inventory, to make or remove a sprite of each type. It is the additive heuristic of
/// classical planning (Bonet and Geffner 2001): places are ignored, and nothing is ever used up.
/// </summary>
internal sealed class AdditiveHeuristic
{
    /// <summary>The cost of what cannot be brought about. Any other cost is held to a tenth of it, so that sums stay below it.</summary>
    public const int Never = 10_000;

    /// <summary>The most missing sprites, or units of a resource, that add to a cost.</summary>
    public const int MostCounted = 100;

    /// <summary>The effort of a transition that the player brings about directly.</summary>
    public const int Direct = 1;

    /// <summary>The effort of one that it can only wait for, one between sprites that it cannot move, and one that kills it.</summary>
    private const int ByWaiting = 2, ByAccident = 3, Fatal = 6;

    private readonly GameAnalysis _analysis;
    private readonly Inventory _inventory;
    private readonly int[] _toGain;

    public AdditiveHeuristic(GameAnalysis analysis, Inventory inventory)
    {
        _analysis = analysis;
        _inventory = inventory;
        int[] Unknown(int length) => [.. Enumerable.Repeat(Never, length)];
        ToMake = Unknown(inventory.Counts.Length);
        ToRemove = Unknown(inventory.Counts.Length);
        _toGain = Unknown(inventory.Amounts.Length);
        Costs = Unknown(analysis.Transitions.Length);
        while (Relax())
        {
        }
    }

    /// <summary>By type id, the cost of one more sprite.</summary>
    public int[] ToMake { get; }

    /// <summary>By type id, the cost of one sprite less.</summary>
    public int[] ToRemove { get; }

    /// <summary>By transition, the cost of bringing it about.</summary>
    public int[] Costs { get; }

    /// <summary>The cost of having a sprite of this type in play; 0 if there is one.</summary>
    public int ToHave(SpriteType? type) => type is null || _inventory.Counts[type.Id] > 0 ? 0 : ToMake[type.Id];

    public int ToGain(Resource resource) => _toGain[resource.Index];

    /// <summary>How much of the resource that a transition needs the player is short of.</summary>
    public int Shortfall(Transition transition) =>
        transition.Needs is { } resource ? Math.Max(0, transition.Amount - _inventory.Amounts[resource.Index]) : 0;

    /// <summary>How far above (positive) or below (negative) the range that a transition needs its count of sprites is.</summary>
    public int Excess(Transition transition)
    {
        int count = transition.Counted?.Family.Sum(type => _inventory.Counts[type.Id]) ?? 0;
        return count > transition.Most ? count - transition.Most : Math.Min(0, count - transition.Fewest);
    }

    /// <summary>
    /// The cost of the transition itself, once all it needs is there. What the player cannot bring about directly costs more.
    /// </summary>
    public int Effort(Transition transition)
    {
        if (transition is not { Subject: { } subject, Partner: { } partner })
        {
            return transition.Makes.Any(type => _analysis.IsShot[type.Id]) ? 0
                : transition.Subject is { IsAvatar: true } ? Direct
                : ByWaiting;
        }

        if (_analysis.IsShot[subject.Id] && _analysis.IsAvatarOrShot(partner) && transition.Makes.Any(type => _analysis.IsShot[type.Id]))
            return 0;
        if (KillsAvatar(subject, partner) || KillsAvatar(partner, subject))
            return Fatal;

        return IsHandled(subject) || IsHandled(partner) ? Direct : ByAccident;
    }

    private static bool Lower(ref int cost, int offer)
    {
        bool lower = offer < cost;
        cost = Math.Min(cost, offer);
        return lower;
    }

    private bool KillsAvatar(SpriteType victim, SpriteType other) =>
        victim.IsAvatar && _analysis.Between(victim, other).HasFlag(Reaction.Kills);

    private bool IsHandled(SpriteType type) => _analysis.IsAvatarOrShot(type) || _analysis.IsMovable[type.Id];

    private bool Relax()
    {
        bool changed = false;
        for (int index = 0; index < Costs.Length; index++)
        {
            Transition transition = _analysis.Transitions[index];
            int needs = Needs(transition);
            if (needs >= Never || !Lower(ref Costs[index], Math.Min(Never / 10, needs + Effort(transition))))
                continue;

            changed = true;
            foreach (SpriteType type in transition.Makes)
                Lower(ref ToMake[type.Id], Costs[index]);
            foreach (SpriteType type in transition.Removes)
                Lower(ref ToRemove[type.Id], Costs[index]);
            if (transition.Gains is { } resource)
                Lower(ref _toGain[resource.Index], Costs[index]);
        }

        return changed;
    }

    private int Needs(Transition transition)
    {
        int cost = ToHave(transition.Subject) + ToHave(transition.Partner) + ToHave(transition.Requires);
        if (Shortfall(transition) is > 0 and var missing)
            cost += _toGain[transition.Needs!.Index] + Math.Min(missing, MostCounted) - 1;
        if (transition.Counted is { } counted && Excess(transition) is not 0 and var excess)
        {
            cost +=
                counted.Family.Min(type => excess > 0 ? ToRemove[type.Id] : ToMake[type.Id]) + Math.Min(Math.Abs(excess), MostCounted) - 1;
        }

        return cost;
    }
}
