using VgdlEngine.Rules;

namespace Harness.Pictures;

/// <summary>Tells each sprite's role from the game's rules. Where several fit, the one a player most needs to see wins.</summary>
internal sealed class RoleReader(Game game)
{
    private readonly SpriteType[] avatars = [.. game.Types.Where(type => type.IsAvatar)];

    public SpriteRole Of(SpriteType type)
    {
        if (type.IsAvatar)
        {
            return SpriteRole.Avatar;
        }

        Rule[] onAvatar = [.. avatars.SelectMany(avatar => game.RulesBetween(avatar, type))];
        Rule[] byAvatar = [.. avatars.SelectMany(avatar => game.RulesBetween(type, avatar))];
        bool harms = onAvatar.Any(Harms) || byAvatar.Any(rule => rule.EffectName == "killBoth");
        bool steers = type.Category == SpriteCategory.Npc;
        bool moves = steers || type.ClassName.Contains("Missile", StringComparison.Ordinal) || type.ClassName.StartsWith("Walker", StringComparison.Ordinal);
        bool spawns = type.Produces.Count > 0 && !moves;
        return type switch
        {
            { Name: "wall" } when !harms => SpriteRole.Wall,
            _ when avatars.Any(avatar => avatar.Produces.Contains(type)) && !harms => SpriteRole.Shot,
            _ when byAvatar.Any(rule => rule.EffectName == "bounceForward") && !harms => SpriteRole.Pushable,
            _ when harms && steers => SpriteRole.Enemy,
            _ when harms && moves => SpriteRole.Missile,
            _ when spawns => SpriteRole.Spawner,
            _ when harms && type.ClassName != "Door" => SpriteRole.Hazard,
            _ when Underlies(type) => SpriteRole.Floor,
            _ when type.ClassName == "Door" || Ends(type, wins: true) => SpriteRole.Goal,
            _ when Ends(type, wins: false) => SpriteRole.Ward,
            { Category: SpriteCategory.Resource } => SpriteRole.Item,
            { Category: SpriteCategory.Portal } => SpriteRole.Portal,
            _ when moves => SpriteRole.Mover,
            _ => OfStill(type, onAvatar, byAvatar),
        };
    }

    private static bool Harms(Rule rule) => rule.ScoreChange <= 0 && (Kills(rule) || rule.EffectName == "subtractHealthPoints");

    private static bool Kills(Rule rule) => rule.EffectName.StartsWith("kill", StringComparison.Ordinal);

    private static bool Blocks(Rule rule) => rule.EffectName is "stepBack" or "undoAll" or "wallStop";

    private SpriteRole OfStill(SpriteType type, Rule[] onAvatar, Rule[] byAvatar)
    {
        if (onAvatar.Any(Blocks))
        {
            return game.Types.Any(other => other.Name == "wall" && type.IsA(other)) ? SpriteRole.Wall : SpriteRole.Obstacle;
        }

        if (onAvatar.Concat(byAvatar).Any(rule => rule.ScoreChange > 0) || (byAvatar.Any(Kills) && onAvatar.Length > 0))
        {
            return SpriteRole.Item;
        }

        if (byAvatar.Any(rule => Kills(rule) || rule.EffectName == "transformTo") && onAvatar.Length == 0)
        {
            return SpriteRole.Terrain;
        }

        if (type.Category != SpriteCategory.Static || type.Invisible || Stacks(type) == 0 || game.Types.Any(other => other.References.Contains(type)))
        {
            return SpriteRole.Prop;
        }

        bool inert = !game.Rules.Any(rule => new[] { rule.Subject, rule.Partner }.OfType<SpriteType>().Any(type.IsA));
        bool replacesFloor = game.Mapping.Values.Any(stack => stack.Count > 1) && game.Mapping.Values.Any(stack => stack is [var only] && only == type);
        return inert ? SpriteRole.Floor : replacesFloor ? SpriteRole.Terrain : SpriteRole.Prop;
    }

    /// <summary>A still sprite that some character stacks others on, and that none puts on top of a different floor.</summary>
    private bool Underlies(SpriteType type)
    {
        var stacks = game.Mapping.Values.Where(stack => stack.Count > 1 && stack.Contains(type)).ToList();
        return type.Category == SpriteCategory.Static && stacks.Count > 0
            && stacks.All(stack => stack.Where(other => other.Category == SpriteCategory.Static && other.Name != "wall").MaxBy(Stacks) == type);
    }

    private int Stacks(SpriteType type) => game.Mapping.Values.Count(stack => stack.Contains(type));

    private bool Ends(SpriteType type, bool wins) =>
        game.Terminations.Any(end => end.Wins == wins && (wins || end.Limit == 0) && end.Counted.Any(type.IsA));
}
