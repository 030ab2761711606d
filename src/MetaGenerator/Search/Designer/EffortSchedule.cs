using MetaGenerator.Fitness;

namespace MetaGenerator.Search;

/// <summary>
/// Raises a search's sights as it goes on: to richer levels, and to solvers with more steps, which confirm deeper ones.
/// It goes by the results and not by the clock, so that a search stays reproducible.
/// </summary>
internal sealed class EffortSchedule
{
    /// <summary>The <see cref="Generators.Design.Blueprint.Ambition"/> that a long search goes up to.</summary>
    public const double MostAmbition = 1.4;

    /// <summary>A trial counts once more for every so many ticks that its level takes to win.</summary>
    private const double TicksPerTrial = 400;

    /// <summary>
    /// The work after which the solvers' steps are first doubled. Twenty seconds of one core come to between 200 and 750.
    /// </summary>
    private const double FirstDoubling = 800;

    /// <summary>The trials that it takes to tell that too few are won.</summary>
    private const int LeastTrials = 6;

    /// <summary>
    /// By the share of trials that are won, the chance that a trial's solver gets <see cref="StruggleFactor"/> times its steps.
    /// </summary>
    private static readonly Ramp Struggle = new(Worst: 0.6, Best: -0.6, Floor: 0);

    private const int StruggleFactor = 4;

    /// <summary>By the logarithm of the work, how far a search has gone from full levels to rich ones.</summary>
    private static readonly Ramp Maturity = new(Worst: 2.9, Best: 3.35, Floor: 0);

    private double _work = 1;
    private int _trials;
    private int _won;

    /// <summary>From 1 for a full level, up to <see cref="MostAmbition"/>.</summary>
    public double Ambition => double.Lerp(1, MostAmbition, Maturity.At(Math.Log10(_work)));

    /// <summary>
    /// How many times its usual steps the quick critique gets in a trial. Where few are won, the solver may be at fault and not the levels.
    /// </summary>
    public int BudgetFactor(Random random)
    {
        int usual = (int)Math.Clamp(Math.Pow(2, Math.Floor(Math.Log2(2 * _work / FirstDoubling))), 1, Reviewer.MostBudgetFactor);
        return _trials >= LeastTrials && random.Chance(Struggle.At(_won / (double)_trials)) ? Math.Max(usual, StruggleFactor) : usual;
    }

    public void Observe(Evaluation result)
    {
        _work += 1 + (result.Factors.Length / TicksPerTrial);
        if (!TrialFactory.IsMakeshift(result.Origin))
        {
            _trials++;
            _won += result.Factors.Solvable ? 1 : 0;
        }
    }
}
