namespace VgdlEngine.Rules.Analysis;

/// <summary>
/// What a sprite is to the player. Where several fit, it has the one that a player most needs to know. Legends list roles in this order.
/// </summary>
public enum SpriteRole
{
    /// <summary>The player steers it.</summary>
    Avatar,

    /// <summary>A win counts it, or comes of touching it.</summary>
    Goal,

    /// <summary>The game is lost without it, or if a threat gets to it.</summary>
    Ward,

    /// <summary>Gives points, health or a resource, or is picked up for another form.</summary>
    Item,

    /// <summary>Stays where it is, and a touch changes the avatar's form or other sprites.</summary>
    Switch,

    /// <summary>The avatar pushes or kicks it.</summary>
    Pushable,

    /// <summary>Harms the avatar and steers itself.</summary>
    Enemy,

    /// <summary>Harms the avatar and keeps its course.</summary>
    Missile,

    /// <summary>Harms the avatar and lies still.</summary>
    Hazard,

    /// <summary>Moves without harming the avatar.</summary>
    Mover,

    /// <summary>The avatar makes it.</summary>
    Shot,

    /// <summary>Sends what enters it elsewhere.</summary>
    Portal,

    /// <summary>Stays where it is and makes other sprites.</summary>
    Spawner,

    /// <summary>Has no other role: a socket for something pushed, cover, or an ornament.</summary>
    Prop,

    /// <summary>Stops or harms the avatar until the player has done something about it.</summary>
    Gate,

    /// <summary>Stops the avatar for good, and is not the wall.</summary>
    Obstacle,

    /// <summary>What frames and divides a level.</summary>
    Wall,

    /// <summary>Ground that changes when it is walked on or dug.</summary>
    Terrain,

    /// <summary>Harmless ground that other sprites stand on.</summary>
    Floor,
}
