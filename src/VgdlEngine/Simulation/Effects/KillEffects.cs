using VgdlEngine.Rules;

namespace VgdlEngine.Simulation.Effects;

/// <summary>Effects that kill.</summary>
internal static class KillEffects
{
    public static void KillBoth(State state, int subject, int partner)
    {
        state.Kill(subject);
        state.Kill(partner);
    }

    /// <summary>Kills the sprites of the type itself, not those of the types below it.</summary>
    public static void KillAll(State state, Rule rule)
    {
        Group group = state.GroupOf(rule.Target!.Id);
        state.Scratch.Work += group.Count;
        for (int slot = group.First; slot != 0; slot = state.At(slot).Next)
            state.Kill(slot);
    }

    /// <summary>All the <c>killIf</c> effects. Four of them score even when they do not kill.</summary>
    public static bool KillIf(State state, Rule rule, int subject, int partner)
    {
        bool kills = Holds(state, rule, subject, partner);
        if (kills)
            state.Kill(subject);
        if (kills && rule is { Effect: Effect.KillIfOtherHasMore, Option: true })
            state.Gain(partner, rule.Resource, -rule.Limit);

        return kills || (rule.Traits & EffectTraits.Conditional) == 0;
    }

    private static bool Holds(State state, Rule rule, int subject, int partner)
    {
        ref readonly Sprite sprite = ref state.At(subject);
        ref readonly Sprite other = ref state.Any(partner);
        return rule.Effect switch
        {
            Effect.KillIfAlive => !other.Is(SpriteFlags.Dying),
            Effect.KillIfFromAbove => Physics.ComesDownOn(other, sprite),
            Effect.KillIfFrontal => sprite.Displacement.IsNone || MeetHeadOn(sprite, other),
            Effect.KillIfNotFrontal => sprite.Displacement.IsNone || !MeetHeadOn(sprite, other),
            Effect.KillIfFast => RelativeSpeed(state, sprite, other) > rule.Amount,
            Effect.KillIfSlow => RelativeSpeed(state, sprite, other) < rule.Amount,
            Effect.KillIfNotUpright => !IsUpright(subject == state.Globals.Player ? state.Globals.Rotation : state.TypeOf(sprite).Rotation),
            Effect.KillIfHasMore => state.Amount(sprite, rule.Resource) >= rule.Limit,
            Effect.KillIfHasLess => state.Amount(sprite, rule.Resource) <= rule.Limit,
            _ => state.Amount(other, rule.Resource) >= rule.Limit,
        };
    }

    private static bool MeetHeadOn(in Sprite a, in Sprite b) => a.Displacement.Normalised().Is(b.Displacement.Normalised().Reversed);

    // Between two sprites that can both move, GVGAI compares their directions and not their speeds.
    private static double RelativeSpeed(State state, in Sprite a, in Sprite b) =>
        state.TypeOf(a).IsStatic ? b.Speed
        : state.TypeOf(b).IsStatic ? a.Speed
        : new Direction(a.Facing.X - b.Facing.X, a.Facing.Y - b.Facing.Y).Length;

    // Straight up is three quarters of a turn, 4.71.
    private static bool IsUpright(double rotation) => (rotation + Math.Tau) % Math.Tau is > 4.4 and < 5;
}
