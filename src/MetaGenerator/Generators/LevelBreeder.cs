using VgdlEngine.Language;

namespace MetaGenerator.Generators;

/// <summary>Crossover and mutation of whole levels, as in GVGAI's genetic sample generator (Khalifa et al. 2016).</summary>
internal sealed class LevelBreeder(Palette palette)
{
    private const double CrossoverChance = 0.7;
    private const double MutationChance = 0.1;
    private const double InsertionChance = 0.3;

    /// <summary>The chance to delete a sprite, of the mutations that do not insert one. The rest swap two tiles.</summary>
    private const double DeletionChance = 0.6;

    private const int MostMutations = 4;

    /// <summary>A child of two levels of one size. It has exactly one avatar.</summary>
    public Level Breed(Level first, Level second, Random random)
    {
        char[] tiles = [.. string.Concat(first.Rows)];
        if (random.Chance(CrossoverChance) && (first.Width, first.Height) == (second.Width, second.Height))
        {
            int cut = random.Next(tiles.Length) + 1;
            string.Concat(second.Rows).AsSpan(cut).CopyTo(tiles.AsSpan(cut));
        }

        return Mutated(tiles, first, random.Chance(MutationChance) ? 1 : 0, random);
    }

    /// <summary>A level after a few mutations. It has exactly one avatar.</summary>
    public Level Mutant(Level level, Random random) =>
        Mutated([.. string.Concat(level.Rows)], level, random.Next(1, MostMutations + 1), random);

    private Level Mutated(char[] tiles, Level shape, int mutations, Random random)
    {
        int frame = palette.Solid is null || Math.Min(shape.Width, shape.Height) < 3 ? 0 : 1;
        var grid = new TileGrid(shape.Width, shape.Height);
        int[] inside = [.. grid.Cells().Where(cell => grid.IsInside(cell, frame)).Select(grid.IndexOf)];
        for (int made = 0; made < mutations; made++)
        {
            Mutate(tiles, inside, random);
        }

        LeaveOneAvatar(tiles, inside, random);
        return new Level(tiles.Chunk(shape.Width).Select(row => new string(row)));
    }

    private void Mutate(char[] tiles, int[] inside, Random random)
    {
        if (random.Chance(InsertionChance) && palette.Pieces.Count > 0)
        {
            tiles[FreeTile(tiles, inside, random)] = random.Pick(palette.Pieces);
        }
        else if (random.Chance(DeletionChance))
        {
            tiles[random.Pick(inside)] = palette.Empty;
        }
        else
        {
            int a = random.Pick(inside);
            int b = random.Pick(inside);
            (tiles[a], tiles[b]) = (tiles[b], tiles[a]);
        }
    }

    private void LeaveOneAvatar(char[] tiles, int[] inside, Random random)
    {
        int[] avatars = [.. Enumerable.Range(0, tiles.Length).Where(tile => palette.Avatars.Contains(tiles[tile]))];
        if (avatars.Length == 0)
        {
            tiles[FreeTile(tiles, inside, random)] = random.Pick(palette.Avatars);
            return;
        }

        int kept = random.Pick(avatars);
        foreach (int tile in avatars.Where(tile => tile != kept))
        {
            tiles[tile] = palette.Empty;
        }
    }

    private int FreeTile(char[] tiles, int[] inside, Random random) =>
        random.Pick(Array.FindAll(inside, tile => tiles[tile] == palette.Empty) is { Length: > 0 } free ? free : inside);
}
