using VgdlEngine.Rules;

namespace VgdlEngine.Simulation.Effects;

/// <summary>Effects on resources, health and the score.</summary>
internal static class ResourceEffects
{
    /// <summary>
    /// The partner picks the subject up. <c>collectResource</c> takes what fits; <c>collectResourceIfHeld</c> all or nothing.
    /// </summary>
    public static bool Collect(State state, Rule rule, int subject, int partner)
    {
        SpriteType type = state.TypeOf(state.At(subject));
        if (!type.IsResource)
            return EffectDispatch.LastVerdict(state, rule);

        if (type.Resource is not { } resource)
        {
            state.Fail(FaultKind.NotAResource, type);
            return false;
        }

        int room = resource.Limit - state.Amount(state.At(partner), resource);
        if (rule.Effect == Effect.CollectResource)
        {
            if (room > 0)
                state.Gain(partner, resource, Math.Min(type.Value, room));
            if (room > 0 && rule.Option)
                state.Remove(subject);

            return room > 0;
        }

        if (state.Amount(state.At(partner), rule.Resource) < rule.Value)
            return false;
        if (type.Value <= room)
            state.Gain(partner, resource, type.Value);
        if (rule.Option)
            state.Remove(subject);

        return type.Value <= room;
    }

    public static bool Change(State state, Rule rule, int subject, int partner)
    {
        if (rule.Resource.Type is null)
            state.Fail(FaultKind.UnknownSprite);
        if (state.Amount(state.At(subject), rule.Resource) + rule.Value > rule.Resource.Limit)
            return false;

        state.Gain(subject, rule.Resource, rule.Value);
        RemovePartner(state, rule, partner);
        return true;
    }

    /// <summary><c>addHealthPoints</c> does nothing if health would reach its limit; <c>addHealthPointsToMax</c> stops there.</summary>
    public static bool Heal(State state, Rule rule, int subject, int partner)
    {
        ref Sprite sprite = ref state.At(subject);
        int limit = state.TypeOf(sprite).HealthLimit;
        if (rule.Effect == Effect.AddHealthPoints && sprite.Health + rule.Value >= limit)
            return false;

        sprite.Health = Math.Min(limit, sprite.Health + rule.Value);
        if (rule.KillsPartner && partner != 0)
            state.Kill(partner);

        return true;
    }

    /// <summary>
    /// Hurts the subject or, with <c>stype</c>, the oldest sprite of the last type of that family. Returns false if it kills.
    /// </summary>
    public static bool Hurt(State state, Rule rule, int subject)
    {
        foreach (SpriteType type in rule.Target?.Family ?? [])
            subject = state.GroupOf(type.Id).First is not 0 and var first ? first : subject;

        if (subject == 0)
        {
            if (rule.Target is null)
                state.LogWarning();
            else
                state.Fail(FaultKind.MissingSprite);

            return true;
        }

        bool survives = (state.At(subject).Health -= rule.Value) > rule.Limit;
        if (!survives)
            state.Kill(subject);

        return survives;
    }

    public static void RemoveScore(State state, Rule rule, int subject, int partner)
    {
        int slot = rule.Target is null ? subject : state.GroupOf(rule.Target.Id).First;
        for (; slot != 0 && state.TypeOf(state.At(slot)).IsAvatar; slot = rule.Target is null ? 0 : state.At(slot).Next)
        {
            state.Globals.Score = slot == state.Globals.Player ? 0 : state.Globals.Score;
            RemovePartner(state, rule, partner);
        }
    }

    public static void RemovePartner(State state, Rule rule, int partner)
    {
        if (rule.KillsPartner && partner != 0)
            state.Remove(partner);
    }
}
