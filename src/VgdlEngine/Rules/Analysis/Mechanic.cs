namespace VgdlEngine.Rules.Analysis;

/// <summary>What a mechanic is to the player. Accounts list mechanics in this order.</summary>
public enum MechanicKind
{
    /// <summary>Something to use or to get past: a key, a gate, a box, a weapon.</summary>
    Tool,

    /// <summary>Something that can cost the game.</summary>
    Threat,

    /// <summary>Something to reach, collect or keep safe.</summary>
    Reward,
}

/// <summary>
/// A rule or a behaviour that a player would name. Each belongs to one sprite type: one that levels place, or the avatar's shot.
/// </summary>
public sealed class Mechanic
{
    internal Mechanic(SpriteType sprite, SpriteRole role, MechanicKind kind)
    {
        Sprite = sprite;
        Role = role;
        Kind = kind;
        Family = sprite.Name;
    }

    /// <summary>The name of its sprite.</summary>
    public string Name => Sprite.Name;

    /// <summary>The sprite that brings it into a level.</summary>
    public SpriteType Sprite { get; }

    /// <summary>That sprite's role.</summary>
    public SpriteRole Role { get; }

    /// <summary>What it is to the player.</summary>
    public MechanicKind Kind { get; }

    /// <summary>A name shared by the mechanics that differ only in direction, speed or colour.</summary>
    public string Family { get; internal set; }

    /// <summary>What it does, in plain words.</summary>
    public string Description { get; internal set; } = "";

    /// <summary>The mechanics that it needs first, directly or through others. Some may be alternatives.</summary>
    public IReadOnlyList<Mechanic> Needs { get; internal set; } = [];

    /// <summary>Whether a win counts its sprite, or what that makes.</summary>
    public bool IsGoal { get; internal set; }

    /// <summary>Whether a level can be built so that there is no win without it. Other tools only help, as health or cover does.</summary>
    internal bool CanBeNeeded { get; set; }

    /// <summary>
    /// Whether a second sprite of it adds nothing: an exit, a link in the one chain to a win, or a station that is never used up.
    /// </summary>
    internal bool IsUnique { get; set; }

    /// <summary>Whether the avatar brings it along, so that a level need not place it.</summary>
    internal bool IsWeapon => Role == SpriteRole.Shot;

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
