using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Criticism;

/// <summary>The ways in which a piece that moves or spawns can be placed against its meaning.</summary>
internal enum MisplacementKind
{
    /// <summary>What it makes passes through walls or obstacles.</summary>
    ThroughWalls,

    /// <summary>Its traffic leaves the floor that it belongs on.</summary>
    OffItsFloor,

    /// <summary>It is a source of traffic in the middle of its lane.</summary>
    MidLane,

    /// <summary>It is after something that stays put, and walls keep it from getting there.</summary>
    Snagged,

    /// <summary>Its traffic has no room to go anywhere.</summary>
    NoRoom,
}

/// <summary>A piece that is placed against its meaning. That shows in watching it move.</summary>
internal sealed record Misplacement(Piece Piece, MisplacementKind Kind)
{
    /// <summary>The share of its steps at which straying is no accident.</summary>
    private const double StrayShare = 0.08;

    private const double OffFloorShare = 0.3;

    /// <summary>The share of its lane that may lie behind a source.</summary>
    private const double LaneBehind = 0.25;

    /// <summary>A chaser is snagged if it covers less than this share of what its speed allows, over a way of some length.</summary>
    private const double SnaggedShare = 0.45;

    private const int LeastWay = 6;

    /// <summary>The misplaced pieces, and how many pieces were watched.</summary>
    public static (List<Misplacement> Found, int Watched) Find(LevelMap map, PlayTracer tracer)
    {
        int[] watched =
        [
            .. Enumerable.Range(0, map.Pieces.Count)
                .Where(piece => map.Pieces[piece].Tile >= 0
                    && map.Model.Graph.SelfAndSpawned(map.Pieces[piece].Mechanic.Sprite).Any(Motion.Moves)),
        ];
        IEnumerable<Misplacement> found = from piece in watched
                                          let kind = KindOf(map, piece, tracer.Records[piece])
                                          where kind is not null
                                          select new Misplacement(map.Describe(piece), kind.Value);
        return ([.. found], watched.Length);
    }

    private static MisplacementKind? KindOf(LevelMap map, int piece, PieceRecord record)
    {
        (Mechanic mechanic, int tile) = map.Pieces[piece];
        Direction way = mechanic.Role == SpriteRole.Spawner ? Motion.Aim(mechanic.Sprite) : Direction.None;
        (int ahead, int behind) = way.IsNone ? (int.MaxValue / 2, 0) : (map.Lane(tile, way).Count(), map.Lane(tile, way.Reversed).Count());
        bool isBody = map.Model.Traits.Blocks(mechanic.Sprite)
            || mechanic.Sprite.Produces.SelectMany(map.Model.Graph.RulesOn).Any(rule => rule.Effect == Effect.FlipDirection);
        return record switch
        {
            _ when record.StepsThroughWalls > StrayShare * record.Steps => MisplacementKind.ThroughWalls,
            _ when record.StepsOffFloor > OffFloorShare * record.Steps => MisplacementKind.OffItsFloor,
            _ when ahead <= 1 && !isBody && behind > ahead => MisplacementKind.NoRoom,
            _ when !isBody && behind > 2 && behind > LaneBehind * (ahead + behind) => MisplacementKind.MidLane,
            { ExpectedSteps: >= LeastWay } when record.Steps < SnaggedShare * record.ExpectedSteps => MisplacementKind.Snagged,
            _ => null,
        };
    }
}
