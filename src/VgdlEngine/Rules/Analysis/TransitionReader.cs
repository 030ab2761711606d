namespace VgdlEngine.Rules.Analysis;

/// <summary>
/// Lists all that can make or remove a sprite in a game. The list errs on the side of too much,
/// so whatever it offers no way to reach cannot happen.
/// </summary>
internal static class TransitionReader
{
    public static IEnumerable<Transition> Read(Game game) =>
        game.Types.Where(type => type.IsPlaceable).SelectMany(OfType).Concat(game.Rules.Where(rule => rule.IsEnabled).SelectMany(OfRule))
            .Where(transition => transition.ChangesAnything);

    /// <summary>The types that a name in a rule can mean; for no name, just null.</summary>
    public static IEnumerable<SpriteType?> Meaning(SpriteType? name) => name is null ? new SpriteType?[1] : Members(name);

    public static SpriteType[] Members(SpriteType? name) => [.. (name?.Family ?? []).Where(type => type.IsPlaceable).Distinct()];

    private static SpriteType[] Only(params SpriteType?[] types) => [.. types.OfType<SpriteType>().Where(type => type.IsPlaceable)];

    private static IEnumerable<Transition> OfType(SpriteType type)
    {
        if (type.TimeToLive >= 0 || type.Total > 0 || type.Behaviour is Behaviour.Flicker or Behaviour.Spreader)
            yield return new Transition(type, null) { Removes = [type] };

        for (int i = 0; i < type.Spawns.Length; i++)
        {
            yield return new Transition(type, null)
            {
                Makes = Only(type.Spawns[i]),
                Needs = type.Ammo.ElementAtOrDefault(i),
                Amount = type.MinAmmo + 1,
            };
        }
    }

    private static IEnumerable<Transition> OfRule(Rule rule) =>
        from acting in new[] { rule.Delayed ?? rule }
        let targets = Members(acting.Target)
        from subject in Meaning(rule.Subject)
        from partner in Meaning(rule.Partner)
        from transition in Outcomes(acting, targets, new Transition(subject, partner) { Score = rule.ScoreChange })
        select rule.KillsPartner ? transition with { Removes = [.. transition.Removes, .. Only(partner)] } : transition;

    private static Transition[] Outcomes(Rule rule, SpriteType[] targets, Transition touch)
    {
        SpriteType[] subject = Only(touch.Subject);
        SpriteType[] target = Only(rule.Target);
        SpriteType[] other = Only(rule.Other);
        Transition Holding(SpriteType? holder, Transition transition, int amount) =>
            holder is { IsAvatar: true } ? transition with { Needs = rule.Resource, Amount = amount } : transition;
        Resource? Gain(SpriteType? holder, Resource? resource) => holder is { IsAvatar: true } ? resource : null;

        return rule.Effect switch
        {
            Effect.KillSprite or Effect.KillIfAlive => [touch with { Removes = subject, IsCertain = true }],
            Effect.KillBoth => [touch with { Removes = Only(touch.Subject, touch.Partner), IsCertain = true }],
            Effect.KillAll => [touch with { Removes = target, Requires = rule.Target, IsCertain = true }],
            Effect.KillIfHasMore => [Holding(touch.Subject, touch with { Removes = subject }, rule.Limit)],
            Effect.KillIfOtherHasMore => [Holding(touch.Partner, touch with { Removes = subject }, rule.Limit)],
            Effect.KillIfFromAbove or Effect.KillIfFrontal or Effect.KillIfNotFrontal or Effect.KillIfFast or Effect.KillIfSlow
                or Effect.KillIfNotUpright or Effect.KillIfHasLess => [touch with { Removes = subject }],
            Effect.TeleportToExit when touch.Subject is { IsAvatar: false } => [touch with { Removes = subject }],
            Effect.SubtractHealthPoints => [touch with { Removes = [.. targets, .. subject] }],
            Effect.AddHealthPoints or Effect.AddHealthPointsToMax =>
                [touch with { Heals = touch.Subject is { IsAvatar: true } && rule.Value > 0 }],
            Effect.CollectResource =>
                [touch with { Removes = rule.Option ? subject : [], Gains = Gain(touch.Partner, touch.Subject?.Resource) }],
            Effect.CollectResourceIfHeld =>
                [
                    Holding(
                        touch.Partner,
                        touch with { Removes = rule.Option ? subject : [], Gains = Gain(touch.Partner, touch.Subject?.Resource) },
                        rule.Value),
                ],
            Effect.ChangeResource => [touch with { Gains = rule.Value > 0 ? Gain(touch.Subject, rule.Resource) : null }],
            Effect.CloneSprite => [touch with { Makes = subject }],
            Effect.SpawnIfHasMore => [Holding(touch.Subject, touch with { Makes = target }, rule.Limit)],
            Effect.SpawnIfCounterSubTypes => [touch with { Makes = [.. target, .. other] }],
            Effect.Spawn or Effect.SpawnIfHasLess or Effect.SpawnBehind or Effect.SpawnBeside or Effect.UpdateSpawnType =>
                [touch with { Makes = target }],
            Effect.TransformTo => [touch with { Removes = subject, Makes = target, IsCertain = true }],
            Effect.TransformToRandomChild => [touch with { Removes = subject, Makes = targets }],
            Effect.TransformToAll => [touch with { Removes = target, Makes = other, Requires = rule.Target }],
            Effect.TransformToSingleton =>
                [touch with { Removes = subject, Makes = target }, touch with { Removes = target, Makes = other, Requires = rule.Target }],
            Effect.TransformIfCount =>
            [
                touch with { Removes = subject, Makes = target, Counted = rule.Counted, Fewest = rule.Limit, Most = rule.UpperLimit },
                touch with { Removes = rule.HasOther ? subject : [], Makes = other, Score = 0 },
            ],
            _ => [touch],
        };
    }
}
