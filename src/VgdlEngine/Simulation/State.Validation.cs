using System.Diagnostics;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

// What the fast paths take for granted, worked out again the slow way, with checked array access.
public sealed partial class State
{
    /// <summary>Tests a state between two ticks. It takes time in the square of the number of sprites.</summary>
    /// <exception cref="UnreachableException">Something does not hold; the message says what.</exception>
    internal void Validate()
    {
        Demand(
            Globals.Slots >= 1 && Globals.Slots <= _sprites.Length && _marks.Length << 6 >= _sprites.Length, "the slots fit their arrays");
        Demand(_groups.Length == Board.Types.Length && _cells.Length == Board.CellMask + 1, "the arrays have the board's shape");
        int[] live = [.. Enumerable.Range(1, Globals.Slots - 1).Where(slot => !_sprites[slot].Is(SpriteFlags.Gone))];
        ValidateCounts(live);
        ValidateGroups(live);
        ValidateCells(live);
        ValidateMarks();
        ValidateNotesAndTimers(live);

        // A tick that failed has left its rules half run.
        if (Outcome != Outcome.Error)
            ValidateContacts(live);
    }

    private static bool Has(ulong bits, int index) => ((bits >> index) & 1) != 0;

    private void Demand(bool holds, string claim, int slot = 0)
    {
        if (!holds)
            throw new UnreachableException($"After {Ticks} ticks it is not true that {claim}{(slot == 0 ? "" : $" (slot {slot})")}.");
    }

    private void ValidateCounts(int[] live)
    {
        SpriteType Type(int slot) => Board.Types[_sprites[slot].Type];
        Demand(
            Globals.Live == live.Length + Board.Fixtures.Length && Globals.EmptySlots == Globals.Slots - 1 - live.Length,
            "the live and the empty slots are counted");
        Demand(Globals.Unscheduled == live.Count(slot => Type(slot).Layout.IsUnscheduled), "the unscheduled sprites are counted");
        Demand(live.Contains(Globals.Player) && Type(Globals.Player).IsAvatar, "the player is an avatar");
        Demand(
            Globals.SolePlayer == 0 || live.Where(slot => Has(Globals.SolePlayer, Type(slot).Id)).SequenceEqual([Globals.Player]),
            "a sole player is alone in its type bit");
        ulong arrangement = 0;
        foreach (int slot in live.Where(slot => Type(slot).Layout.IsQuiet))
            arrangement += Fingerprint.Place(Type(slot).Id, _sprites[slot].Box.X, _sprites[slot].Box.Y);

        Demand(Globals.Arrangement == arrangement, "the arrangement is the sum over the quiet sprites");
    }

    private void ValidateGroups(int[] live)
    {
        ILookup<int, int> byType = live.ToLookup(slot => (int)_sprites[slot].Type);
        foreach (SpriteType type in Board.Types)
        {
            Group group = _groups[type.Id];
            int next = group.First;
            int previous = 0;
            foreach (int slot in byType[type.Id])
            {
                Demand(
                    slot == next && _sprites[slot].Previous == previous, "a type's list has its sprites in the order of their slots", slot);
                Demand(!type.Layout.IsFixture && Has(Globals.Present, type.Id), "a sprite's type is present and no fixture", slot);
                next = _sprites[slot].Next;
                previous = slot;
            }

            int count = type.Layout.IsFixture ? Board.Fixtures.Count(fixture => fixture.Type == type.Id) : byType[type.Id].Count();
            Demand(next == 0 && group.Last == previous, "a type's list ends with its last sprite");
            Demand(
                group.Count == count && group.Disabled == byType[type.Id].Count(slot => _sprites[slot].Is(SpriteFlags.Disabled)),
                "a type's sprites are counted");
        }
    }

    private void ValidateCells(int[] live)
    {
        HashSet<int> unlisted = [.. live.Where(slot => Board.Types[_sprites[slot].Type].Layout.IsIndexed)];
        for (int cell = 0; cell < _cells.Length; cell++)
        {
            for (int slot = _cells[cell]; slot != 0; slot = _sprites[slot].NextInCell)
            {
                Demand(unlisted.Remove(slot), "the cell lists have live, indexed sprites, each once", slot);
                Box box = _sprites[slot].Box;
                int type = _sprites[slot].Type;
                (int left, int top) = (Board.TileOf(box.X), Board.TileOf(box.Y));
                Demand(_sprites[slot].Cell == cell && cell == CellAt(left, top), "a sprite is in the list of its corner", slot);
                Demand(box.Width <= Board.ReachX + 1 && box.Height <= Board.ReachY + 1, "no sprite is larger than the board's reach", slot);
                Demand(
                    Has(Globals.Wide, type) || Board.TileOf(box.X + (long)box.Width - 1) == left,
                    "a type that reaches into the next column is wide",
                    slot);
                Demand(
                    Has(Globals.Tall, type) || Board.TileOf(box.Y + (long)box.Height - 1) == top,
                    "a type that reaches into the next row is tall",
                    slot);
            }
        }

        Demand(unlisted.Count == 0, "every indexed sprite is in a cell list");
    }

    private void ValidateMarks()
    {
        for (int slot = 0; slot < _marks.Length << 6; slot++)
        {
            Marks marks = _marks[slot >> 6];
            if (slot == 0 || slot >= Globals.Slots || _sprites[slot].Is(SpriteFlags.Gone))
            {
                Demand(!Has(marks.Touching | marks.Moved | marks.Dying | marks.Outside, slot), "an empty slot has no marks", slot);
            }
            else if (Outcome != Outcome.Error)
            {
                Sprite sprite = _sprites[slot];
                bool outside = Board.Types[sprite.Type].Layout.HasEdgeRule
                    && !Board.IsOnScreen(sprite.Box)
                    && !sprite.Is(SpriteFlags.Disabled);
                Demand(!Has(marks.Dying, slot) && !sprite.Is(SpriteFlags.Dying), "the dead are gone", slot);
                Demand(Has(marks.Moved, slot) || sprite.Box == sprite.Last, "a sprite that moved is marked", slot);
                Demand(Has(marks.Touching, slot) || sprite.Contacts == 0, "a sprite with contacts is marked", slot);
                Demand(
                    !outside || !HasLiveEdgeRule(sprite.Type) || (Has(marks.Outside, slot) && Has(Globals.AtEdge, sprite.Type)),
                    "a sprite over the edge is marked",
                    slot);
            }
        }
    }

    private bool HasLiveEdgeRule(int type) =>
        Board.Schedule.Edges.Any(pass => pass.Any(rule => rule.Subject!.Family.Contains(Board.Types[type])));

    private void ValidateNotesAndTimers(int[] live)
    {
        int length = Board.Schedule.NoteLength;
        Demand(Globals.Notes * length <= _notes.Length && Globals.Timers <= _timers.Length, "the notes and the timers fit their arrays");
        HashSet<int> unclaimed = [.. Enumerable.Range(1, Globals.Notes)];
        foreach (int slot in live.Where(slot => _sprites[slot].Note != 0))
            Demand(unclaimed.Remove(_sprites[slot].Note), "a sprite has its note to itself", slot);
        for (int note = Globals.FreeNote; note != 0; note = _notes[(note - 1) * length])
            Demand(unclaimed.Remove(note), "a free note is free, once");

        Demand(unclaimed.Count == 0, "no note is lost");
        for (int i = 1; i < Globals.Timers; i++)
            Demand(_timers[i - 1].Due >= _timers[i].Due, "the timers are in order");
    }

    private void ValidateContacts(int[] live)
    {
        ILookup<int, (int Slot, Box Box)> byType = live.Select(slot => (Slot: slot, Sprite: _sprites[slot]))
            .Concat(Board.Fixtures.Select((fixture, index) => (Slot: ~index, Sprite: fixture)))
            .ToLookup(entry => (int)entry.Sprite.Type, entry => (entry.Slot, entry.Sprite.Box));
        static bool Overlap(Box a, Box b) =>
            a.X < (long)b.X + b.Width && b.X < (long)a.X + a.Width && a.Y < (long)b.Y + b.Height && b.Y < (long)a.Y + a.Height;
        for (int bit = 0; bit < Board.Schedule.PairsByBit.Length; bit++)
        {
            foreach (RulePair pair in Board.Schedule.PairsByBit[bit])
            {
                (int Slot, Box Box)[] partners = [.. pair.Partners.Types.SelectMany(type => byType[type.Id])];
                foreach ((int slot, Box box) in pair.Subjects.SelectMany(type => byType[type.Id]))
                {
                    bool touches = Array.Exists(partners, partner => partner.Slot != slot && Overlap(box, partner.Box));
                    Demand(slot > 0, "no rule's subject is a fixture");
                    Demand(
                        !touches || (Has(_sprites[slot].Contacts, bit) && Has(Globals.Armed | Board.Schedule.GroundPairs, bit)),
                        "every overlap has its contact and its rule armed",
                        slot);
                    Demand(
                        touches || !pair.IsPlainBump || !Has(_sprites[slot].Contacts, bit), "the contact of a plain bump is certain", slot);
                }
            }
        }
    }
}
