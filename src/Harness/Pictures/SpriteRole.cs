namespace Harness.Pictures;

/// <summary>What a sprite is to the player. The legend lists roles in this order.</summary>
internal enum SpriteRole
{
    Avatar,

    /// <summary>A winning condition counts it, or it is a door.</summary>
    Goal,

    /// <summary>The game is lost when none is left.</summary>
    Ward,
    Item,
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
    Portal,
    Spawner,
    Prop,

    /// <summary>Stops the avatar, and is not the wall.</summary>
    Obstacle,
    Wall,

    /// <summary>Ground that takes part in the rules, such as dirt to dig.</summary>
    Terrain,
    Floor,
}
