namespace LevelDesign.Sketches;

/// <summary>Makes the tiles of new maps: from nothing, by crossover and by mutation. Parents are never changed.</summary>
internal sealed class Breeder(SketchSearchSettings plan, Random random)
{
    private const double MostScattered = 0.4;
    private const int ToggleAttempts = 16;

    private readonly double _allWeights = plan.Shift + plan.Toggles.Sum(toggle => toggle.Weight);
    private readonly int[] _places = [.. Enumerable.Range(1, plan.Tiles - 1)];

    /// <summary>The default tile, with the types that can be toggled scattered over some of it.</summary>
    public byte[] Fresh()
    {
        byte[] tiles = new byte[plan.Tiles];
        double share = plan.Toggles.Length == 0 ? 0 : random.NextDouble() * MostScattered;
        for (int tile = 0; tile < tiles.Length; tile++)
            tiles[tile] = random.NextDouble() < share ? plan.Toggles[random.Next(plan.Toggles.Length)].Type : plan.Blank;

        return tiles;
    }

    public byte[] Child(byte[] first, byte[] second)
    {
        if (random.NextDouble() < plan.MutateOnly)
            return Mutant(first);

        byte[] child = Cross(first, second);
        return random.NextDouble() < plan.MutateAny ? Mutant(child) : child;
    }

    public byte[] Cross(byte[] first, byte[] second)
    {
        // A partial shuffle draws distinct cuts.
        Span<int> cuts = _places.AsSpan(0, plan.CrossoverPoints);
        for (int drawn = 0; drawn < cuts.Length; drawn++)
        {
            int other = random.Next(drawn, _places.Length);
            (_places[drawn], _places[other]) = (_places[other], _places[drawn]);
        }

        cuts.Sort();
        byte[] child = [.. first];
        for (int cut = 0; cut < cuts.Length; cut += 2)
            second.AsSpan(cuts[cut]..(cut + 1 < cuts.Length ? cuts[cut + 1] : child.Length)).CopyTo(child.AsSpan(cuts[cut]));

        return child;
    }

    public byte[] Mutant(byte[] parent)
    {
        byte[] tiles = [.. parent];
        for (int changes = _allWeights == 0 ? 0 : random.Next(plan.FewestChanges, plan.MostChanges + 1); changes > 0; changes--)
            Change(tiles);

        return tiles;
    }

    private void Change(byte[] tiles)
    {
        double ball = random.NextDouble() * _allWeights;
        foreach ((byte type, double weight) in plan.Toggles)
        {
            ball -= weight;
            if (ball < 0)
            {
                Toggle(tiles, type);
                return;
            }
        }

        Swap(tiles);
    }

    private void Toggle(byte[] tiles, byte type)
    {
        for (int attempt = 0; attempt < ToggleAttempts; attempt++)
        {
            ref byte tile = ref tiles[random.Next(tiles.Length)];
            if (tile == type || tile == plan.Blank)
            {
                tile = tile == type ? plan.Blank : type;
                return;
            }
        }
    }

    private void Swap(byte[] tiles)
    {
        if (tiles.Length == 1)
            return;

        bool across = plan.Height == 1 || (plan.Width > 1 && random.Next(2) == 0);
        int tile = (random.Next(plan.Height - (across ? 0 : 1)) * plan.Width) + random.Next(plan.Width - (across ? 1 : 0));
        int neighbour = tile + (across ? 1 : plan.Width);
        (tiles[tile], tiles[neighbour]) = (tiles[neighbour], tiles[tile]);
    }
}
