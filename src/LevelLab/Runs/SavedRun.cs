using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Rules;

namespace LevelLab.Runs;

/// <summary>A run folder, read back. It writes nothing and takes no lock, so the run may still be going on.</summary>
internal sealed class SavedRun
{
    private readonly Lazy<Game> _game;

    private SavedRun(string folder, StoredRun stored)
    {
        Folder = folder;
        Stored = stored;
        Settings = stored.Settings.ToSettings();
        Result = stored.Result?.ToResult();

        // The generator may be one that this release does not have; that matters only for carrying on.
        (Settings with { Generator = LevelSearch.Designer }).Validate();
        _game = new Lazy<Game>(stored.Game.ToGame);
    }

    public string Folder { get; }

    public StoredRun Stored { get; }

    public SearchSettings Settings { get; }

    /// <summary>Null while the search runs, and after it was killed.</summary>
    public SearchResult? Result { get; }

    public Game Game => _game.Value;

    /// <summary>Whether the search used its whole budget.</summary>
    public bool Finished => Result is { Cancelled: false };

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, RunFolder.RunFile));

    public static SavedRun Read(string folder) =>
        StoredJson.Read(Path.Combine(folder, RunFolder.RunFile), (StoredRun stored) => new SavedRun(folder, stored));

    /// <summary>Streams the log anew at each call.</summary>
    public IEnumerable<Evaluation> Evaluations() => new EvaluationReader(Path.Combine(Folder, RunFolder.EvaluationsFile)).Read();

    /// <summary>The scale of this run's own levels.</summary>
    public FitnessScale Scale()
    {
        var scale = new FitnessScale(Settings.Weights);
        foreach (var evaluation in Evaluations())
        {
            scale.Add(evaluation.Factors);
        }

        return scale;
    }

    /// <summary>The final levels, best first; for a run without a result, the best level of its log.</summary>
    public IReadOnlyList<RatedLevel> Levels()
    {
        if (Result is not null)
        {
            return Result.Levels;
        }

        var scale = Scale();
        return Evaluations().MaxBy(evaluation => (evaluation.Factors.Solvable, -(int)(evaluation.Review?.Flaw ?? 0),
            evaluation.Fault is null, evaluation.Review?.Merit, scale.Fitness(evaluation.Factors))) is { } best
            ? [new()
            {
                Level = best.Level,
                Fitness = scale.Fitness(best.Factors),
                Factors = best.Factors,
                Solution = best.Solution,
                Fault = best.Fault,
                Review = best.Review,
                Origin = best.Origin,
            }]
            : [];
    }
}
