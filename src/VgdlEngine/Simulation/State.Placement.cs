using System.Numerics;
using System.Runtime.CompilerServices;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

// Collisions are found when a sprite moves, not when a rule runs: the mover looks at the tiles it covers and arms the rules
// that its overlaps set off, for itself and for those it meets. A sprite at rest costs nothing, and nor does a rule that is not armed.
public sealed partial class State
{
    /// <summary>Puts a sprite's top-left corner on a pixel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void MoveTo(int slot, ref Sprite sprite, SpriteType type, int x, int y)
    {
        if (type.Layout.IsQuiet)
            Globals.Arrangement += Fingerprint.Place(type.Id, x, y) - Fingerprint.Place(type.Id, sprite.Box.X, sprite.Box.Y);

        (sprite.Box.X, sprite.Box.Y) = (x, y);
        MarksOf(slot).Moved |= 1UL << slot;
        Settle(slot, ref sprite, type);
    }

    /// <summary>Gives a sprite another box, size included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Reshape(int slot, ref Sprite sprite, Box box)
    {
        (sprite.Box.Width, sprite.Box.Height) = (box.Width, box.Height);
        MoveTo(slot, ref sprite, TypeOf(sprite), box.X, box.Y);
    }

    /// <summary>Brings the cell lists, the sprite's contacts and the armed rules up to date with its box.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal void Settle(int slot, ref Sprite sprite, SpriteType type)
    {
        Board board = Board;
        ref readonly TypeLayout layout = ref type.Layout;
        long x = sprite.Box.X, y = sprite.Box.Y;
        int left = board.TileOf(x);
        int right = board.TileOf(x + sprite.Box.Width - 1);
        int top = board.TileOf(y);
        int bottom = board.TileOf(y + sprite.Box.Height - 1);
        ulong fixtures = 0, contacts = 0;
        if ((left | top | (board.Columns - 1 - right) | (board.Rows - 1 - bottom) | (left + 1 - right) | (top + 1 - bottom)) < 0)
        {
            fixtures = SettleOutsize(slot, sprite.Box, type);
        }
        else if (layout.FixturePartners != 0)
        {
            ref ulong upper = ref Item(board.FixtureMasks, top * board.Columns);
            ref ulong lower = ref Item(board.FixtureMasks, bottom * board.Columns);
            fixtures =
                Unsafe.Add(ref upper, left) | Unsafe.Add(ref upper, right) | Unsafe.Add(ref lower, left) | Unsafe.Add(ref lower, right);
        }

        for (fixtures &= layout.FixturePartners; fixtures != 0; fixtures &= fixtures - 1)
            contacts |= Item(layout.FixturePairs, BitOperations.TrailingZeroCount(fixtures));

        if (layout.IsIndexed)
        {
            int cell = CellAt(left, top);
            if (cell != sprite.Cell)
            {
                Unlink(slot, ref sprite);
                Link(slot, ref sprite, cell);
            }

            Globals.Wide |= (ulong)(right != left ? 1 : 0) << sprite.Type;
            Globals.Tall |= (ulong)(bottom != top ? 1 : 0) << sprite.Type;
            ulong neighbours = layout.Neighbours & Globals.Present;
            if (neighbours == Globals.SolePlayer && neighbours != 0)
            {
                // Most things that roam have rules with the avatar alone.
                if (sprite.Box.Overlaps(At(Globals.Player).Box) && slot != Globals.Player)
                    contacts |= Meet(layout.Meetings, Globals.Player);
            }
            else if (((Globals.Wide | Globals.Tall) & (neighbours | (1UL << sprite.Type))) == 0)
            {
                // All concerned keep to the grid, so only the sprite's own cell matters.
                for (int other = neighbours == 0 ? 0 : Item(_cells, cell); other != 0; other = At(other).NextInCell, Scratch.Work++)
                {
                    if (other != slot && sprite.Box.Overlaps(At(other).Box))
                        contacts |= Meet(layout.Meetings, other);
                }
            }
            else if (neighbours != 0)
            {
                contacts |= MeetAll(slot, ref sprite, layout.Meetings, neighbours);
            }
        }

        if ((contacts | sprite.Contacts) == 0)
            return;

        sprite.Contacts = contacts;
        Globals.Armed |= contacts;
        ref ulong touching = ref MarksOf(slot).Touching;
        touching = (touching & ~(1UL << slot)) | ((ulong)(contacts != 0 ? 1 : 0) << slot);
    }

    /// <summary>Arms the rules of the sprites that this one overlaps, and returns the pair bits of its own.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ulong MeetAll(int slot, ref Sprite sprite, Meeting[] meetings, ulong neighbours)
    {
        ulong contacts = 0;
        int looks = 0, mask = Board.CellMask;
        (int corner, int across, int down) = CellsAround(sprite.Box, neighbours);
        for (; down >= 0; down--, corner += Board.CellStride)
        {
            for (int cell = corner; cell <= corner + across; cell++)
            {
                for (int other = Item(_cells, cell & mask); other != 0; other = At(other).NextInCell, looks++)
                {
                    if (other != slot && ((neighbours >> At(other).Type) & 1) != 0 && sprite.Box.Overlaps(At(other).Box))
                        contacts |= Meet(meetings, other);
                }
            }
        }

        Scratch.Work += looks;
        return contacts;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Meet(Meeting[] meetings, int other)
    {
        Meeting meeting = Item(meetings, At(other).Type);
        At(other).Contacts |= meeting.Theirs;
        Globals.Armed |= meeting.Theirs;
        MarksOf(other).Touching |= (ulong)(meeting.Theirs != 0 ? 1 : 0) << other;
        return meeting.Mine;
    }

    /// <summary>
    /// The cells that hold the corners of all the sprites, of some types, that can overlap a box: the first, and how many more
    /// there are to the right and below. Sprites that have never left the grid cannot reach in from another cell.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Corner, int Across, int Down) CellsAround(in Box box, ulong types)
    {
        Board board = Board;
        int left = board.TileOf((long)box.X - ((types & Globals.Wide) != 0 ? board.ReachX : 0));
        int top = board.TileOf((long)box.Y - ((types & Globals.Tall) != 0 ? board.ReachY : 0));
        return (CellAt(left, top), board.TileOf(box.X + (long)box.Width - 1) - left, board.TileOf(box.Y + (long)box.Height - 1) - top);
    }

    /// <summary>For a box that is over the edge or covers more than two tiles a side. Returns the fixture bits under it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ulong SettleOutsize(int slot, in Box box, SpriteType type)
    {
        if (type.Layout.HasEdgeRule && !Board.IsOnScreen(box))
        {
            MarksOf(slot).Outside |= 1UL << slot;
            Globals.AtEdge |= 1UL << type.Id;
        }

        return type.Layout.FixturePartners == 0 ? 0 : FixturesUnder(box);
    }

    private ulong FixturesUnder(in Box box)
    {
        ulong fixtures = 0;
        (int left, int top, int right, int bottom) = TilesUnder(box);
        for (int y = top; y <= bottom; y++)
        {
            for (int x = left; x <= right; x++)
                fixtures |= Board.FixtureMasks[(y * Board.Columns) + x];
        }

        return fixtures;
    }

    /// <summary>The tiles of the level that a box covers; an empty range if it is off the screen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Left, int Top, int Right, int Bottom) TilesUnder(in Box box) => (
        Math.Max(0, Board.TileOf(box.X)),
        Math.Max(0, Board.TileOf(box.Y)),
        Math.Min(Board.Columns - 1, Board.TileOf(box.X + (long)box.Width - 1)),
        Math.Min(Board.Rows - 1, Board.TileOf(box.Y + (long)box.Height - 1)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CellAt(int column, int row) => ((row * Board.CellStride) + column) & Board.CellMask;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(int slot, ref Sprite sprite, int cell)
    {
        ref ushort head = ref Item(_cells, cell);
        sprite.Cell = (ushort)cell;
        sprite.NextInCell = head;
        head = (ushort)slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Unlink(int slot, ref Sprite sprite)
    {
        ref ushort link = ref Item(_cells, sprite.Cell);
        while (link != slot)
            link = ref At(link).NextInCell;

        link = sprite.NextInCell;
    }
}
