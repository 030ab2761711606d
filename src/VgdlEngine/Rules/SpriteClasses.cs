using VgdlEngine.Language;
using static VgdlEngine.Rules.GameAction;

namespace VgdlEngine.Rules;

/// <summary>The sprite classes of VGDL: for each, its behaviour, its defaults and its own parameters.</summary>
internal static class SpriteClasses
{
    private static readonly GameAction[] Arrows = [Left, Right, Down, Up];
    private static readonly GameAction[] ArrowsAndUse = [Use, Left, Right, Down, Up];

    public static IEnumerable<string> Names =>
    [
        "Immovable", "Door", "Conveyor", "Portal", "Passive", "Resource", "ResourcePack", "SpriteProducer", "Flicker", "OrientedFlicker",
        "Spreader", "Missile", "ErraticMissile", "RandomMissile", "RandomNPC", "RandomInertial", "Chaser", "Fleeing", "LOSChaser",
        "PathChaser", "AlternateChaser", "RandomAltChaser", "PathAltChaser", "RandomPathAltChaser", "Walker", "WalkerJumper",
        "SpawnPoint", "SpawnPointMultiSprite", "Bomber", "RandomBomber", "BomberRandomMissile", "MovingAvatar", "HorizontalAvatar",
        "VerticalAvatar", "NullAvatar", "FlakAvatar", "OrientedAvatar", "ShootAvatar", "ShootOnlyAvatar", "MissileAvatar",
        "OngoingAvatar", "OngoingShootAvatar", "OngoingTurningAvatar", "AimedAvatar", "BirdAvatar", "CarAvatar", "LanderAvatar",
        "SpaceshipAvatar", "PlatformerAvatar", "WizardAvatar",
    ];

    /// <summary>Fills in a type from its class name and its parameters.</summary>
    public static void Configure(SpriteType t, Parameters p)
    {
        if (t.ClassName.EndsWith("Avatar", StringComparison.Ordinal))
            ConfigureAvatar(t, p);
        else
            ConfigureOther(t, p);

        SharedParameters.Read(t, p);
    }

    private static void ConfigureOther(SpriteType t, Parameters p)
    {
        switch (t.ClassName)
        {
            case "Immovable": t.IsStatic = true; break;
            case "Door": t.IsStatic = t.IsPortal = true; break;
            case "Conveyor":
                t.IsStatic = true;
                t.IsOriented = true;
                t.JumpStrength = 1;
                break;
            case "Portal":
                t.IsStatic = true;
                t.IsPortal = true;
                t.Target = p.NeededSprite("stype");
                break;
            case "Resource": Collectable(t, p); break;
            case "ResourcePack": Collectable(t, p).IsStatic = true; break;
            case "Flicker": Flicker(t, p, Behaviour.Flicker); break;
            case "OrientedFlicker": Flicker(t, p, Behaviour.Flicker).IsOriented = true; break;
            case "Spreader": Spreader(t, p); break;
            case "Missile" or "ErraticMissile": Missile(t, Behaviour.Drift); break;
            case "RandomMissile": Missile(t, Behaviour.RandomMissile).Orientation = Direction.Undrawn; break;
            case "RandomNPC": Npc(t, p, Behaviour.RandomWalk); break;
            case "RandomInertial": Npc(t, p, Behaviour.RandomWalk).IsContinuous = t.IsOriented = true; break;
            case "Chaser": Chaser(t, p, Behaviour.Chaser, flees: false); break;
            case "Fleeing": Chaser(t, p, Behaviour.Chaser, flees: true); break;
            case "LOSChaser": Chaser(t, p, Behaviour.SightChaser, flees: false); break;
            case "PathChaser": Chaser(t, p, Behaviour.PathChaser, flees: false); break;
            case "AlternateChaser": Alternating(t, p, Behaviour.AlternateChaser, rolls: false); break;
            case "RandomAltChaser": Alternating(t, p, Behaviour.AlternateChaser, rolls: true); break;
            case "PathAltChaser": Alternating(t, p, Behaviour.PathAlternateChaser, rolls: false); break;
            case "RandomPathAltChaser": Alternating(t, p, Behaviour.PathAlternateChaser, rolls: true); break;
            case "Walker": Walker(t, p, Behaviour.Walker); break;
            case "WalkerJumper":
                Walker(t, p, Behaviour.WalkerJumper).Probability = p.Number("probability", 0.1);
                t.JumpStrength = 1;
                break;
            case "SpawnPoint": Spawner(t, p, Behaviour.Spawner).IsStatic = true; break;
            case "SpawnPointMultiSprite": Roaming(Spawner(t, p, Behaviour.MultiSpawner)).IsStatic = true; break;
            case "Bomber": Roaming(Spawner(t, p, Behaviour.Spawner)); break;
            case "RandomBomber": Roaming(Spawner(t, p, Behaviour.RandomBomber)).Speed = 1; break;
            case "BomberRandomMissile": Roaming(Spawner(t, p, Behaviour.RandomMissileBomber)); break;
        }
    }

    private static void ConfigureAvatar(SpriteType t, Parameters p)
    {
        t.Speed = 1;
        switch (t.ClassName)
        {
            case "MovingAvatar": Avatar(t, Behaviour.MovingAvatar, Arrows); break;
            case "HorizontalAvatar": Avatar(t, Behaviour.MovingAvatar, [Left, Right]); break;
            case "VerticalAvatar": Avatar(t, Behaviour.MovingAvatar, [Up, Down]); break;
            case "NullAvatar": Avatar(t, Behaviour.MovingAvatar, []); break;
            case "FlakAvatar": Flak(Avatar(t, Behaviour.FlakAvatar, [Use, Left, Right]), p); break;
            case "OrientedAvatar": Facing(t, Behaviour.OrientedAvatar, Arrows); break;
            case "MissileAvatar": Facing(t, Behaviour.MissileAvatar, Arrows); break;
            case "OngoingAvatar": Facing(t, Behaviour.OngoingAvatar, Arrows); break;
            case "OngoingTurningAvatar": Trailing(Facing(t, Behaviour.OngoingTurningAvatar, Arrows), p); break;
            case "ShootAvatar": Armed(Facing(t, Behaviour.ShootAvatar, ArrowsAndUse), p); break;
            case "ShootOnlyAvatar": Armed(Facing(t, Behaviour.ShootOnlyAvatar, [Left, Up, Right, Down, Use]), p); break;
            case "OngoingShootAvatar": Armed(Facing(t, Behaviour.OngoingShootAvatar, ArrowsAndUse), p); break;
            case "AimedAvatar":
                Turning(Armed(Facing(t, Behaviour.AimedAvatar, [Use, Down, Up]), p), p, 0.15, speed: 0).IsStationary = true;
                break;
            case "BirdAvatar": Facing(t, Behaviour.BirdAvatar, [Use]).JumpStrength = 10; break;
            case "CarAvatar": Turning(Facing(t, Behaviour.CarAvatar, Arrows), p, 0.15, speed: 0).Gear = p.Number("facing"); break;
            case "LanderAvatar": Turning(Facing(t, Behaviour.LanderAvatar, Arrows), p, 0.3, speed: 5).Orientation = Direction.None; break;
            case "SpaceshipAvatar":
                Turning(Armed(Facing(t, Behaviour.SpaceshipAvatar, ArrowsAndUse), p), p, 0.3, speed: 5).Orientation = Direction.None;
                break;
            case "PlatformerAvatar": Jumping(Avatar(t, Behaviour.PlatformerAvatar, [Left, Right, Use]), p); break;
            case "WizardAvatar": Wizard(Jumping(Avatar(t, Behaviour.WizardAvatar, [Left, Right, Use, Up]), p), p); break;
        }
    }

    private static SpriteType Collectable(SpriteType t, Parameters p)
    {
        t.IsResource = true;
        t.Limit = p.Whole("limit", 2);
        t.Value = p.Whole("value", 1);

        // GVGAI cannot build a pack that does not name its resource.
        SpriteType? named = t.ClassName == "Resource"
            ? p.Sprite("resource_name", ProblemCost.Error)
            : p.NeededSprite("resource_name", ProblemCost.Error);
        t.Resource = p.ResourceOf(named ?? t);
        if (t.ClassName == "Resource")
            t.Resource.Limit = t.Limit;

        return t;
    }

    private static SpriteType Flicker(SpriteType t, Parameters p, Behaviour behaviour)
    {
        t.Behaviour = behaviour;
        t.Limit = p.Whole("limit", 1);
        t.StartAge = p.Whole("age");
        return t;
    }

    private static void Spreader(SpriteType t, Parameters p)
    {
        Flicker(t, p, Behaviour.Spreader);
        t.Probability = p.Number("spreadprob", 1);
        t.Target = p.Sprite("stype");
        t.Spawns = [t.Target ?? t];
    }

    private static SpriteType Missile(SpriteType t, Behaviour behaviour)
    {
        t.Behaviour = behaviour;
        t.Speed = 1;
        t.IsOriented = true;
        return t;
    }

    private static SpriteType Npc(SpriteType t, Parameters p, Behaviour behaviour)
    {
        t.Behaviour = behaviour;
        t.Speed = 1;
        t.IsNpc = true;
        t.Persistence = Math.Clamp(p.Whole("cons"), 0, Limits.Forever);
        return t;
    }

    private static void Chaser(SpriteType t, Parameters p, Behaviour behaviour, bool flees)
    {
        Npc(t, p, behaviour);
        t.Target = p.NeededSprite("stype");
        t.Flees = p.Truth("fleeing", flees);
        t.MaxDistance = p.Whole("maxDistance", -1);
    }

    // In GVGAI these never flee: stype2 and fleeing are read and have no effect.
    private static void Alternating(SpriteType t, Parameters p, Behaviour behaviour, bool rolls)
    {
        Npc(t, p, behaviour);
        t.Quarry = p.NeededSprites("stype1");
        t.RollsForRandomMove = rolls;
        t.Probability = rolls ? p.Number("epsilon") : 0;
        t.PicksRandomTarget = behaviour == Behaviour.PathAlternateChaser && p.Truth("randomTarget");
        p.Sprites("stype2");
        p.Truth("fleeing");
    }

    private static SpriteType Walker(SpriteType t, Parameters p, Behaviour behaviour)
    {
        t.Behaviour = behaviour;
        t.Speed = 5;
        t.MaxSpeed = 5;
        t.IsOriented = true;
        t.SteersInAir = p.Truth("airsteering");
        return t;
    }

    private static SpriteType Spawner(SpriteType t, Parameters p, Behaviour behaviour)
    {
        t.Behaviour = behaviour;
        t.Probability = p.Number("prob", 1);
        t.Total = p.Whole("total");
        t.SpawnOrientation = p.Direction("spawnorientation");
        t.Target = behaviour == Behaviour.MultiSpawner ? null : p.Sprite("stype");
        SpriteType?[] spawns = behaviour switch
        {
            Behaviour.MultiSpawner => p.Sprites("stypes"),
            Behaviour.RandomMissileBomber => p.Sprites("stypeMissile"),
            _ => [t.Target],
        };
        t.Spawns = spawns.Length > 0 ? spawns : [null];
        return t;
    }

    private static SpriteType Roaming(SpriteType t)
    {
        t.IsNpc = true;
        t.IsOriented = true;
        t.Orientation = Direction.Right;
        return t;
    }

    private static SpriteType Avatar(SpriteType t, Behaviour behaviour, GameAction[] actions)
    {
        t.Behaviour = behaviour;
        t.Choices = [Nil, .. actions];
        t.ChoiceMask = t.Choices.Sum(action => 1 << (int)action);
        return t;
    }

    private static SpriteType Facing(SpriteType t, Behaviour behaviour, GameAction[] actions)
    {
        t.IsOriented = true;
        t.RotatesInPlace = true;
        t.Orientation = Direction.Right;
        return Avatar(t, behaviour, actions);
    }

    private static void Flak(SpriteType t, Parameters p)
    {
        t.Target = p.NeededSprite("stype");
        SpriteType? ammo = p.Sprite("ammo");
        t.Spawns = [t.Target];
        t.Ammo = p.Has("ammo") ? [p.ResourceOf(ammo)] : [];
        t.MinAmmo = Math.Max(0, p.Whole("minAmmo"));
        t.AmmoCost = p.Whole("ammoCost", 1);
    }

    private static void Trailing(SpriteType t, Parameters p)
    {
        SpriteType? trail = p.Sprite("spawnBehind");
        t.Spawns = p.Has("spawnBehind") ? [trail] : [];
    }

    private static SpriteType Armed(SpriteType t, Parameters p)
    {
        t.Spawns = p.NeededSprites("stype");
        t.Ammo = [.. p.Sprites("ammo").Select(p.ResourceOf)];
        return t;
    }

    private static SpriteType Turning(SpriteType t, Parameters p, double angle, double speed)
    {
        t.TurnAngle = p.Number("angle_diff", angle);
        t.Speed = speed;
        return t;
    }

    private static SpriteType Jumping(SpriteType t, Parameters p)
    {
        t.JumpStrength = 10;
        t.MaxSpeed = 30;
        t.GroundSpeedup = p.Number("ground_speedup_factor", 1);
        t.AirSlowdown = p.Number("air_slowdown_factor", 2);
        return t;
    }

    private static void Wizard(SpriteType t, Parameters p)
    {
        t.Speed = 0;
        t.Spawns = p.NeededSprites("stype");
        t.SpawnOrientation = p.Direction("facing_dir", Direction.Right);
        t.StartAge = p.Whole("last_block_time");
    }
}
