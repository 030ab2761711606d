namespace VgdlEngine.Rules;

/// <summary>What a sprite does by itself each tick. Several VGDL classes differ only in their defaults and share one.</summary>
/// <remarks>The order counts: <see cref="BehaviourGroups"/> goes by ranges, so a new value belongs among its like.</remarks>
internal enum Behaviour : byte
{
    /// <summary>Keeps its course, if it has one.</summary>
    Drift,
    Flicker,
    Spreader,
    RandomMissile,
    RandomWalk,
    Chaser,
    SightChaser,
    PathChaser,
    AlternateChaser,
    PathAlternateChaser,
    Walker,
    WalkerJumper,
    Spawner,
    MultiSpawner,
    RandomBomber,
    RandomMissileBomber,

    // Avatars from here on.
    MovingAvatar,
    FlakAvatar,
    OrientedAvatar,
    ShootAvatar,
    ShootOnlyAvatar,
    MissileAvatar,
    OngoingAvatar,
    OngoingShootAvatar,
    OngoingTurningAvatar,
    AimedAvatar,
    BirdAvatar,
    CarAvatar,
    LanderAvatar,
    SpaceshipAvatar,
    PlatformerAvatar,
    WizardAvatar,
}

/// <summary>The groups of behaviours. Only these rely on the order of <see cref="Behaviour"/>.</summary>
internal static class BehaviourGroups
{
    public static bool Chases(this Behaviour behaviour) => behaviour is >= Behaviour.Chaser and <= Behaviour.PathAlternateChaser;

    public static bool Spawns(this Behaviour behaviour) => behaviour is >= Behaviour.Spawner and <= Behaviour.RandomMissileBomber;

    public static bool IsAvatar(this Behaviour behaviour) => behaviour >= Behaviour.MovingAvatar;

    /// <summary>Whether it is an avatar that faces the way that it last moved.</summary>
    public static bool IsFacingAvatar(this Behaviour behaviour) => behaviour >= Behaviour.OrientedAvatar;

    /// <summary>Whether it is an avatar that a key does not simply move by one step: it aims, turns, jumps or keeps going.</summary>
    public static bool IsSteeredAvatar(this Behaviour behaviour) => behaviour >= Behaviour.ShootOnlyAvatar;
}
