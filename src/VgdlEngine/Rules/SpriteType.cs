namespace VgdlEngine.Rules;

/// <summary>
/// One name of a game's <c>SpriteSet</c>, with everything it inherits worked in. It never changes once the game is compiled.
/// </summary>
public sealed class SpriteType
{
    internal SpriteType(int id, string name)
    {
        Id = id;
        Name = name;
        Lineage = [this];
        Family = [this];
    }

    /// <summary>The type's index in <see cref="Game.Types"/>.</summary>
    public int Id { get; }

    /// <summary>The name that rules and mappings use.</summary>
    public string Name { get; }

    /// <summary>The VGDL class, such as <c>Missile</c>; empty for a name that only groups others.</summary>
    public string ClassName { get; internal set; } = "";

    /// <summary>The line that declares it; 0 for the built-in <c>wall</c> and <c>avatar</c>.</summary>
    public int Line { get; internal set; }

    /// <summary>The kind that GVGAI reports for it.</summary>
    public SpriteCategory Category =>
        IsAvatar ? SpriteCategory.Avatar
        : IsResource ? SpriteCategory.Resource
        : IsPortal ? SpriteCategory.Portal
        : IsNpc ? SpriteCategory.Npc
        : IsStatic ? SpriteCategory.Static
        : SpriteCategory.Movable;

    /// <summary>Whether its class is one that a player steers.</summary>
    public bool IsAvatar => Behaviour.IsAvatar();

    /// <summary>Whether no type is declared below it.</summary>
    public bool IsLeaf { get; internal set; } = true;

    /// <summary>Whether a sprite of this type can exist: it has a class and the parameters that the class needs.</summary>
    public bool IsPlaceable => Defect is null;

    /// <summary>What it spawns or shoots.</summary>
    public IReadOnlyList<SpriteType> Produces => [.. Spawns.OfType<SpriteType>()];

    /// <summary>Every type that its parameters name.</summary>
    public IReadOnlyList<SpriteType> References { get; internal set; } = [];

    /// <summary>An avatar's actions, without <see cref="GameAction.Nil"/>.</summary>
    public IReadOnlyList<GameAction> Actions => Choices[1..];

    /// <summary>Its first speed: tiles a move on the grid, pixels a tick under continuous physics.</summary>
    public double Speed { get; internal set; }

    /// <summary>Whether GVGAI keeps it out of agents' observations.</summary>
    public bool Hidden { get; internal set; }

    /// <summary>Whether GVGAI leaves it undrawn.</summary>
    public bool Invisible { get; internal set; }

    /// <summary>The share of its tile that it is drawn in.</summary>
    public double ShrinkFactor { get; internal set; } = 1;

    /// <summary>The parameters as written, inherited ones too.</summary>
    public IReadOnlyDictionary<string, string> Parameters { get; internal set; } = new Dictionary<string, string>();

    /// <summary>Its ancestors from the top down, then itself.</summary>
    internal SpriteType[] Lineage { get; set; }

    /// <summary>
    /// The types that its name stands for in a rule, in the order they are visited. As in GVGAI that is not only itself and
    /// its descendants but, before them, its ancestors.
    /// </summary>
    internal SpriteType[] Family { get; set; }

    /// <summary>Why no sprite of this type can be made, if so.</summary>
    internal string? Defect { get; set; }

    /// <summary>How many messages GVGAI logs when it makes the first sprite of this type.</summary>
    internal int FrameworkMessages { get; set; }

    internal Behaviour Behaviour { get; set; }

    internal bool IsSingleton { get; set; }

    internal bool IsResource { get; set; }

    internal bool IsPortal { get; set; }

    internal bool IsNpc { get; set; }

    internal bool IsStatic { get; set; }

    internal bool IsSolid { get; set; }

    internal bool IsFromAvatar { get; set; }

    // Movement.
    internal bool IsContinuous { get; set; }

    /// <summary>Whether it keeps moving the way it faces; false for static and <c>only_active</c> types.</summary>
    internal bool Coasts { get; set; }

    internal bool IsOriented { get; set; }

    internal bool IsStationary { get; set; }

    internal bool RotatesInPlace { get; set; }

    internal bool SkipsFirstMove { get; set; } = true;

    internal bool StartsOnGround { get; set; }

    internal Direction Orientation { get; set; }

    internal int Cooldown { get; set; }

    internal int TicksSinceMove { get; set; }

    internal double Mass { get; set; } = 1;

    internal double Gravity { get; set; }

    internal double Friction { get; set; }

    internal double MaxSpeed { get; set; } = -1;

    internal double JumpStrength { get; set; }

    internal double Rotation { get; set; }

    internal double WidthInTiles { get; set; } = 1;

    internal double HeightInTiles { get; set; } = 1;

    /// <summary>Whether it notices solid sprites under its feet.</summary>
    internal bool FeelsGround =>
        Behaviour is Behaviour.Walker or Behaviour.WalkerJumper or Behaviour.PlatformerAvatar or Behaviour.WizardAvatar;

    // Life.
    internal int Health { get; set; }

    internal int HealthLimit { get; set; } = 1000;

    internal int TimeToLive { get; set; } = -1;

    /// <summary>A flicker's life span, or the most of a resource that a sprite can hold.</summary>
    internal int Limit { get; set; }

    internal int StartAge { get; set; }

    // Resources.
    internal Resource? Resource { get; set; }

    internal int Value { get; set; }

    // Spawners and weapons. A null entry is a name that refers to nothing.
    internal SpriteType?[] Spawns { get; set; } = [];

    /// <summary>The chance to spawn, to spread, to jump, or for a chaser to move at random.</summary>
    internal double Probability { get; set; }

    internal int Total { get; set; }

    internal Direction SpawnOrientation { get; set; }

    internal Resource[] Ammo { get; set; } = [];

    internal int MinAmmo { get; set; }

    internal int AmmoCost { get; set; } = 1;

    /// <summary>Where <c>teleportToExit</c> leads from here, or what a chaser is after.</summary>
    internal SpriteType? Target { get; set; }

    // Chasers and walkers.
    internal SpriteType?[] Quarry { get; set; } = [];

    /// <summary>How many further ticks a random move is repeated.</summary>
    internal int Persistence { get; set; }

    internal bool Flees { get; set; }

    internal bool RollsForRandomMove { get; set; }

    internal bool PicksRandomTarget { get; set; }

    internal bool SteersInAir { get; set; }

    internal int MaxDistance { get; set; } = -1;

    // Avatars.
    /// <summary><see cref="GameAction.Nil"/>, then the actions.</summary>
    internal GameAction[] Choices { get; set; } = [GameAction.Nil];

    /// <summary>One bit for each of <see cref="Choices"/>.</summary>
    internal int ChoiceMask { get; set; }

    internal double TurnAngle { get; set; }

    internal double Gear { get; set; }

    internal double GroundSpeedup { get; set; } = 1;

    internal double AirSlowdown { get; set; } = 2;

    /// <summary>What static analysis found out about it for the simulation.</summary>
    internal TypeLayout Layout;

    /// <summary>Whether it is <paramref name="other"/> or is declared somewhere below it.</summary>
    public bool IsA(SpriteType other) => Lineage.Contains(other);

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
