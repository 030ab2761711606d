using MetaGenerator.Criticism;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace MetaGenerator.Fitness;

/// <summary>Finds the flaws that put a level behind all that are without them.</summary>
internal static class FlawCheck
{
    public const int LeastTicks = 15;

    /// <summary>The <see cref="Measures.Ambush"/> from which a start counts as one that gives no time to react.</summary>
    private const double CertainAmbush = 0.9;

    /// <summary>
    /// Whether a level does not load, or is over before a player could have done anything. That costs next to nothing to find out.
    /// </summary>
    public static bool IsFalseStart(Game game, Level level, int seed)
    {
        try
        {
            return Referee.StandStill(Board.ForTrials(game, level), seed, SkillTrials.TicksToReact).IsOver;
        }
        catch (VgdlException)
        {
            return true;
        }
    }

    public static LevelFlaw FlawOf(Measures measures) => measures switch
    {
        { NeedsNoPlayer: true } => LevelFlaw.NeedsNoPlayer,
        { Ticks: < LeastTicks } => LevelFlaw.WonAtOnce,
        { Ambush: >= CertainAmbush } => LevelFlaw.Ambush,
        { WonStandingStill: true } => LevelFlaw.WonStandingStill,
        _ => LevelFlaw.None,
    };
}
