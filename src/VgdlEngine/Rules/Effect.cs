namespace VgdlEngine.Rules;

/// <summary>What a rule does. <see cref="EffectTable"/> gives each its VGDL name and parameters.</summary>
internal enum Effect : byte
{
    StepBack,
    UndoAll,
    TurnAround,
    ReverseDirection,
    FlipDirection,
    WrapAround,
    BounceForward,
    PullWithIt,
    TeleportToExit,
    AttractGaze,
    Align,
    WallStop,
    WallBounce,
    WallReverse,
    BounceDirection,
    HalfSpeed,
    WaterPhysics,
    IncreaseSpeedToAll,
    DecreaseSpeedToAll,
    SetSpeedForAll,
    KillSprite,
    KillBoth,
    KillAll,
    KillIfAlive,
    KillIfFromAbove,
    KillIfFrontal,
    KillIfNotFrontal,
    KillIfFast,
    KillIfSlow,
    KillIfNotUpright,
    KillIfHasMore,
    KillIfHasLess,
    KillIfOtherHasMore,
    CollectResource,
    CollectResourceIfHeld,
    ChangeResource,
    AddHealthPoints,
    AddHealthPointsToMax,
    SubtractHealthPoints,
    RemoveScore,
    CloneSprite,
    Spawn,
    SpawnIfHasMore,
    SpawnIfHasLess,
    SpawnIfCounterSubTypes,
    SpawnBehind,
    SpawnBeside,
    UpdateSpawnType,
    TransformTo,
    TransformToRandomChild,
    TransformToAll,
    TransformToSingleton,
    TransformIfCount,
    ShieldFrom,
    AddTimer,
}

/// <summary>What the compiler and the simulation need to know about an effect besides how it runs.</summary>
[Flags]
internal enum EffectTraits
{
    None = 0,

    /// <summary>Without a first sprite it only logs a warning.</summary>
    NeedsSubject = 1,

    /// <summary>Without a second sprite it only logs a warning.</summary>
    NeedsPartner = 2,

    NeedsBoth = NeedsSubject | NeedsPartner,

    /// <summary>It decides by itself whether it scores, whatever <c>applyScore</c> says.</summary>
    Conditional = 4,

    /// <summary>It takes all the sprites that the subject touches at once.</summary>
    Batch = 8,
}
