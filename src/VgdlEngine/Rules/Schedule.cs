namespace VgdlEngine.Rules;

/// <summary>The work of one tick, in GVGAI's order, less all that static analysis shows to be idle.</summary>
internal sealed class Schedule
{
    /// <summary>How many numbers a path-finding alternate chaser remembers.</summary>
    public const int PursuitMemory = 6;

    public Schedule(Game game, SpriteType[] drawOrder)
    {
        SpriteType[] types = game.TypeTable;
        Rule[] rules = [.. game.Rules.Where(rule => rule.IsEnabled)];
        RulePair[] pairs = PairsOf(game);
        NumberVerdicts(rules);

        // The one word of armed pairs in a state has 64 bits; in a game with more pairs, neighbours share one.
        PairsByBit = [.. pairs.Chunk(Math.Max(1, (pairs.Length + 63) / 64))];
        Timed = [.. rules.Where(rule => rule.Trigger == RuleTrigger.Time)];

        // GVGAI runs all of a name's edge rules once for each of them.
        Rule[] edges = [.. game.Rules.Where(rule => rule.Trigger == RuleTrigger.Edge)];
        Dictionary<int, Rule[]> edgesByType =
            edges.GroupBy(rule => rule.Subject?.Id ?? 0).ToDictionary(g => g.Key, g => g.Where(rule => rule.IsEnabled).ToArray());
        Edges = [.. edges.Select(rule => edgesByType[rule.Subject?.Id ?? 0])];

        var analysis = new StaticAnalysis(game, drawOrder, pairs);
        Actors = [.. drawOrder.Reverse().Where(analysis.Acts)];
        analysis.Lay(PairsByBit);
        Unscheduled = [.. types.Where(type => type.Layout.IsUnscheduled && type.IsPlaceable && !type.Layout.IsFixture)];
        ActiveTypes = [.. types.Where(type => type is { IsPlaceable: true, Layout: { IsQuiet: false, IsFixture: false } })];
        Pursuers = [.. types.Where(type => type is { Behaviour: Behaviour.PathAlternateChaser, IsPlaceable: true })];
        OwnThenFamily = [.. types.Select(type => new TypeSet([type, .. type.Family], types.Length).Seal())];
        Singles = [.. types.Select(type => new TypeSet([type], types.Length).Seal())];
        for (int bit = 0; bit < PairsByBit.Length; bit++)
            GroundPairs |= PairsByBit[bit].Any(pair => pair.FindsGround) ? 1UL << bit : 0;

        ILookup<(SpriteType?, SpriteType?, string), int> shieldable =
            rules.ToLookup(rule => (rule.Subject, rule.Partner, rule.EffectName), rule => rule.Id);
        foreach (Rule shield in game.RuleTable.Where(rule => rule.Effect == Effect.ShieldFrom))
            shield.Shields = [.. types.Select(type => shieldable[(type, shield.Target, shield.ShieldedEffect)].ToArray())];

        Timeout = game.Terminations.Where(t => t.Kind == TerminationKind.Timeout)
            .Select(t => t.Limit)
            .Append(Language.Limits.LastTick)
            .Min();
        MemoryStart = game.Resources.Length;
        NoteLength = MemoryStart + types.Max(type => MemoryOf(type, game));
    }

    /// <summary>The types whose sprites do something by themselves, in the order they do it.</summary>
    public SpriteType[] Actors { get; }

    /// <summary>The types with <see cref="TypeLayout.IsUnscheduled"/> that can be in a state.</summary>
    public SpriteType[] Unscheduled { get; }

    /// <summary>The types in a state that are not <see cref="TypeLayout.IsQuiet"/>.</summary>
    public SpriteType[] ActiveTypes { get; }

    /// <summary>The types whose sprites keep after one particular sprite, and so must hear when it goes.</summary>
    public SpriteType[] Pursuers { get; }

    /// <summary>The <c>TIME</c> rules.</summary>
    public Rule[] Timed { get; }

    /// <summary>The <c>EOS</c> rules, one list for each pass over a name's sprites.</summary>
    public Rule[][] Edges { get; }

    /// <summary>The collision rules in the order their pairs of names were first written, grouped by their pair bit.</summary>
    public RulePair[][] PairsByBit { get; }

    /// <summary>The pair bits that are looked at every tick, for <see cref="RulePair.FindsGround"/>.</summary>
    public ulong GroundPairs { get; }

    /// <summary>By type id, the type and then its family, which has it a second time: what a chaser goes through.</summary>
    public TypeSet[] OwnThenFamily { get; }

    /// <summary>By type id, the type alone.</summary>
    public TypeSet[] Singles { get; }

    /// <summary>The first tick at which time alone can end the game.</summary>
    public int Timeout { get; }

    /// <summary>How many numbers a sprite's note has: one for each resource, then what its behaviour remembers.</summary>
    public int NoteLength { get; }

    /// <summary>Where in a note the behaviour's numbers begin.</summary>
    public int MemoryStart { get; }

    private static RulePair[] PairsOf(Game game) =>
    [
        .. from rule in game.Rules
           where rule.Trigger == RuleTrigger.Collision
           group rule by (rule.Subject, rule.Partner) into pair
           let active = pair.Where(rule => rule is { IsEnabled: true, Repeat: > 0 }).ToArray()
           where active.Length > 0
           select new RulePair(pair.Key.Subject!, pair.Key.Partner!, active, game.Types.Count),
    ];

    // A condition that cannot be tested, for want of a partner or of a resource to collect, scores as its line last did.
    private static void NumberVerdicts(Rule[] rules)
    {
        static bool MayGoUntested(Rule rule) => rule.Trigger == RuleTrigger.Edge ? rule.Traits.HasFlag(EffectTraits.NeedsPartner)
            : rule is { Trigger: RuleTrigger.Collision, Effect: Effect.CollectResource or Effect.CollectResourceIfHeld }
                && rule.Subject!.Family.Any(type => type is { IsPlaceable: true, IsResource: false });

        int bit = 0;
        foreach (IGrouping<int, Rule> line in rules.Where(rule => rule.Traits.HasFlag(EffectTraits.Conditional))
            .GroupBy(rule => rule.Line)
            .Where(line => line.Any(MayGoUntested)))
        {
            foreach (Rule rule in line)
            {
                rule.VerdictBit = 1UL << bit;
                rule.HasAftermath = true;
            }

            bit++;
        }
    }

    private static int MemoryOf(SpriteType type, Game game) => type.Behaviour switch
    {
        Behaviour.PathAlternateChaser => PursuitMemory,
        Behaviour.RandomMissileBomber when type.Layout.RemembersDraw => type.Spawns.Length + 1,
        Behaviour.Spawner or Behaviour.RandomBomber or Behaviour.RandomMissileBomber
            when game.RuleTable.Any(rule => rule.Effect == Effect.UpdateSpawnType) => type.Spawns.Length,
        _ => 0,
    };
}
