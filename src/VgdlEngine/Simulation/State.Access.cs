using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

// Reading a state's parts, and the small changes that behaviours and effects make: draws, notes, timers and faults.
public sealed partial class State
{
    internal Scratch Scratch = new() { Rank = -1 };

    internal Span<int> Counters => _counters;

    internal Span<Marks> MarkWords => _marks.AsSpan(0, (Globals.Slots + 63) >> 6);

    /// <summary>The waiting rules; the last is due first.</summary>
    internal ReadOnlySpan<Countdown> Timers => _timers.AsSpan(0, Globals.Timers);

    /// <summary>The sprite in a slot. Adding a sprite may move the array, so take the reference again after a spawn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ref Sprite At(int slot) => ref Item(_sprites, slot);

    /// <summary>The sprite in a slot, or a fixture, which must not be changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ref readonly Sprite Any(int slot) => ref slot >= 0 ? ref Item(_sprites, slot) : ref Item(Board.Fixtures, ~slot);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal SpriteType TypeOf(in Sprite sprite) => Item(Board.Types, sprite.Type);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ref Group GroupOf(int type) => ref Item(_groups, type);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ref Marks MarksOf(int slot) => ref Item(_marks, slot >> 6);

    /// <summary>The number of sprites in a type's family, disabled ones included.</summary>
    internal int CountAll(SpriteType type)
    {
        int count = 0;
        foreach (SpriteType member in type.Family)
            count += GroupOf(member.Id).Count;

        return count;
    }

    /// <summary>The number of sprites in a type's family that are not disabled.</summary>
    internal int CountEnabled(SpriteType type)
    {
        int count = 0;
        foreach (SpriteType member in type.Family)
            count += GroupOf(member.Id).Count - GroupOf(member.Id).Disabled;

        return count;
    }

    /// <summary>How many of the types in a type's family are in play.</summary>
    internal int CountKinds(SpriteType type)
    {
        int kinds = 0;
        foreach (SpriteType member in type.Family)
            kinds += GroupOf(member.Id).Count > 0 && CountEnabled(member) > 0 ? 1 : 0;

        return kinds;
    }

    /// <summary>Draws one of <paramref name="count"/> choices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Pick(int count)
    {
        Globals.UsedChance |= count > 1;
        return Globals.Random.Next(count);
    }

    /// <summary>Draws one of the four arrows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal GameAction PickArrow() => GameActions.Arrow(Pick(4));

    /// <summary>Draws, even when the result is certain, whether something with this chance happens.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Roll(double chance)
    {
        Globals.UsedChance |= chance is > 0 and < 1;
        return Globals.Random.NextDouble() < chance;
    }

    internal int Amount(in Sprite sprite, Resource resource) =>
        sprite.Note == 0 ? 0 : _notes[((sprite.Note - 1) * Board.Schedule.NoteLength) + resource.Index];

    /// <summary>Changes an amount, to no less than 0.</summary>
    internal void Gain(int slot, Resource resource, int change)
    {
        ref int amount = ref NoteOf(slot)[resource.Index];
        amount = Math.Max(0, amount + change);
    }

    /// <summary>A sprite's amounts, then its behaviour's memory; all 0 at first. The span is good until the next note is made.</summary>
    internal Span<int> NoteOf(int slot)
    {
        int length = Board.Schedule.NoteLength;
        ref Sprite sprite = ref At(slot);
        if (sprite.Note != 0)
            return _notes.AsSpan((sprite.Note - 1) * length, length);

        // Free notes form a list through their first numbers.
        if (Globals.FreeNote != 0)
        {
            sprite.Note = (ushort)Globals.FreeNote;
            Globals.FreeNote = _notes[(Globals.FreeNote - 1) * length];
        }
        else
        {
            sprite.Note = (ushort)++Globals.Notes;
        }

        if (_notes.Length < Globals.Notes * length)
            Array.Resize(ref _notes, 2 * Globals.Notes * length);

        Span<int> note = _notes.AsSpan((sprite.Note - 1) * length, length);
        note.Clear();
        return note;
    }

    internal Span<int> MemoryOf(int slot) => NoteOf(slot)[Board.Schedule.MemoryStart..];

    /// <summary>Puts a rule in the queue. Of those due in the same tick, the one put in last runs first.</summary>
    internal void StartTimer(Rule rule, int due)
    {
        if (Globals.Timers == Limits.PendingTimers)
        {
            Fail(FaultKind.TooManyTimers);
            return;
        }

        if (Globals.Timers == _timers.Length)
            Array.Resize(ref _timers, Math.Max(8, 2 * _timers.Length));

        int place = Globals.Timers++;
        for (; place > 0 && _timers[place - 1].Due < due; place--)
            _timers[place] = _timers[place - 1];

        _timers[place] = new Countdown(due, rule.Id);
    }

    /// <summary>Counts a warning that GVGAI logs here.</summary>
    internal void LogWarning(int count = 1)
    {
        Globals.Messages = Globals.Messages + count;
        Globals.Recount = true;
    }

    /// <summary>Ends the play with an error. The rest of the tick runs out without making sprites.</summary>
    internal void Fail(FaultKind kind, SpriteType? type = null)
    {
        if (Globals.Outcome != Outcome.Error)
        {
            Globals.Outcome = Outcome.Error;
            Globals.Fault = kind;
            Globals.FaultType = (ushort)(type?.Id ?? 0);
        }
    }

    // Slots, cells and type ids are only ever made by this class, which keeps them in range; Validate checks that.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T Item<T>(T[] array, int index) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (nuint)(uint)index);
}
