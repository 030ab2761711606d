using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>Tells from the rules what each level character is for, and where it belongs.</summary>
internal sealed class PartReader(Palette palette, Hero hero, Surfaces surfaces)
{
    private static readonly string[] DoorNames = ["goal", "exit", "door"];

    private readonly Game game = palette.Game;
    private readonly GameAnalysis analysis = palette.Game.Analysis;

    /// <summary>All characters that take part in play. Of two with the same sprites, the one that has a floor is kept.</summary>
    public List<Part> Read()
    {
        Part[] all =
        [
            .. from symbol in palette.Pieces
               where !surfaces.IsFloor(symbol) && symbol != surfaces.Wall && (symbol != 'w' || palette.IsDeclared(symbol) || surfaces.TypesOf(symbol).Any(type => type.Line > 0))
               let habitat = surfaces.Under(symbol)
               let types = surfaces.TypesOf(symbol).Except(surfaces.TypesOf(habitat)).Where(type => !palette.IsScenery(type)).ToArray()
               where types.Length > 0 && !types.Any(EndsTheGame) && !types.All(type => analysis.IsTool[type.Id] && hero.Type.Produces.Contains(type))
               orderby surfaces.TypesOf(symbol).Count descending
               select new Part(symbol, habitat, types),
        ];
        IEnumerable<Part> distinct = all.DistinctBy(part => (part.Habitat, string.Join(',', part.Types.Select(type => type.Id).Order()))).OrderBy(part => part.Symbol);

        // The deadly floors, such as water, are pits where nothing stands on them.
        IEnumerable<Part> pits = palette.Pieces.Where(symbol => surfaces.IsFloor(symbol) && surfaces.IsForbidding(symbol) && surfaces.TypesOf(symbol).Any(hero.CanBeHurtBy))
            .Select(symbol => new Part(symbol, surfaces.Ground, []) { Role = Role.Pit, Hurts = true, Bars = true, IsTerrain = true });
        return [.. distinct.Select(Describe), .. pits.Select(pit => pit with { Types = [.. surfaces.TypesOf(pit.Symbol)] })];
    }

    /// <summary>A part's sprites and all that they make, and those make in turn.</summary>
    public static List<SpriteType> Brood(Part part) => Closure.Of(part.Types, type => type.Produces);

    private static Cell Axis(Direction direction) => (direction.X == 0) == (direction.Y == 0) ? default : new Cell(Math.Sign(direction.X), Math.Sign(direction.Y));

    private static Cell CourseOf(SpriteType type) =>
        GameAnalysis.Roams(type) && type.Gravity == 0 && type.Behaviour is Behaviour.Drift or Behaviour.Spawner or Behaviour.MultiSpawner or Behaviour.RandomMissileBomber
            ? Axis(type.Orientation)
            : default;

    private static Cell HeadingOf(SpriteType type)
    {
        if (GameAnalysis.Roams(type) || type.Produces is not [var made, ..] || !GameAnalysis.Roams(made))
        {
            return CourseOf(type);
        }

        return new[] { Axis(type.SpawnOrientation), CourseOf(made), made.Behaviour == Behaviour.Drift ? Axis(type.Orientation) : default }.FirstOrDefault(way => way != default);
    }

    private Part Describe(Part part)
    {
        List<SpriteType> brood = Brood(part);
        Role role = part.Types.Select(RoleOf).OrderBy(Precedence).First();
        Cell heading = part.Types.OrderByDescending(type => type.Produces.Count).Select(HeadingOf).FirstOrDefault(way => way != default);
        Cell fire = brood.Select(CourseOf).FirstOrDefault(way => way != default && way != heading && way != default(Cell) - heading);
        Cell side = fire != default ? default(Cell) - fire : heading != default ? default(Cell) - heading : SideAwaiting(part);
        return part with
        {
            Role = role,
            Heading = heading,
            Side = side,
            IsExit = role == Role.Goal && side == default && hero.Gait is Gait.Walks or Gait.Jumps && part.Types.Any(IsDoor),
            IsTerrain = role is Role.Pit or Role.Item or Role.Fixture && part.Types.All(analysis.IsPermanent) && surfaces.TypesOf(part.Habitat).Except(surfaces.TypesOf(part.Symbol)).Any(),
            Hurts = brood.Exists(hero.CanBeHurtBy),
            IsTarget = brood.Exists(IsTarget),
            IsSpawned = part.Types.All(type => game.Types.Any(maker => maker != type && maker.Produces.Contains(type) && palette.SymbolFor(maker) is not null)),
            Rewards = brood.Exists(type => Touching(type).Any(happening => happening.Score > 0)),
            Bars = role == Role.Obstacle || (role == Role.Pit && part.Types.Any(type => hero.Meets(type).HasFlag(Reaction.Kills)))
                || (role is Role.Spawner or Role.Ward or Role.Fixture && part.Types.Any(type => hero.Meets(type).HasFlag(Reaction.Blocks))),
        };
    }

    // The rules cannot tell one exit from one of many things to collect, but the class or the customary names can.
    private bool IsDoor(SpriteType type) => (type.IsPortal && type.IsStatic) || DoorNames.Contains(type.Name, StringComparer.OrdinalIgnoreCase)
        || Touching(type).Any(happening => happening.Needs is not null && happening.Removes.Contains(type));

    private static int Precedence(Role role) => Array.IndexOf(
        [Role.Spawner, Role.Roamer, Role.Traffic, Role.Pushable, Role.Goal, Role.Ward, Role.Lock, Role.Obstacle, Role.Pit, Role.Item, Role.Fixture], role);

    private Role RoleOf(SpriteType type)
    {
        Reaction reaction = hero.Meets(type);
        return type switch
        {
            _ when analysis.IsPushable[type.Id] && !GameAnalysis.Roams(type) => Role.Pushable,
            _ when GameAnalysis.Roams(type) => CourseOf(type) != default ? Role.Traffic : Role.Roamer,
            { Produces.Count: > 0 } => Role.Spawner,
            _ when IsTarget(type) => Role.Goal,
            _ when analysis.Wards.Contains(type) => Role.Ward,
            _ when (reaction & (Reaction.Blocks | Reaction.Kills | Reaction.Endangers)) != 0 && Opens(type) => Role.Lock,
            _ when reaction.HasFlag(Reaction.Blocks) => Touching(type).Any(happening => happening.Makes.Length > 0) ? Role.Fixture : Role.Obstacle,
            _ when hero.CanBeHurtBy(type) => Role.Pit,
            _ when Touching(type).Any(happening => IsOurs(happening) && (happening.Score > 0 || happening.Heals || happening.Gains is not null)) => Role.Item,
            _ => Role.Fixture,
        };
    }

    /// <summary>Whether the player can remove it, or get the form or the resource that makes it harmless.</summary>
    private bool Opens(SpriteType type) =>
        analysis.Removers[type.Id].Length > 0 && analysis.Removers[type.Id].Any(index => !analysis.Happenings[index].Removes.Any(other => other.IsAvatar))
        || ((hero.Meets(type) & (Reaction.Blocks | Reaction.Kills)) != 0 && hero.CanPass(type))
        || game.RulesBetween(hero.Type, type).Any(rule => rule.Effect == Effect.KillIfHasLess);

    /// <summary>Counted by a win, or to be touched by the avatar for something that is.</summary>
    private bool IsTarget(SpriteType type) =>
        analysis.Goals.Any(goal => goal.CountedIds.Contains(type.Id))
        || Touching(type).Any(happening => IsOurs(happening) && !type.IsAvatar && analysis.Goals.Any(goal => IsMetBy(goal, happening)));

    private static bool IsMetBy(Termination goal, Happening happening) =>
        (goal.Kind == TerminationKind.SpriteCounter || goal.Limit == 0 ? happening.Removes.Where(type => type.IsAvatar) : happening.Makes).Any(type => goal.CountedIds.Contains(type.Id));

    /// <summary>Whether one such sprite is enough for a termination that counts up.</summary>
    private bool EndsTheGame(SpriteType type) =>
        game.Terminations.Any(end => end is { Kind: TerminationKind.MultiSpriteCounter or TerminationKind.SpriteCounterMore, Limit: 1 } && end.CountedIds.Contains(type.Id));

    /// <summary>Something that sprites heading one way are to run into belongs at the side that they head for.</summary>
    private Cell SideAwaiting(Part part)
    {
        Cell[] ways =
        [
            .. (from type in part.Types
                from happening in Touching(type)
                let other = happening.Subject == type ? happening.Partner : happening.Subject
                where other is not null && !analysis.IsOurs(other)
                select CourseOf(other)).Where(way => way != default).Distinct(),
        ];
        return ways is [var only] ? only : default;
    }

    private bool IsOurs(Happening happening) => analysis.IsOurs(happening.Subject) || analysis.IsOurs(happening.Partner);

    private IEnumerable<Happening> Touching(SpriteType type) =>
        analysis.Happenings.Where(happening => happening.Partner is not null && (happening.Subject == type || happening.Partner == type));
}
