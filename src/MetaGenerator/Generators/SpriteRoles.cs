using VgdlEngine.Rules;

namespace MetaGenerator.Generators;

/// <summary>
/// The rough reading of a game's rules on which the baselines rest (Khalifa et al. 2016): a few named effects and classes
/// decide which sprites are solid, harmful or collectable. It is as short-sighted as GVGAI's own, to keep the baselines comparable.
/// </summary>
internal sealed class SpriteRoles
{
    private static readonly HashSet<string> SpawnerClasses =
        ["SpawnPoint", "Bomber", "RandomBomber", "Spreader", "ShootAvatar", "FlakAvatar"];
    private static readonly HashSet<string> CreatingEffects = ["transformTo", "spawnIfHasMore", "spawnIfHasLess"];
    private static readonly HashSet<string> BlockingEffects = ["stepBack", "undoAll"];
    private static readonly HashSet<string> KillingEffects =
        ["killSprite", "killIfHasMore", "killIfHasLess", "killIfFromAbove", "killIfOtherHasMore"];

    private readonly Game _game;
    private readonly Dictionary<SpriteType, int> _ruleCounts;
    private readonly HashSet<SpriteType> _created;

    public SpriteRoles(Game game)
    {
        _game = game;
        SpriteType[] leaves = [.. game.Types.Where(type => type.IsLeaf)];
        Sprites = [.. leaves.Where(type => !type.IsAvatar || leaves.Any(other => RulesEitherWay(type, other).Any()))];
        Avatars = [.. Sprites.Where(type => type.IsAvatar)];
        _ruleCounts = Sprites.ToDictionary(type => type, type => Sprites.Sum(other => RulesEitherWay(type, other).Count()));
        _created =
        [
            .. Sprites.Where(type => Sprites.Any(spawner => Spawns(spawner, type))),
            .. Sprites.SelectMany(RulesOn).Where(rule => CreatingEffects.Contains(rule.EffectName)).SelectMany(rule => rule.References),
        ];

        Solid = [.. Sprites.Where(IsSolid)];
        SpriteType[] deadly = [.. Sprites.Where(type => Avatars.Any(avatar => Dies(avatar, type)))];
        Harmful = [.. Sprites.Where(type => deadly.Any(threat => threat == type || Spawns(type, threat)))];
        Collectable = [.. Sprites.Except(Harmful).Where(type => Avatars.Any(avatar => Dies(type, avatar)))];
        Other = [.. Sprites.Except([.. Avatars, .. Solid, .. Harmful, .. Collectable, .. game.Terminations.SelectMany(CountedBy)])];
    }

    /// <summary>The leaf types, without avatars that no rule mentions. Their number sets the size of a baseline's level.</summary>
    public IReadOnlyList<SpriteType> Sprites { get; }

    public IReadOnlyList<SpriteType> Avatars { get; }

    /// <summary>Static sprites that stop an avatar and to which nothing happens.</summary>
    public IReadOnlyList<SpriteType> Solid { get; }

    /// <summary>Sprites that kill an avatar, and their spawners.</summary>
    public IReadOnlyList<SpriteType> Harmful { get; }

    /// <summary>Harmless sprites that vanish at an avatar's touch.</summary>
    public IReadOnlyList<SpriteType> Collectable { get; }

    /// <summary>Sprites with none of those roles that no termination counts.</summary>
    public IReadOnlyList<SpriteType> Other { get; }

    public IEnumerable<SpriteType> CountedBy(Termination termination) => Sprites.Where(type => termination.Counted.Any(type.IsA));

    /// <summary>
    /// How much of a level a sprite deserves: the more rules it has the more, and none if the game creates it or it does nothing.
    /// </summary>
    public int Demand(SpriteType type)
    {
        int rules = _ruleCounts.GetValueOrDefault(type);
        if ((_created.Contains(type) && type.ClassName != "Resource") || (rules == 0 && !SpawnerClasses.Contains(type.ClassName)))
        {
            return 0;
        }

        bool singleton = string.Equals(type.Parameters.GetValueOrDefault("singleton"), "true", StringComparison.OrdinalIgnoreCase);
        return (singleton ? 1 : 2) * (rules + 1);
    }

    private static bool Spawns(SpriteType spawner, SpriteType type) =>
        SpawnerClasses.Contains(spawner.ClassName) && spawner.Produces.Any(type.IsA);

    private static bool Blocks(Rule rule) => BlockingEffects.Contains(rule.EffectName);

    private IEnumerable<Rule> RulesEitherWay(SpriteType a, SpriteType b) => _game.RulesBetween(a, b).Concat(_game.RulesBetween(b, a));

    private IEnumerable<Rule> RulesOn(SpriteType subject) => Sprites.SelectMany(partner => _game.RulesBetween(subject, partner));

    private bool Dies(SpriteType subject, SpriteType partner) =>
        _game.RulesBetween(subject, partner).Any(rule => KillingEffects.Contains(rule.EffectName));

    private bool IsSolid(SpriteType type) =>
        type.Category == SpriteCategory.Static
        && RulesOn(type).All(Blocks)
        && Avatars.Select(avatar => _game.RulesBetween(avatar, type)).Any(rules => rules.Any() && rules.All(Blocks));
}
