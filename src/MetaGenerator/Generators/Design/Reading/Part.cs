using VgdlEngine.Rules;

namespace MetaGenerator.Generators.Design;

/// <summary>What a level character is for. Where several fit, it has the one that most decides where it belongs.</summary>
internal enum Role
{
    /// <summary>Blocks the avatar for good, and is not the level's wall.</summary>
    Obstacle,

    /// <summary>Stays put and hurts, with no way to make it safe.</summary>
    Pit,

    /// <summary>Blocks or kills until the player has done something about it.</summary>
    Lock,

    /// <summary>Stays put, and the game is won by reaching or removing it.</summary>
    Goal,

    /// <summary>Gives points, health, a resource or another form.</summary>
    Item,

    Pushable,

    /// <summary>Roams or chases.</summary>
    Roamer,

    /// <summary>Moves along a row or a column.</summary>
    Traffic,

    /// <summary>Stays put and makes other sprites.</summary>
    Spawner,

    /// <summary>Stays put, and the game is lost without it.</summary>
    Ward,

    /// <summary>Takes part in play in some other way.</summary>
    Fixture,
}

/// <summary>A level character that takes part in play, as read from the rules.</summary>
/// <param name="Symbol">The character.</param>
/// <param name="Habitat">The character of the bare floor that it stands on.</param>
/// <param name="Types">The sprites that it adds to that floor.</param>
internal sealed record Part(char Symbol, char Habitat, SpriteType[] Types)
{
    public Role Role { get; init; }

    /// <summary>The way it moves or, for a spawner, the way its sprites do; zero if there is no such axis.</summary>
    public Cell Heading { get; init; }

    /// <summary>The side of the level that it belongs at, such as the one it shoots away from; zero for none.</summary>
    public Cell Side { get; init; }

    /// <summary>Whether it, or what it makes, can hurt the avatar.</summary>
    public bool Hurts { get; init; }

    /// <summary>Whether a winning termination counts it, or what it makes.</summary>
    public bool IsTarget { get; init; }

    /// <summary>Whether the game makes such sprites by itself, so that a level can do without.</summary>
    public bool IsSpawned { get; init; }

    /// <summary>Whether it gives points, itself or through what it makes.</summary>
    public bool Rewards { get; init; }

    /// <summary>Whether it is a door that ends the game, of which a level has one.</summary>
    public bool IsExit { get; init; }

    /// <summary>Whether it lies in place of the floor for good, as sky or water does, and so belongs in whole stretches.</summary>
    public bool IsTerrain { get; init; }

    public bool IsInvisible => Types.All(type => type.Invisible);

    public bool IsSingleton => Types.Any(type => type.IsSingleton);

    /// <summary>Whether the avatar can never cross its tile.</summary>
    public bool Bars { get; init; }
}

/// <summary>A level is hopeless with fewer than <paramref name="Least"/> tiles of these parts together.</summary>
internal sealed record Quota(IReadOnlyList<Part> Parts, int Least);
