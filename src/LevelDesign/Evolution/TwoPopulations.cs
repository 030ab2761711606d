namespace LevelDesign.Evolution;

/// <summary>
/// The selection and the generations of the feasible-infeasible two-population algorithm (Kimbrough et al. 2008). Feasible individuals
/// mate among themselves for fitness, and infeasible ones for nearness to feasibility; a child joins the population that it fits.
/// The caller makes and measures the individuals: it asks for parents and adds children, in any rhythm.
/// </summary>
/// <typeparam name="T">An individual, with whatever the judge needs to know about it.</typeparam>
public sealed class TwoPopulations<T>
{
    private readonly TwoPopulationSettings _settings;
    private readonly Func<T, Verdict> _judge;
    private readonly RouletteWheel<T> _feasible = new();
    private readonly RouletteWheel<T> _infeasible = new();
    private List<T> _next = [];

    /// <summary>Starts with no individuals.</summary>
    /// <param name="settings">The sizes and the kind of selection.</param>
    /// <param name="judge">
    /// Called for every individual each time a generation is complete, so scores may be relative to all seen so far.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The elites would leave no room for children.</exception>
    public TwoPopulations(TwoPopulationSettings settings, Func<T, Verdict> judge)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(settings.Elites);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(settings.Elites, settings.Size);
        _settings = settings;
        _judge = judge;
    }

    /// <summary>The number of generations completed. Parents can be had once there is one.</summary>
    public long Generations { get; private set; }

    /// <summary>Adds an individual to the generation that is forming. When that is full, it becomes the parents.</summary>
    public void Add(T individual)
    {
        _next.Add(individual);
        if (_next.Count < _settings.Size)
        {
            return;
        }

        (T Individual, Verdict Verdict)[] judged = [.. _next.Select(member => (member, _judge(member)))];
        _feasible.Clear();
        _infeasible.Clear();
        foreach ((T member, Verdict verdict) in judged)
        {
            (verdict.Feasible || _settings.SinglePopulation ? _feasible : _infeasible).Add(
                member, verdict.Feasible || !_settings.SinglePopulation ? verdict.Score : 0);
        }

        _next =
        [
            .. judged.OrderByDescending(member => (member.Verdict.Feasible, member.Verdict.Score))
                .Take(_settings.Elites)
                .Select(member => member.Individual),
        ];
        Generations++;
    }

    /// <summary>Two individuals of one population of the last complete generation, each drawn in proportion to its score.</summary>
    /// <exception cref="InvalidOperationException">No generation is complete yet.</exception>
    public (T First, T Second) SelectParents(Random random)
    {
        if (Generations == 0)
        {
            throw new InvalidOperationException("There are no parents before the first generation is complete.");
        }

        RouletteWheel<T> wheel = _feasible.IsEmpty || (!_infeasible.IsEmpty && random.NextDouble() < _settings.InfeasibleShare)
            ? _infeasible
            : _feasible;
        return (wheel.Spin(random), wheel.Spin(random));
    }
}
