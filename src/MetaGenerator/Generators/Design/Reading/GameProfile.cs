using MetaGenerator.Criticism;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// A game's model in terms of level characters. It is all that the designer knows, and comes from the rules and from how it is steered.
/// </summary>
internal sealed class GameProfile
{
    private readonly Dictionary<char, Part> _bySymbol;

    /// <exception cref="ArgumentException">A sprite that is required is unknown, or no level can need it.</exception>
    public GameProfile(Palette palette, IEnumerable<string>? required = null, Level? start = null)
    {
        Game = palette.Game;
        Avatar = new AvatarProfile(palette);
        Surfaces = new Surfaces(palette, Avatar, frame: start?.Rows[0].Distinct().ToArray() is [var only] ? only : null);
        Parts = new PartReader(palette, Avatar, Surfaces).Read();
        _bySymbol = Parts.ToDictionary(part => part.Symbol);
        Requirements =
            [.. (required ?? []).Select(name => Requirement.Read(name, Game, Parts)).DistinctBy(requirement => requirement.Name)];
        Minimums = new CastRequirements(Game, Avatar, Parts,
            new[] { Avatar.Symbol, Surfaces.Ground, Surfaces.Wall ?? Surfaces.Ground }.SelectMany(Surfaces.TypesOf), Requirements);
        HasWalls = Surfaces.Wall is { } wall
            && !(Surfaces.Ground != ' ' && Surfaces.TypesOf(wall).All(type => type.Line == 0) && Avatar.StaysOnScreen);
        Sea = PieceCounter.FillOf(Model) is { Role: SpriteRole.Gate or SpriteRole.Hazard }
            && Surfaces.Carpet is null
            && Avatar.Locomotion == Locomotion.Walks
            ? PartOf('.')
            : null;
        IsPushPuzzle = Avatar is { Locomotion: Locomotion.Walks, Type.Produces.Count: 0 } && HasWalls && Sea is null
            && Surfaces.Carpet is null
            && HasBoxes && !Parts.Any(part => part.IsLaneSource)
            && Parts.Count(part => part.Role == SpriteRole.Gate && part.Keys.Any(key => key.Role == SpriteRole.Item)) <= 1;
    }

    public Game Game { get; }

    public GameModel Model => Game.Model;

    public AvatarProfile Avatar { get; }

    public Surfaces Surfaces { get; }

    public IReadOnlyList<Part> Parts { get; }

    public IReadOnlyList<Requirement> Requirements { get; }

    public CastRequirements Minimums { get; }

    /// <summary>Whether the game means its levels to have walls. Every game has the built-in one, but some never use it.</summary>
    public bool HasWalls { get; }

    /// <summary>A harmful part that by custom fills the level, so that the ground lies in it as islands.</summary>
    public Part? Sea { get; }

    /// <summary>Whether the avatar would walk off the screen but for a frame of walls.</summary>
    public bool NeedsFrame => Surfaces.Wall is not null && !Avatar.StaysOnScreen;

    /// <summary>Whether there are things that a level can require to be pushed.</summary>
    public bool HasBoxes => Parts.Any(part => part.IsBox);

    /// <summary>Whether the game is about pushing things into place, on plain ground and at the player's own pace.</summary>
    public bool IsPushPuzzle { get; }

    /// <summary>The kinds of gate or box whose key is something that the avatar picks up or becomes.</summary>
    public int CarriedLocks =>
        Parts.Count(part =>
            part.Role is SpriteRole.Gate or SpriteRole.Pushable && part.Keys.Any(key => key.Role is SpriteRole.Item or SpriteRole.Switch));

    /// <summary>Whether the wall is there to be dug through.</summary>
    public bool IsDug => Surfaces.Wall is { } wall && Surfaces.TypesOf(wall).Any(Model.Traits.IsDiggable);

    /// <summary>Null for a harmless floor, the wall, the avatar and what takes no part in play.</summary>
    public Part? PartOf(char symbol) => _bySymbol.GetValueOrDefault(symbol);

    /// <summary>Whether the avatar can never cross a tile of this character.</summary>
    public bool Bars(char symbol) =>
        symbol == Surfaces.Wall || (PartOf(symbol)?.Bars ?? (Surfaces.IsFloor(symbol) && Surfaces.IsForbidding(symbol)));

    public bool IsAvatar(char symbol) => Surfaces.TypesOf(symbol).Any(type => type.IsAvatar);

    /// <summary>Whether a character is background: a floor or the carpet.</summary>
    public bool IsBackground(char symbol) => Surfaces.IsFloor(symbol) || symbol == Surfaces.Carpet;

    /// <summary>Whether some rule with one of these effects acts on a part or on what it makes.</summary>
    public bool Undergoes(Part part, params Effect[] effects) =>
        part.SelfAndSpawned.SelectMany(Model.Graph.RulesOn).Any(rule => effects.Contains(rule.Effect));

    /// <summary>Whether something of one part can do something to another, or to what that makes.</summary>
    public bool Meets(Part one, Part other) =>
        one.SelfAndSpawned.Any(type =>
            Model.Graph.Involving(type).Any(transition => other.SelfAndSpawned.Contains(transition.Other(type))));

    /// <summary>Whether a part eats the ground that keeps the avatar safe, so that it is something to run from.</summary>
    public bool Pursues(Part part) => part is { IsThreat: true, Hurts: false }
        && part.SelfAndSpawned.SelectMany(Model.Graph.Involving).SelectMany(transition => transition.Removes).Any(Model.Traits.IsShield);

    /// <summary>The most points that the avatar gets for touching a part.</summary>
    public int PointsFor(Part part) => Model.Graph.Touches(part.Sprite).Select(touch => touch.Score).DefaultIfEmpty().Max();

    /// <summary>The parts that a part, or what it makes, is after.</summary>
    public IEnumerable<Part> QuarryOf(Part part) =>
        Parts.Where(other => other != part && part.SelfAndSpawned.SelectMany(Motion.Chased).Any(other.Sprite.IsA));

    /// <summary>The parts that place what a spawner makes.</summary>
    public IEnumerable<Part> ProductsOf(Part part) => Parts.Where(other => other.Moves && part.Sprite.Produces.Contains(other.Sprite));
}
