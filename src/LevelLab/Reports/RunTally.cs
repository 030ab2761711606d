using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Rules;

namespace LevelLab.Reports;

/// <summary>
/// What a run's report needs of its evaluations, gathered one by one in constant memory. A search that fills one as it goes need not
/// read its log again at the end, which after hours would take longer than it may overrun its budget.
/// </summary>
internal sealed class RunTally(Game game, SearchSettings settings, string? spoolFolder = null) : IDisposable
{
    private readonly TrialSpool _spool = new(spoolFolder ?? Path.GetTempPath());
    private readonly double[] _solvableSums = new double[Factor.All.Length];
    private long _summed;

    public FitnessScale Scale { get; } = new(settings.Weights);

    public LevelRanges Ranges { get; } = new(game, "best level");

    public long Count { get; private set; }

    public long Solvable { get; private set; }

    /// <summary>Whether the log has left levels out.</summary>
    public bool IsSampled { get; private set; }

    /// <summary>When the last level came in.</summary>
    public double Seconds { get; private set; }

    /// <summary>The mean factors of the solvable levels; null if there is none.</summary>
    public Factors? MeanSolvable => _summed == 0 ? null
        : Factor.All.Index()
            .Aggregate(new Factors { Solvable = true }, (mean, factor) => factor.Item.With(mean, _solvableSums[factor.Index] / _summed));

    /// <summary>Null if they have to be read from the log after all.</summary>
    public IEnumerable<Trial>? Trials => _spool.Read();

    public void Add(Evaluation evaluation)
    {
        var trial = Trial.Of(evaluation);
        if (evaluation.Omitted is not null)
        {
            // The log is being kept small, and the spool must not fill the disk in its place.
            _spool.Dispose();
            IsSampled = true;
        }

        _spool.Add(trial);
        Scale.Add(trial.Factors);
        Ranges.Add(settings.Generator, evaluation);
        Seconds = Math.Max(Seconds, trial.Seconds);
        Count += trial.Levels;
        Solvable += evaluation.Omitted?.Solvable ?? 0;
        if (trial.Factors.Solvable)
        {
            Solvable++;
            _summed++;
            for (int index = 0; index < _solvableSums.Length; index++)
            {
                _solvableSums[index] += Factor.All[index].Of(trial.Factors);
            }
        }
    }

    public void Dispose() => _spool.Dispose();
}
