using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>What all states with much the same inventory share: the agenda, and what each type costs to walk through.</summary>
internal sealed class Situation
{
    private const byte Breakable = 2;
    private const byte Risky = 3;
    private const byte Locked = 100;

    public Situation(State state)
    {
        Game game = state.Board.Game;
        SpriteType avatar = state.TypeOf(state.At(state.Vitals.Player));
        Agenda = new Agenda(game, Inventory.Of(state), avatar);
        Tolls = [.. game.Types.Select(type => TollOf(game.Analysis, avatar, type))];
        Gates = [.. game.Types.Where(type => Tolls[type.Id] is > Risky and < Terrain.Impassable)];
        TollKey = Tolls.Aggregate((ulong)avatar.Id, (key, toll) => Fingerprint.Mix(key + toll + 1));
    }

    public Agenda Agenda { get; }

    /// <summary>By type id, the extra steps it costs to cross one of its sprites.</summary>
    public byte[] Tolls { get; }

    /// <summary>Equal for situations with the same avatar and tolls.</summary>
    public ulong TollKey { get; }

    /// <summary>The types that bar the way now but might not later.</summary>
    public SpriteType[] Gates { get; }

    private byte TollOf(GameAnalysis analysis, SpriteType avatar, SpriteType type)
    {
        const Reaction Bars = Reaction.Blocks | Reaction.Kills;
        Reaction reaction = analysis.Between(avatar, type);
        if (GameAnalysis.Roams(type) || analysis.IsPushable[type.Id] || analysis.IsTool[type.Id])
            return 0;
        if ((reaction & Bars) == 0)
            return reaction.HasFlag(Reaction.Endangers) ? Risky : (byte)0;

        if (analysis.Removers[type.Id].Any(index => Agenda.IsReady(index) && analysis.Happenings[index] is var h && Agenda.Outlook.Effort(h) == 1
            && ((h.Subject == type && analysis.IsOurs(h.Partner)) || (h.Partner == type && analysis.IsOurs(h.Subject)))))
        {
            return Breakable;
        }

        bool passableLater = Agenda.Outlook.ToRemove[type.Id] < Outlook.Never || analysis.IsHerded[type.Id]
            || analysis.Avatars.Any(other => Agenda.Outlook.ToHave(other) < Outlook.Never && (analysis.Between(other, type) & Bars) == 0);
        return passableLater ? Locked : Terrain.Impassable;
    }
}
