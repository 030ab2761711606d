using System.Numerics;
using System.Runtime.CompilerServices;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation.Effects;

namespace VgdlEngine.Simulation;

/// <summary>Runs the armed collision rules on the sprites that touch, in the order GVGAI would come to them.</summary>
internal static class Collisions
{
    private const int GroundReach = 3;

    public static void Run(State state)
    {
        Schedule schedule = state.Board.Schedule;
        ref ulong armed = ref state.Globals.Armed;

        // An effect can arm a later pair, which then runs in this tick, or an earlier one, which waits for the next.
        for (ulong ahead = ulong.MaxValue, due; (due = (armed | schedule.GroundPairs) & ahead) != 0;)
        {
            int index = BitOperations.TrailingZeroCount(due);
            ulong bit = 1UL << index;
            ahead = ~(bit | (bit - 1));
            armed &= ~bit;
            RulePair[] pairs = schedule.PairsByBit[index];
            if (pairs[0].OnlySubject >= 0 && !state.Scratch.HasSets)
                RunSimple(state, pairs[0], bit);
            else
                RunPairs(state, pairs, bit);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void RunSimple(State state, RulePair pair, ulong bit)
    {
        foreach (Rule rule in pair.Rules)
        {
            if (!RunOnType(state, pair, rule, pair.OnlySubject, state.Globals.Slots, bit, ulong.MaxValue))
                return;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RunPairs(State state, RulePair[] pairs, ulong bit)
    {
        foreach (RulePair pair in pairs)
            RunPair(state, pair, bit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void RunPair(State state, RulePair pair, ulong bit)
    {
        foreach (Rule rule in pair.Rules)
        {
            for (int run = 0; run < rule.Repeat; run++)
            {
                if (state.Scratch.HasSets && state.Scratch.Shielded?.Contains(rule.Id) == true)
                    state.Globals.Armed |= bit;
                else if (!RunRule(state, pair, rule, bit) && !pair.HasBatch)
                    return;
            }
        }
    }

    /// <summary>Returns whether any living subject touched a partner; if none did, only a batch can have anything left to do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool RunRule(State state, RulePair pair, Rule rule, ulong bit)
    {
        // Sprites that this rule makes take no part in it.
        int limit = state.Globals.Slots;
        bool touched = false;
        foreach (SpriteType type in pair.Subjects)
        {
            if (pair.FindsGround && type.FeelsGround)
            {
                for (int slot = state.GroupOf(type.Id).First; slot != 0 && slot < limit; slot = state.At(slot).Next)
                    touched |= RunGrounded(state, pair, rule, slot, limit);
            }
            else if (state.GroupOf(type.Id).First != 0)
            {
                touched |=
                    RunOnType(state, pair, rule, type.Id, limit, bit, spared: (rule.Traits & EffectTraits.Batch) != 0 ? 0 : ulong.MaxValue);
            }
        }

        return touched;
    }

    /// <summary>Goes through the marked sprites of one type. <paramref name="spared"/> is all ones if the dying are left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool RunOnType(State state, RulePair pair, Rule rule, int type, int limit, ulong bit, ulong spared)
    {
        bool touched = false;
        for (int word = state.GroupOf(type).First & ~63, last = state.GroupOf(type).Last; word <= last; word += 64)
        {
            // The marks are read afresh after every sprite, because effects move sprites.
            for (ulong ahead = state.GroupOf(type).SlotBits, marked;
                (marked = state.MarksOf(word).Touching & ahead & ~(state.MarksOf(word).Dying & spared)) != 0;)
            {
                ahead &= ~(marked ^ (marked - 1));
                int slot = word + BitOperations.TrailingZeroCount(marked);
                ref Sprite sprite = ref state.At(slot);
                if ((sprite.Contacts & bit) != 0 && sprite.Type == type && slot < limit)
                    touched |= RunOn(state, pair, rule, slot, limit, bit);
            }
        }

        return touched;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool RunOn(State state, RulePair pair, Rule rule, int slot, int limit, ulong bit)
    {
        ref Sprite sprite = ref state.At(slot);
        bool batch = (rule.Traits & EffectTraits.Batch) != 0;
        if (state.Scratch.Work > Limits.WorkPerTick)
            return false;

        // Fixtures never leave, so a contact with them is certain, and a plain step back need not know which it was.
        if (pair.IsPlainBump && state.Scratch.Log is null)
        {
            state.Reshape(slot, ref sprite, sprite.Last);
            return true;
        }

        int older = 0, younger = 0;
        bool known = !batch && state.TryCellMates(slot, sprite, pair.Partners, limit, out older, out younger);
        if (known && older != 0)
        {
            EffectDispatch.Run(state, rule, slot, older);
            if (younger != 0 && !state.At(slot).Is(SpriteFlags.Dying) && state.At(slot).Box.Overlaps(state.At(younger).Box))
                EffectDispatch.Run(state, rule, slot, younger);
        }
        else if (known || !RunOnAll(state, rule, slot, PartnersOf(state, pair, rule, slot, limit)))
        {
            Disarm(state, pair, slot, limit, bit);
            return false;
        }

        // If it still touches, the rule runs again in the next tick.
        state.Globals.Armed |= state.At(slot).Is(SpriteFlags.Dying) ? 0 : state.At(slot).Contacts & bit;
        return true;
    }

    /// <summary>A second step back changes nothing, so unless someone listens, any one partner will do for a heap of them.</summary>
    private static Span<int> PartnersOf(State state, RulePair pair, Rule rule, int slot, int limit)
    {
        ref Sprite sprite = ref state.At(slot);
        bool oneWillDo = rule.IsPlainStepBack && state.Scratch is { Log: null, Observer: null } && !state.TypeOf(sprite).FeelsGround;
        return oneWillDo
            ? state.AnyOverlapping(sprite.Box, pair.Partners, slot, limit)
            : state.Overlapping(sprite.Box, pair.Partners, slot, limit);
    }

    /// <summary>What a sprite touched has gone, unless its bit is for another pair, or for a sprite that this rule has just made.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Disarm(State state, RulePair pair, int slot, int limit, ulong bit)
    {
        ref Sprite sprite = ref state.At(slot);
        if (pair.SharesBit || state.Globals.Slots != limit)
            state.Settle(slot, ref sprite, state.TypeOf(sprite));
        else
            state.MarksOf(slot).Touching &= ~(((sprite.Contacts &= ~bit) == 0 ? 1UL : 0) << slot);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool RunOnAll(State state, Rule rule, int slot, Span<int> partners)
    {
        if (!partners.IsEmpty && (rule.Traits & EffectTraits.Batch) != 0)
        {
            EffectDispatch.RunBatch(state, rule, slot, partners);
            return true;
        }

        bool feels = state.TypeOf(state.At(slot)).FeelsGround;
        for (int i = 0; i < partners.Length && !state.At(slot).Is(SpriteFlags.Dying); i++)
        {
            if (feels)
                FeelGround(state, slot, partners[i]);
            if (state.At(slot).Box.Overlaps(state.Any(partners[i]).Box))
                EffectDispatch.Run(state, rule, slot, partners[i]);
        }

        return !partners.IsEmpty;
    }

    /// <summary>The same for a sprite that, whenever it is tested against a solid one, notices if it is landing on it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool RunGrounded(State state, RulePair pair, Rule rule, int slot, int limit)
    {
        if (state.Scratch.Work > Limits.WorkPerTick)
            return false;

        Box box = state.At(slot).Box;
        foreach (int below in state.Overlapping(box with { Y = box.Y + GroundReach }, pair.Partners, slot, limit))
            FeelGround(state, slot, below);

        return RunOnAll(state, rule, slot, state.Overlapping(box, pair.Partners, slot, limit));
    }

    private static void FeelGround(State state, int slot, int ground)
    {
        ref Sprite sprite = ref state.At(slot);
        ref readonly Sprite other = ref state.Any(ground);
        if (state.TypeOf(other).IsSolid
            && Physics.ComesDownOn(sprite, other)
            && (sprite.Box with { Y = sprite.Box.Y + GroundReach }).Overlaps(other.Box))
        {
            sprite.Flags |= SpriteFlags.OnGround;
        }
    }
}
