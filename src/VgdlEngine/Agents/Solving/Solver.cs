using VgdlEngine.Agents.Expert;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Solving;

/// <summary>
/// Looks for a win with one budget for the whole level, so that an easy level costs little and a deep one gets all there is.
/// A puzzle is searched by macro moves. In other levels the expert plays, with more steps a tick after each failure, and where there
/// is no chance a search for a whole plan takes turns with it.
/// A beam search follows where they fail, and leads for an avatar with momentum.
/// </summary>
public sealed class Solver
{
    /// <summary>The default budget: a few seconds of one core.</summary>
    public const long DefaultSteps = 3_000_000;

    /// <summary>
    /// A step is charged once more for every so many sprites that are not fixtures, since copying them is most of its cost.
    /// </summary>
    private const int SpritesPerStep = 60;

    /// <summary>The steps between two looks at the cancellation token.</summary>
    private const int StepsPerSlice = 5_000;

    /// <summary>The steps of the plan search's first turn. Each later turn goes on to four times the total.</summary>
    private const int FirstTurn = 15_000;

    /// <summary>The beam is one state wider for every so many steps of its budget, within these limits.</summary>
    private const int StepsPerBeamState = 4_000, NarrowestBeam = 8, WidestBeam = 64;

    /// <summary>The expert's steps a tick in its first plays. The later ones go round these again, on other seeds.</summary>
    private static readonly int[] StepsPerTickByPlay = [64, 200, 800, 200, 2500];

    private readonly Board _board;
    private readonly int _seed;
    private readonly CancellationToken _cancellation;
    private readonly State _start;
    private readonly Heuristic _heuristic;
    private readonly int _costOfStep;
    private long _spent;

    internal Solver(Board board, int seed, CancellationToken cancellation)
    {
        _board = board;
        _seed = seed;
        _cancellation = cancellation;
        _start = board.Start(seed);
        _heuristic = new Heuristic(_start);
        State probe = Referee.StandStill(board, seed, ExpertAgent.ProbeTicks);
        IsDeterministic = !probe.Globals.UsedChance;
        _costOfStep = CostOfStep(probe);
    }

    /// <summary>Whether the level shows no random draw while the player waits.</summary>
    internal bool IsDeterministic { get; }

    /// <summary>Whether nothing happens unless the avatar steps on something.</summary>
    internal bool IsPuzzle => MacroSearch.Suits(_start) && _board.Game.Analysis.Goals.Length > 0;

    /// <summary>Whether the rules leave no way to a win with the sprites that the level has, wherever they stand.</summary>
    internal bool IsHopeless => _heuristic.IsHopeless(_start);

    /// <summary>Whether to spend what is left on proving that there is no win, once a win is unlikely.</summary>
    internal bool SeeksProof { get; init; } = true;

    /// <summary>The most plays that the expert gets if no proof is sought.</summary>
    internal int MostPlays { get; init; } = 2;

    /// <summary>Looks for a winning play. The same arguments give the same result.</summary>
    /// <param name="board">The level.</param>
    /// <param name="seed">Seeds the game and the players.</param>
    /// <param name="steps">About the most steps of the engine to take. The beam search may take as many again, up to 750,000.</param>
    /// <param name="cancellation">Stops it.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Solution Solve(Board board, int seed = 0, long steps = DefaultSteps, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(steps);
        return new Solver(board, seed, cancellation).Run(steps);
    }

    /// <summary>What a step of a state is charged.</summary>
    internal static int CostOfStep(State state) => 1 + (state.Globals.Slots / SpritesPerStep);

    internal Solution Run(long steps)
    {
        if (_start.IsOver || IsHopeless)
            return new Solution(null, isProof: !_start.IsOver);

        long budget = steps / _costOfStep;
        if (IsPuzzle && IsDeterministic)
        {
            Solution found = Search(SearchOrder.Greedy, budget);
            if (found.Play is not null || !_board.Game.Analysis.WinsByWaiting)
                return found;
        }

        bool beamLeads = IsDeterministic && _start.TypeOf(_start.At(_start.Globals.Player)).IsContinuous;
        if (beamLeads && Beam(steps) is { Play: not null } steered)
            return steered;

        Solution turns = TakeTurns(budget);
        return turns.Verdict != Solvability.NotWon || turns.IsExhausted || beamLeads ? turns : Beam(steps);
    }

    /// <summary>Searches a level that <see cref="IsPuzzle"/> in a given order.</summary>
    internal Solution Search(SearchOrder order, long budget) =>
        new MacroSearch(_board, _heuristic, order).Run(_seed, budget, SeeksProof, _cancellation);

    private Solution TakeTurns(long budget)
    {
        var planner = new ResumableSearch(this);
        bool plans = IsDeterministic && _board.Game.Analysis.Goals.Length > 0;
        bool waitingWins = _board.Game.Analysis.WinsByWaiting;
        for (int turn = 0; turn == 0 || (_spent + planner.Spent < budget && (SeeksProof || turn < MostPlays)); turn++)
        {
            // Where waiting wins the expert would do just that, so the search has its whole share first.
            long share = Math.Min(budget / 2, waitingWins ? budget : (long)FirstTurn << Math.Min(2 * turn, 40));
            if (plans && planner.Run(share) is var planned && (planned.Play is not null || (planned.IsExhausted && !waitingWins)))
                return planned;

            if (LetTheExpertPlay(turn, budget - _spent - planner.Spent) is { } play)
                return new Solution(play) { Steps = _spent + planner.Spent };
        }

        bool foresees = !IsDeterministic && SeeksProof;
        Playthrough? foreseen = foresees ? planner.Run(budget / 8).Play : null;
        _spent += planner.Spent;
        return new Solution(foreseen) { Steps = _spent, NeededForesight = foresees };
    }

    /// <summary>Its steps come on top of the budget, which it matches if that is small.</summary>
    private Solution Beam(long steps)
    {
        long budget = Math.Min(steps, DefaultSteps / 4);
        var search = new BeamSearch(_board, _heuristic, (int)Math.Clamp(budget / StepsPerBeamState, NarrowestBeam, WidestBeam));
        Playthrough? play = search.Run(_seed, budget, _cancellation);
        _spent += search.Steps;
        return new Solution(play) { Steps = _spent, NeededForesight = !IsDeterministic };
    }

    private Playthrough? LetTheExpertPlay(int attempt, long steps)
    {
        int seed = attempt == 0 ? _seed : (int)(SplitMix64.Mix((ulong)_seed + (ulong)attempt) >> 33);
        var forwardModel = new ForwardModel(seed, StepsPerTickByPlay[attempt % StepsPerTickByPlay.Length]);

        // The first play is always played out: a game of survival cannot be won in fewer ticks than it lasts.
        var player = new BudgetedAgent(new ExpertAgent(forwardModel), forwardModel, attempt == 0 ? long.MaxValue : steps);
        Playthrough play = Referee.Play(_board, seed, player, new PlayOptions { StopWhenAgentGivesUp = true }, _cancellation);
        _spent += Math.Max(forwardModel.Spent, play.Outcome == Outcome.Win ? 0 : StepsPerSlice << Math.Min(attempt, 6));
        return play.Outcome == Outcome.Win ? Referee.Tighten(_board, play) : null;
    }

    /// <summary>A search tick by tick, with the game's real random draws, that can be taken up again.</summary>
    private sealed class ResumableSearch(Solver solver)
    {
        private readonly ForwardModel _forwardModel = new(solver._seed, StepsPerSlice);
        private PlanSearch? _search;

        public long Spent => _forwardModel.Spent;

        /// <summary>Goes on until it has taken this many steps in all.</summary>
        public Solution Run(long steps)
        {
            if (_search is null)
            {
                _search = new PlanSearch(_forwardModel, solver._heuristic, solver._start);
                _search.Start(solver._start);
            }

            while (!_search.HasWon && !_search.IsExhausted && Spent < steps)
            {
                solver._cancellation.ThrowIfCancellationRequested();
                _forwardModel.BeginTick();
                _search.Run(reserve: 0);
            }

            Playthrough? play = _search.HasWon ? Solution.Replayed(solver._board, solver._seed, _search.BestPlan()) : null;
            return new Solution(play, _search is { IsExhausted: true, WasCutShort: false, MetChance: false })
            {
                Steps = Spent + solver._spent,
                Expansions = 1 + (int)(Spent / solver._start.Choices.Length),
                MetLoss = _search.MetLoss,
                IsExhausted = _search is { IsExhausted: true, MetChance: false },
            };
        }
    }

    /// <summary>An agent that gives up when it has used its steps.</summary>
    private sealed class BudgetedAgent(IAgent agent, ForwardModel forwardModel, long steps) : IAgent
    {
        public bool GivesUp => agent.GivesUp || forwardModel.Spent > steps;

        public GameAction Act(State state) => agent.Act(state);
    }
}
