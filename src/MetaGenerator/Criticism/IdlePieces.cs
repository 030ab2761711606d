using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Criticism;

/// <summary>Finds the pieces that change neither the solution nor the danger, and offer no tempting wrong move.</summary>
internal sealed class IdlePieces(LevelMap map, PlayTracer tracer, ThreatTrials threats, HashSet<int> spares)
{
    /// <summary>The steps that a player will leave the route by for a help.</summary>
    public const int Reach = 4;

    /// <summary>The groups of <see cref="LevelMap.Groups"/> in which no piece matters.</summary>
    public List<int[]> Among(List<int[]> groups) => groups.FindAll(group => !group.Any(Matters));

    private bool Matters(int piece)
    {
        (Mechanic mechanic, int tile) = map.Pieces[piece];
        PieceRecord record = tracer.Records[piece];
        int steps = tracer.StepsFromRoute[tile];
        return mechanic switch
        {
            { IsGoal: true } or { Role: SpriteRole.Ward or SpriteRole.Terrain or SpriteRole.Wall }
                or { Sprite.Invisible: true, Kind: MechanicKind.Tool } => true,
            { Kind: MechanicKind.Threat } => threats.IsLive(piece),
            _ when mechanic.Kind == MechanicKind.Reward || IsCollected(mechanic) =>
                steps < int.MaxValue || record.HasActed || tracer.MeetsRoute(piece),
            _ when !mechanic.CanBeNeeded || Motion.Moves(mechanic.Sprite) =>
                record.IsUsed || record.HasActed || tracer.MeetsRoute(piece) || steps <= Reach,

            // A box or a pit beside the route is in the way, or tempts.
            { Role: SpriteRole.Pushable } => record.IsUsed || steps <= 1,
            { Role: SpriteRole.Gate } =>
                record.IsUsed
                    || (steps <= 1 && map.Model.Traits.Harms(mechanic.Sprite))
                    || (steps <= Reach && mechanic.Needs.Any(key => key.IsWeapon)),
            _ => (record.IsUsed && !spares.Contains(piece)) || tracer.MeetsRoute(piece) || IsExitOfUsedPortal(mechanic, steps),
        };
    }

    /// <summary>Whether it is gathered in numbers and for points, so that more than enough are a choice and no waste.</summary>
    private bool IsCollected(Mechanic mechanic) =>
        mechanic.Sprite is { IsResource: true, Limit: > 2 } && map.Model.Graph.Touches(mechanic.Sprite).Any(touch => touch.Score > 0);

    private bool IsExitOfUsedPortal(Mechanic mechanic, int steps) =>
        steps == 0 && map.Model.Mechanics.Any(portal => portal.Role == SpriteRole.Portal && portal.Needs.Contains(mechanic));
}
