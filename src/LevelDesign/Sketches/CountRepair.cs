using LevelDesign.Sketches.Criteria;

namespace LevelDesign.Sketches;

/// <summary>
/// Meets the numerical constraints by removing excess tiles and adding missing ones, at random. What it cannot meet is left to evolution.
/// </summary>
internal sealed class CountRepair
{
    // Constraints that share a type can undo each other's repair.
    private const int Passes = 4;

    private readonly CountRange[] _quotas;

    public CountRepair(IEnumerable<TileCount> constraints, SketchSearchSettings plan, Alphabet alphabet)
    {
        TileCount[] counts = [.. constraints];
        ulong counted = counts.Aggregate(0UL, (bits, count) => bits | count.Scope.References.Bits);
        _quotas =
        [
            .. counts.Select(count => new CountRange(
                count.Scope.References, count.Scope.References.Members(), count.Bounds, Filler(count.Scope.References),
                new TileSet(~counted))),
        ];

        // When the default tile is itself counted, it gives way to a type that is not, such as wall.
        byte? Filler(TileSet types) => !types.Has(plan.Blank)
            ? plan.Blank
            : Enumerable.Range(0, alphabet.Types.Count).Where(type => !types.Has(type))
                .OrderBy(type => (new TileSet(counted).Has(type), alphabet.Passable.Has(type)))
                .Select(type => (byte?)type)
                .FirstOrDefault();
    }

    /// <summary>How many tiles of a type the constraints put on a map, and whether they stop it from gaining more.</summary>
    public (int Count, bool Capped) Expected(int type)
    {
        Bounds[] bounds = [.. _quotas.Where(quota => quota.Types.Has(type)).Select(quota => quota.Bounds)];
        return bounds.Any(bound => bound.HasCeiling)
            ? (bounds.Where(bound => bound.HasCeiling).Min(bound => bound.High), true)
            : (bounds.Select(bound => bound.Nearest(0, preferMore: true)).DefaultIfEmpty().Max(), false);
    }

    /// <summary>Gives a fresh map any count of each range, so that a population does not start with the least of everything.</summary>
    public void Furnish(byte[] tiles, Random random)
    {
        foreach (CountRange quota in _quotas.Where(quota => quota.Bounds.HasCeiling))
        {
            int most = Math.Clamp(tiles.Length / 4, quota.Bounds.Low, quota.Bounds.High);
            Add(tiles, quota, random.Next(quota.Bounds.Low, most + 1) - quota.Types.CountIn(tiles), random);
        }
    }

    public void Apply(byte[] tiles, Random random)
    {
        bool settled = false;
        for (int pass = 0; pass < Passes && !settled; pass++)
        {
            settled = true;
            foreach (CountRange quota in _quotas)
            {
                int count = quota.Types.CountIn(tiles);
                if (quota.Bounds.Allow(count))
                    continue;

                settled = false;
                int missing = quota.Bounds.Nearest(count, preferMore: random.Next(2) == 0) - count;
                if (missing > 0)
                    Add(tiles, quota, missing, random);
                else if (quota.Filler is { } filler)
                    Replace(tiles, quota.Types, [filler], -missing, random);
            }
        }
    }

    private static void Add(byte[] tiles, CountRange quota, int missing, Random random)
    {
        if (quota.Filler is { } filler)
            missing -= Replace(tiles, default(TileSet).With(filler), quota.Members, missing, random);

        Replace(tiles, quota.Uncounted, quota.Members, missing, random);
    }

    /// <summary>Returns how many of the <paramref name="wanted"/> tiles there were to replace.</summary>
    private static int Replace(byte[] tiles, TileSet from, ReadOnlySpan<byte> to, int wanted, Random random)
    {
        if (wanted <= 0)
            return 0;

        int[] places = from.FindIn(tiles);
        int count = Math.Min(wanted, places.Length);
        for (int done = 0; done < count; done++)
        {
            int drawn = random.Next(done, places.Length);
            tiles[places[drawn]] = to[random.Next(to.Length)];
            places[drawn] = places[done];
        }

        return count;
    }

    private sealed record CountRange(TileSet Types, byte[] Members, Bounds Bounds, byte? Filler, TileSet Uncounted);
}
