using VgdlEngine.Rules;

namespace VgdlEngine.Simulation.Effects;

/// <summary>Effects that replace a sprite by one of another type.</summary>
internal static class TransformEffects
{
    public static void Transform(State state, Rule rule, int subject, int partner)
    {
        if (!state.At(subject).Is(SpriteFlags.Disabled))
            Become(state, rule, subject, partner, rule.Target, force: false);
    }

    /// <summary>The draw is among the whole family but the type itself, and so among its ancestors too.</summary>
    public static void ToRandomChild(State state, Rule rule, int subject, int partner)
    {
        SpriteType parent = rule.Target!;
        if (parent.Family.Length < 2)
            return;

        int drawn = state.Pick(parent.Family.Length - 1);
        SpriteType child = parent.Family[drawn < parent.Lineage.Length - 1 ? drawn : drawn + 1];
        if (child.IsPlaceable)
            Become(state, rule, subject, partner, child, force: false);
        else
            state.LogWarning();
    }

    /// <summary>Transforms the sprites of <c>stype</c> itself, dying and disabled ones too.</summary>
    public static void TransformAll(State state, Rule rule, int partner)
    {
        for (int slot = state.GroupOf(rule.Target!.Id).First; slot != 0 && !state.IsOver; slot = state.At(slot).Next)
        {
            Become(state, rule, slot, partner, rule.Other, force: true);
            if (rule.Other != rule.Target)
                continue;

            if (rule.Trigger != RuleTrigger.Edge)
                state.Fail(FaultKind.SpawnsOwnType, rule.Target);

            return;
        }
    }

    /// <summary>
    /// Whether a rule will make the type that it goes through. GVGAI throws on that, and catches it only for an edge rule.
    /// </summary>
    public static bool TripsItself(State state, Rule rule) =>
        rule.Effect == Effect.TransformToAll && rule.Other == rule.Target && state.GroupOf(rule.Target!.Id).First != 0;

    /// <summary>Turns all sprites of <c>stype</c> into <c>stype_other</c>, then the subject into <c>stype</c>.</summary>
    public static void ToSingleton(State state, Rule rule, int subject, int partner)
    {
        for (int slot = state.GroupOf(rule.Target!.Id).First; slot != 0 && !state.IsOver; slot = state.At(slot).Next)
        {
            if (Swap(state, slot, rule.Other) != 0 && rule.Other == rule.Target)
                state.Fail(FaultKind.SpawnsOwnType, rule.Target);
        }

        if (Swap(state, subject, rule.Target) is not 0 and var made && rule.Option)
        {
            state.At(made).Flags |= SpriteFlags.Oriented;
            state.At(made).Facing = state.Any(partner).Facing.Reversed;
        }
    }

    public static bool IfCount(State state, Rule rule, int subject, int partner)
    {
        if (rule.Counted is null)
        {
            state.Fail(FaultKind.UnknownSprite);
            return false;
        }

        int count = state.CountAll(rule.Counted);
        bool holds = count >= rule.Limit && count <= rule.UpperLimit;
        if (holds || rule.HasOther)
            Become(state, rule, subject, partner, holds ? rule.Target : rule.Other, force: true);

        return holds;
    }

    /// <summary>The usual transformation: health carries over, and so does the direction if the new type has none.</summary>
    private static void Become(State state, Rule rule, int slot, int partner, SpriteType? type, bool force)
    {
        int made = SpawnEffects.SpawnOn(state, type, slot, force);
        if (made == 0)
            return;

        ref Sprite old = ref state.At(slot), young = ref state.At(made);
        if (rule.Option || (young.Is(SpriteFlags.Oriented) && old.Is(SpriteFlags.Oriented) && young.Facing.IsNone))
            young.Facing = old.Facing;

        young.Health = old.Health;
        Succeed(state, slot, made);
        ResourceEffects.RemovePartner(state, rule, partner);
    }

    /// <summary>The transformation of <c>transformToSingleton</c>: the direction always carries over, and health does not.</summary>
    private static int Swap(State state, int slot, SpriteType? type)
    {
        int made = SpawnEffects.SpawnOn(state, type, slot);
        if (made == 0)
            return 0;

        if (state.At(made).Is(SpriteFlags.Oriented) && state.At(slot).Is(SpriteFlags.Oriented))
            state.At(made).Facing = state.At(slot).Facing;

        Succeed(state, slot, made);
        return made;
    }

    /// <summary>
    /// Hands on the last box, the resources and, between avatars, the player. An avatar that becomes no avatar is killed.
    /// </summary>
    private static void Succeed(State state, int slot, int made)
    {
        ref Sprite old = ref state.At(slot), young = ref state.At(made);
        young.Last = old.Last;
        state.MarksOf(made).Moved |= 1UL << made;
        if (old.Note != 0)
        {
            foreach (Resource resource in state.Board.Game.Resources)
                state.Gain(made, resource, state.Amount(old, resource));
        }

        if (state.TypeOf(old).IsAvatar && state.TypeOf(young).IsAvatar)
        {
            state.HandControlTo(made);
            state.Remove(slot);
        }
        else
        {
            state.Kill(slot);
        }
    }
}
