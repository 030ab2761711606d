using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>What a level must hold to be won, and which parts depend on which.</summary>
internal sealed class Needs
{
    /// <summary>A requirement for more tiles than this is taken to be met by spawning.</summary>
    private const int LargestQuota = 40;

    private readonly Game game;
    private readonly GameAnalysis analysis;
    private readonly Hero hero;
    private readonly IReadOnlyList<Part> parts;
    private readonly SpriteType[] always;
    private readonly Part[] indispensable;
    private readonly Dictionary<char, Part[]> keys;
    private readonly Dictionary<char, Part[]> companions;

    /// <param name="game">The rules.</param>
    /// <param name="hero">The avatar.</param>
    /// <param name="parts">All parts.</param>
    /// <param name="background">The sprites that every level has.</param>
    public Needs(Game game, Hero hero, IReadOnlyList<Part> parts, IEnumerable<SpriteType> background)
    {
        (this.game, analysis, this.hero, this.parts, always) = (game, game.Analysis, hero, parts, [.. background]);
        keys = parts.ToDictionary(part => part.Symbol, part => part.Role == Role.Lock ? [.. parts.Where(key => key != part && Unlocks(key, part))] : Array.Empty<Part>());
        companions = parts.ToDictionary(part => part.Symbol, part => parts.Where(other => part.Types.Any(type => type.IsPortal && type.Produces.Count == 0 && type.Target is { } exit && other.Types.Any(end => end.IsA(exit)))).ToArray());
        indispensable = IsHopeless(CountsWith(parts)) ? [] : [.. parts.Where(part => IsHopeless(CountsWith(parts.Where(other => other != part))))];
        Quotas = [.. Counted().Concat(indispensable.Select(part => new Quota([part], 1))).Concat(Supplies()).Where(quota => quota is { Parts.Count: > 0, Least: > 0 and <= LargestQuota })];
    }

    public IReadOnlyList<Quota> Quotas { get; }

    /// <summary>The parts that open a lock.</summary>
    public IReadOnlyList<Part> KeysOf(Part part) => keys[part.Symbol];

    /// <summary>The parts, any one of which gives a part its use: a lock's keys, or a portal's exit.</summary>
    public IReadOnlyList<Part> Wanted(Part part) => [.. keys[part.Symbol], .. companions[part.Symbol]];

    /// <summary>Whether a pushable part is to be brought to another.</summary>
    public bool IsBroughtTo(Part pushed, Part socket) => pushed.Role == Role.Pushable && socket.Role != Role.Pushable && Between(pushed, socket).Any(happening => happening.Score >= 0);

    /// <summary>Whether a second one would add nothing: a key that the avatar can hold only one of, a change of form, or a link in the one chain to a win.</summary>
    public bool OneWillDo(Part part)
    {
        bool isToken = part.Role is Role.Item or Role.Fixture && keys.Values.Any(openers => openers.Contains(part))
            && part.Types.All(type => type.Resource is not { Limit: > 1 });
        bool isLink = part.Role is Role.Item or Role.Fixture or Role.Pushable && indispensable.Contains(part) && !part.IsTarget
            && !Quotas.Any(quota => quota.Least > 1 && quota.Parts.Contains(part))
            && (analysis.Goals.All(goal => goal.Limit == 1) || parts.Any(other => other.IsExit) || keys.Values.All(openers => openers.Length == 0) && part.Types.Any(ChangesForm));
        return isToken || isLink;
    }

    /// <summary>Whether the rules offer no way to a win with this many sprites of each type, wherever they stand.</summary>
    public bool IsHopeless(int[] counts) =>
        analysis is { WinsByWaiting: false, IsComplete: true, Goals.Length: > 0 } && AgendaFor(counts).Stages.All(stages => stages >= Outlook.Never);

    private bool ChangesForm(SpriteType type) => analysis.Happenings.Any(happening => happening.Partner == type && happening.Makes.Any(made => made.IsAvatar)) && analysis.Removers[type.Id].All(index => analysis.Happenings[index].Score == 0);

    private Agenda AgendaFor(int[] counts) => new(game, new Inventory(counts, new int[game.Resources.Length]), hero.Type);

    private int[] CountsWith(IEnumerable<Part> present)
    {
        int[] counts = new int[game.Types.Count];
        foreach (SpriteType type in always.Concat(present.SelectMany(part => part.Types)))
        {
            counts[type.Id] = 1;
        }

        return counts;
    }

    /// <summary>A game that ends when few sprites are left needs more of them at the start, and one that counts up needs enough to count.</summary>
    private IEnumerable<Quota> Counted()
    {
        foreach (Termination end in game.Terminations.Where(end => end.Kind is not (TerminationKind.Timeout or TerminationKind.StopCounter) && !always.Any(type => end.CountedIds.Contains(type.Id))))
        {
            bool Counts(IEnumerable<SpriteType> types) => types.Any(type => end.CountedIds.Contains(type.Id));
            if (end.Kind == TerminationKind.SpriteCounter || end.Limit == 0)
            {
                Part[] direct = [.. parts.Where(part => Counts(part.Types))];
                yield return new Quota(direct.Length > 0 ? direct : [.. parts.Where(part => Counts(PartReader.Brood(part)))], end.Limit + 1);
            }
            else if (end.CanWin && end.Counted.Count == 1)
            {
                yield return new Quota([.. parts.Where(part => Counts(part.Types) || analysis.Happenings.Any(h => Counts(h.Makes) && h.Removes.Intersect(part.Types).Any()))], end.Limit);
            }
        }
    }

    /// <summary>Enough of each resource that removing a goal asks for.</summary>
    private IEnumerable<Quota> Supplies() =>
        from goal in analysis.Goals
        from id in goal.CountedIds
        where analysis.Removers[id].Length > 0 && analysis.Removers[id].All(index => analysis.Happenings[index].Needs is not null)
        let need = analysis.Removers[id].Select(index => analysis.Happenings[index]).MinBy(happening => happening.Amount)!
        let sources = parts.Where(part => Gives(part, need.Needs!)).ToArray()
        where sources.Length > 0
        let isUsedUp = sources.All(part => part.Types.Any(type => analysis.Removers[type.Id].Length > 0))
        let each = sources.SelectMany(part => part.Types).Max(type => Math.Max(1, type.Value))
        select new Quota(sources, isUsedUp ? (need.Amount + each - 1) / each : 1);

    private bool Unlocks(Part key, Part door)
    {
        Happening[] removals = [.. door.Types.SelectMany(type => analysis.Removers[type.Id]).Select(index => analysis.Happenings[index])];
        IEnumerable<Resource> resources = removals.Select(happening => happening.Needs)
            .Concat(door.Types.SelectMany(type => game.RulesBetween(hero.Type, type)).Where(rule => rule.Effect == Effect.KillIfHasLess).Select(rule => rule.Resource))
            .Concat(removals.Any(happening => analysis.IsOurs(happening.Subject) || analysis.IsOurs(happening.Partner)) ? hero.Type.Ammo : [])
            .OfType<Resource>();
        return resources.Any(resource => Gives(key, resource))
            || removals.Any(happening => Involves(happening, key))
            || (door.Types.Any(type => (hero.Meets(type) & (Reaction.Blocks | Reaction.Kills)) != 0) && analysis.Happenings.Any(happening => Involves(happening, key)
                && happening.Makes.Any(form => form.IsAvatar && door.Types.All(type => (analysis.Between(form, type) & (Reaction.Blocks | Reaction.Kills)) == 0))));
    }

    private bool Gives(Part part, Resource resource) => analysis.Happenings.Any(happening => happening.Gains == resource && Involves(happening, part))
        || (resource.Type is { } token && analysis.Happenings.Any(happening => happening.Makes.Contains(token) && Involves(happening, part)));

    private static bool Involves(Happening happening, Part part) => part.Types.Contains(happening.Subject) || part.Types.Contains(happening.Partner);

    private IEnumerable<Happening> Between(Part one, Part other) => analysis.Happenings.Where(happening => Involves(happening, one) && Involves(happening, other));
}
