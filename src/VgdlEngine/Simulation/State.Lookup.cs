using System.Runtime.CompilerServices;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

// Finding sprites. Results come in the order GVGAI meets them: type by type, and within a type from the oldest.
// A result is good until the next look-up.
public sealed partial class State
{
    /// <summary>
    /// The slots of a set's sprites that overlap a box, without <paramref name="except"/> and those from <paramref name="slotLimit"/> up.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal Span<int> Overlapping(scoped in Box box, TypeSet set, int except, int slotLimit)
    {
        int count = 0;
        if (set.FixtureBits != 0)
            count = FindFixtures(box, set);
        if ((set.TypeBits & Globals.Present) != 0)
            count = FindSprites(box, set, except, slotLimit, count);

        return count > 1 || (count == 1 && set.HasRepeats) ? PutInOrder(set, count) : Scratch.Found.AsSpan(0, count);
    }

    /// <summary>One of those, or none.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal Span<int> AnyOverlapping(scoped in Box box, TypeSet set, int except, int slotLimit)
    {
        int count = set.FixtureBits != 0 ? FindFixtures(box, set) : 0;
        if (count == 0 && (set.TypeBits & Globals.Present) != 0)
            count = FindSprites(box, set, except, slotLimit, 0, most: 1);

        return Scratch.Found.AsSpan(0, Math.Min(count, 1));
    }

    /// <summary>
    /// The short way to what a sprite overlaps, for the usual case: all concerned keep to the grid, the set has no fixtures, and the
    /// sprite's own cell has no more than two of the set, of one type. Gives their slots or 0, and false if it is not that case.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryCellMates(int slot, in Sprite sprite, TypeSet set, int slotLimit, out int older, out int younger)
    {
        older = younger = 0;
        if ((set.FixtureBits | ((Globals.Wide | Globals.Tall) & (set.TypeBits | (1UL << sprite.Type)))) != 0 || set.HasRepeats)
            return false;

        int count = 0;
        for (int other = Item(_cells, sprite.Cell); other != 0 && count <= 2; other = At(other).NextInCell)
        {
            if ((Item(set.Visits, At(other).Type) != 0) & (other != slot) & (other < slotLimit) && sprite.Box.Overlaps(At(other).Box))
            {
                younger = older;
                older = other;
                count = count + 1;
            }
        }

        if (count == 2)
            (older, younger) = (Math.Min(older, younger), Math.Max(older, younger));

        return count < 2 || (count == 2 && At(older).Type == At(younger).Type);
    }

    /// <summary>The slots of all the sprites of a set that has no fixtures.</summary>
    internal Span<int> All(TypeSet set)
    {
        int count = 0;
        foreach (SpriteType type in set.Types)
        {
            for (int slot = GroupOf(type.Id).First; slot != 0; slot = At(slot).Next)
                Keep(ref Scratch.Found, count++, slot);
        }

        Scratch.Work += count;
        return Scratch.Found.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Keep(ref int[]? buffer, int index, int slot)
    {
        if (buffer is null || index >= buffer.Length)
            Array.Resize(ref buffer, Math.Max(32, 2 * index));

        buffer[index] = slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindFixtures(in Box box, TypeSet set)
    {
        Board board = Board;
        int count = 0;
        (int left, int top, int right, int bottom) = TilesUnder(box);
        for (int y = top; y <= bottom; y++)
        {
            for (int tile = (y * board.Columns) + left; tile <= (y * board.Columns) + right; tile++)
            {
                if ((Item(board.FixtureMasks, tile) & set.FixtureBits) == 0)
                    continue;

                for (int index = board.FixtureStart[tile]; index < board.FixtureStart[tile + 1]; index++)
                {
                    if (Item(set.Visits, Item(board.Fixtures, index).Type) != 0)
                        Keep(ref Scratch.Found, count++, ~index);
                }
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindSprites(in Box box, TypeSet set, int except, int slotLimit, int count, int most = int.MaxValue)
    {
        Board board = Board;
        (int corner, int across, int down) = CellsAround(box, set.TypeBits);
        for (; down >= 0; down--, corner += board.CellStride)
        {
            for (int cell = corner; cell <= corner + across; cell++)
            {
                for (int slot = Item(_cells, cell & board.CellMask); slot != 0; slot = At(slot).NextInCell)
                {
                    Scratch.Work++;
                    ref Sprite other = ref At(slot);
                    if (Item(set.Visits, other.Type) == 0 || slot == except || slot >= slotLimit || !box.Overlaps(other.Box))
                        continue;

                    Keep(ref Scratch.Found, count++, slot);
                    if (count == most)
                        return count;
                }
            }
        }

        return count;
    }

    private Span<int> PutInOrder(TypeSet set, int count)
    {
        // Fixtures come first and are in order already. A large box can meet one cell list twice, hence the test for repeats.
        Span<int> found = Scratch.Found.AsSpan(0, count);
        int fixtures = 0;
        while (fixtures < count && found[fixtures] < 0)
            fixtures++;

        if (count - fixtures == 2)
            (found[^2], found[^1]) = (Math.Min(found[^2], found[^1]), Math.Max(found[^2], found[^1]));
        else if (count - fixtures > 2)
            found[fixtures..].Sort();

        int ordered = 0;
        foreach (SpriteType type in set.Types)
        {
            for (int i = GroupOf(type.Id).Count == 0 ? count : 0; i < count; i++)
            {
                if (Any(found[i]).Type == type.Id && (i == 0 || found[i] != found[i - 1]))
                    Keep(ref Scratch.Ordered, ordered++, found[i]);
            }
        }

        return Scratch.Ordered.AsSpan(0, ordered);
    }
}
