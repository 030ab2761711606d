using System.Numerics;

namespace VgdlEngine.Rules;

/// <summary>Works out from the rules which types never act, which never change, and which can meet.</summary>
internal sealed class StaticAnalysis
{
    private readonly SpriteType[] _types;
    private readonly SpriteType[] _drawOrder;
    private readonly RulePair[] _pairs;
    private readonly Rule[] _rules;
    private readonly HashSet<SpriteType> _accelerated = [];
    private readonly HashSet<SpriteType> _oriented = [];

    public StaticAnalysis(Game game, SpriteType[] drawOrder, RulePair[] pairs)
    {
        _types = game.TypeTable;
        _drawOrder = drawOrder;
        _pairs = pairs;
        _rules = game.RuleTable;
        foreach (Rule rule in _rules)
        {
            if (rule.Effect is Effect.SetSpeedForAll or Effect.IncreaseSpeedToAll or Effect.DecreaseSpeedToAll)
                _accelerated.UnionWith(FamilyOf(rule.Target));
            if (rule.Effect is Effect.WallStop or Effect.WallReverse)
                _accelerated.UnionWith(FamilyOf(rule.Subject));
            if (rule is { Effect: Effect.TransformToSingleton, Option: true })
                _oriented.UnionWith(FamilyOf(rule.Target));
        }
    }

    /// <summary>Whether updating a sprite of this type can ever do anything.</summary>
    public bool Acts(SpriteType type)
    {
        bool hasSpeed = type.Speed != 0 || _accelerated.Contains(type);
        bool canDrift = type.Coasts && (type.IsContinuous || (hasSpeed && (type.IsOriented || _oriented.Contains(type))));
        return type is { IsPlaceable: true, IsAvatar: false } && (type.Behaviour != Behaviour.Drift || type.TimeToLive > -1 || canDrift);
    }

    /// <summary>Fills in every type's <see cref="SpriteType.Layout"/>.</summary>
    public void Lay(RulePair[][] pairsByBit)
    {
        HashSet<SpriteType> changing = Changing();
        HashSet<SpriteType> partners = [.. _pairs.SelectMany(pair => pair.Partners.Types)];
        HashSet<SpriteType> edged = [.. _rules.Where(rule => rule.Trigger == RuleTrigger.Edge).SelectMany(rule => FamilyOf(rule.Subject))];
        HashSet<SpriteType> chased = [.. _types.Where(type => type.IsNpc || Acts(type)).SelectMany(Chased).SelectMany(FamilyOf)];
        HashSet<SpriteType> holders = [.. _rules.SelectMany(rule => FamilyOf(Holder(rule)))];
        HashSet<SpriteType> entrances =
            [.. _rules.Where(rule => rule.Effect == Effect.TeleportToExit).SelectMany(rule => FamilyOf(rule.Partner))];
        int fixtureBits = 0;
        foreach (SpriteType type in _types)
        {
            ref TypeLayout layout = ref type.Layout;
            layout.IsFixture = !changing.Contains(type) && (fixtureBits < 64 || !partners.Contains(type));
            layout.FixtureBit = layout.IsFixture && partners.Contains(type) ? 1UL << fixtureBits++ : 0;
            layout.IsIndexed = chased.Contains(type);
            layout.HasEdgeRule = edged.Contains(type);
            layout.RemembersDraw = type.Behaviour == Behaviour.RandomMissileBomber && entrances.Contains(type);
            layout.IsQuiet = !type.IsAvatar && !Acts(type) && !holders.Contains(type);
            layout.Rank = Array.IndexOf(_drawOrder, type);
            layout.IsUnscheduled = type.IsAvatar || layout.Rank < 0;
            layout.Rivals = [.. type.Lineage.Where(t => t.IsSingleton).SelectMany(t => t.Family).Select(t => t.Id).Distinct()];
            layout.Meetings = new Meeting[_types.Length];
            layout.FixturePairs = new ulong[64];
        }

        for (int bit = 0; bit < pairsByBit.Length; bit++)
        {
            // Subject by subject, so that many pairs over large families do not cost their product each.
            foreach (IGrouping<SpriteType, RulePair> pairs in pairsByBit[bit]
                .SelectMany(pair => pair.Subjects, (pair, subject) => (pair, subject))
                .GroupBy(x => x.subject, x => x.pair))
            {
                foreach (SpriteType partner in _types.Where(type => pairs.Any(pair => pair.Partners.Visits[type.Id] > 0)))
                    Introduce(pairs.Key, partner, 1UL << bit);
            }
        }

        foreach (RulePair pair in _pairs)
            pair.Seal(sharesBit: pairsByBit.Length < _pairs.Length);
    }

    private static SpriteType[] FamilyOf(SpriteType? type) => type?.Family ?? [];

    private static SpriteType?[] Chased(SpriteType type) =>
        type.Behaviour is Behaviour.Chaser or Behaviour.SightChaser or Behaviour.PathChaser ? [type.Target] : type.Quarry;

    /// <summary>The name whose health or resources a rule changes.</summary>
    private static SpriteType? Holder(Rule rule) => rule.Effect switch
    {
        Effect.CollectResource or Effect.CollectResourceIfHeld => rule.Partner,
        Effect.ChangeResource or Effect.AddHealthPoints or Effect.AddHealthPointsToMax => rule.Subject,
        Effect.SubtractHealthPoints => rule.Target ?? rule.Subject,
        _ => null,
    };

    private static bool ChangesPartner(Rule rule) => rule.KillsPartner
        || rule.Effect is Effect.KillBoth or Effect.CollectResource or Effect.CollectResourceIfHeld
        || rule is { Effect: Effect.KillIfOtherHasMore, Option: true };

    private static void Introduce(SpriteType subject, SpriteType partner, ulong pairBit)
    {
        if (partner.Layout.IsFixture)
        {
            subject.Layout.FixturePartners |= partner.Layout.FixtureBit;
            subject.Layout.FixturePairs[BitOperations.TrailingZeroCount(partner.Layout.FixtureBit)] |= pairBit;
            return;
        }

        subject.Layout.Meetings[partner.Id].Mine |= pairBit;
        partner.Layout.Meetings[subject.Id].Theirs |= pairBit;
        subject.Layout.Neighbours |= 1UL << partner.Id;
        partner.Layout.Neighbours |= 1UL << subject.Id;
        subject.Layout.IsIndexed = partner.Layout.IsIndexed = true;
    }

    /// <summary>The types that need to be in the state: anything may happen to them, or something lists their sprites.</summary>
    private HashSet<SpriteType> Changing()
    {
        HashSet<SpriteType> changing =
            [.. _types.Where(type => type.IsAvatar || Acts(type) || type.WidthInTiles != 1 || type.HeightInTiles != 1)];
        HashSet<SpriteType?> named = [.. _types.SelectMany(type => type.References)];
        foreach (Rule rule in _rules)
        {
            named.Add(rule.Subject);
            if (ChangesPartner(rule))
                named.Add(rule.Partner);
            if (rule.Effect is not (Effect.ShieldFrom or Effect.UndoAll))
                named.UnionWith([rule.Target, rule.Other]);
        }

        // Such an avatar leaves walls behind it in some cases.
        if (_types.Any(type => type.Behaviour == Behaviour.OngoingTurningAvatar))
            named.Add(_types[0]);

        changing.UnionWith(named.SelectMany(FamilyOf));
        return changing;
    }
}
