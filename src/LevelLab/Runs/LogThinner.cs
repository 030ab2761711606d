using LevelLab.Reports;
using MetaGenerator.Fitness;
using MetaGenerator.Search;

namespace LevelLab.Runs;

/// <summary>
/// Keeps a log within a limit. Every level is logged until half of it is used. After that only those are that a result or a report depends on:
/// the leaders, those that widen the scale of fitness, and an ever thinner sample of the rest.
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

    private readonly FitnessScale scale = new(settings.Weights);
    private readonly (double Least, double Most)[] ranges = [.. Factor.All.Select(_ => (double.PositiveInfinity, double.NegativeInfinity))];
    private readonly List<Evaluation> leaders = [];
    private (int, int, double) lastPlace;
    private bool isThinning;
    private TimeSpan lastLine;
    private Evaluation? lastOmitted;
    private Omission omitted = new(0, 0);

    /// <summary>Takes note of a level that is in the log already.</summary>
    public void Recall(Evaluation evaluation)
    {
        isThinning |= evaluation.Omitted is not null;
        _ = Matters(evaluation);
    }

    /// <summary>The line to append for a level, to a log of this length; null to leave it out.</summary>
    public Evaluation? Admit(Evaluation evaluation, long length)
    {
        double used = (double)length / limit;
        bool matters = Matters(evaluation);
        isThinning |= used >= Whole;
        if (!isThinning)
        {
            return evaluation;
        }

        if (lastOmitted is not null)
        {
            omitted = new Omission(omitted.Levels + 1, omitted.Solvable + (lastOmitted.Factors.Solvable ? 1 : 0));
        }

        lastOmitted = evaluation;
        double stride = Math.Pow(2, FirstPower + (PowerRise * Math.Max(0, used - Whole) / (Sampled - Whole)));
        bool isDue = matters || evaluation.Time - lastLine >= LongestSilence || (used < Sampled && omitted.Levels >= stride);
        return isDue && used < Full ? Flush() : null;
    }

    /// <summary>The line that accounts for all that has been left out since the last; null if nothing has.</summary>
    public Evaluation? Flush()
    {
        Evaluation? line = lastOmitted is null ? null : lastOmitted with { Omitted = omitted };
        lastLine = line?.Time ?? lastLine;
        (lastOmitted, omitted) = (null, new Omission(0, 0));
        return line;
    }

    private (int, int, double) Standing(Evaluation level) =>
        (level.Factors.Solvable ? 1 : 0, -(int)(level.Review?.Flaw ?? 0), level.Review?.Merit ?? scale.Fitness(level.Factors));

    private bool Matters(Evaluation evaluation)
    {
        bool widens = Widens(evaluation.Factors);
        int places = settings.Count + SpareLeaders;
        if (!widens && leaders.Count == places && Standing(evaluation).CompareTo(lastPlace) <= 0)
        {
            return false;
        }

        leaders.Add(evaluation);
        leaders.Sort((one, other) => Standing(other).CompareTo(Standing(one)));
        leaders.RemoveRange(Math.Min(places, leaders.Count), Math.Max(0, leaders.Count - places));
        lastPlace = Standing(leaders[^1]);
        return true;
    }

    private bool Widens(Factors factors)
    {
        bool widens = false;
        for (int index = 0; index < ranges.Length; index++)
        {
            double value = Factor.All[index].Of(factors);
            widens |= value < ranges[index].Least || value > ranges[index].Most;
            ranges[index] = (Math.Min(ranges[index].Least, value), Math.Max(ranges[index].Most, value));
        }

        if (widens)
        {
            scale.Add(factors);
        }

        return widens;
    }
}
