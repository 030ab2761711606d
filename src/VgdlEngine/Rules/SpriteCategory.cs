namespace VgdlEngine.Rules;

/// <summary>The kinds into which GVGAI sorts sprites for agents and generators.</summary>
public enum SpriteCategory
{
    /// <summary>Steered by the player.</summary>
    Avatar,

    /// <summary>Can be collected.</summary>
    Resource,

    /// <summary>A door or a portal.</summary>
    Portal,

    /// <summary>A character that acts by itself.</summary>
    Npc,

    /// <summary>Does not move by itself.</summary>
    Static,

    /// <summary>Anything else: boxes, missiles, flickers.</summary>
    Movable,
}
