namespace VgdlEngine.Rules.Analysis;

/// <summary>What a type does to another that runs into it.</summary>
[Flags]
internal enum Reaction : byte
{
    None = 0,
    Blocks = 1,

    /// <summary>Kills it at a touch.</summary>
    Kills = 2,

    /// <summary>Hurts it, or kills it under a condition or unless it is shielded.</summary>
    Endangers = 4,

    /// <summary>Is pushed by it.</summary>
    Yields = 8,

    Teleports = 16,

    /// <summary>Either way of keeping it out.</summary>
    Bars = Blocks | Kills,

    /// <summary>Either way of hurting it.</summary>
    Harms = Kills | Endangers,
}

/// <summary>
/// What a game's rules mean for a player: what ends the game, scores, kills, blocks, is pushed, and makes or unlocks what.
/// It is derived from the rules alone, with no level and no play.
/// </summary>
internal sealed class GameAnalysis
{
    /// <summary>The most transitions, and types named in them, that are kept. Real games have a few hundred.</summary>
    private const int LargestSize = 30_000;

    private readonly Reaction[] _reactions;
    private readonly SpriteType[] _types;

    public GameAnalysis(Game game)
    {
        _types = game.TypeTable;
        int size = 0;
        Transitions = [.. TransitionReader.Read(game).TakeWhile(transition => (size += SizeOf(transition)) <= LargestSize)];
        IsComplete = size <= LargestSize;
        Avatars = [.. _types.Where(type => type.IsAvatar && type.IsPlaceable)];
        Goals = [.. game.Terminations.Where(end => end.CanWin && end.Kind != TerminationKind.Timeout)];
        Preconditions = [.. game.Terminations.Where(end => end.Kind == TerminationKind.StopCounter)];
        Termination? firstTimeout = game.Terminations.Where(end => end.Kind == TerminationKind.Timeout).MinBy(end => end.Limit);
        WinsByWaiting = firstTimeout is { CanWin: true, Limit: <= Language.Limits.LastTick };
        IEnumerable<int> guarded = game.Terminations.Where(IsLossByRunningOut).SelectMany(end => end.CountedIds).Distinct();
        Wards = [.. guarded.Select(id => _types[id]).Where(type => !type.IsAvatar)];

        _reactions = new Reaction[_types.Length * _types.Length];
        ReadReactions(game);
        WrapsAround = SubjectsOf(game, rule => rule.Effect == Effect.WrapAround).Any(type => type.IsAvatar);
        Removers = ByType(transition => transition.Removes);
        Makers = ByType(transition => transition.Makes);
        IsShot = FindShots();
        IsPushable = [.. _types.Select(type => Avatars.Any(avatar => Between(avatar, type).HasFlag(Reaction.Yields)))];
        IsMovable = [.. _types.Select(type => IsPushable[type.Id] || Follows(type) || YieldsToShotOrBox(type))];
        Threats = [.. _types.Where(type => Avatars.Any(avatar => (Between(avatar, type) & Reaction.Harms) != 0))];
        RandomThreats = FindRandomThreats(game);

        int[] rewards = [.. game.Rules.Select(rule => rule.ScoreChange).Where(score => score > 0).Order()];
        TypicalReward = rewards.Length == 0 ? 1 : rewards[rewards.Length / 2];
    }

    public Transition[] Transitions { get; }

    /// <summary>Whether <see cref="Transitions"/> is whole. Only then does "no way to win" follow from it.</summary>
    public bool IsComplete { get; }

    public SpriteType[] Avatars { get; }

    /// <summary>The terminations that win by a count of sprites.</summary>
    public Termination[] Goals { get; }

    /// <summary>The <c>StopCounter</c>s, which must let go before any of the <see cref="Goals"/> counts.</summary>
    public Termination[] Preconditions { get; }

    /// <summary>Whether the first timeout is a win, so that surviving is enough.</summary>
    public bool WinsByWaiting { get; }

    /// <summary>The types, other than avatars, that the player loses by running out of.</summary>
    public SpriteType[] Wards { get; }

    /// <summary>The types that can hurt or kill an avatar.</summary>
    public SpriteType[] Threats { get; }

    /// <summary>The types that threaten an avatar in ways that cannot be foreseen: they move, or make threats, at random.</summary>
    public SpriteType[] RandomThreats { get; }

    /// <summary>Whether an avatar that leaves the screen comes back on the other side.</summary>
    public bool WrapsAround { get; }

    /// <summary>The median of the positive score changes.</summary>
    public int TypicalReward { get; }

    /// <summary>By type id, the indices of the transitions that remove its sprites.</summary>
    public int[][] Removers { get; }

    /// <summary>By type id, the indices of the transitions that make its sprites.</summary>
    public int[][] Makers { get; }

    /// <summary>By type id, whether an avatar shoots it, or it comes of nothing but such shots.</summary>
    public bool[] IsShot { get; }

    /// <summary>By type id, whether an avatar pushes it by walking into it.</summary>
    public bool[] IsPushable { get; }

    /// <summary>By type id, whether the player can move it in any way: by pushing, shooting, luring or scaring it.</summary>
    public bool[] IsMovable { get; }

    /// <summary>What <paramref name="other"/> does to <paramref name="mover"/>.</summary>
    public Reaction Between(SpriteType mover, SpriteType other) => _reactions[(mover.Id * _types.Length) + other.Id];

    /// <summary>Whether it is an avatar or one of its shots.</summary>
    public bool IsAvatarOrShot(SpriteType? type) => type is not null && (type.IsAvatar || IsShot[type.Id]);

    /// <summary>Whether its sprites stay where they are for good.</summary>
    public bool IsPermanent(SpriteType type) => Removers[type.Id].Length == 0 && !IsMovable[type.Id] && !Roams(type);

    /// <summary>Whether its sprites move by themselves.</summary>
    public static bool Roams(SpriteType type) => !type.Layout.IsQuiet && !type.IsStatic && (type.Speed != 0 || type.IsContinuous);

    private static bool Follows(SpriteType type) =>
        type.Behaviour.Chases()
        && type.Quarry.Append(type.Target).SelectMany(TransitionReader.Members).Any(target => target.IsAvatar);

    private static int SizeOf(Transition transition) =>
        1 + transition.Makes.Length + transition.Removes.Length + (transition.Counted?.Family.Length ?? 0);

    private static bool IsLossByRunningOut(Termination end) =>
        end is { CanWin: false, OrMore: false }
            and ({ Kind: TerminationKind.SpriteCounter } or { Kind: TerminationKind.MultiSpriteCounter, Limit: 0 });

    private static IEnumerable<SpriteType> SubjectsOf(Game game, Func<Rule, bool> picked) =>
        game.Rules.Where(picked).SelectMany(rule => TransitionReader.Members(rule.Subject));

    private bool YieldsToShotOrBox(SpriteType type) =>
        _types.Any(by => (IsShot[by.Id] || IsPushable[by.Id]) && Between(by, type).HasFlag(Reaction.Yields));

    private SpriteType[] FindRandomThreats(Game game)
    {
        HashSet<SpriteType> diverted =
            [.. SubjectsOf(game, rule => rule.Effect is Effect.FlipDirection or Effect.TeleportToExit || rule.Probability < 1)];
        bool IsErratic(SpriteType type) => type.Behaviour is not (Behaviour.Drift or Behaviour.Flicker) || diverted.Contains(type);
        bool IsOrMakesThreat(SpriteType type) => Threats.Contains(type) || type.Produces.Any(Threats.Contains);
        bool Threatens(SpriteType type) => Threats.Contains(type) || type.Produces.Any(IsOrMakesThreat);
        return [.. _types.Where(type => type is { IsAvatar: false, Layout.IsQuiet: false } && IsErratic(type) && Threatens(type))];
    }

    private void ReadReactions(Game game)
    {
        foreach (Rule rule in game.Rules.Where(rule => rule is { Trigger: RuleTrigger.Collision, IsEnabled: true }))
        {
            SpriteType[] partners = TransitionReader.Members(rule.Partner);
            foreach (SpriteType subject in TransitionReader.Members(rule.Subject))
            {
                foreach (SpriteType partner in partners)
                {
                    if (rule.Effect == Effect.UndoAll && partner.IsAvatar)
                        Note(partner, subject, Reaction.Blocks);
                    else if (rule.Effect is Effect.StepBack or Effect.UndoAll or Effect.WallStop or Effect.WallBounce or Effect.WallReverse)
                        Note(subject, partner, Reaction.Blocks);
                    else if (rule.Effect == Effect.BounceForward)
                        Note(partner, subject, Reaction.Yields);
                    else if (rule.Effect == Effect.TeleportToExit)
                        Note(subject, partner, Reaction.Teleports);
                }
            }
        }

        // An avatar whose removal, or transformation, wins the game is not killed by it.
        HashSet<int> leavers = [.. Goals.SelectMany(goal => goal.CountedIds)];
        HashSet<SpriteType> shielded =
            [.. game.Rules.Where(rule => rule.Effect == Effect.ShieldFrom).SelectMany(rule => TransitionReader.Members(rule.Target))];
        foreach (Transition transition in Transitions.Where(transition =>
            !transition.Makes.Any(type => type.IsAvatar || leavers.Contains(type.Id))))
        {
            if (transition is not { Subject: { } subject, Partner: { } partner })
                continue;

            foreach (SpriteType victim in transition.Removes.Where(type =>
                type.IsAvatar && (type == subject || type == partner) && !leavers.Contains(type.Id)))
            {
                SpriteType killer = victim == subject ? partner : subject;
                Note(victim, killer, transition.IsCertain && !shielded.Contains(killer) ? Reaction.Kills : Reaction.Endangers);
            }
        }
    }

    private void Note(SpriteType mover, SpriteType other, Reaction reaction) =>
        _reactions[(mover.Id * _types.Length) + other.Id] |= reaction;

    private int[][] ByType(Func<Transition, SpriteType[]> types)
    {
        ILookup<SpriteType, int> indices = Transitions.SelectMany((transition, index) => types(transition).Select(type => (type, index)))
            .ToLookup(x => x.type, x => x.index);
        return [.. _types.Select(type => indices[type].ToArray())];
    }

    private bool[] FindShots()
    {
        bool[] shots = new bool[_types.Length];
        for (bool grew = true; grew;)
        {
            grew = false;
            foreach (Transition transition in Transitions)
            {
                if (transition.Subject is not { } maker || (transition.Partner is { } partner && !shots[partner.Id] && !partner.IsAvatar))
                    continue;
                if (!(maker.IsAvatar ? maker.Spawns.Intersect(transition.Makes).Any() : shots[maker.Id]))
                    continue;

                foreach (SpriteType made in transition.Makes.Where(type => !type.IsAvatar && !shots[type.Id]))
                    grew = shots[made.Id] = true;
            }
        }

        return shots;
    }
}
