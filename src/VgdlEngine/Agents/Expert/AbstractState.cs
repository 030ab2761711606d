using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>What all states with much the same inventory share: the relaxed plan, and what each type costs to walk through.</summary>
internal sealed class AbstractState
{
    /// <summary>The extra steps for crossing what can be broken, what may hurt, and what cannot be passed yet.</summary>
    private const byte Breakable = 2, Risky = 3, Locked = 100;

    public AbstractState(State state)
    {
        Game game = state.Board.Game;
        SpriteType avatar = state.TypeOf(state.At(state.Globals.Player));
        RelaxedPlan = new RelaxedPlan(game, Inventory.Of(state), avatar);
        CrossingCosts = [.. game.Types.Select(type => CrossingCostOf(game.Analysis, avatar, type))];
        Gates = [.. game.Types.Where(type => CrossingCosts[type.Id] is > Risky and < DistanceMaps.Impassable)];
        CrossingCostKey = CrossingCosts.Aggregate((ulong)avatar.Id, (key, crossingCost) => SplitMix64.Mix(key + crossingCost + 1));
    }

    public RelaxedPlan RelaxedPlan { get; }

    /// <summary>By type id, the extra steps it costs to cross one of its sprites.</summary>
    public byte[] CrossingCosts { get; }

    /// <summary>Equal for abstract states with the same avatar and crossing costs.</summary>
    public ulong CrossingCostKey { get; }

    /// <summary>The types that bar the way now but might not later.</summary>
    public SpriteType[] Gates { get; }

    private byte CrossingCostOf(GameAnalysis analysis, SpriteType avatar, SpriteType type)
    {
        Reaction reaction = analysis.Between(avatar, type);
        if (GameAnalysis.Roams(type) || analysis.IsPushable[type.Id] || analysis.IsShot[type.Id])
            return 0;
        if ((reaction & Reaction.Bars) == 0)
            return reaction.HasFlag(Reaction.Endangers) ? Risky : (byte)0;

        if (analysis.Removers[type.Id].Any(index =>
            RelaxedPlan.IsReady(index)
                && analysis.Transitions[index] is var h
                && RelaxedPlan.AdditiveHeuristic.Effort(h) == AdditiveHeuristic.Direct
                && ((h.Subject == type && analysis.IsAvatarOrShot(h.Partner))
                    || (h.Partner == type && analysis.IsAvatarOrShot(h.Subject)))))
        {
            return Breakable;
        }

        bool passableLater = RelaxedPlan.AdditiveHeuristic.ToRemove[type.Id] < AdditiveHeuristic.Never || analysis.IsMovable[type.Id]
            || analysis.Avatars.Any(other => RelaxedPlan.AdditiveHeuristic.ToHave(other) < AdditiveHeuristic.Never
                && (analysis.Between(other, type) & Reaction.Bars) == 0);
        return passableLater ? Locked : DistanceMaps.Impassable;
    }
}
