using System.Numerics;
using System.Runtime.CompilerServices;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation.Behaviours;

namespace VgdlEngine.Simulation;

// Births and deaths. A new sprite takes the next slot, so slot order is the order of creation, which is the order rules go by.
// Slots keep their sprites until the tick ends; empty ones are squeezed out now and then.
public sealed partial class State
{
    /// <summary>Makes a sprite, unless a singleton or a limit forbids it. Returns its slot, or 0.</summary>
    internal int Spawn(SpriteType? type, int x, int y, bool force = false)
    {
        if (type is null)
        {
            Fail(FaultKind.UnknownSprite);
            return 0;
        }

        if (Globals.Census > Limits.FrameworkSprites)
        {
            LogWarning();
            return 0;
        }

        foreach (int rival in type.Layout.Rivals)
        {
            if (!force && GroupOf(rival).Count > 0)
                return 0;
        }

        ref readonly Box size = ref Board.Prototypes[type.Id].Box;
        if (!type.IsPlaceable || size.Width == 0 || size.Height == 0)
            Fail(FaultKind.Unplaceable, type);
        else if (Scratch.Rank == type.Layout.Rank && Scratch.Rank >= 0)
            Fail(FaultKind.SpawnsOwnType, type);
        else if (Globals.Live >= Board.SpriteLimit)
            Fail(FaultKind.TooManySprites, type);

        return IsOver ? 0 : Add(type, x, y);
    }

    /// <summary>Makes a sprite with no questions asked.</summary>
    internal int Add(SpriteType type, int x, int y)
    {
        if (Globals.Slots == _sprites.Length)
            Reserve(Globals.Slots + 1);

        int slot = Globals.Slots++;
        ref Sprite sprite = ref At(slot);
        sprite = Board.Prototypes[type.Id];
        sprite.Box.X = x;
        sprite.Box.Y = y;
        sprite.Last.X = x;
        sprite.Last.Y = y;
        bool updatedThisTick = type.Layout.Rank < Scratch.Rank && !type.Layout.IsUnscheduled;
        sprite.MovedAt = (short)(Globals.Tick - type.TicksSinceMove - (updatedThisTick ? 1 : 0));

        ref Group group = ref GroupOf(type.Id);
        if (!group.HasBegun)
            BeginType(slot, ref sprite, type, updatedThisTick);

        Append(slot, ref sprite, ref group);
        group.Count++;
        Globals.Live++;
        Globals.Census++;
        Globals.Unscheduled += type.Layout.IsUnscheduled ? 1 : 0;
        Globals.Present |= 1UL << type.Id;
        Globals.Recount = true;
        if (type.IsAvatar)
            Globals.SolePlayer = 0;
        if (type.Layout.IsQuiet)
            Globals.Arrangement += Fingerprint.Place(type.Id, x, y);
        if (type.Layout.IsIndexed)
            Link(slot, ref sprite, CellAt(Board.TileOf(x), Board.TileOf(y)));

        Settle(slot, ref sprite, type);
        Scratch.Observer?.Born(slot);
        return slot;
    }

    internal void HandControlTo(int slot)
    {
        SpriteType type = TypeOf(At(slot));
        Globals.Player = slot;
        Globals.Rotation = type.Rotation;
        Globals.Gear = type.Gear;
        Globals.CastDirection = type.SpawnOrientation;
        Globals.LastCast = type.StartAge;
        NoteSolePlayer();
    }

    /// <summary>Kills a sprite: an avatar is disabled, any other is removed when the tick ends.</summary>
    internal void Kill(int slot)
    {
        ref Sprite sprite = ref At(slot);
        if (!TypeOf(sprite).IsAvatar)
        {
            Remove(slot);
        }
        else if (!sprite.Is(SpriteFlags.Disabled))
        {
            sprite.Flags |= SpriteFlags.Disabled;
            GroupOf(sprite.Type).Disabled++;
            Globals.Recount = true;
        }
    }

    /// <summary>Has a sprite removed when the tick ends, even an avatar.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Remove(int slot)
    {
        At(slot).Flags |= SpriteFlags.Dying;
        MarksOf(slot).Dying |= 1UL << slot;
        Scratch.Kills++;
    }

    /// <summary>Takes out the sprites that died in this tick.</summary>
    internal void Bury()
    {
        Globals.Census = Globals.Census - Scratch.Kills;
        Scratch.Kills = 0;
        Globals.Recount = true;
        Span<Marks> words = MarkWords;
        for (int word = 0; word < words.Length; word++)
        {
            ref Marks marks = ref words[word];
            if (marks.Dying == 0)
                continue;

            for (ulong dying = marks.Dying; dying != 0; dying &= dying - 1)
                Vacate((word << 6) + BitOperations.TrailingZeroCount(dying));

            marks = new Marks
            {
                Touching = marks.Touching & ~marks.Dying,
                Moved = marks.Moved & ~marks.Dying,
                Outside = marks.Outside & ~marks.Dying,
            };
        }

        for (; At(Globals.Slots - 1).Is(SpriteFlags.Gone); Globals.EmptySlots--)
            Globals.Slots--;

        if (Globals.EmptySlots > 32 && Globals.EmptySlots > Globals.Slots / 4)
            Compact();
    }

    // In GVGAI the first sprite of a type is built and the rest are copies. The built one alone has a last box of one tile,
    // whatever its size, and alone knows its spawnBehind.
    private void BeginType(int slot, ref Sprite sprite, SpriteType type, bool updatedThisTick)
    {
        GroupOf(type.Id).HasBegun = true;
        LogWarning(type.FrameworkMessages);
        sprite.Counter = (ushort)(type.Behaviour == Behaviour.OngoingTurningAvatar ? 1 : 0);
        if (!updatedThisTick)
        {
            sprite.Last = Board.Tile with { X = sprite.Box.X, Y = sprite.Box.Y };
            MarksOf(slot).Moved |= 1UL << slot;
        }
    }

    private void Append(int slot, ref Sprite sprite, ref Group group)
    {
        sprite.Previous = group.Last;
        sprite.Next = 0;
        if (group.Last == 0)
            group.First = (ushort)slot;
        else
            At(group.Last).Next = (ushort)slot;

        group.Last = (ushort)slot;
        group.SlotBits |= 1UL << slot;
    }

    private void Vacate(int slot)
    {
        ref Sprite sprite = ref At(slot);
        SpriteType type = TypeOf(sprite);
        ref Group group = ref GroupOf(type.Id);
        if (slot == Globals.Player)
        {
            // It stays, so that the final state still has a player to describe.
            Fail(FaultKind.AvatarRemoved, type);
            return;
        }

        group.SlotBits &= ~((group.Last - group.First < 64 ? 1UL : 0) << slot);
        (sprite.Previous == 0 ? ref group.First : ref At(sprite.Previous).Next) = sprite.Next;
        (sprite.Next == 0 ? ref group.Last : ref At(sprite.Next).Previous) = sprite.Previous;
        if (type.Layout.IsIndexed)
            Unlink(slot, ref sprite);
        if (type.Layout.IsQuiet)
            Globals.Arrangement -= Fingerprint.Place(type.Id, sprite.Box.X, sprite.Box.Y);
        if (sprite.Note != 0)
        {
            NoteOf(slot)[0] = Globals.FreeNote;
            Globals.FreeNote = sprite.Note;
        }

        if (Board.Schedule.Pursuers.Length > 0)
            Pursuit.Forget(this, slot);
        if (sprite.Is(SpriteFlags.Disabled))
            group.Disabled--;
        if (--group.Count == 0 && _groups.Length <= 64)
            Globals.Present &= ~(1UL << type.Id);

        sprite.Flags = SpriteFlags.Gone;
        Globals.Live--;
        Globals.EmptySlots++;
        Globals.Unscheduled -= type.Layout.IsUnscheduled ? 1 : 0;
        if (type.IsAvatar)
            NoteSolePlayer();
    }

    private void NoteSolePlayer()
    {
        int type = At(Globals.Player).Type;
        Globals.SolePlayer = GroupOf(type).Count == 1 && _groups.Length <= 64 ? 1UL << type : 0;
    }

    /// <summary>Moves the sprites down over the empty slots, keeping their order, and rebuilds the lists.</summary>
    private void Compact()
    {
        // Previous holds each sprite's new slot while those who refer to it are told.
        int kept = 1;
        for (int slot = 1; slot < Globals.Slots; slot++)
            At(slot).Previous = (ushort)(At(slot).Is(SpriteFlags.Gone) ? 0 : kept++);

        Globals.Player = At(Globals.Player).Previous;
        Pursuit.Renumber(this);
        MarkWords.Clear();
        Array.Clear(_cells);
        foreach (ref Group group in _groups.AsSpan())
        {
            group.First = 0;
            group.Last = 0;
            group.SlotBits = 0;
        }

        for (int old = 1; old < Globals.Slots; old++)
        {
            int slot = At(old).Previous;
            if (slot == 0)
                continue;

            ref Sprite sprite = ref At(slot);
            sprite = At(old);
            Scratch.Observer?.Renumbered(old, slot);
            Append(slot, ref sprite, ref GroupOf(sprite.Type));
            if (TypeOf(sprite).Layout.IsIndexed)
                Link(slot, ref sprite, sprite.Cell);

            MarksOf(slot).Touching |= sprite.Contacts != 0 ? 1UL << slot : 0;
            MarksOf(slot).Outside |= Board.IsOnScreen(sprite.Box) ? 0 : 1UL << slot;
            MarksOf(slot).Moved |= sprite.Last != sprite.Box ? 1UL << slot : 0;
        }

        Globals.Slots = kept;
        Globals.EmptySlots = 0;
    }

    private void Reserve(int slots)
    {
        int capacity = slots + (slots / 4) + 8;
        Array.Resize(ref _sprites, capacity);
        Array.Resize(ref _marks, (capacity + 63) >> 6);
    }
}
