using LevelDesign.Metrics;

namespace LevelDesign.Shooter;

/// <summary>A level's scores from five two-minute matches, and where the bots went and died.</summary>
public sealed class ShooterEvaluation
{
    private const int Matches = 5;

    private readonly Deathmatch _matches;

    /// <summary>Plays the matches that belong to a seed, and measures the objects' places.</summary>
    public ShooterEvaluation(ShooterLevel level, int seed)
        : this(level, seed, withObjects: true)
    {
    }

    /// <summary>The first stage has no use for the scores of its objects.</summary>
    internal ShooterEvaluation(ShooterLevel level, int seed, bool withObjects)
    {
        Level = level;
        _matches = new Deathmatch(level);
        var seeds = new Random(seed);
        var played = Enumerable.Range(0, Matches).Select(_ => _matches.Play(seeds.Next())).ToList();
        Scores = (withObjects ? OfObjects(level) : new ShooterScores()) with
        {
            FightingTime = played.Average(match => match.FightingSeconds),
            KillRatio = played.Average(match => KillRatio(match.Kills)),
            FreeSpace = level.Arena.Graph.PassableCount / (double)level.Arena.Tiles,
        };
    }

    /// <summary>The level.</summary>
    public ShooterLevel Level { get; }

    /// <summary>Its scores.</summary>
    public ShooterScores Scores { get; }

    /// <summary>The ticks, of six a second, that bots spent on a tile.</summary>
    public int VisitsTo(Spot spot) => _matches.Visits[Level.Arena.NodeOf(spot)];

    /// <summary>The bots that died on a tile.</summary>
    public int DeathsAt(Spot spot) => _matches.Deaths[Level.Arena.NodeOf(spot)];

    /// <summary>Equation 1. A match without a kill has 0.</summary>
    internal static double KillRatio(int[] kills) =>
        kills.Where(own => own > 0).Select(own => own / (double)kills.Sum()).Sum(share => share * Math.Log(1 / share, kills.Length));

    private static ShooterScores OfObjects(ShooterLevel level)
    {
        Arena arena = level.Arena;
        int[] spawns = [.. level.SpawnPoints.Select(arena.NodeOf)];
        int[] powerUps = [.. level.HealthPacks.Concat(level.Rifles).Select(arena.NodeOf)];
        var territory = new Territory(arena.Graph, spawns);
        var exploration = new Exploration(arena.Graph, spawns);
        return new ShooterScores
        {
            AreaControl = territory.AreaControl(),
            AreaBalance = territory.AreaBalance(),
            Exploration = exploration.Mean,
            ExplorationBalance = exploration.Balance,
            PowerupDistribution = 1 - Math.Abs((2 * territory.AreaControl(powerUps)) - 1),
        };
    }
}
