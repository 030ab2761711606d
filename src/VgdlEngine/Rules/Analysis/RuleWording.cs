namespace VgdlEngine.Rules.Analysis;

/// <summary>Puts a game's goal and its mechanics into plain words. Sprites keep the names that their author gave them.</summary>
internal sealed class RuleWording(RuleGraph graph, RoleReader roles)
{
    private const int MostNamed = 4;

    /// <summary>Such as "a, b and c". A long list is cut short.</summary>
    public static string List(IEnumerable<string> names, string conjunction = "and") => names.Distinct().ToArray() switch
    {
        [] => "",
        [var only] => only,
        { Length: > MostNamed } many => $"{string.Join(", ", many[..(MostNamed - 1)])} {conjunction} {many.Length - MostNamed + 1} more",
        var few => $"{string.Join(", ", few[..^1])} {conjunction} {few[^1]}",
    };

    public string Goal()
    {
        Termination[] ends = [.. graph.Game.Terminations.Where(end => end.Kind != TerminationKind.StopCounter)];
        string[] wins = [.. ends.Where(end => end.CanWin).Select(ToWin)];
        string[] losses = [.. ends.Where(end => !end.CanWin).Select(ToLose)];
        string first =
            string.Concat(graph.Analysis.Preconditions.Select(stop => $" The number of {Names(stop.Counted)} must change first."));
        string winning = wins.Length == 0 ? "The rules give no way to win." : $"To win, {string.Join(", or ", wins)}.{first}";
        return losses.Length == 0 ? winning : $"{winning} You lose if {string.Join(", or if ", losses)}.";
    }

    public string Of(Mechanic mechanic)
    {
        SpriteType sprite = mechanic.Sprite;
        string?[] clauses = [.. Clauses(mechanic), mechanic.IsGoal && mechanic.Role != SpriteRole.Goal ? "counts towards the win" : null];
        string sentence = string.Join("; ", clauses.OfType<string>().DefaultIfEmpty("takes part in the rules"));
        return $"{sprite.Name} {sentence}.";
    }

    private static string Names(IEnumerable<SpriteType?> types, string conjunction = "and") =>
        List(types.OfType<SpriteType>().Select(type => type.Name), conjunction);

    private static string? With(string verb, IEnumerable<SpriteType?> types) =>
        Names(types) is { Length: > 0 } names ? $"{verb} {names}" : null;

    private string ToWin(Termination end) => end switch
    {
        { Kind: TerminationKind.Timeout } => $"last {end.Limit} ticks{(end.ScoreDecides ? " and score" : "")}",
        { Limit: 1 } when RoleReader.CountsUp(end) => $"make a {Names(end.Counted, "or")}",
        _ when RoleReader.CountsUp(end) => $"get to {end.Limit} {Names(end.Counted, "or")}",
        { Limit: 0 } => List(end.Counted.Select(ToClear)),
        _ => $"leave at most {end.Limit} {Names(end.Counted, "or")}",
    };

    /// <summary>How a player gets rid of all the sprites of a name, if the rules show one way.</summary>
    private string ToClear(SpriteType name)
    {
        SpriteType[] kinds = [.. graph.Members(name)];
        SpriteType?[] removers =
            [
                .. kinds.SelectMany(kind => graph.Removing(kind)
                    .Where(removal => !removal.Makes.Any(made => made.IsA(name)))
                    .Select(removal => removal.Other(kind))).Distinct(),
            ];
        bool IsBy(Func<SpriteType, bool> means) => removers.Length > 0 && removers.All(remover => remover is not null && means(remover));
        Mechanic[] mechanics = [.. kinds.Select(graph.Game.Model.MechanicOf).OfType<Mechanic>()];
        string every = $"{(mechanics is [{ IsUnique: true }] ? "the" : "every")} {(kinds.Length <= 2 ? Names(kinds) : name.Name)}";
        string help =
            Names(mechanics.SelectMany(mechanic => mechanic.Needs)
                .Where(key => !key.IsWeapon && !key.IsGoal)
                .Select(key => key.Sprite)) is { Length: > 0 } keys
                ? $" (with the help of {keys})"
                : "";
        return kinds switch
        {
            _ when kinds.Length == 0 || kinds.Any(kind => kind.IsAvatar) => $"leave no {name.Name}",
            _ when kinds.All(roles.IsPushable) && IsBy(graph.IsStill) => $"push {every} onto a {Names(removers, "or")}",
            _ when IsBy(roles.IsPushable) => $"push a {Names(removers, "or")} onto {every}",
            _ when IsBy(remover => remover.IsAvatar) => $"{(kinds.Any(Motion.Moves) ? "catch" : "reach")} {every}{help}",
            _ when removers.Any(remover => graph.Analysis.IsAvatarOrShot(remover) && !remover!.IsAvatar) => $"hit {every}{help}",
            _ => $"get rid of {every}{help}",
        };
    }

    private string ToLose(Termination end) => end switch
    {
        { Kind: TerminationKind.Timeout } => $"{end.Limit} ticks pass",
        _ when RoleReader.CountsUp(end) =>
            end.Limit == 1 ? $"there is ever a {Names(end.Counted, "or")}" : $"there are {end.Limit} {Names(end.Counted, "or")}",
        { Limit: 0 } when end.Counted.SelectMany(graph.Members).All(type => type.IsAvatar) => "you die",
        { Limit: 0 } => $"no {Names(end.Counted, "or")} is left",
        _ => $"only {end.Limit} {Names(end.Counted, "or")} are left",
    };

    private IEnumerable<string?> Clauses(Mechanic mechanic)
    {
        SpriteType sprite = mechanic.Sprite;
        SpriteType[] selfAndSpawned = graph.SelfAndSpawned(sprite);
        yield return Lead(mechanic);
        yield return With("makes", selfAndSpawned.Skip(1).Take(2));
        yield return Motion.Chased(sprite).Any(quarry => graph.Members(quarry).Any(type => type.IsAvatar))
            ? "chases you"
            : With("chases", Motion.Chased(sprite));
        yield return mechanic.Role != SpriteRole.Gate && selfAndSpawned.Any(roles.Harms) ? "can hurt you" : null;
        yield return With("turns you into", graph.Touches(sprite).SelectMany(touch => touch.Makes).Where(made => made.IsAvatar));
        yield return With("gives you", graph.Touches(sprite).Select(touch => touch.Gains?.Type).Where(resource => resource != sprite));
        yield return selfAndSpawned.SelectMany(graph.Touches).Any(touch => touch.Heals) ? "heals you" : null;
        yield return selfAndSpawned.Any(roles.IsShield) && !roles.IsPushable(sprite) ? "is safe to stand on" : null;
        yield return With(
            "turns or carries",
            graph.RulesAgainst(sprite).Where(rule => rule.Effect is Effect.AttractGaze or Effect.PullWithIt).Select(rule => rule.Subject));
        yield return With("removes or changes", selfAndSpawned.SelectMany(Victims));
        yield return mechanic.Kind == MechanicKind.Reward && selfAndSpawned.SelectMany(graph.Touches).Any(touch => touch.Score > 0)
            ? "gives points"
            : null;
    }

    private IEnumerable<SpriteType> Victims(SpriteType type) => graph.Involving(type).Where(transition => transition.Partner is not null)
        .SelectMany(transition => transition.Removes)
        .Where(victim => victim != type && !graph.Analysis.IsAvatarOrShot(victim) && graph.Types.Contains(victim));

    private string? Lead(Mechanic mechanic) => mechanic.Role switch
    {
        SpriteRole.Shot => "is what you shoot or wield",
        SpriteRole.Pushable => "can be pushed",
        SpriteRole.Gate => roles.Blocks(mechanic.Sprite) ? "bars the way until it is opened" : "is deadly until it is dealt with",
        SpriteRole.Wall => "can be dug through",
        SpriteRole.Goal => "counts towards the win",
        SpriteRole.Ward => "must be protected",
        SpriteRole.Portal => With("leads to", [mechanic.Sprite.Target]),
        SpriteRole.Item when graph.Removing(mechanic.Sprite).Any() => "can be picked up",
        SpriteRole.Terrain => "gives way when you walk on it",
        _ => Motion.Moves(mechanic.Sprite) && !Motion.Chased(mechanic.Sprite).Any() ? "moves" : null,
    };
}
