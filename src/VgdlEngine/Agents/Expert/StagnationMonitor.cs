using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>Notices when the play gets nowhere, and then biases the heuristic so that the agent tries something else.</summary>
internal sealed class StagnationMonitor
{
    /// <summary>The ticks without progress after which it takes risks, and after each of which it tries another subgoal.</summary>
    private const int Patience = 40;

    /// <summary>The ticks without progress after which it gives up. It waits three times as long for what it cannot hasten.</summary>
    private const int IdleTicks = 200;

    /// <summary>Distance maps are dear, so changed obstacles are taken in no more often than this.</summary>
    private const int TicksBetweenSurveys = 25;

    /// <summary>
    /// The risk that it takes grows by 1 in this many stalled ticks: from just enough to accept a wound, to one death in ten.
    /// </summary>
    private const double TicksPerRisk = 6000, LeastRisk = SafetyCheck.RiskOfWound * 1.01, MostRisk = 0.1;

    /// <summary>While it is stalled, points count and do not count by turns, for so many ticks each.</summary>
    private const int ScorePeriod = 150;

    /// <summary>What each fruitless tick adds to the cost of a tile, in steps.</summary>
    private const float PenaltyPerVisit = 0.3f;

    private readonly ForwardModel _forwardModel;
    private readonly Heuristic _heuristic;
    private readonly bool _mustAct;
    private float _fewestMilestones = float.MaxValue;
    private float _lastMilestones;
    private float _bestStage = float.MaxValue;
    private float _shortestWay = float.MaxValue;
    private Estimate _record = new(float.MaxValue, float.MaxValue);
    private int _lastRecordTick;
    private int _ticksWithoutGain;
    private int _nextSurvey;
    private ulong _surveyed;

    public StagnationMonitor(ForwardModel forwardModel, Heuristic heuristic, State state)
    {
        _forwardModel = forwardModel;
        _heuristic = heuristic;
        _mustAct = !state.Board.Game.Analysis.WinsByWaiting;
        Reset();
    }

    /// <summary>The ticks since the last step towards a win.</summary>
    public int TicksStalled { get; private set; }

    /// <summary>The risk worth taking: none while things go well.</summary>
    public double RiskTolerance => !_mustAct || TicksStalled < Patience ? 0 : Math.Clamp(TicksStalled / TicksPerRisk, LeastRisk, MostRisk);

    private float FullScoreWeight => _mustAct ? Heuristic.WorthOfReward : 2 * Heuristic.WorthOfReward;

    public void Observe(State state)
    {
        if (!_mustAct)
            return;

        // Where goals breed, the count may never be back at its lowest, yet each one removed is progress.
        float milestones = _heuristic.Milestones(state);
        TicksStalled = milestones < _fewestMilestones ? 0 : milestones < _lastMilestones ? TicksStalled * 3 / 4 : TicksStalled + 1;
        Estimate plain = _heuristic.MeasureUnbiased(state);
        bool advanced = plain.StageCost < _record.StageCost - 1 || milestones < _lastMilestones;
        if (advanced || plain.PathCost < _record.PathCost)
        {
            _record = new Estimate(Math.Min(_record.StageCost, plain.StageCost), plain.PathCost);
            _lastRecordTick = state.Ticks;
        }

        _fewestMilestones = Math.Min(_fewestMilestones, milestones);
        _lastMilestones = milestones;
    }

    /// <summary>Whether it has for a long time neither achieved anything nor come nearer to doing so.</summary>
    public bool IsStuck(State state, bool worldStandsStill) =>
        state.Ticks - _lastRecordTick > (worldStandsStill || _heuristic.HasWorkToDo(state) ? IdleTicks : 3 * IdleTicks);

    /// <summary>Puts the heuristic back to its plain reading.</summary>
    public void Reset()
    {
        Array.Clear(_heuristic.VisitPenalty);
        _heuristic.Focus = -1;
        _heuristic.ScoreWeight = FullScoreWeight;
        _ticksWithoutGain = 0;
    }

    /// <summary>Adjusts the heuristic before a move of the rolling horizon search.</summary>
    public void Steer(State state)
    {
        if (state.Ticks >= _nextSurvey && state.Globals.Arrangement != _surveyed)
        {
            _heuristic.ForgetDistances();
            _nextSurvey = state.Ticks + TicksBetweenSurveys;
            _surveyed = state.Globals.Arrangement;
        }

        if (!_mustAct)
            return;

        // Points that can be had for ever must not keep it from winning.
        _heuristic.ScoreWeight = TicksStalled / ScorePeriod % 2 == 0 ? FullScoreWeight : 0;
        Estimate estimate = _heuristic.Measure(state);
        int tile = _heuristic.Tiles.Of(state.At(state.Globals.Player).Box);
        if (estimate.StageCost < _bestStage - 1 || TicksStalled == 0)
        {
            Reset();
            _bestStage = estimate.StageCost;
            _shortestWay = float.MaxValue;
        }
        else if (estimate.PathCost < _shortestWay)
        {
            _shortestWay = estimate.PathCost;
        }
        else
        {
            _heuristic.VisitPenalty[tile] += PenaltyPerVisit;
            if (++_ticksWithoutGain % Patience == 0)
            {
                _heuristic.Focus = _heuristic.Focus < 0 ? _forwardModel.Next(1 << 20) : -1;
                _shortestWay = float.MaxValue;
            }
        }
    }
}
