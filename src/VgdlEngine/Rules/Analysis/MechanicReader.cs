namespace VgdlEngine.Rules.Analysis;

/// <summary>Lists a game's mechanics, links each to those that it needs, and groups variants into families.</summary>
internal sealed class MechanicReader(RuleGraph graph, RoleReader roles)
{
    /// <summary>The rules cannot tell one exit from one of many things to collect, but the customary names can.</summary>
    private static readonly string[] ExitNames = ["goal", "exit", "door"];

    private readonly KeyReader _keys = new(graph, roles);

    public Mechanic[] Read()
    {
        IEnumerable<SpriteType> shots = graph.Forms.SelectMany(form => form.Produces).Where(shot => roles.RoleOf(shot) == SpriteRole.Shot);
        SpriteType[] sprites = [.. graph.Placed.Where(TakesPart).Union(shots)];
        Dictionary<SpriteType, SpriteType[]> keys = sprites.ToDictionary(sprite => sprite, _keys.KeysOf);
        HashSet<SpriteType> ingredients = [.. graph.Types.Where(roles.IsWanted).SelectMany(_keys.OriginsOf)];
        HashSet<SpriteType> links =
            [.. Closure.Of(sprites.Where(IsObstacleOrGoal).Concat(ingredients), sprite => keys.GetValueOrDefault(sprite, []))];
        bool IsSupply(SpriteType sprite) => graph.SelfAndSpawned(sprite).Skip(1).Any(keys.ContainsKey);
        bool IsShutForGood(SpriteType sprite) => roles.RoleOf(sprite) == SpriteRole.Gate && keys[sprite].Length == 0;

        Dictionary<SpriteType, Mechanic> mechanics = sprites.ToDictionary(sprite => sprite, sprite =>
            Create(sprite, links.Contains(sprite) && !IsShutForGood(sprite) && !IsSupply(sprite)));
        var wording = new RuleWording(graph, roles);
        foreach ((SpriteType sprite, Mechanic mechanic) in mechanics)
        {
            mechanic.Needs = [.. keys[sprite].Where(mechanics.ContainsKey).Select(key => mechanics[key])];
            mechanic.IsUnique = sprite.IsSingleton
                || IsExit(mechanic)
                || IsStation(mechanic)
                || (ingredients.Contains(sprite) && IsWantedOnce(mechanic));
            mechanic.Description = wording.Of(mechanic);
        }

        foreach (IGrouping<string, Mechanic> family in mechanics.Values.GroupBy(Signature).Where(family => family.Count() > 1))
            NameFamily([.. family]);

        return [.. mechanics.Values];
    }

    private static void NameFamily(Mechanic[] family)
    {
        SpriteType? ancestor = family[0].Sprite.Lineage.LastOrDefault(name => family.All(mechanic => mechanic.Sprite.IsA(name)));
        bool isExact = ancestor?.Family.Count(type => type.IsLeaf) == family.Length;
        foreach (Mechanic mechanic in family)
            mechanic.Family = isExact ? ancestor!.Name : family[0].Name;
    }

    private bool TakesPart(SpriteType type) => (!roles.IsWall(type) || roles.IsDiggable(type))
        && !graph.IsInert(type)
        && roles.RoleOf(type) switch
        {
            SpriteRole.Floor => false,
            SpriteRole.Obstacle =>
                roles.Sabotages(type) || graph.Involving(type).Any(transition => transition.Makes.Length > 0 && transition.Score >= 0),
            SpriteRole.Prop => graph.Involving(type)
                .Any(transition => transition.Makes.Length > 0 || transition.Score != 0 || transition.Removes.Any(other => other != type))
                || graph.RulesAgainst(type).Any() || graph.Types.Any(other => other.References.Contains(type)),
            _ => true,
        };

    private bool IsObstacleOrGoal(SpriteType type) => graph.SelfAndSpawned(type).Any(roles.IsGoal) || roles.RoleOf(type) switch
    {
        SpriteRole.Gate or SpriteRole.Wall or SpriteRole.Pushable or SpriteRole.Hazard or SpriteRole.Portal => true,
        SpriteRole.Shot => graph.Involving(type).SelectMany(hit => hit.Removes).Any(victim => victim != type && IsLandscape(victim)),
        _ => false,
    };

    /// <summary>Whether changing it changes where the avatar or others can go.</summary>
    private bool IsLandscape(SpriteType type) =>
        !Motion.Moves(type) && roles.RoleOf(type) is SpriteRole.Wall or SpriteRole.Floor or SpriteRole.Spawner or SpriteRole.Goal;

    private Mechanic Create(SpriteType sprite, bool isLink)
    {
        SpriteRole role = roles.RoleOf(sprite);
        SpriteType[] selfAndSpawned = graph.SelfAndSpawned(sprite);
        bool isGoal = selfAndSpawned.Any(roles.IsGoal);
        bool threatens = role is not (SpriteRole.Gate or SpriteRole.Shot)
            && selfAndSpawned.Any(type => roles.Harms(type) || roles.Sabotages(type));
        bool pays = selfAndSpawned.Any(type => roles.IsWard(type) || graph.Touches(type).Any(touch => touch.Score > 0 && !touch.Heals));
        MechanicKind kind = threatens ? MechanicKind.Threat
            : role is SpriteRole.Pushable or SpriteRole.Shot or SpriteRole.Gate ? MechanicKind.Tool
            : isGoal || (pays && !isLink) ? MechanicKind.Reward
            : MechanicKind.Tool;
        return new Mechanic(sprite, role, kind)
        {
            IsGoal = isGoal,
            CanBeNeeded = kind == MechanicKind.Tool && isLink && !graph.Analysis.Goals.All(IsNeverReached),
        };
    }

    private bool IsNeverReached(Termination goal) => !goal.Counted.SelectMany(graph.Members).Any();

    private bool IsExit(Mechanic mechanic)
    {
        SpriteType sprite = mechanic.Sprite;
        bool looksLikeADoor = sprite.IsPortal || ExitNames.Contains(sprite.Name, StringComparer.OrdinalIgnoreCase);
        bool isLocked = graph.Touches(sprite).Any(touch => touch.Needs is not null && touch.Removes.Contains(sprite));
        return mechanic.Role is SpriteRole.Goal or SpriteRole.Ward
            && graph.Touches(sprite).Any()
            && !Motion.Moves(sprite)
            && (looksLikeADoor || isLocked);
    }

    /// <summary>A switch that hands out or takes in as often as it is visited.</summary>
    private bool IsStation(Mechanic mechanic) =>
        mechanic is { Role: SpriteRole.Switch, Sprite.Invisible: false } && graph.Analysis.IsPermanent(mechanic.Sprite)
        && !graph.Touches(mechanic.Sprite).Any(touch => touch.Makes.Any(made => made.IsAvatar));

    private bool IsWantedOnce(Mechanic ingredient) =>
        !ingredient.IsWeapon && !Motion.Moves(ingredient.Sprite) && ingredient.Role is SpriteRole.Pushable or SpriteRole.Prop
            && !graph.RulesAgainst(ingredient.Sprite).Any(rule => rule.Effect == Effect.AttractGaze)
            && graph.Analysis.Goals.Where(RoleReader.CountsUp).All(goal => goal.Limit == 1);

    /// <summary>Equal for types whose rules are the same once names are replaced by roles.</summary>
    private string Signature(Mechanic mechanic)
    {
        string Shape(Rule rule, SpriteType? other) =>
            $"{rule.Effect}:{(graph.Members(other).FirstOrDefault() is { } type ? roles.RoleOf(type) : "")}";
        string Of(SpriteType type)
        {
            IEnumerable<string> asSubject = graph.RulesOn(type).Select(rule => "<" + Shape(rule, rule.Partner));
            IEnumerable<string> asPartner = graph.RulesAgainst(type).Select(rule => ">" + Shape(rule, rule.Subject));
            return $"{roles.RoleOf(type)} {type.Behaviour} {Motion.Chased(type).Any()} "
                + $"{string.Concat(asSubject.Concat(asPartner).Distinct().Order())}";
        }

        int capacity = mechanic.Sprite.IsResource ? mechanic.Sprite.Limit : 0;
        return $"{mechanic.Kind} {mechanic.IsGoal} {mechanic.IsUnique} {capacity} "
            + $"{string.Join('|', graph.SelfAndSpawned(mechanic.Sprite).Select(Of).Distinct())}";
    }
}
