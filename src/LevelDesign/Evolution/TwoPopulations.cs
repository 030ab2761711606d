namespace LevelDesign.Evolution;

/// <summary>
/// The selection and the generations of the feasible-infeasible two-population algorithm (Kimbrough et al. 2008). Feasible individuals
/// mate among themselves for fitness, and infeasible ones for nearness to feasibility; a child joins the population that it fits.
/// The caller makes and measures the individuals: it asks for parents and adds children, in any rhythm.
/// </summary>
/// <typeparam name="T">An individual, with whatever the judge needs to know about it.</typeparam>
public sealed class TwoPopulations<T>
{
    private readonly TwoPopulationSettings settings;
    private readonly Func<T, Verdict> judge;
    private readonly Wheel feasible = new();
    private readonly Wheel infeasible = new();
    private List<T> next = [];

    /// <summary>Starts with no individuals.</summary>
    /// <param name="settings">The sizes and the kind of selection.</param>
    /// <param name="judge">Called for every individual each time a generation is complete, so scores may be relative to all seen so far.</param>
    /// <exception cref="ArgumentOutOfRangeException">The elites would leave no room for children.</exception>
    public TwoPopulations(TwoPopulationSettings settings, Func<T, Verdict> judge)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(settings.Elites);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(settings.Elites, settings.Size);
        (this.settings, this.judge) = (settings, judge);
    }

    /// <summary>The number of generations completed. Parents can be had once there is one.</summary>
    public long Generations { get; private set; }

    /// <summary>Adds an individual to the generation that is forming. When that is full, it becomes the parents.</summary>
    public void Add(T individual)
    {
        next.Add(individual);
        if (next.Count < settings.Size)
        {
            return;
        }

        (T Individual, Verdict Verdict)[] judged = [.. next.Select(member => (member, judge(member)))];
        feasible.Clear();
        infeasible.Clear();
        foreach ((T member, Verdict verdict) in judged)
        {
            (verdict.Feasible || settings.SinglePopulation ? feasible : infeasible).Add(member, verdict.Feasible || !settings.SinglePopulation ? verdict.Score : 0);
        }

        next = [.. judged.OrderByDescending(member => (member.Verdict.Feasible, member.Verdict.Score)).Take(settings.Elites).Select(member => member.Individual)];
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

        Wheel wheel = feasible.IsEmpty || (!infeasible.IsEmpty && random.NextDouble() < settings.InfeasibleShare) ? infeasible : feasible;
        return (wheel.Spin(random), wheel.Spin(random));
    }

    /// <summary>A roulette wheel. If every score is 0, all are equally likely.</summary>
    private sealed class Wheel
    {
        private readonly List<T> members = [];
        private readonly List<double> runningTotals = [];

        public bool IsEmpty => members.Count == 0;

        public void Clear()
        {
            members.Clear();
            runningTotals.Clear();
        }

        public void Add(T member, double score)
        {
            runningTotals.Add((IsEmpty ? 0 : runningTotals[^1]) + (score > 0 ? score : 0));
            members.Add(member);
        }

        public T Spin(Random random)
        {
            if (runningTotals[^1] == 0)
            {
                return members[random.Next(members.Count)];
            }

            // The first member whose running total is above the ball.
            double ball = random.NextDouble() * runningTotals[^1];
            (int low, int high) = (0, members.Count - 1);
            while (low < high)
            {
                int middle = (low + high) / 2;
                (low, high) = runningTotals[middle] > ball ? (low, middle) : (middle + 1, high);
            }

            return members[low];
        }
    }
}
