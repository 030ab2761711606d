namespace VgdlEngine.Rules.Analysis;

/// <summary>
/// Finds what each type needs first, by going back through the rules: the key to a door, the switch for the form that can push a box,
/// the cannon whose beam breaks a barrier and the mirror that turns that beam. The answers are types that a level places, or shots.
/// </summary>
internal sealed class KeyReader(RuleGraph graph, RoleReader roles)
{
    private readonly HashSet<SpriteType> _placed = [.. graph.Placed];
    private readonly HashSet<SpriteType> _firstForms = [.. graph.Stacks.SelectMany(stack => stack).Where(type => type.IsAvatar)];
    private readonly HashSet<SpriteType> _shots = [.. graph.Forms.SelectMany(form => form.Produces)];

    public SpriteType[] KeysOf(SpriteType type)
    {
        IEnumerable<SpriteType> direct = _shots.Contains(type) ? Ammunition(type) : ToRemove(type).Concat(ToPass(type)).Concat(ToUse(type));
        return [.. Closure.Of(direct, Sources).Where(key => key != type && IsKey(key))];
    }

    /// <summary>The types that a level places, or shots, from which a sprite of this type comes.</summary>
    public SpriteType[] OriginsOf(SpriteType type) => [.. Closure.Of([type], Sources).Where(IsKey)];

    private bool IsKey(SpriteType type) =>
        _shots.Contains(type) || (_placed.Contains(type) && !roles.IsWall(type) && roles.RoleOf(type) != SpriteRole.Floor);

    /// <summary>The other sprites that take part in removing it. What happens to threats and wards by accident is no key.</summary>
    private IEnumerable<SpriteType> ToRemove(SpriteType type)
    {
        bool mustGo = graph.SelfAndSpawned(type).Any(roles.IsGoal) && !roles.IsWanted(type);
        if (!mustGo && roles.RoleOf(type) is not (SpriteRole.Gate or SpriteRole.Item or SpriteRole.Wall))
            return [];

        return from member in mustGo ? graph.SelfAndSpawned(type).Where(roles.IsGoal) : [type]
               from removal in graph.Removing(member)
               where removal.Score >= 0 && !removal.Makes.Any(roles.IsFatal)
               from needed in Requirements(removal, member)
               where mustGo || !_firstForms.Contains(needed)
               select needed;
    }

    /// <summary>The forms, resources and shields with which the avatar can cross or push it.</summary>
    private IEnumerable<SpriteType> ToPass(SpriteType type)
    {
        SpriteType[] passing =
        [
            .. graph.Forms.Where(form =>
                form.Behaviour != Behaviour.MissileAvatar && (graph.Analysis.Between(form, type) & Reaction.Bars) == 0),
        ];
        IEnumerable<SpriteType> forms = passing.Length < graph.Forms.Length && !Motion.Moves(type) ? passing : [];
        Rule[] rules = [.. graph.Forms.SelectMany(graph.RulesOn)];
        IEnumerable<SpriteType> supplies =
            rules.Where(rule => rule.Effect == Effect.KillIfHasLess && type.IsA(rule.Partner ?? rule.Subject!))
                .SelectMany(rule => Givers(rule.Resource));
        IEnumerable<SpriteType> shields =
            rules.Where(rule => rule.Effect == Effect.ShieldFrom && graph.SelfAndSpawned(type).Intersect(graph.Members(rule.Target)).Any())
                .SelectMany(rule => graph.Members(rule.Partner));
        return forms.Concat(supplies).Concat(shields);
    }

    /// <summary>A portal needs its exit, and what is turned by a shot or a lever needs those.</summary>
    private IEnumerable<SpriteType> ToUse(SpriteType type)
    {
        IEnumerable<SpriteType> exits = roles.RoleOf(type) == SpriteRole.Portal ? graph.Members(type.Target) : [];
        IEnumerable<Transition> turns = graph.Removing(type)
            .Where(change => change.Makes.Any(made => made.Lineage.Intersect(type.Lineage).Any()) && !roles.IsPushable(type));
        return exits.Concat(turns.Where(turn => graph.Analysis.IsAvatarOrShot(turn.Subject) || graph.Analysis.IsAvatarOrShot(turn.Partner))
            .SelectMany(turn => Requirements(turn, type)));
    }

    private IEnumerable<SpriteType> Ammunition(SpriteType shot)
    {
        SpriteType[] armed = [.. graph.Forms.Where(form => form.Produces.Contains(shot))];
        return armed.SelectMany(form => form.Ammo).SelectMany(Givers).Concat(armed.Any(_firstForms.Contains) ? [] : armed);
    }

    /// <summary>What a transition takes besides the type itself. A form counts only if the others cannot do the same.</summary>
    private IEnumerable<SpriteType> Requirements(Transition transition, SpriteType type)
    {
        SpriteType[] parties = [.. new[] { transition.Subject, transition.Partner }.OfType<SpriteType>()];
        bool AnyFormWillDo() =>
            graph.Forms.All(form => graph.Involving(form).Any(twin => twin.Other(form) == parties.FirstOrDefault(party => !party.IsAvatar)
                && twin.Makes.SequenceEqual(transition.Makes) && twin.Removes.Contains(type) == transition.Removes.Contains(type)));
        IEnumerable<SpriteType> needed = parties.Where(party => party != type && !(party.IsAvatar && AnyFormWillDo()));
        return needed.Concat(parties.SelectMany(Guides)).Concat(transition.Needs is { } resource ? Givers(resource) : []);
    }

    /// <summary>What turns or carries a sprite that cannot steer.</summary>
    private IEnumerable<SpriteType> Guides(SpriteType type) => Motion.Moves(type) && !Motion.Steers(type)
        ? graph.RulesOn(type)
            .Where(rule => rule.Effect is Effect.AttractGaze or Effect.PullWithIt)
            .SelectMany(rule => graph.Members(rule.Partner))
            .Where(guide => !guide.IsAvatar)
        : [];

    private IEnumerable<SpriteType> Givers(Resource resource) =>
        from transition in graph.Transitions
        where transition.Gains == resource
        from party in new[] { transition.Subject, transition.Partner }.OfType<SpriteType>()
        where !party.IsAvatar
        select party;

    /// <summary>What takes part in making a type. A piece that levels place needs no maker, unless a spawner supplies it.</summary>
    private IEnumerable<SpriteType> Sources(SpriteType type)
    {
        if (_shots.Contains(type) || roles.IsWall(type) || graph.IsUnderlay(type))
            return [];

        IEnumerable<Transition> makings =
            graph.Making(type).Where(making => making.Score >= 0 && (making.Partner is null || !_placed.Contains(type)));
        return makings.SelectMany(making => Requirements(making, type))
            .Where(source => !source.IsAvatar || !(type.IsAvatar || _firstForms.Contains(source)));
    }
}
