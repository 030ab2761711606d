using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>A level character that takes part in play, with what the game's model says of it.</summary>
/// <param name="symbol">The character.</param>
/// <param name="habitat">The character of the bare floor that it stands on.</param>
/// <param name="sprite">The sprite that most decides where it belongs.</param>
internal sealed class Part(char symbol, char habitat, SpriteType sprite)
{
    public char Symbol => symbol;

    public char Habitat => habitat;

    public SpriteType Sprite => sprite;

    /// <summary>All the sprites that it adds to its floor.</summary>
    public required SpriteType[] Types { get; init; }

    /// <summary>Its sprite, and all that this spawns.</summary>
    public required SpriteType[] SelfAndSpawned { get; init; }

    public required SpriteRole Role { get; init; }

    /// <summary>Null for a plain obstacle.</summary>
    public Mechanic? Mechanic { get; init; }

    /// <summary>The way it moves or, if it stays put, the way its sprites do; zero if there is no such axis.</summary>
    public Cell Heading { get; init; }

    /// <summary>The way in which it, or what it makes, shoots or drops things across its heading; zero for none.</summary>
    public Cell Fire { get; init; }

    /// <summary>Whether it, or what it makes, can hurt the avatar.</summary>
    public bool Hurts { get; init; }

    /// <summary>Whether the avatar can never cross its tile.</summary>
    public bool Bars { get; init; }

    /// <summary>Whether another part spawns such sprites, so that a level can do without.</summary>
    public bool IsSpawned { get; init; }

    /// <summary>Whether it is what another piece turns into in play, so that a level should not start with it.</summary>
    public bool IsResult { get; init; }

    /// <summary>Whether it lies in place of the floor for good, as sky or water does, and so belongs in whole stretches.</summary>
    public bool IsTerrain { get; init; }

    /// <summary>The parts that it needs first. Some may be alternatives.</summary>
    public IReadOnlyList<Part> Keys { get; set; } = [];

    public string Family => Mechanic?.Family ?? sprite.Name;

    public bool Moves => Motion.Moves(sprite);

    /// <summary>Whether it moves along a row or a column.</summary>
    public bool IsTraffic => Moves && Heading != default;

    /// <summary>Whether it stays put and sends sprites along a row or a column.</summary>
    public bool IsLaneSource => Role == SpriteRole.Spawner && Heading != default;

    public bool IsGoal => Mechanic is { IsGoal: true };

    public bool IsThreat => Mechanic is { Kind: MechanicKind.Threat };

    public bool IsUnique => Mechanic is { IsUnique: true } || Types.Any(type => type.Layout.Rivals.Length > 0);

    public bool CanBeNeeded => Mechanic is { CanBeNeeded: true };

    /// <summary>Whether a level can require it to be pushed.</summary>
    public bool IsBox => Role == SpriteRole.Pushable && CanBeNeeded;

    /// <summary>Whether it is a door that ends the game.</summary>
    public bool IsExit => Role == SpriteRole.Goal && IsUnique;

    /// <summary>Whether the avatar's weapon is among its keys.</summary>
    public bool NeedsWeapon => Mechanic?.Needs.Any(key => key.IsWeapon) == true;

    public bool IsInvisible => Types.All(type => type.Invisible);

    public override string ToString() => $"{symbol} {sprite}";
}

/// <summary>A level is hopeless with fewer than <paramref name="Least"/> tiles of these parts together.</summary>
internal sealed record Quota(IReadOnlyList<Part> Parts, int Least);
