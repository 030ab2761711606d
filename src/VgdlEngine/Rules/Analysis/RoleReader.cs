namespace VgdlEngine.Rules.Analysis;

/// <summary>Tells from the rules what each sprite type is to the player.</summary>
internal sealed class RoleReader
{
    private readonly RuleGraph _graph;
    private readonly GameAnalysis _analysis;
    private readonly HashSet<SpriteType> _wanted;
    private readonly HashSet<SpriteType> _unwanted;
    private readonly HashSet<SpriteType> _fatal;
    private readonly HashSet<SpriteType> _wards;
    private readonly HashSet<SpriteType> _attackers = [];
    private readonly HashSet<SpriteType> _shields;

    public RoleReader(RuleGraph graph)
    {
        _graph = graph;
        _analysis = graph.Analysis;
        Termination[] wins = [.. _analysis.Goals, .. _analysis.Preconditions];
        _wanted = Counted(_analysis.Goals.Where(CountsUp));
        _unwanted = Counted(wins.Where(goal => !CountsUp(goal)));
        _fatal = Counted(graph.Game.Terminations.Where(end => !end.CanWin && CountsUp(end)));
        _shields =
        [
            .. graph.Forms.SelectMany(graph.RulesOn)
                .Where(rule => rule.Effect == Effect.ShieldFrom)
                .SelectMany(rule => graph.Members(rule.Partner)),
        ];
        _wards = [.. _analysis.Wards];
        foreach (Transition transition in graph.Transitions.Where(transition => transition.Makes.Any(_fatal.Contains)))
            NoteAttack(transition);
    }

    /// <summary>Whether a termination waits for sprites to be made, and not for them to go.</summary>
    public static bool CountsUp(Termination end) =>
        end.Kind is TerminationKind.SpriteCounterMore or TerminationKind.MultiSpriteCounter or TerminationKind.MultiSpriteCounterSubTypes
        && end.Limit > 0;

    public SpriteRole RoleOf(SpriteType type)
    {
        bool harms = Harms(type), moves = Motion.Moves(type);
        return type switch
        {
            { IsAvatar: true } => SpriteRole.Avatar,
            _ when IsWall(type) && !harms => SpriteRole.Wall,
            _ when _graph.Forms.Any(form => form.Produces.Contains(type)) && !harms => SpriteRole.Shot,
            _ when IsPushable(type) && !harms => SpriteRole.Pushable,
            _ when harms && moves => type.IsNpc || Motion.Steers(type) ? SpriteRole.Enemy : SpriteRole.Missile,
            _ when type.Produces.Count > 0 && !moves && type.Behaviour != Behaviour.Spreader => SpriteRole.Spawner,
            _ when IsGoal(type) && (!harms || type.IsPortal) => SpriteRole.Goal,
            _ when !moves && (harms || Blocks(type)) && !IsGoal(type) && Opens(type) => SpriteRole.Gate,
            _ when harms => SpriteRole.Hazard,
            _ when _wards.Contains(type) => SpriteRole.Ward,
            _ when IsItem(type) && !_graph.IsUnderlay(type) && !IsTeleporter(type) => SpriteRole.Item,
            _ when moves => SpriteRole.Mover,
            _ => OfHarmlessAndStill(type),
        };
    }

    /// <summary>Whether a win counts it, or comes of the avatar's touching it.</summary>
    public bool IsGoal(SpriteType type) => !type.IsAvatar && (_wanted.Contains(type) || _unwanted.Contains(type)
        || _graph.Touches(type)
            .Any(touch => touch.Makes.Any(_wanted.Contains) || touch.Removes.Any(gone => gone.IsAvatar && _unwanted.Contains(gone))));

    /// <summary>Whether a win needs sprites of this type to be made.</summary>
    public bool IsWanted(SpriteType type) => _wanted.Contains(type);

    /// <summary>Whether the game is lost once there are sprites of this type.</summary>
    public bool IsFatal(SpriteType type) => _fatal.Contains(type);

    public bool IsWard(SpriteType type) => _wards.Contains(type);

    /// <summary>Whether standing on it keeps a harm off the avatar.</summary>
    public bool IsShield(SpriteType type) => _shields.Contains(type);

    /// <summary>Whether it can hurt or kill the avatar in some form.</summary>
    public bool Harms(SpriteType type) => Meets(type, Reaction.Harms)
        || _graph.Touches(type).Any(touch => touch.Makes.Any(IsFatal) && _graph.Stacks.Any(stack => stack.Contains(touch.Other(type))));

    /// <summary>Whether it stops the avatar in some form.</summary>
    public bool Blocks(SpriteType type) => Meets(type, Reaction.Blocks);

    /// <summary>
    /// Whether it works against the player without touching the avatar: it destroys wards or safe ground, or undoes progress.
    /// </summary>
    public bool Sabotages(SpriteType type)
    {
        if (_analysis.IsAvatarOrShot(type) || IsWall(type) || IsPushable(type) || _graph.IsUnderlay(type) || _wards.Contains(type))
            return false;

        bool Destroys(Transition transition, SpriteType victim) => transition.Score <= 0 && transition.Removes.Contains(victim)
            && (_analysis.Wards.Contains(victim) || _shields.Contains(victim));
        bool Revives(Transition transition) =>
            Motion.Moves(type) && transition.Partner == type && !_unwanted.Contains(type) && !transition.Removes.Any(_unwanted.Contains)
                && transition.Makes.Any(_unwanted.Contains);
        return _attackers.Contains(type)
            || _graph.Involving(type)
                .Any(transition => transition.Other(type) is { IsAvatar: false } other
                    && (Destroys(transition, other) || Revives(transition)));
    }

    public bool IsWall(SpriteType type)
    {
        bool isCalledWall = type.Lineage.Any(name => name.Name == "wall");
        bool isPlacedAsWall = _graph.Game.Mapping.TryGetValue('w', out IReadOnlyList<SpriteType>? stack)
            && stack.Contains(type)
            && (Blocks(type) || Harms(type));
        return type.Name == "wall" || ((isCalledWall || isPlacedAsWall) && _graph.IsStill(type) && !Opens(type));
    }

    /// <summary>Whether it is a wall that the player can dig away.</summary>
    public bool IsDiggable(SpriteType type) =>
        IsWall(type) && _graph.Removing(type).Any(removal => removal.Makes.Length == 0 && _analysis.IsAvatarOrShot(removal.Other(type)));

    /// <summary>Whether the avatar moves it by walking into it: one tile, or by turning it into something that slides.</summary>
    public bool IsPushable(SpriteType type) =>
        !Motion.Moves(type) && (_analysis.IsPushable[type.Id] || _graph.Touches(type).Any(touch => IsKick(touch, type)));

    private static bool IsKick(Transition touch, SpriteType type) => touch.Subject == type && touch.Removes.Contains(type)
        && touch.Makes is [{ Behaviour: Behaviour.Drift, Orientation.IsNone: true } made] && Motion.Moves(made);

    private static HashSet<SpriteType> Counted(IEnumerable<Termination> ends) =>
        [.. ends.SelectMany(end => end.Counted).SelectMany(name => name.Family.Where(type => type.IsA(name)))];

    private bool Meets(SpriteType type, Reaction any) => _graph.Forms.Any(form => (_analysis.Between(form, type) & any) != 0);

    /// <summary>
    /// Of two sprites whose meeting loses the game, the one that travels is the attacker and the other is to be protected.
    /// </summary>
    private void NoteAttack(Transition transition)
    {
        if (transition is not { Subject: { IsAvatar: false } subject, Partner: { IsAvatar: false } partner }
            || IsPushable(subject)
            || IsPushable(partner))
        {
            return;
        }

        if (partner.Name == "wall" || _graph.IsUnderlay(partner))
        {
            _wards.Add(subject);
            return;
        }

        bool subjectAttacks = !Motion.Course(subject).IsNone || !Motion.Moves(partner);
        _attackers.Add(subjectAttacks ? subject : partner);
        _wards.Add(subjectAttacks ? partner : subject);
    }

    /// <summary>Whether the player can get past it: by having it removed, or in another form, or with a resource.</summary>
    private bool Opens(SpriteType type)
    {
        bool IsSurvived(Transition removal) =>
            removal.Other(type) is not { IsAvatar: true } form || !_analysis.Between(form, type).HasFlag(Reaction.Kills);
        SpriteType[] steered = [.. _graph.Forms.Where(form => form.Behaviour != Behaviour.MissileAvatar)];
        return _graph.Removing(type)
            .Any(removal => removal.Partner is not null
                && !_graph.IsUnderlay(removal.Partner)
                && IsSurvived(removal)
                && _graph.Placed.Contains(type))
            || (Meets(type, Reaction.Bars) && steered.Any(form => (_analysis.Between(form, type) & (Reaction.Bars | Reaction.Harms)) == 0))
            || steered.Any(form => _graph.Rules(form, type).Any(rule => rule.Effect == Effect.KillIfHasLess));
    }

    /// <summary>Whether something that must be delivered is pushed onto it.</summary>
    private bool IsSocket(SpriteType type) => !Blocks(type) && _graph.Involving(type)
        .Any(meeting => meeting.Other(type) is { } other && IsPushable(other) && _unwanted.Contains(other)
            && meeting.Removes.Contains(other) && meeting.Score >= 0);

    private bool IsTeleporter(SpriteType type) => _graph.RulesAgainst(type).Any(rule => rule.Effect == Effect.TeleportToExit);

    private bool IsItem(SpriteType type)
    {
        Transition[] touches = [.. _graph.Touches(type)];
        bool isPickedUp = touches.Any(touch => touch.Removes.Contains(type));
        return type.IsResource
            || touches.Any(touch =>
                touch.Heals || touch.Gains is not null || (isPickedUp && (touch.Score > 0 || touch.Makes.Any(made => made.IsAvatar))));
    }

    private SpriteRole OfHarmlessAndStill(SpriteType type)
    {
        Transition[] touches = [.. _graph.Touches(type)];
        bool changesOthers = touches.Any(touch =>
            touch.Makes.Concat(touch.Removes).Any(other => other != type) && (touch.Requires is not null || !touch.Removes.Contains(type)));
        bool isBackdrop = _graph.IsInert(type)
            && !type.Invisible
            && (type.Hidden || _graph.Stacks.Any(stack => stack is [var only] && only == type));

        // By custom a full stop stands for what fills a level.
        bool fills = _graph.Game.Mapping.GetValueOrDefault('.', []).Contains(type) && _analysis.IsPermanent(type) && !Blocks(type);
        return type switch
        {
            _ when IsTeleporter(type) => SpriteRole.Portal,
            _ when IsSocket(type) => SpriteRole.Prop,
            _ when _graph.IsUnderlay(type) || isBackdrop || fills => SpriteRole.Floor,
            _ when changesOthers => SpriteRole.Switch,
            _ when Blocks(type) => SpriteRole.Obstacle,
            _ when touches.Any(touch => touch.Removes.Contains(type)) => SpriteRole.Terrain,
            _ => SpriteRole.Prop,
        };
    }
}
