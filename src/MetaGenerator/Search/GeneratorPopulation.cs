using MetaGenerator.Fitness;

namespace MetaGenerator.Search;

/// <summary>One generator of the meta search, as an arm of the bandit.</summary>
internal sealed class Arm<TParameters>(long number, TParameters parameters)
{
    public long Number => number;

    public TParameters Parameters => parameters;

    /// <summary>
    /// The levels asked of it, counting those still being tested, so that it is not chosen again merely because they are late.
    /// </summary>
    public long Pulls { get; set; }

    public bool IsMember { get; set; }

    public FactorSums Results { get; } = new();
}

/// <summary>The generators that have a result. A generator's value is the mean fitness of its levels on today's scale.</summary>
internal sealed class GeneratorPopulation<TParameters>(FitnessScale scale, MetaSettings settings)
{
    private readonly List<Arm<TParameters>> _members = [];

    public IReadOnlyList<Arm<TParameters>> Members => _members;

    /// <summary>
    /// Counts a level for its generator, which joins the population. If that overfills it, the generator of least value leaves.
    /// </summary>
    public void Record(Arm<TParameters> arm, Factors factors)
    {
        arm.Results.Add(factors);
        if (!arm.IsMember)
        {
            arm.IsMember = true;
            _members.Add(arm);
        }

        if (_members.Count > settings.PopulationSize)
        {
            Arm<TParameters> weakest = _members.MinBy(Value)!;
            weakest.IsMember = false;
            _members.Remove(weakest);
        }
    }

    public double Value(Arm<TParameters> arm) => scale.MeanFitness(arm.Results);

    /// <summary>UCB1, which is the paper's equation 1.</summary>
    public double UpperBound(Arm<TParameters> arm, long totalPulls) =>
        Value(arm) + (settings.Exploration * Math.Sqrt(Math.Log(totalPulls) / arm.Pulls));

    public Arm<TParameters> MostPromising(long totalPulls) => _members.MaxBy(arm => UpperBound(arm, totalPulls))!;

    /// <summary>A roulette that picks another member in proportion to its value, counted from the lowest possible, -1.</summary>
    public Func<Random, Arm<TParameters>> MatesFor(Arm<TParameters> leader)
    {
        var others = new RouletteWheel<Arm<TParameters>>(_members.Where(arm => arm != leader), arm => Value(arm) + 1);
        return random => others.IsEmpty ? leader : others.Spin(random);
    }
}
