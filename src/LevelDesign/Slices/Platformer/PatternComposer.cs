namespace LevelDesign.Slices;

/// <summary>
/// The constructive generator of Dahlskog's chapter 7: patterns chosen at random, each with random sizes, on level ground that parts them.
/// </summary>
public sealed class PatternComposer
{
    private const int Height = 14;
    private const int Runway = 6;

    private readonly TileLegend _legend;
    private readonly MesoPattern[] _possible;

    /// <summary>Prepares to build in a legend's characters. The patterns that it has no tiles for are left out.</summary>
    public PatternComposer(TileLegend legend)
    {
        _legend = legend;
        _possible =
        [
            .. Enum.GetValues<MesoPattern>()
                .Where(pattern => Alone(pattern, new Random(0)).Patterns.Any(match => match.Pattern == pattern)),
        ];
    }

    /// <summary>A playable level, 14 tiles high.</summary>
    public PlatformLevel Generate(int length, Random random)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(length);
        List<string> slices = [.. Flat(Runway)];
        for (int misfits = 0; misfits < 8;)
        {
            string[] next = [.. Instance(_possible[random.Next(_possible.Length)], random), .. Flat(random.Next(Runway, Runway + 3))];
            misfits += slices.Count + next.Length > length ? 1 : 0;
            slices.AddRange(slices.Count + next.Length > length ? [] : next);
        }

        return PlatformLevel.Of(slices.Concat(Flat(length)).Take(length), _legend);
    }

    /// <summary>One instance between two stretches of level ground.</summary>
    internal PlatformLevel Alone(MesoPattern pattern, Random random) =>
        PlatformLevel.Of([.. Flat(Runway), .. Instance(pattern, random), .. Flat(Runway)], _legend);

    private string[] Instance(MesoPattern pattern, Random random)
    {
        int Any(int least, int most) => random.Next(least, most + 1);
        string[] Horde(int size, int platforms = 0) => [.. Enumerable.Repeat(Slice(1, enemy: true, platforms), size)];
        string[] Pit(int width) => [.. Enumerable.Repeat(Slice(0), width)];
        string[] Wall() => random.Next(2) == 0 ? Pipe(Any(3, 5), plant: false) : [Slice(Any(3, 4))];
        string[] Stair(int steps) => [.. Enumerable.Range(2, steps).Select(height => Slice(height))];
        string[] Under(int width, int platforms) =>
            [.. Enumerable.Range(0, width).Select(_ => Slice(1, platforms: platforms, prize: random.Next(4) == 0))];
        int gap = Any(2, 3), steps = Any(3, 4);
        string[] Stairs(string[] dip) => [.. Stair(steps), .. dip, .. Stair(steps).Reverse()];
        string[] island = Flat(Any(2, 4));
        return pattern switch
        {
            MesoPattern.Enemy => Horde(1),
            MesoPattern.TwoHorde => Horde(2),
            MesoPattern.ThreeHorde => Horde(3),
            MesoPattern.FourHorde => Horde(4),
            MesoPattern.Roof => [.. Under(Any(1, 2), 1), .. Horde(Any(1, 3), 1), .. Under(1, 1)],
            MesoPattern.Gap => Pit(Any(2, 4)),
            MesoPattern.MultipleGaps =>
                [.. Enumerable.Repeat<string[]>([.. Pit(gap), .. island], Any(1, 3)).SelectMany(part => part), .. Pit(gap)],
            MesoPattern.VariableGaps => [.. Pit(gap), .. island, .. Pit(gap + 1), .. Flat(Any(2, 4)), .. Pit(Any(1, 3))],
            MesoPattern.GapEnemy => [.. Pit(1), Slice(0, enemy: true), .. Pit(Any(1, 2))],
            MesoPattern.PillarGap =>
                [.. Enumerable.Range(0, Any(1, 3)).SelectMany(i => Pit(2).Concat(Pipe(3 + i, plant: false))), .. Pit(2)],
            MesoPattern.Valley or MesoPattern.EmptyValley => [.. Wall(), .. Flat(Any(3, 7)), .. Wall()],
            MesoPattern.PipeValley => [.. Pipe(Any(3, 4), plant: true), .. Flat(Any(4, 7)), .. Pipe(Any(3, 4), plant: random.Next(2) == 0)],
            MesoPattern.EnemyValley => [.. Wall(), .. Flat(Any(2, 4)), .. Horde(Any(1, 2)), .. Flat(2), .. Wall()],
            MesoPattern.RoofValley =>
                [.. Wall(), .. Flat(2), .. Under(1, 1), .. Horde(Any(1, 2), 1), .. Under(1, 1), .. Flat(2), .. Wall()],
            MesoPattern.TwoPath => Under(Any(3, 6), 1),
            MesoPattern.ThreePath => [.. Under(2, 1), .. Under(Any(2, 4), 2), .. Under(2, 1)],
            MesoPattern.RiskAndReward =>
                [.. Under(2, 1), Slice(1, platforms: Any(1, 2), prize: true), .. Horde(Any(1, 2), 1), .. Under(1, 1)],
            MesoPattern.StairUp => Stair(Any(3, 7)),
            MesoPattern.StairDown => [.. Stair(steps).Reverse()],
            MesoPattern.EmptyStairValley => Stairs(Flat(Any(2, 3))),
            MesoPattern.EnemyStairValley => Stairs([.. Flat(1), .. Horde(1), .. Flat(Any(1, 2))]),
            _ => Stairs(Pit(gap)),
        };
    }

    private string[] Flat(int width) => [.. Enumerable.Repeat(Slice(1), width)];

    private string[] Pipe(int height, bool plant) => [.. new[] { TileTraits.Left, TileTraits.Right }.Select(half =>
    {
        TileTraits body = TileTraits.Solid | TileTraits.Pipe | half;
        char Tile(TileTraits traits) =>
            _legend.Like(traits) ?? _legend.Like(body) ?? _legend.Like(TileTraits.Solid | TileTraits.Pipe) ?? _legend.Ground;
        char[] tiles = Slice(height, enemy: plant && half == TileTraits.Left).ToCharArray();
        tiles.AsSpan(Height - height, height - 1).Fill(Tile(body));
        tiles[Height - height] = Tile(body | TileTraits.Top);
        return new string(tiles);
    })];

    /// <summary>Platforms hang at every fourth tile above the ground, and a prize is in the highest. An enemy over a gap flies.</summary>
    private string Slice(int ground, bool enemy = false, int platforms = 0, bool prize = false)
    {
        char brick = _legend.Like(TileTraits.Solid) ?? _legend.Ground;
        char At(int height) => height < ground ? _legend.Ground
            : enemy && height == (ground == 0 ? 4 : ground) ? _legend.Like(TileTraits.Enemy) ?? _legend.Empty
            : height % 4 != 0 || height == 0 || height > 4 * platforms ? _legend.Empty
            : prize && height == 4 * platforms ? _legend.Like(TileTraits.Solid | TileTraits.Reward) ?? brick
            : brick;
        return string.Concat(Enumerable.Range(0, Height).Reverse().Select(At));
    }
}
