namespace VgdlEngine.Rules.Analysis;

/// <summary>A collision worth arranging now.</summary>
/// <param name="Mover">What to bring to the target; null if the avatar itself is to go there, or near enough to shoot.</param>
/// <param name="Target">What to meet.</param>
/// <param name="Detour">How many transitions off the shortest way to a win it is; 0 if it is on it.</param>
internal readonly record struct Subgoal(SpriteType? Mover, SpriteType Target, int Detour);

/// <summary>
/// The subgoals that lead to a win from one inventory, found by going back from the goals through what each needs.
/// This is relaxed plan extraction as in FF (Hoffmann and Nebel 2001); the subgoals are its helpful actions.
/// </summary>
internal sealed class RelaxedPlan
{
    /// <summary>The detour of a subgoal that changes something, with no known use.</summary>
    public const int UnknownUse = 5;

    /// <summary>The detour of what helps without leading to the win: points, health, or clearing the way.</summary>
    private const int SideGoal = 2;

    /// <summary>
    /// Bounds the stages of a win by losing the avatar. Rules can wear it out in ways that are not listed, such as a portal with no exit.
    /// </summary>
    private const int MostStagesToLeave = 20;

    private readonly GameAnalysis _analysis;
    private readonly Inventory _inventory;
    private readonly int[] _detours;

    public RelaxedPlan(Game game, Inventory inventory, SpriteType avatar)
    {
        _analysis = game.Analysis;
        _inventory = inventory;
        AdditiveHeuristic = new AdditiveHeuristic(_analysis, inventory);
        _detours = [.. Enumerable.Repeat(UnknownUse, _analysis.Transitions.Length)];
        Stages = [.. _analysis.Goals.Select(goal => StagesOf(game, goal))];
        for (int i = 0; i < Stages.Length; i++)
            Pursue(game, _analysis.Goals[i], Math.Min(SideGoal, Stages[i] - Stages.Min()));
        foreach (Termination precondition in _analysis.Preconditions)
            Pursue(game, precondition, 0);

        NeededMovers = [.. _analysis.Transitions.Where((_, index) => _detours[index] == 0).SelectMany(h => new[] { h.Subject, h.Partner })
            .OfType<SpriteType>().Where(type => _analysis.IsPushable[type.Id]).Distinct()];
        AddSideGoals(game, avatar);
        Subgoals =
        [
            .. from index in Enumerable.Range(0, _detours.Length)
               where IsReady(index)
               from subgoal in SubgoalsFor(_analysis.Transitions[index], _detours[index])
               group subgoal by (subgoal.Mover, subgoal.Target) into same
               select same.MinBy(subgoal => subgoal.Detour) into subgoal
               orderby subgoal.Detour
               select subgoal,
        ];
    }

    public AdditiveHeuristic AdditiveHeuristic { get; }

    /// <summary>
    /// By goal, the transitions that must come before the next sprite counts towards it; <see cref="AdditiveHeuristic.Never"/> if none can.
    /// </summary>
    public int[] Stages { get; }

    /// <summary>What can be done now, the most useful first.</summary>
    public Subgoal[] Subgoals { get; }

    /// <summary>The pushable types that the shortest way to a win uses, now or later.</summary>
    public SpriteType[] NeededMovers { get; }

    /// <summary>How many sprites a termination is from holding: positive if it needs fewer, negative if it needs more.</summary>
    public static int Surplus(Termination goal, int count) => goal.Kind switch
    {
        TerminationKind.SpriteCounter => Math.Max(0, count - goal.Limit),
        TerminationKind.StopCounter => goal.OrMore ? Math.Max(0, count - goal.Limit) : count == goal.Limit ? -1 : 0,
        _ => goal.Kind == TerminationKind.SpriteCounterMore || goal.OrMore ? Math.Min(0, count - goal.Limit) : count - goal.Limit,
    };

    /// <summary>Whether nothing is missing for a transition but the collision itself.</summary>
    public bool IsReady(int index) => AdditiveHeuristic.Costs[index] == AdditiveHeuristic.Effort(_analysis.Transitions[index]);

    private int SurplusOf(Termination goal) => Surplus(goal, goal.CountedIds.Sum(id => _inventory.Counts[id]));

    private int StagesOf(Game game, Termination goal)
    {
        int surplus = SurplusOf(goal);
        int[] costs = surplus > 0
            ? [.. goal.CountedIds.Where(id => _inventory.Counts[id] > 0).Select(id => AdditiveHeuristic.ToRemove[id])]
            : [.. goal.CountedIds.Select(id => AdditiveHeuristic.ToMake[id])];

        if (surplus == 0 || costs.Length == 0)
            return 0;
        if (surplus > 0 && goal.CountedIds.Any(id => game.Types[id].IsAvatar))
            return Math.Min(costs.Min(), MostStagesToLeave);

        static int BeforeTheLast(int cost) => cost == AdditiveHeuristic.Never ? cost : cost - 1;
        bool mustAllGo = surplus > 0 && goal.Limit == 0;
        return Math.Min(AdditiveHeuristic.Never, mustAllGo ? costs.Sum(BeforeTheLast) : BeforeTheLast(costs.Min()));
    }

    private void Pursue(Game game, Termination goal, int detour)
    {
        int surplus = SurplusOf(goal);
        foreach (SpriteType type in goal.CountedIds.Select(id => game.Types[id]))
        {
            if (surplus > 0)
                WantGone(type, detour);
            else if (surplus < 0)
                Want(_analysis.Makers[type.Id], AdditiveHeuristic.ToMake[type.Id], detour);
        }
    }

    private void AddSideGoals(Game game, SpriteType avatar)
    {
        int detour = _analysis.WinsByWaiting ? 0 : SideGoal;
        for (int index = 0; index < _detours.Length; index++)
        {
            Transition transition = _analysis.Transitions[index];
            if (transition.Score > 0 || transition.Heals || transition.Gains is not null)
                Want([index], AdditiveHeuristic.Costs[index], detour + 1);
            if (transition is { Subject: { } subject, Partner: { } partner }
                && transition.Removes.FirstOrDefault(_analysis.Wards.Contains) is { } ward)
            {
                WantGone(ward == subject ? partner : subject, detour / 2);
            }
        }

        // What stands in the way matters when the way is barred; until then, distance keeps these subgoals behind the others.
        foreach (SpriteType type in game.Types.Where(type =>
            (_analysis.Between(avatar, type) & Reaction.Bars) != 0 && !GameAnalysis.Roams(type)))
        {
            if (AdditiveHeuristic.ToRemove[type.Id] > 1
                || !_analysis.Removers[type.Id].Any(index => IsReady(index) && IsDirect(_analysis.Transitions[index], type)))
            {
                WantGone(type, SideGoal);
            }
        }
    }

    private bool IsDirect(Transition transition, SpriteType type) =>
        SubgoalsFor(transition, 0).Any(subgoal => subgoal.Mover is null && subgoal.Target == type);

    private void WantGone(SpriteType type, int detour)
    {
        if (_inventory.Counts[type.Id] > 0 && !_analysis.IsShot[type.Id])
            Want(_analysis.Removers[type.Id], AdditiveHeuristic.ToRemove[type.Id], detour);
    }

    private void WantPresent(SpriteType? type, int detour)
    {
        if (type is not null && _inventory.Counts[type.Id] == 0)
            Want(_analysis.Makers[type.Id], AdditiveHeuristic.ToMake[type.Id], detour);
    }

    /// <summary>Marks the ways to one end, the cheapest of which costs <paramref name="cheapest"/>, and then all that they need.</summary>
    private void Want(IEnumerable<int> ways, int cheapest, int detourSoFar)
    {
        foreach (int index in ways)
        {
            int detour = detourSoFar + AdditiveHeuristic.Costs[index] - cheapest;
            if (detour >= _detours[index] || AdditiveHeuristic.Costs[index] == AdditiveHeuristic.Never)
                continue;

            _detours[index] = detour;
            Transition transition = _analysis.Transitions[index];
            WantPresent(transition.Subject, detour);
            WantPresent(transition.Partner, detour);
            WantPresent(transition.Requires, detour);
            if (AdditiveHeuristic.Shortfall(transition) > 0)
            {
                Want(
                    Enumerable.Range(0, _detours.Length).Where(i => _analysis.Transitions[i].Gains == transition.Needs),
                    AdditiveHeuristic.ToGain(transition.Needs!),
                    detour);
            }

            foreach (SpriteType type in transition.Counted?.Family ?? [])
            {
                if (AdditiveHeuristic.Excess(transition) > 0)
                    WantGone(type, detour);
                else if (AdditiveHeuristic.Excess(transition) < 0)
                    Want(_analysis.Makers[type.Id], AdditiveHeuristic.ToMake[type.Id], detour);
            }
        }
    }

    private Subgoal[] SubgoalsFor(Transition transition, int detour)
    {
        if (transition is not { Subject: { } first, Partner: { } second }
            || AdditiveHeuristic.Effort(transition) != AdditiveHeuristic.Direct
            || (detour == UnknownUse && transition.Score < 0))
        {
            return [];
        }

        if (_analysis.IsAvatarOrShot(first) && _analysis.IsAvatarOrShot(second))
            return [];

        // Merely wasting a shot on something is no subgoal.
        bool onlyWastesShot = transition.Removes.Length > 0 && transition.Removes.All(type => _analysis.IsShot[type.Id]);
        SpriteType theirs = _analysis.IsAvatarOrShot(first) ? second : first;
        if (_analysis.IsAvatarOrShot(first) || _analysis.IsAvatarOrShot(second))
            return detour < UnknownUse || !onlyWastesShot ? [new Subgoal(null, theirs, detour)] : [];

        bool firstMoves = _analysis.IsPushable[first.Id] || !_analysis.IsMovable[second.Id];
        return [new Subgoal(firstMoves ? first : second, firstMoves ? second : first, detour)];
    }
}
