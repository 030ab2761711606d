using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>Notices when the play gets nowhere, and then bends the compass so that the agent tries something else.</summary>
internal sealed class Morale
{
    private const int Patience = 40;
    private const int IdleTicks = 200;
    private const int TicksBetweenSurveys = 25;
    private readonly Imagination _imagination;
    private readonly Compass _compass;
    private readonly bool _mustAct;
    private float _fewestMilestones = float.MaxValue;
    private float _lastMilestones;
    private float _bestStage = float.MaxValue;
    private float _shortestWay = float.MaxValue;
    private Bearing _record = new(float.MaxValue, float.MaxValue);
    private int _lastRecordTick;
    private int _ticksWithoutGain;
    private int _nextSurvey;
    private ulong _surveyed;

    public Morale(Imagination imagination, Compass compass, State state)
    {
        (_imagination, _compass, _mustAct) = (imagination, compass, !state.Board.Game.Analysis.WinsByWaiting);
        Calm();
    }

    /// <summary>The ticks since the last step towards a win.</summary>
    public int TicksStalled { get; private set; }

    /// <summary>The risk worth taking: none while things go well.</summary>
    public double Daring => !_mustAct || TicksStalled < Patience ? 0 : Math.Clamp(TicksStalled / 6000.0, SafetyCheck.Wound * 1.01, 0.1);

    private float FullGreed => _mustAct ? 20 : 40;

    public void Observe(State state)
    {
        if (!_mustAct)
            return;

        // Where goals breed, the count may never be back at its lowest, yet each one removed is progress.
        float milestones = _compass.Milestones(state);
        TicksStalled = milestones < _fewestMilestones ? 0 : milestones < _lastMilestones ? TicksStalled * 3 / 4 : TicksStalled + 1;
        Bearing plain = _compass.MeasurePlainly(state);
        bool advanced = plain.Stage < _record.Stage - 1 || milestones < _lastMilestones;
        if (advanced || plain.Way < _record.Way)
            (_record, _lastRecordTick) = (new Bearing(Math.Min(_record.Stage, plain.Stage), plain.Way), state.Ticks);

        (_fewestMilestones, _lastMilestones) = (Math.Min(_fewestMilestones, milestones), milestones);
    }

    /// <summary>Whether it has for a long time neither achieved anything nor come nearer to doing so.</summary>
    public bool IsStuck(State state, bool worldStandsStill) =>
        state.Ticks - _lastRecordTick > (worldStandsStill || _compass.HasWorkToDo(state) ? IdleTicks : 3 * IdleTicks);

    /// <summary>Puts the compass back to its plain reading.</summary>
    public void Calm()
    {
        Array.Clear(_compass.Heat);
        (_compass.Focus, _compass.Greed, _ticksWithoutGain) = (-1, FullGreed, 0);
    }

    /// <summary>Adjusts the compass before a move of the tactician.</summary>
    public void Steer(State state)
    {
        if (state.Ticks >= _nextSurvey && state.Vitals.Arrangement != _surveyed)
        {
            _compass.ForgetTerrain();
            (_nextSurvey, _surveyed) = (state.Ticks + TicksBetweenSurveys, state.Vitals.Arrangement);
        }

        if (!_mustAct)
            return;

        // Points that can be had for ever must not keep it from winning.
        _compass.Greed = TicksStalled / 150 % 2 == 0 ? FullGreed : 0;
        Bearing bearing = _compass.Measure(state);
        int tile = _compass.Tiles.Of(state.At(state.Vitals.Player).Box);
        if (bearing.Stage < _bestStage - 1 || TicksStalled == 0)
        {
            Calm();
            (_bestStage, _shortestWay) = (bearing.Stage, float.MaxValue);
        }
        else if (bearing.Way < _shortestWay)
        {
            _shortestWay = bearing.Way;
        }
        else
        {
            _compass.Heat[tile] += 0.3f;
            if (++_ticksWithoutGain % Patience == 0)
                (_compass.Focus, _shortestWay) = (_compass.Focus < 0 ? _imagination.Next(1 << 20) : -1, float.MaxValue);
        }
    }
}
