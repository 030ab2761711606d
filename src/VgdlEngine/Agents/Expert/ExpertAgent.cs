using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>
/// The strong player. It reads the rules for its heuristic, lets the <see cref="Strategist"/> look for a whole plan where the level
/// turns out to be free of chance or when it is getting nowhere, and otherwise leaves each move to the <see cref="Tactician"/>.
/// </summary>
internal sealed class ExpertAgent(Imagination imagination) : IAgent
{
    private const int ProbeTicks = 30;
    private const int TicksBeforeThinking = 60;
    private Mind? _mind;

    public bool GivesUp { get; private set; }

    public GameAction Act(State state)
    {
        imagination.BeginTick();
        Mind mind = _mind ??= Wake(state);
        if (mind.Strategist.HasProof && mind.Strategist.Act(state, 0) is { } proven)
            return proven;

        Morale morale = mind.Morale;
        morale.Observe(state);
        bool mustAct = !state.Board.Game.Analysis.WinsByWaiting;
        GivesUp = mustAct && (mind.Strategist.HasDisproof || morale.IsStuck(state, mind.Strategist.IsWorldStill) || mind.Compass.IsHopeless(state));
        if (mustAct && !mind.IsThinking && state.Ticks >= mind.NextThought && morale.TicksStalled >= TicksBeforeThinking)
            Think(mind, state);

        GameAction? planned = mind.IsThinking ? Planned(mind, state) : null;
        GivesUp &= !mind.Strategist.HasProof;
        if (planned is { } action)
            return action;

        morale.Steer(state);
        mind.Tactician.Daring = morale.Daring;
        return mind.Tactician.Act(state);
    }

    private static void Think(Mind mind, State state)
    {
        mind.Morale.Calm();
        mind.Strategist.Begin(state);
        mind.IsThinking = true;
    }

    private GameAction? Planned(Mind mind, State state)
    {
        Strategist strategist = mind.Strategist;
        GameAction? action = strategist.Act(state, strategist.IsGuessing ? imagination.Left / 8 : 0);
        if (action is { } guess && strategist.IsGuessing && mind.Safety.Risk(state, guess, SafetyCheck.IsThreatNear(state) ? 16 : 1, imagination.Left / 2) > mind.Morale.Daring)
            action = null;
        if (action is not null)
            return action;

        strategist.Stop();
        (mind.IsThinking, mind.NextThought) = (false, state.Ticks + (2 * TicksBeforeThinking));
        return null;
    }

    private Mind Wake(State state)
    {
        var mind = new Mind(imagination, state);
        State probe = state.Clone();
        probe.Reseed(imagination.NextSeed());
        for (int tick = Math.Min(ProbeTicks, imagination.Left / 4); tick > 0 && !probe.Vitals.UsedChance; tick--)
            imagination.Step(probe, GameAction.Nil);

        if (!probe.Vitals.UsedChance && !state.Board.Game.Analysis.WinsByWaiting)
            Think(mind, state);

        return mind;
    }

    /// <summary>The parts that need a first state to be made.</summary>
    private sealed class Mind
    {
        public Mind(Imagination imagination, State state)
        {
            (Compass, Safety) = (new Compass(state), new SafetyCheck(imagination, state));
            Morale = new Morale(imagination, Compass, state);
            Strategist = new Strategist(imagination, Compass, state);
            Tactician = new Tactician(imagination, Compass, Safety, state);
        }

        public Compass Compass { get; }

        public SafetyCheck Safety { get; }

        public Morale Morale { get; }

        public Strategist Strategist { get; }

        public Tactician Tactician { get; }

        public bool IsThinking { get; set; }

        public int NextThought { get; set; }
    }
}
