using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Criticism;

/// <summary>Counts what a level holds too much or too little of, and how much of its space takes part.</summary>
internal sealed class PieceCounter(LevelMap map, PlayTracer tracer)
{
    /// <summary>The distance from the route, a piece or something that moves within which a tile takes part.</summary>
    private const int Surroundings = 2;

    private readonly (Mechanic Mechanic, int Tile)[] _pieces = [.. map.Pieces.Where(piece => piece.Tile >= 0)];
    private readonly RuleGraph _graph = map.Model.Graph;

    /// <summary>
    /// By custom a full stop stands for what fills a level. This is the mechanic that it places, such as a sea or pellets, if any.
    /// </summary>
    public static Mechanic? FillOf(GameModel model) =>
        model.Graph.Game.Mapping.GetValueOrDefault('.', []).Select(model.MechanicOf).LastOrDefault(mechanic => mechanic is not null);

    public Measures Measure(Measures measures, List<int> route)
    {
        IEnumerable<int> lively = Enumerable.Range(0, map.Count).Where(tile => tracer.HasSeenMotion[tile]);
        int[] steps = map.StepsFrom(route.Concat(_pieces.Select(piece => piece.Tile)).Concat(lively));
        Mechanic? fill = FillOf(map.Model);
        double open = measures.OpenTiles;
        bool IsFarHazard((Mechanic Mechanic, int Tile) piece) =>
            piece.Mechanic.Role is SpriteRole.Hazard or SpriteRole.Gate && piece.Mechanic != fill
            && !_graph.IsUnderlay(piece.Mechanic.Sprite)
            && !piece.Mechanic.Needs.Any(key => key.IsWeapon) && tracer.StepsFromRoute[piece.Tile] > 1;
        return measures with
        {
            SpaceUsed = Enumerable.Range(0, map.Count).Count(tile => !map.IsBarred[tile] && steps[tile] <= Surroundings) / open,
            Backtracking = 1 - (route.Distinct().Count() / (double)route.Count),
            Crowding = tracer.MostThreats / open,
            Workload = _pieces.Where(piece => piece.Mechanic is { IsGoal: true, Role: SpriteRole.Spawner })
                .Sum(piece => piece.Mechanic.Sprite.Total) / open,
            HiddenHazards = _pieces.Count(piece =>
                piece.Mechanic is { Role: SpriteRole.Hazard, Sprite.Invisible: true } && tracer.StepsFromRoute[piece.Tile] <= 1),
            FarHazards = _pieces.Count(IsFarHazard) / open,
            Duplicates = _pieces.Where(piece => piece.Mechanic.IsUnique).CountBy(piece => piece.Mechanic).Sum(kind => kind.Value - 1),
            Sources = _pieces.Where(piece => IsRedundantBeside(piece.Mechanic))
                .CountBy(piece => piece.Mechanic.Family)
                .Select(kind => kind.Value)
                .DefaultIfEmpty()
                .Max(),
            InertWalls = Enumerable.Range(0, map.Count).Count(IsInertWall),
            Fill = fill is null ? null : _pieces.Count(piece => piece.Mechanic == fill && IsFullStop(piece.Tile)) / (double)map.Count,
        };
    }

    private bool IsInertWall(int tile) =>
        !map.IsOnRim(tile) && map.StackAt(tile).Exists(type => map.Model.RoleOf(type) == SpriteRole.Wall && _graph.IsInert(type));

    private bool IsFullStop(int tile) => map.StackAt(tile).TrueForAll(_graph.Game.Mapping['.'].Contains);

    /// <summary>Whether many of it do what a few would: a switch, or a spawner whose sprites do not keep to a lane of their own.</summary>
    private bool IsRedundantBeside(Mechanic mechanic)
    {
        bool LeavesItsLane(SpriteType made) =>
            Motion.Steers(made)
            || (mechanic.IsGoal && _graph.RulesOn(made).Any(rule => rule.Effect is Effect.TurnAround or Effect.ReverseDirection));
        bool turnsAvatar = mechanic is { Role: SpriteRole.Switch, CanBeNeeded: false }
            && _graph.Touches(mechanic.Sprite).Any(touch => touch.Makes.Any(made => made.IsAvatar));
        return (turnsAvatar && !mechanic.Sprite.Invisible)
            || (mechanic.Role == SpriteRole.Spawner
                && mechanic.Sprite.Produces.Any(made => made.Layout.Rivals.Length == 0 && LeavesItsLane(made)));
    }
}
