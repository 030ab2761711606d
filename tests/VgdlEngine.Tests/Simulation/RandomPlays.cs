using VgdlEngine.Rules;

namespace VgdlEngine.Tests.Simulation;

/// <summary>Random levels and random actions.</summary>
internal static class RandomPlays
{
    /// <summary>Action letters, often repeated, so that an avatar gets somewhere.</summary>
    public static string Actions(Random random, int length)
    {
        char[] letters = new char[length];
        for (int i = 0; i < length; i++)
            letters[i] = i > 0 && random.Next(2) == 0 ? letters[i - 1] : "NULDRS"[random.Next(6)];

        return new string(letters);
    }

    /// <summary>
    /// A level from nearly empty to full, of any shape, with or without a border, and now and then with no avatar or several.
    /// </summary>
    public static string[] Level(Game game, Random random)
    {
        string avatars = string.Concat(game.Mapping.Where(entry => entry.Value.Any(type => type.IsAvatar)).Select(entry => entry.Key));
        string others = string.Concat(game.Mapping.Keys.Except(avatars));
        int count = random.Next(100) switch { 0 => 0, < 10 => 3, _ => 1 };
        (int width, int height) = random.Next(20) switch
        {
            0 => (random.Next(20, 60), random.Next(1, 5)),
            1 => (random.Next(1, 5), random.Next(20, 60)),
            _ => (random.Next(3, 18), random.Next(3, 14)),
        };
        char ground = others.Contains('.', StringComparison.Ordinal) && random.Next(4) > 0 ? '.' : ' ';
        return Scatter(
            random, width, height, others, ground, random.Next(2) == 0 ? 'w' : null, Math.Pow(random.NextDouble(), 2),
            new string(random.GetItems<char>(avatars, count)));
    }

    public static string[] Scatter(
        Random random, int width, int height, string characters, char ground, char? border, double density, string avatars)
    {
        char Tile(int x, int y) => border is { } wall && (x == 0 || y == 0 || x == width - 1 || y == height - 1) ? wall
            : random.NextDouble() < density ? characters[random.Next(characters.Length)] : ground;
        char[][] rows = [.. Enumerable.Range(0, height).Select(y => Enumerable.Range(0, width).Select(x => Tile(x, y)).ToArray())];
        int margin = border is not null && Math.Min(width, height) > 2 ? 1 : 0;
        foreach (char avatar in avatars)
            rows[random.Next(margin, height - margin)][random.Next(margin, width - margin)] = avatar;

        return [.. rows.Select(row => new string(row))];
    }

    /// <summary>The rows of one of a corpus game's own levels.</summary>
    public static string[] Shipped(string game, Random random) =>
        [.. VgdlEngine.Language.Level.Read(Sources.LevelOf(game, random.Next(5))).Rows];
}
