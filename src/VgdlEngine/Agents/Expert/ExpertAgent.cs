using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>
/// The strong player. Where a level turns out to be free of chance, or when it is getting nowhere, the <see cref="LongTermPlanner"/>
/// looks for a whole plan. Otherwise the <see cref="RollingHorizonSearch"/> chooses each move. Both go by the <see cref="Heuristic"/>.
/// </summary>
internal sealed class ExpertAgent(ForwardModel forwardModel) : IAgent
{
    /// <summary>How long a level is watched for random draws before it is taken to have none.</summary>
    public const int ProbeTicks = 30;

    /// <summary>The ticks without progress after which it looks for a whole plan. After a failure it waits twice as long.</summary>
    private const int TicksBeforePlanning = 60;

    /// <summary>The futures in which a planned move is tried first, when something unpredictable is near.</summary>
    private const int FuturesNearThreat = 16;

    private Components? _components;

    public bool GivesUp { get; private set; }

    public GameAction Act(State state)
    {
        forwardModel.BeginTick();
        Components components = _components ??= Initialise(state);
        LongTermPlanner planner = components.LongTermPlanner;
        if (planner.HasProof && planner.Act(state, 0) is { } proven)
            return proven;

        StagnationMonitor stagnation = components.StagnationMonitor;
        stagnation.Observe(state);
        bool mustAct = !state.Board.Game.Analysis.WinsByWaiting;
        GivesUp = mustAct
            && (planner.HasDisproof || stagnation.IsStuck(state, planner.IsWorldStill) || components.Heuristic.IsHopeless(state));
        if (mustAct
            && !components.IsPlanning
            && state.Ticks >= components.NextPlanningTick
            && stagnation.TicksStalled >= TicksBeforePlanning)
        {
            StartPlanning(components, state);
        }

        GameAction? planned = components.IsPlanning ? Planned(components, state) : null;
        GivesUp &= !planner.HasProof;
        if (planned is { } action)
            return action;

        stagnation.Steer(state);
        components.RollingHorizonSearch.RiskTolerance = stagnation.RiskTolerance;
        return components.RollingHorizonSearch.Act(state);
    }

    private static void StartPlanning(Components components, State state)
    {
        components.StagnationMonitor.Reset();
        components.LongTermPlanner.Begin(state);
        components.IsPlanning = true;
    }

    private GameAction? Planned(Components components, State state)
    {
        LongTermPlanner planner = components.LongTermPlanner;
        GameAction? action = planner.Act(state, planner.IsGuessing ? forwardModel.Left / 8 : 0);
        if (action is { } guess && planner.IsGuessing && IsTooRisky(components, state, guess))
            action = null;
        if (action is not null)
            return action;

        planner.Stop();
        components.IsPlanning = false;
        components.NextPlanningTick = state.Ticks + (2 * TicksBeforePlanning);
        return null;
    }

    private bool IsTooRisky(Components components, State state, GameAction action)
    {
        int futures = SafetyCheck.IsThreatNear(state) ? FuturesNearThreat : 1;
        return components.Safety.Risk(state, action, futures, forwardModel.Left / 2) > components.StagnationMonitor.RiskTolerance;
    }

    private Components Initialise(State state)
    {
        var components = new Components(forwardModel, state);
        State probe = state.Clone();
        probe.Reseed(forwardModel.NextSeed());
        for (int tick = Math.Min(ProbeTicks, forwardModel.Left / 4); tick > 0 && !probe.Globals.UsedChance; tick--)
            forwardModel.Step(probe, GameAction.Nil);

        if (!probe.Globals.UsedChance && !state.Board.Game.Analysis.WinsByWaiting)
            StartPlanning(components, state);

        return components;
    }

    /// <summary>The parts that need a first state to be made.</summary>
    private sealed class Components
    {
        public Components(ForwardModel forwardModel, State state)
        {
            Heuristic = new Heuristic(state);
            Safety = new SafetyCheck(forwardModel, state);
            StagnationMonitor = new StagnationMonitor(forwardModel, Heuristic, state);
            LongTermPlanner = new LongTermPlanner(forwardModel, Heuristic, state);
            RollingHorizonSearch = new RollingHorizonSearch(forwardModel, Heuristic, Safety, state);
        }

        public Heuristic Heuristic { get; }

        public SafetyCheck Safety { get; }

        public StagnationMonitor StagnationMonitor { get; }

        public LongTermPlanner LongTermPlanner { get; }

        public RollingHorizonSearch RollingHorizonSearch { get; }

        public bool IsPlanning { get; set; }

        public int NextPlanningTick { get; set; }
    }
}
