using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Criticism;

/// <summary>The answers of the game's model about one type, kept for the <see cref="PlayTracer"/>, which asks at every tick.</summary>
internal sealed record TypeTraits
{
    public bool Moves { get; private init; }

    /// <summary>The tiles a tick that it covers if it is after something that is not the avatar; otherwise 0.</summary>
    public double Pace { get; private init; }

    /// <summary>Whether it travels along a lane as a body, and is not the shot of something else.</summary>
    public bool IsTraffic { get; private init; }

    /// <summary>Whether something chases it.</summary>
    public bool IsQuarry { get; private init; }

    public bool Threatens { get; private init; }

    public bool IsWard { get; private init; }

    public bool IsFloor { get; private init; }

    /// <summary>Whether it looks like something that nothing passes.</summary>
    public bool IsSolid { get; private init; }

    /// <summary>Whether it is the avatar, its shot, or something that it pushes.</summary>
    public bool IsHandled { get; private init; }

    /// <summary>For a shot of the avatar, its weapon's index among a level's pieces; otherwise -1.</summary>
    public int Weapon { get; private init; }

    /// <summary>The types whose sprites can make it or turn into it.</summary>
    public SpriteType[] Parents { get; private init; } = [];

    /// <summary>By type id.</summary>
    public static TypeTraits[] Of(Game game)
    {
        GameModel model = game.Model;
        List<SpriteType> weapons = [.. model.Mechanics.Where(mechanic => mechanic.IsWeapon).Select(mechanic => mechanic.Sprite)];
        HashSet<SpriteType> bullets =
        [
            .. model.Sprites.Where(type => type.IsAvatar || Motion.Moves(type) || IsGun(model, type))
                .SelectMany(type => model.Graph.SelfAndSpawned(type).Skip(1).Concat(type.Produces)),
        ];
        return
        [
            .. game.Types.Select(type => new TypeTraits
            {
                Moves = Motion.Moves(type),
                Pace = Motion.Chased(type).SelectMany(model.Graph.Members).Any(quarry => model.Graph.IsStill(quarry))
                    ? type.Speed / Math.Max(1, type.Cooldown)
                    : 0,
                IsTraffic = !Motion.Course(type).IsNone && !bullets.Contains(type),
                IsQuarry = model.Sprites.SelectMany(Motion.Chased).Any(type.IsA),
                Threatens = model.Traits.Harms(type) || model.Traits.Sabotages(type),
                IsWard = model.Traits.IsWard(type),
                IsFloor = model.RoleOf(type) == SpriteRole.Floor,
                IsSolid = model.RoleOf(type) is SpriteRole.Wall or SpriteRole.Obstacle && !model.Traits.IsDiggable(type),
                IsHandled = game.Analysis.IsAvatarOrShot(type) || model.RoleOf(type) == SpriteRole.Pushable,
                Weapon = weapons.IndexOf(type),
                Parents = ParentsOf(model, type),
            }),
        ];
    }

    /// <summary>Whether it fires at every tick, so that what it makes is a beam.</summary>
    private static bool IsGun(GameModel model, SpriteType type) =>
        model.RoleOf(type) == SpriteRole.Spawner && type is { Cooldown: <= 1, Probability: >= 1 };

    private static SpriteType[] ParentsOf(GameModel model, SpriteType type)
    {
        SpriteType? Parent(Transition making) => making.Requires
            ?? (making.Subject is { } subject && !subject.IsAvatar && model.RoleOf(subject) != SpriteRole.Floor ? subject : making.Partner);
        return type.IsAvatar ? [] : [.. model.Graph.Making(type).Select(Parent).OfType<SpriteType>().Distinct()];
    }
}
