using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>What a level must hold to be won, and how many of one part another calls for.</summary>
internal sealed class CastRequirements
{
    /// <summary>A requirement for more tiles than this is taken to be met by spawning.</summary>
    private const int LargestQuota = 40;

    private readonly Game _game;
    private readonly GameAnalysis _analysis;
    private readonly RuleGraph _graph;
    private readonly AvatarProfile _avatar;
    private readonly IReadOnlyList<Part> _parts;
    private readonly SpriteType[] _always;

    /// <param name="game">The rules.</param>
    /// <param name="avatar">The avatar.</param>
    /// <param name="parts">All parts.</param>
    /// <param name="background">The sprites that every level has.</param>
    /// <param name="required">What the user asks of every level.</param>
    public CastRequirements(
        Game game, AvatarProfile avatar, IReadOnlyList<Part> parts, IEnumerable<SpriteType> background, IEnumerable<Requirement> required)
    {
        _game = game;
        _analysis = game.Analysis;
        _graph = game.Model.Graph;
        _avatar = avatar;
        _parts = parts;
        _always = [.. background];
        IEnumerable<Part> indispensable = IsHopeless(CountsWith(parts))
            ? []
            : parts.Where(part => IsHopeless(CountsWith(parts.Where(other => other != part))));
        IEnumerable<Quota> all =
            Counted().Concat(indispensable.Select(part => new Quota([part], 1))).Concat(parts.Where(part => part.IsGoal).SelectMany(Price));
        Quotas = [.. all.Concat(required.Select(requirement => new Quota(requirement.Parts, 1)))
            .Where(quota => quota is { Parts.Count: > 0, Least: > 0 and <= LargestQuota })];
    }

    public IReadOnlyList<Quota> Quotas { get; }

    /// <summary>Enough of the resource that removing a part asks for, if it asks for one.</summary>
    public IEnumerable<Quota> Price(Part part) =>
        from removals in new[] { _graph.Removing(part.Sprite).ToArray() }
        where removals.Length > 0 && removals.All(removal => removal.Needs is not null)
        let need = removals.MinBy(removal => removal.Amount)!
        let sources = _parts.Where(source => _graph.Involving(source.Sprite).Any(transition => transition.Gains == need.Needs)).ToArray()
        where sources.Length > 0
        let isUsedUp = sources.All(source => _graph.Removing(source.Sprite).Any())
        let each = sources.Max(source => Math.Max(1, source.Sprite.Value))
        select new Quota(sources, Math.Min(LargestQuota, isUsedUp ? (need.Amount + each - 1) / each : 1));

    /// <summary>Whether one part is pushed onto another, which stays put, to some purpose.</summary>
    public bool IsBroughtTo(Part pushed, Part socket) =>
        pushed.Role == SpriteRole.Pushable && socket.Role is SpriteRole.Prop or SpriteRole.Goal or SpriteRole.Gate
            && _graph.Involving(pushed.Sprite).Any(meeting => meeting.Other(pushed.Sprite) == socket.Sprite && meeting.Score >= 0);

    /// <summary>
    /// How many tiles of a socket a level should have, given the counts of what is pushed onto it; null for a part that is no such socket.
    /// </summary>
    public int? SocketsFor(Part socket, Func<Part, int> countOf) =>
        socket is { Role: not SpriteRole.Gate, IsUnique: false }
            && _parts.Where(part => IsBroughtTo(part, socket)).Sum(countOf) is > 0 and var pushed
            ? pushed
            : null;

    /// <summary>Whether a touch of it gives the avatar another form, and so takes the last one away.</summary>
    public bool ChangesForm(Part part) => _graph.Touches(part.Sprite).Any(touch => touch.Makes.Any(made => made.IsAvatar));

    /// <summary>Whether the rules offer no way to a win with this many sprites of each type, wherever they stand.</summary>
    public bool IsHopeless(int[] counts) => _analysis is { WinsByWaiting: false, IsComplete: true, Goals.Length: > 0 }
        && new RelaxedPlan(
            _game,
            new Inventory(counts, new int[_game.Resources.Length]),
            _avatar.Type).Stages.All(stages => stages >= AdditiveHeuristic.Never);

    private int[] CountsWith(IEnumerable<Part> present)
    {
        int[] counts = new int[_game.Types.Count];
        foreach (SpriteType type in _always.Concat(present.SelectMany(part => part.Types)))
        {
            counts[type.Id] = 1;
        }

        return counts;
    }

    /// <summary>
    /// A game that ends when few sprites are left needs more of them at the start, and one that counts up needs enough to count.
    /// </summary>
    private IEnumerable<Quota> Counted()
    {
        foreach (Termination end in _game.Terminations.Where(end =>
            end.Kind is not (TerminationKind.Timeout or TerminationKind.StopCounter)))
        {
            bool Counts(IEnumerable<SpriteType> types) => types.Any(type => end.CountedIds.Contains(type.Id));
            if (Counts(_always))
            {
                continue;
            }

            if (!RoleReader.CountsUp(end))
            {
                Part[] direct = [.. _parts.Where(part => Counts(part.Types))];
                yield return new Quota(direct.Length > 0 ? direct : [.. _parts.Where(part => Counts(part.SelfAndSpawned))], end.Limit + 1);
            }
            else if (end.CanWin && end.Counted.Count == 1)
            {
                yield return new Quota(
                    [.. _parts.Where(part => Counts(part.Types) || _graph.Removing(part.Sprite).Any(change => Counts(change.Makes)))],
                    end.Limit);
            }
        }
    }
}
