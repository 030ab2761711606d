using LevelDesign.Metrics;
using LevelDesign.Patterns;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace MetaGenerator.Layout;

/// <summary>
/// How a VGDL level is laid out, which play-testing cannot see: the map sketch metrics of Liapis et al. and Dahlskog's dungeon patterns,
/// on the tile roles that follow from the game's rules. Steps are to the four sides. Shares and metrics are from 0 to 1.
/// </summary>
public sealed record LevelLayout
{
    /// <summary>The number of tiles that can be walked on.</summary>
    public int Passable { get; init; }

    /// <summary>The number of tiles with a <see cref="TileRole.Hazard"/>.</summary>
    public int Hazards { get; init; }

    /// <summary>The number of tiles with a <see cref="TileRole.Reward"/>.</summary>
    public int Rewards { get; init; }

    /// <summary>The number of tiles with a <see cref="TileRole.Goal"/>.</summary>
    public int Goals { get; init; }

    /// <summary>The share of the passable tiles that can be walked to from the start.</summary>
    public double Reachable { get; init; }

    /// <summary>How clearly each reward and goal belongs to the avatar or to one hazard: their mean safety.</summary>
    public double ResourceControl { get; init; }

    /// <summary>The balance of <see cref="ResourceControl"/> among the avatar and the hazards.</summary>
    public double ResourceBalance { get; init; }

    /// <summary>The share of the passable tiles that clearly belong to the avatar, to one hazard or to one goal.</summary>
    public double AreaControl { get; init; }

    /// <summary>How alike those areas are in size.</summary>
    public double AreaBalance { get; init; }

    /// <summary>
    /// The mean share of the passable tiles that a flood from the start covers before it finds a goal or, with no goal, a reward.
    /// </summary>
    public double Exploration { get; init; }

    /// <summary>How equally hard the start and those tiles are to find from each other.</summary>
    public double ExplorationBalance { get; init; }

    /// <summary>The number of <see cref="DungeonPatterns.Rooms"/>.</summary>
    public int Rooms { get; init; }

    /// <summary>The number of <see cref="DungeonPatterns.Corridors"/>.</summary>
    public int Corridors { get; init; }

    /// <summary>The number of <see cref="DungeonPatterns.ChokePoints"/>.</summary>
    public int ChokePoints { get; init; }

    /// <summary>The number of <see cref="DungeonPatterns.DeadEnds"/>.</summary>
    public int DeadEnds { get; init; }

    /// <summary>
    /// The number of <see cref="DungeonPatterns.FlankingRoutes"/> from the start to the furthest goal, or reward, that it can reach.
    /// </summary>
    public int FlankingRoutes { get; init; }

    /// <summary>Measures a level as it is before the first tick.</summary>
    public static LevelLayout Of(Board board)
    {
        TileRole[] roles = TileRoles.Of(board);
        bool[] passable = Array.ConvertAll(roles, role => !role.HasFlag(TileRole.Impassable));
        int[] Tiles(TileRole any) => [.. Enumerable.Range(0, roles.Length).Where(tile => (roles[tile] & any) != 0 && passable[tile])];
        int Count(TileRole role) => roles.Count(other => other.HasFlag(role));

        var graph = TileGraph.Grid(board.Level.Width, passable);
        var patterns = new DungeonPatterns(board.Level.Width, passable);
        int start = Tiles(TileRole.Start)[0];
        int[] prizes = Tiles(TileRole.Reward | TileRole.Goal);
        int[] distances = graph.DistancesFrom(start);
        int[] sought = [.. Tiles(Count(TileRole.Goal) > 0 ? TileRole.Goal : TileRole.Reward).Where(tile => tile != start)];
        var rivals = new Territory(graph, Tiles(TileRole.Start | TileRole.Hazard));
        var landmarks = new Territory(graph, Tiles(TileRole.Start | TileRole.Hazard | TileRole.Goal));
        return new LevelLayout
        {
            Passable = graph.PassableCount,
            Hazards = Count(TileRole.Hazard),
            Rewards = Count(TileRole.Reward),
            Goals = Count(TileRole.Goal),
            Reachable = distances.Count(distance => distance != TileGraph.Unreachable) / (double)graph.PassableCount,
            ResourceControl = rivals.ResourceControl(prizes),
            ResourceBalance = rivals.ResourceBalance(prizes),
            AreaControl = landmarks.AreaControl(),
            AreaBalance = landmarks.AreaBalance(),
            Exploration = new Exploration(graph, [start], sought).Mean,
            ExplorationBalance = new Exploration(graph, [start, .. sought]).Balance,
            Rooms = patterns.Rooms.Count,
            Corridors = patterns.Corridors.Count,
            ChokePoints = patterns.ChokePoints.Count,
            DeadEnds = patterns.DeadEnds.Count,
            FlankingRoutes = sought.Length == 0 ? 0 : patterns.FlankingRoutes(start, sought.MaxBy(tile => distances[tile])).Count,
        };
    }
}
