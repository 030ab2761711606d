using VgdlEngine.Language;

namespace VgdlEngine.Rules;

/// <summary>The parameters that every sprite class takes. What the class has already set is their default.</summary>
internal static class SharedParameters
{
    public static void Read(SpriteType t, Parameters p)
    {
        ReadKind(t, p);
        ReadMovement(t, p);
        ReadLife(t, p);
        ReadLooks(t, p);
    }

    private static void ReadKind(SpriteType t, Parameters p)
    {
        t.IsStatic = p.Truth("is_static", t.IsStatic);
        t.IsNpc = p.Truth("is_npc", t.IsNpc);
        t.IsPortal = p.Truth("portal", t.IsPortal);
        t.IsSolid = p.Truth("solid");
        t.IsFromAvatar = p.Truth("is_from_avatar");
        t.IsResource = p.Truth("is_resource", t.IsResource);
        if (p.Truth("is_avatar", t.IsAvatar) != t.IsAvatar)
            p.Refuse("is_avatar", "is_avatar cannot go against the sprite's class; choose another class");

        p.Truth("singleton");
        p.Truth("is_stochastic");
    }

    private static void ReadMovement(SpriteType t, Parameters p)
    {
        int physics = p.Physics("physicstype", t.IsContinuous ? 1 : 0);
        if (physics is not (0 or 1))
            p.Refuse("physicstype", "physicstype must be GRID or CONT");

        t.IsContinuous = physics == 1;
        t.Speed = p.Number("speed", t.Speed);
        t.Cooldown = Math.Clamp(p.Whole("cooldown"), 1, Limits.Forever);
        t.Orientation = p.Direction("orientation", t.Orientation);
        t.IsOriented = p.Truth("is_oriented", t.IsOriented) || !t.Orientation.IsNone;
        t.Coasts = !p.Truth("only_active") && !t.IsStatic;
        t.IsStationary = p.Truth("stationary", t.IsStationary);
        t.RotatesInPlace = p.Truth("rotateInPlace", t.RotatesInPlace);
        t.SkipsFirstMove = p.Truth("isFirstTick", true);
        t.TicksSinceMove = Math.Clamp(p.Whole("lastmove"), -Limits.Forever, Limits.Forever);
        t.StartsOnGround = p.Truth("on_ground");
        t.Mass = p.Number("mass", 1);
        t.Gravity = p.Number("gravity");
        t.Friction = p.Number("friction");
        t.MaxSpeed = p.Number("max_speed", t.MaxSpeed);
        t.JumpStrength = p.Number("jump_strength", t.JumpStrength);
        t.Rotation = p.Number("rotation");
        t.WidthInTiles = Size(p, "wMult");
        t.HeightInTiles = Size(p, "hMult");
    }

    private static double Size(Parameters p, string name)
    {
        double tiles = p.Number(name, 1);
        if (tiles is <= 0 or > Limits.SpriteTiles)
            p.Refuse(name, $"{name} must be above 0 and at most {Limits.SpriteTiles}");

        return tiles;
    }

    private static void ReadLife(SpriteType t, Parameters p)
    {
        int health = p.Whole("healthPoints");
        int most = p.Whole("maxHealthPoints");
        t.Health = most == 0 ? health : Math.Min(health, most);
        t.HealthLimit = p.Whole("limitHealthPoints", t.HealthLimit);
        t.TimeToLive = p.Whole("timeToLive", -1);
    }

    private static void ReadLooks(SpriteType t, Parameters p)
    {
        t.Hidden = p.PlayerTruth("hidden");
        t.Invisible = p.PlayerTruth("invisible");
        t.ShrinkFactor = p.Number("shrinkfactor", 1);
        p.Colour("color");
        p.Truth("autotiling");
        p.Truth("draw_arrow");
        p.Number("randomtiling");
        p.Number("frameRate");
        p.Ignore("img", "orientedImg", "name");
    }
}
