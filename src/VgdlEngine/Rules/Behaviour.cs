namespace VgdlEngine.Rules;

/// <summary>What a sprite does by itself each tick. Several VGDL classes differ only in their defaults and share one.</summary>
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
