namespace LevelDesign.Sketches;

/// <summary>Some tile types, as one bit for each position in the request's list.</summary>
internal readonly record struct TileSet(ulong Bits)
{
    public const int Capacity = 64;

    public bool IsEmpty => Bits == 0;

    public bool Has(int type) => ((Bits >> type) & 1) != 0;

    public TileSet With(int type) => new(Bits | (1UL << type));

    public TileSet Without(int type) => new(Bits & ~(1UL << type));

    public byte[] Members() => [.. Enumerable.Range(0, Capacity).Where(Has).Select(type => (byte)type)];

    public int CountIn(ReadOnlySpan<byte> tiles)
    {
        int count = 0;
        foreach (byte type in tiles)
            count += (int)((Bits >> type) & 1);

        return count;
    }

    /// <summary>The positions of the tiles that are of these types.</summary>
    public int[] FindIn(ReadOnlySpan<byte> tiles)
    {
        int[] found = new int[CountIn(tiles)];
        for (int tile = 0, count = 0; count < found.Length; tile++)
        {
            if (Has(tiles[tile]))
                found[count++] = tile;
        }

        return found;
    }
}
