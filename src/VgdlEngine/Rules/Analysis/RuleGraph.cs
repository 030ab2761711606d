namespace VgdlEngine.Rules.Analysis;

/// <summary>
/// The types that a level can bring into play, and what can happen between them. Names that only group others are left out.
/// </summary>
internal sealed class RuleGraph
{
    private readonly ILookup<SpriteType, Transition> _involving;
    private readonly ILookup<SpriteType, Transition> _removing;
    private readonly ILookup<SpriteType, Transition> _making;
    private readonly ILookup<SpriteType, Rule> _onSubject;
    private readonly ILookup<SpriteType, Rule> _onPartner;
    private readonly HashSet<SpriteType> _named;
    private readonly HashSet<SpriteType> _underlays;
    private readonly Dictionary<SpriteType, SpriteType[]> _selfAndSpawneds;

    public RuleGraph(Game game)
    {
        Game = game;
        Analysis = game.Analysis;
        Rule[] rules = [.. game.Rules.Where(rule => rule.IsEnabled)];
        _onSubject = ByMember(rules, rule => rule.Subject);
        _onPartner = ByMember(rules, rule => rule.Partner);
        _named = [.. NamesUsed(game).OfType<SpriteType>().Distinct().SelectMany(name => name.Family)];

        // Every game has a built-in w and A. They count only if the game declares their sprites or has rules for them.
        Stacks =
        [
            .. game.Mapping.Values.Where(stack =>
                stack.All(type => (type.Line > 0 || _named.Contains(type)) && (!type.IsAvatar || type.Layout.Rank > 0))),
        ];
        Placed =
            [.. Stacks.Where(stack => !stack.Any(type => type.IsAvatar)).SelectMany(stack => stack).Distinct().OrderBy(type => type.Id)];
        Types = [.. Reachable(Stacks.SelectMany(stack => stack)).OrderBy(type => type.Id)];
        Forms = [.. Types.Where(type => type.IsAvatar)];

        HashSet<SpriteType?> inPlay = [null, .. Types];
        Transitions =
            [.. Analysis.Transitions.Where(transition => inPlay.Contains(transition.Subject) && inPlay.Contains(transition.Partner))];
        _involving = ByType(transition => [transition.Subject, transition.Partner]);
        _removing = ByType(transition => transition.Removes);
        _making = ByType(transition => transition.Makes);
        _underlays = FindUnderlays();
        _selfAndSpawneds = Types.ToDictionary(type => type, type => Closure.Of([type], Offspring).ToArray());
    }

    public Game Game { get; }

    public GameAnalysis Analysis { get; }

    /// <summary>What each usable level character places.</summary>
    public IReadOnlyList<SpriteType>[] Stacks { get; }

    /// <summary>The types that some character places without an avatar.</summary>
    public SpriteType[] Placed { get; }

    /// <summary>All that can be in play: placed, or made by what is.</summary>
    public SpriteType[] Types { get; }

    /// <summary>The avatars among them.</summary>
    public SpriteType[] Forms { get; }

    public Transition[] Transitions { get; }

    /// <summary>The transitions in which it is the subject or the partner.</summary>
    public IEnumerable<Transition> Involving(SpriteType type) => _involving[type];

    public IEnumerable<Transition> Removing(SpriteType type) => _removing[type];

    public IEnumerable<Transition> Making(SpriteType type) => _making[type];

    /// <summary>The collisions between it and an avatar.</summary>
    public IEnumerable<Transition> Touches(SpriteType type) =>
        Involving(type).Where(transition => transition.Other(type) is { IsAvatar: true });

    public IEnumerable<Rule> RulesOn(SpriteType subject) => _onSubject[subject];

    public IEnumerable<Rule> RulesAgainst(SpriteType partner) => _onPartner[partner];

    public IEnumerable<Rule> Rules(SpriteType subject, SpriteType partner) =>
        RulesOn(subject).Where(rule => rule.Partner is { } name && partner.IsA(name));

    /// <summary>The types in play that a name stands for.</summary>
    public IEnumerable<SpriteType> Members(SpriteType? name) => name is null ? [] : Types.Where(type => type.IsA(name));

    /// <summary>Itself, what it spawns or drops as it goes, and what those do in turn.</summary>
    public SpriteType[] SelfAndSpawned(SpriteType type) => _selfAndSpawneds.GetValueOrDefault(type) ?? [type];

    /// <summary>Whether it does nothing, and no rule, termination or other sprite names it.</summary>
    public bool IsInert(SpriteType type) => !_named.Contains(type) && !type.IsAvatar && !Motion.Moves(type) && type.Produces.Count == 0;

    /// <summary>Whether some character is another character's sprites, this among them, with something on top.</summary>
    public bool IsUnderlay(SpriteType type) => _underlays.Contains(type);

    /// <summary>Whether it neither moves, nor is pushed, nor spawns.</summary>
    public bool IsStill(SpriteType type) =>
        !type.IsAvatar && !Motion.Moves(type) && type.Produces.Count == 0 && !Analysis.IsPushable[type.Id];

    /// <summary>Some types, and all that can come of them wherever they stand.</summary>
    public HashSet<SpriteType> Reachable(IEnumerable<SpriteType> placed)
    {
        HashSet<SpriteType> found = [.. placed];
        bool Has(SpriteType? type) => type is null || found.Contains(type);
        for (int before = -1; before < found.Count;)
        {
            before = found.Count;
            foreach (Transition transition in Analysis.Transitions)
            {
                if (transition.Makes.Length > 0 && Has(transition.Subject) && Has(transition.Partner) && Has(transition.Requires))
                    found.UnionWith(transition.Makes.Where(type => type.IsLeaf || transition.Makes.Length == 1));
            }
        }

        return found;
    }

    private static IEnumerable<SpriteType?> NamesUsed(Game game) =>
        game.Rules.SelectMany(rule => rule.References.Append(rule.Subject).Append(rule.Partner))
            .Concat(game.Terminations.SelectMany(termination => termination.Counted))
            .Concat(game.Types.SelectMany(type => type.References));

    private static ILookup<SpriteType, Rule> ByMember(Rule[] rules, Func<Rule, SpriteType?> name) =>
        (from rule in rules
         from type in name(rule)?.Family ?? []
         where type.IsA(name(rule)!)
         select (type, rule)).ToLookup(pair => pair.type, pair => pair.rule);

    private ILookup<SpriteType, Transition> ByType(Func<Transition, SpriteType?[]> types) =>
        (from transition in Transitions
         from type in types(transition).OfType<SpriteType>().Distinct()
         select (type, transition)).ToLookup(pair => pair.type, pair => pair.transition);

    private HashSet<SpriteType> FindUnderlays()
    {
        bool LiesUnder(IReadOnlyList<SpriteType> lower, IReadOnlyList<SpriteType> upper) =>
            lower.Count < upper.Count && lower.All(upper.Contains);
        IEnumerable<SpriteType> ofBareFloors =
            Stacks.Where(lower => lower.All(IsStill) && Stacks.Any(upper => LiesUnder(lower, upper))).SelectMany(stack => stack);

        // A floor may have no character of its own. It then shows by lying under most of the others.
        IEnumerable<SpriteType> common = Stacks.Where(stack => stack.Count > 1).SelectMany(stack => stack).CountBy(type => type)
            .Where(entry => entry.Value > 1 && 2 * entry.Value > Stacks.Length && IsStill(entry.Key)).Select(entry => entry.Key);
        return [.. ofBareFloors, .. common];
    }

    /// <summary>What it makes unaided. A box that changes with the floor under it does so only when it is pushed.</summary>
    private IEnumerable<SpriteType> Offspring(SpriteType type) => type.IsAvatar || IsUnderlay(type) ? [] :
        from transition in Involving(type)
        where transition.Subject == type
            && (transition.Partner is null || (IsUnderlay(transition.Partner) && !Analysis.IsPushable[type.Id]))
        from made in transition.Makes
        where !made.IsAvatar && transition.Requires is null
        select made;
}
