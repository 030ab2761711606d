using System.Runtime.CompilerServices;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation.Effects;

/// <summary>Runs a rule on a subject and a partner, given by their slots (0 for none), and does the scoring.</summary>
internal static class EffectDispatch
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Run(State state, Rule rule, int subject, int partner)
    {
        bool held = Apply(state, rule, subject, partner);
        state.Globals.Score += held ? rule.ScoreChange : rule.ScoreOtherwise;
        if (rule.HasAftermath)
            Aftermath(state, rule, held, 1);
        if (state.Scratch.Log is not null && partner != 0)
            Record(state, subject, partner);

        state.Scratch.Observer?.Ran(rule, subject, partner, held);
    }

    /// <summary>Runs a rule on all the partners at once. Only the two wall effects know how to; any other does nothing.</summary>
    public static void RunBatch(State state, Rule rule, int subject, Span<int> partners)
    {
        int times = rule.Effect is Effect.WallBounce or Effect.WallReverse ? WallEffects.Rebound(state, rule, subject, partners) : 0;
        state.Globals.Score += rule.ScoreChange * times;
        if (rule.HasAftermath)
            Aftermath(state, rule, true, times);

        for (int i = 0; state.Scratch.Log is not null && i < partners.Length; i++)
            Record(state, subject, partners[i]);
    }

    /// <summary>Applies the effect alone. Returns false if it has a condition and that did not hold.</summary>
    public static bool Apply(State state, Rule rule, int subject, int partner)
    {
        state.Scratch.Work++;
        if (partner == 0 && LacksSprite(state, rule, subject))
            return LastVerdict(state, rule);

        switch (rule.Effect)
        {
            case Effect.StepBack: MovementEffects.StepBack(state, rule, subject, partner); break;
            case Effect.UndoAll: MovementEffects.UndoAll(state, rule); break;
            case Effect.TurnAround: MovementEffects.TurnAround(state, subject); break;
            case Effect.ReverseDirection: state.At(subject).Facing = state.At(subject).Facing.Reversed; break;
            case Effect.FlipDirection: state.At(subject).Facing = Direction.Of(state.PickArrow()); break;
            case Effect.WrapAround: MovementEffects.WrapAround(state, rule, subject); break;
            case Effect.BounceForward: MovementEffects.BounceForward(state, subject, partner); break;
            case Effect.PullWithIt: MovementEffects.PullWithIt(state, rule, subject, partner); break;
            case Effect.TeleportToExit: MovementEffects.TeleportToExit(state, subject, partner); break;
            case Effect.AttractGaze: MovementEffects.AttractGaze(state, rule, subject, partner); break;
            case Effect.Align: MovementEffects.Align(state, rule, subject, partner); break;
            case Effect.HalfSpeed: state.At(subject).Speed *= 0.5; break;
            case Effect.WaterPhysics: state.At(subject).Flags |= SpriteFlags.InWater; break;
            case Effect.IncreaseSpeedToAll or Effect.DecreaseSpeedToAll or Effect.SetSpeedForAll:
                MovementEffects.ChangeSpeeds(state, rule);
                break;

            case Effect.WallStop: WallEffects.Stop(state, subject, partner); break;
            case Effect.WallBounce or Effect.WallReverse: WallEffects.ReboundFromOne(state, rule, subject, partner); break;
            case Effect.BounceDirection: WallEffects.Deflect(state, rule, subject, partner); break;

            case Effect.KillSprite: state.Kill(subject); break;
            case Effect.KillBoth: KillEffects.KillBoth(state, subject, partner); break;
            case Effect.KillAll: KillEffects.KillAll(state, rule); break;
            case Effect.KillIfAlive or Effect.KillIfFromAbove or Effect.KillIfFrontal or Effect.KillIfNotFrontal:
            case Effect.KillIfFast or Effect.KillIfSlow or Effect.KillIfNotUpright:
            case Effect.KillIfHasMore or Effect.KillIfHasLess or Effect.KillIfOtherHasMore:
                return KillEffects.KillIf(state, rule, subject, partner);

            case Effect.CollectResource or Effect.CollectResourceIfHeld: return ResourceEffects.Collect(state, rule, subject, partner);
            case Effect.ChangeResource: return ResourceEffects.Change(state, rule, subject, partner);
            case Effect.AddHealthPoints or Effect.AddHealthPointsToMax: return ResourceEffects.Heal(state, rule, subject, partner);
            case Effect.SubtractHealthPoints: return ResourceEffects.Hurt(state, rule, subject);
            case Effect.RemoveScore: ResourceEffects.RemoveScore(state, rule, subject, partner); break;

            case Effect.CloneSprite: SpawnEffects.SpawnOn(state, state.TypeOf(state.At(subject)), subject); break;
            case Effect.Spawn or Effect.SpawnIfHasMore or Effect.SpawnIfHasLess: return SpawnEffects.Spawn(state, rule, subject);
            case Effect.SpawnIfCounterSubTypes: return SpawnEffects.SpawnByKinds(state, rule, subject);
            case Effect.SpawnBehind or Effect.SpawnBeside: SpawnEffects.SpawnNear(state, rule, partner); break;
            case Effect.UpdateSpawnType: SpawnEffects.UpdateSpawnType(state, rule, partner); break;

            case Effect.TransformTo: TransformEffects.Transform(state, rule, subject, partner); break;
            case Effect.TransformToRandomChild: TransformEffects.ToRandomChild(state, rule, subject, partner); break;
            case Effect.TransformToAll: TransformEffects.TransformAll(state, rule, partner); break;
            case Effect.TransformToSingleton: TransformEffects.ToSingleton(state, rule, subject, partner); break;
            case Effect.TransformIfCount: return TransformEffects.IfCount(state, rule, subject, partner);

            case Effect.ShieldFrom: Shield(state, rule, subject); break;
            case Effect.AddTimer: state.StartTimer(rule.Delayed!, state.Globals.Tick + rule.Period); break;
        }

        return true;
    }

    /// <summary>Whether a rule's condition held when its line was last tested, which stands in when it cannot be tested.</summary>
    public static bool LastVerdict(State state, Rule rule) => rule.HeldAtFirst == ((state.Globals.Verdicts & rule.VerdictBit) == 0);

    // Most effects log a warning when a sprite they need is missing; two throw.
    private static bool LacksSprite(State state, Rule rule, int subject)
    {
        if ((rule.Traits & EffectTraits.NeedsPartner) != 0 || (subject == 0 && (rule.Traits & EffectTraits.NeedsSubject) != 0))
            state.LogWarning();
        else if (subject == 0 && rule.Effect is Effect.WaterPhysics or Effect.KillIfNotUpright)
            state.Fail(FaultKind.MissingSprite);
        else
            return false;

        return true;
    }

    private static void Shield(State state, Rule rule, int subject)
    {
        state.Scratch.HasSets = true;
        foreach (int shielded in rule.Shields[state.At(subject).Type])
            (state.Scratch.Shielded ??= []).Add(shielded);
    }

    private static void Aftermath(State state, Rule rule, bool held, int times)
    {
        bool timed = rule.Trigger == RuleTrigger.Time;
        if ((rule.Traits & EffectTraits.Batch) == 0 && held != LastVerdict(state, rule))
            state.Globals.Verdicts ^= rule.VerdictBit;
        if (rule.HasBadScore && (held || timed || (rule.Traits & EffectTraits.Conditional) == 0))
            state.LogWarning();

        // Only the two effects that count sprites tell their counters apart; for the rest both always change.
        bool counts = held || timed || rule.Effect is not (Effect.TransformIfCount or Effect.SpawnIfCounterSubTypes);
        bool countsOtherwise = timed || rule.Effect != Effect.TransformIfCount || (!held && rule.HasOther);
        for (int i = 0; i < state.Counters.Length; i++)
            state.Counters[i] += times * ((counts ? rule.Counts[i] : 0) + (countsOtherwise ? rule.CountsOtherwise[i] : 0));
    }

    private static void Record(State state, int subject, int partner)
    {
        SpriteType first = state.TypeOf(state.At(subject));
        SpriteType second = state.TypeOf(state.Any(partner));
        bool firstActs = first.IsAvatar || state.At(subject).Is(SpriteFlags.FromAvatar);
        if (state.Scratch.Log is not { } log || !(firstActs || second.IsAvatar || state.Any(partner).Is(SpriteFlags.FromAvatar)))
            return;

        var interaction = firstActs ? new Interaction(first, second) : new Interaction(second, first);
        if (log.IndexOf(interaction, state.Scratch.LogStart) < 0)
            log.Add(interaction);
    }
}
