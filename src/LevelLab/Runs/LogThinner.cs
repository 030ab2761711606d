using LevelLab.Reports;
using MetaGenerator.Fitness;
using MetaGenerator.Search;

namespace LevelLab.Runs;

/// <summary>
/// Keeps a log within a limit. Every level is logged until half of it is used. After that only those are that a result or a report depends
/// on: the leaders, those that widen the scale of fitness, and an ever thinner sample of the rest.
/// </summary>
/// <param name="settings">The search's.</param>
/// <param name="limit">In bytes.</param>
internal sealed class LogThinner(SearchSettings settings, long limit)
{
    /// <summary>The shares of the limit at which the thinning begins, the sample ends, and the leaders end too.</summary>
    private const double Whole = 0.5, Sampled = 0.85, Full = 0.95;

    /// <summary>The first sample is one in 2 to this power, and the power rises by so much until it ends.</summary>
    private const int FirstPower = 3, PowerRise = 14;

    /// <summary>The leaders beyond the levels wanted. Their order shifts as the scale widens.</summary>
    private const int SpareLeaders = 16;

    /// <summary>The longest time without a line, which is the most of a search that a kill can cost.</summary>
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(1);

    private readonly FitnessScale _scale = new(settings.Weights);
    private readonly (double Least, double Most)[] _ranges =
        [.. Factor.All.Select(_ => (double.PositiveInfinity, double.NegativeInfinity))];
    private readonly List<Evaluation> _leaders = [];
    private (int, int, double) _lastPlace;
    private bool _isThinning;
    private TimeSpan _lastLine;
    private Evaluation? _lastOmitted;
    private Omission _omitted = new(0, 0);

    /// <summary>Takes note of a level that is in the log already.</summary>
    public void Recall(Evaluation evaluation)
    {
        _isThinning |= evaluation.Omitted is not null;
        _ = Matters(evaluation);
    }

    /// <summary>The line to append for a level, to a log of this length; null to leave it out.</summary>
    public Evaluation? Admit(Evaluation evaluation, long length)
    {
        double used = (double)length / limit;
        bool matters = Matters(evaluation);
        _isThinning |= used >= Whole;
        if (!_isThinning)
        {
            return evaluation;
        }

        if (_lastOmitted is not null)
        {
            _omitted = new Omission(_omitted.Levels + 1, _omitted.Solvable + (_lastOmitted.Factors.Solvable ? 1 : 0));
        }

        _lastOmitted = evaluation;
        double stride = Math.Pow(2, FirstPower + (PowerRise * Math.Max(0, used - Whole) / (Sampled - Whole)));
        bool isDue = matters || evaluation.Time - _lastLine >= LongestSilence || (used < Sampled && _omitted.Levels >= stride);
        return isDue && used < Full ? Flush() : null;
    }

    /// <summary>The line that accounts for all that has been left out since the last; null if nothing has.</summary>
    public Evaluation? Flush()
    {
        Evaluation? line = _lastOmitted is null ? null : _lastOmitted with { Omitted = _omitted };
        _lastLine = line?.Time ?? _lastLine;
        _lastOmitted = null;
        _omitted = new Omission(0, 0);
        return line;
    }

    private (int, int, double) Standing(Evaluation level) =>
        (level.Factors.Solvable ? 1 : 0, -(int)(level.Review?.Flaw ?? 0), level.Review?.Merit ?? _scale.Fitness(level.Factors));

    private bool Matters(Evaluation evaluation)
    {
        bool widens = Widens(evaluation.Factors);
        int places = settings.Count + SpareLeaders;
        if (!widens && _leaders.Count == places && Standing(evaluation).CompareTo(_lastPlace) <= 0)
        {
            return false;
        }

        _leaders.Add(evaluation);
        _leaders.Sort((one, other) => Standing(other).CompareTo(Standing(one)));
        _leaders.RemoveRange(Math.Min(places, _leaders.Count), Math.Max(0, _leaders.Count - places));
        _lastPlace = Standing(_leaders[^1]);
        return true;
    }

    private bool Widens(Factors factors)
    {
        bool widens = false;
        for (int index = 0; index < _ranges.Length; index++)
        {
            double value = Factor.All[index].Of(factors);
            widens |= value < _ranges[index].Least || value > _ranges[index].Most;
            _ranges[index] = (Math.Min(_ranges[index].Least, value), Math.Max(_ranges[index].Most, value));
        }

        if (widens)
        {
            _scale.Add(factors);
        }

        return widens;
    }
}
