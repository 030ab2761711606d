using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>Carries the game's model over from sprites to level characters.</summary>
internal sealed class PartReader(Palette palette, AvatarProfile avatar, Surfaces surfaces)
{
    /// <summary>Of several sprites in one character, the one with the earliest of these roles decides.</summary>
    private static readonly SpriteRole[] Precedence =
    [
        SpriteRole.Spawner, SpriteRole.Enemy, SpriteRole.Missile, SpriteRole.Mover, SpriteRole.Pushable, SpriteRole.Goal, SpriteRole.Ward,
        SpriteRole.Item,
        SpriteRole.Switch, SpriteRole.Portal, SpriteRole.Prop, SpriteRole.Gate, SpriteRole.Obstacle, SpriteRole.Hazard, SpriteRole.Terrain,
    ];

    private readonly GameModel _model = palette.Game.Model;
    private readonly RuleGraph _graph = palette.Game.Model.Graph;

    /// <summary>All characters that take part in play. Of two with the same sprites, the one that has a floor is kept.</summary>
    public List<Part> Read()
    {
        IEnumerable<Part> all =
            from symbol in palette.Pieces
            where symbol != surfaces.Wall && symbol != surfaces.Ground
            let habitat = surfaces.IsFloor(symbol) ? surfaces.Ground : surfaces.Under(symbol)
            let types = surfaces.TypesOf(symbol).Except(surfaces.TypesOf(habitat)).Where(TakesPart).ToArray()
            where types.Length > 0 && !types.Any(EndsTheGame) && !types.Any(SpoilsReplays)
            orderby surfaces.TypesOf(symbol).Count descending
            select Describe(symbol, habitat, types);
        List<Part> parts =
        [
            .. all.DistinctBy(part => (part.Habitat, string.Join(',', part.Types.Select(type => type.Id).Order())))
                .OrderBy(part => part.Symbol),
        ];
        foreach (Part part in parts)
        {
            part.Keys = parts.FindAll(key => key != part && !key.IsResult && part.Mechanic?.Needs.Contains(key.Mechanic) == true);
        }

        return parts;
    }

    private bool TakesPart(SpriteType type) => _model.RoleOf(type) switch
    {
        SpriteRole.Obstacle => true,
        SpriteRole.Shot or SpriteRole.Wall => false,
        _ => _model.MechanicOf(type) is not null,
    };

    private Part Describe(char symbol, char habitat, SpriteType[] types)
    {
        SpriteType sprite = types.MinBy(type => Array.IndexOf(Precedence, _model.RoleOf(type)))!;
        SpriteType[] selfAndSpawned = _graph.SelfAndSpawned(sprite);
        SpriteRole role = _model.RoleOf(sprite);
        Cell heading = (Motion.Moves(sprite) ? Motion.Course(sprite) : Motion.Aim(sprite)).ToCell();
        bool replacesFloor = surfaces.IsFloor(symbol) || surfaces.TypesOf(habitat).Except(surfaces.TypesOf(symbol)).Any();
        return new Part(symbol, habitat, sprite)
        {
            Types = types,
            SelfAndSpawned = selfAndSpawned,
            Role = role,
            Mechanic = _model.MechanicOf(sprite),
            Heading = heading,
            Fire = selfAndSpawned.Skip(1)
                .Select(type => Motion.Course(type).ToCell())
                .FirstOrDefault(way => way != default && (way.X == 0) != (heading.X == 0)),
            Hurts = types.SelectMany(_graph.SelfAndSpawned).Any(_model.Traits.Harms),
            Bars = types.Any(_model.IsBarrier)
                || (role == SpriteRole.Hazard && avatar.Meets(sprite).HasFlag(Reaction.Endangers) && surfaces.IsFloor(symbol)),
            IsSpawned = _graph.Placed.Any(maker => maker != sprite && _graph.SelfAndSpawned(maker).Contains(sprite)),
            IsResult = IsResult(sprite),
            IsTerrain = replacesFloor
                && _graph.IsStill(sprite)
                && role is SpriteRole.Hazard or SpriteRole.Gate or SpriteRole.Item or SpriteRole.Prop,
        };
    }

    /// <summary>Such as the mud of a filled pool, a box on its spot, or the ball that a serve becomes.</summary>
    private bool IsResult(SpriteType type)
    {
        Mechanic? mechanic = _model.MechanicOf(type);
        bool IsMadeOf(Func<SpriteType, bool> source) =>
            _graph.Making(type)
                .Any(making => making.Partner is not null && (making.Requires ?? making.Subject) is { } from && source(from));
        return mechanic is { IsGoal: false, Kind: MechanicKind.Tool } && mechanic.Role switch
        {
            SpriteRole.Terrain => IsMadeOf(_ => true),
            SpriteRole.Mover => IsMadeOf(_graph.Analysis.IsAvatarOrShot),
            SpriteRole.Pushable => IsMadeOf(_model.Traits.IsGoal),
            _ => false,
        };
    }

    /// <summary>Whether GVGAI could not confirm a win in a level with it, and the game can do without it.</summary>
    private bool SpoilsReplays(SpriteType type) =>
        _graph.SelfAndSpawned(type).Any(Motion.IsUnseeded) && _model.MechanicOf(type) is { IsGoal: false, CanBeNeeded: false }
            && _model.Mechanics.Any(other =>
                other.Kind == MechanicKind.Threat && !_graph.SelfAndSpawned(other.Sprite).Any(Motion.IsUnseeded));

    /// <summary>Whether one such sprite is enough for a termination that counts up.</summary>
    private bool EndsTheGame(SpriteType type) =>
        _graph.Game.Terminations.Any(end => RoleReader.CountsUp(end) && end.Limit == 1 && end.CountedIds.Contains(type.Id));
}
