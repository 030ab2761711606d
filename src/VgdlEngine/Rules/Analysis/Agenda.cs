namespace VgdlEngine.Rules.Analysis;

/// <summary>A collision worth arranging now.</summary>
/// <param name="Mover">What to bring to the target; null if the avatar itself is to go there, or near enough to shoot.</param>
/// <param name="Target">What to meet.</param>
/// <param name="Detour">How many happenings off the shortest way to a win it is; 0 if it is on it.</param>
internal readonly record struct Errand(SpriteType? Mover, SpriteType Target, int Detour);

/// <summary>The errands that lead to a win from one inventory, found by going back from the goals through what each needs.</summary>
internal sealed class Agenda
{
    /// <summary>The detour of an errand that changes something, with no known use.</summary>
    public const int Curiosity = 5;

    private const int SideGoal = 2;
    private readonly GameAnalysis _analysis;
    private readonly Inventory _inventory;
    private readonly int[] _detours;

    public Agenda(Game game, Inventory inventory, SpriteType avatar)
    {
        (_analysis, _inventory) = (game.Analysis, inventory);
        Outlook = new Outlook(_analysis, inventory);
        _detours = [.. Enumerable.Repeat(Curiosity, _analysis.Happenings.Length)];
        Stages = [.. _analysis.Goals.Select(goal => StagesOf(game, goal))];
        for (int i = 0; i < Stages.Length; i++)
            Pursue(game, _analysis.Goals[i], Math.Min(SideGoal, Stages[i] - Stages.Min()));
        foreach (Termination precondition in _analysis.Preconditions)
            Pursue(game, precondition, 0);

        NeededMovers = [.. _analysis.Happenings.Where((_, index) => _detours[index] == 0).SelectMany(h => new[] { h.Subject, h.Partner })
            .OfType<SpriteType>().Where(type => _analysis.IsPushable[type.Id]).Distinct()];
        AddSideGoals(game, avatar);
        Errands =
        [
            .. from index in Enumerable.Range(0, _detours.Length)
               where IsReady(index)
               from errand in ErrandsFor(_analysis.Happenings[index], _detours[index])
               group errand by (errand.Mover, errand.Target) into same
               select same.MinBy(errand => errand.Detour) into errand
               orderby errand.Detour
               select errand,
        ];
    }

    public Outlook Outlook { get; }

    /// <summary>By goal, the happenings that must come before the next sprite counts towards it; <see cref="Outlook.Never"/> if none can.</summary>
    public int[] Stages { get; }

    /// <summary>What can be done now, the most useful first.</summary>
    public Errand[] Errands { get; }

    /// <summary>The pushable types that the shortest way to a win uses, now or later.</summary>
    public SpriteType[] NeededMovers { get; }

    /// <summary>How many sprites a termination is from holding: positive if it needs fewer, negative if it needs more.</summary>
    public static int Surplus(Termination goal, int count) => goal.Kind switch
    {
        TerminationKind.SpriteCounter => Math.Max(0, count - goal.Limit),
        TerminationKind.StopCounter => goal.OrMore ? Math.Max(0, count - goal.Limit) : count == goal.Limit ? -1 : 0,
        _ => goal.Kind == TerminationKind.SpriteCounterMore || goal.OrMore ? Math.Min(0, count - goal.Limit) : count - goal.Limit,
    };

    /// <summary>Whether nothing is missing for a happening but the collision itself.</summary>
    public bool IsReady(int index) => Outlook.Costs[index] == Outlook.Effort(_analysis.Happenings[index]);

    private int SurplusOf(Termination goal) => Surplus(goal, goal.CountedIds.Sum(id => _inventory.Counts[id]));

    private int StagesOf(Game game, Termination goal)
    {
        int surplus = SurplusOf(goal);
        int[] costs = surplus > 0
            ? [.. goal.CountedIds.Where(id => _inventory.Counts[id] > 0).Select(id => Outlook.ToRemove[id])]
            : [.. goal.CountedIds.Select(id => Outlook.ToMake[id])];

        // Rules can wear an avatar out in ways that are not listed, such as a portal with no exit.
        if (surplus == 0 || costs.Length == 0)
            return 0;
        if (surplus > 0 && goal.CountedIds.Any(id => game.Types[id].IsAvatar))
            return Math.Min(costs.Min(), 20);

        return Math.Min(Outlook.Never, surplus > 0 && goal.Limit == 0 ? costs.Sum(cost => cost == Outlook.Never ? cost : cost - 1) : costs.Min() - (costs.Min() == Outlook.Never ? 0 : 1));
    }

    private void Pursue(Game game, Termination goal, int detour)
    {
        int surplus = SurplusOf(goal);
        foreach (SpriteType type in goal.CountedIds.Select(id => game.Types[id]))
        {
            if (surplus > 0)
                WantGone(type, detour);
            else if (surplus < 0)
                Want(_analysis.Makers[type.Id], Outlook.ToMake[type.Id], detour);
        }
    }

    private void AddSideGoals(Game game, SpriteType avatar)
    {
        int detour = _analysis.WinsByWaiting ? 0 : SideGoal;
        for (int index = 0; index < _detours.Length; index++)
        {
            Happening happening = _analysis.Happenings[index];
            if (happening.Score > 0 || happening.Heals || happening.Gains is not null)
                Want([index], Outlook.Costs[index], detour + 1);
            if (happening is { Subject: { } subject, Partner: { } partner } && happening.Removes.FirstOrDefault(_analysis.Wards.Contains) is { } ward)
                WantGone(ward == subject ? partner : subject, detour / 2);
        }

        // What stands in the way matters when the way is barred; until then, distance keeps these errands behind the others.
        foreach (SpriteType type in game.Types.Where(type => (_analysis.Between(avatar, type) & (Reaction.Blocks | Reaction.Kills)) != 0 && !GameAnalysis.Roams(type)))
        {
            if (Outlook.ToRemove[type.Id] > 1 || !_analysis.Removers[type.Id].Any(index => IsReady(index) && IsDirect(_analysis.Happenings[index], type)))
                WantGone(type, SideGoal);
        }
    }

    private bool IsDirect(Happening happening, SpriteType type) => ErrandsFor(happening, 0).Any(errand => errand.Mover is null && errand.Target == type);

    private void WantGone(SpriteType type, int detour)
    {
        if (_inventory.Counts[type.Id] > 0 && !_analysis.IsTool[type.Id])
            Want(_analysis.Removers[type.Id], Outlook.ToRemove[type.Id], detour);
    }

    private void WantPresent(SpriteType? type, int detour)
    {
        if (type is not null && _inventory.Counts[type.Id] == 0)
            Want(_analysis.Makers[type.Id], Outlook.ToMake[type.Id], detour);
    }

    /// <summary>Marks the ways to one end, the cheapest of which costs <paramref name="cheapest"/>, and then all that they need.</summary>
    private void Want(IEnumerable<int> ways, int cheapest, int detourSoFar)
    {
        foreach (int index in ways)
        {
            int detour = detourSoFar + Outlook.Costs[index] - cheapest;
            if (detour >= _detours[index] || Outlook.Costs[index] == Outlook.Never)
                continue;

            _detours[index] = detour;
            Happening happening = _analysis.Happenings[index];
            WantPresent(happening.Subject, detour);
            WantPresent(happening.Partner, detour);
            WantPresent(happening.Requires, detour);
            if (Outlook.Shortfall(happening) > 0)
                Want(Enumerable.Range(0, _detours.Length).Where(i => _analysis.Happenings[i].Gains == happening.Needs), Outlook.ToGain(happening.Needs!), detour);

            foreach (SpriteType type in happening.Counted?.Family ?? [])
            {
                if (Outlook.Excess(happening) > 0)
                    WantGone(type, detour);
                else if (Outlook.Excess(happening) < 0)
                    Want(_analysis.Makers[type.Id], Outlook.ToMake[type.Id], detour);
            }
        }
    }

    private Errand[] ErrandsFor(Happening happening, int detour)
    {
        if (happening is not { Subject: { } first, Partner: { } second } || Outlook.Effort(happening) != 1 || (detour == Curiosity && happening.Score < 0))
            return [];

        if (_analysis.IsOurs(first) && _analysis.IsOurs(second))
            return [];

        // Merely wasting a shot on something is no errand.
        SpriteType theirs = _analysis.IsOurs(first) ? second : first;
        if (_analysis.IsOurs(first) || _analysis.IsOurs(second))
            return detour < Curiosity || !happening.Removes.All(type => _analysis.IsTool[type.Id]) || happening.Removes.Length == 0 ? [new Errand(null, theirs, detour)] : [];

        bool firstMoves = _analysis.IsPushable[first.Id] || !_analysis.IsHerded[second.Id];
        return [new Errand(firstMoves ? first : second, firstMoves ? second : first, detour)];
    }
}
