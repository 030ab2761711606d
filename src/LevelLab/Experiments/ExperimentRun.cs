using LevelLab.Runs;
using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using VgdlEngine.Rules;

namespace LevelLab.Experiments;

/// <summary>Makes one run of an experiment in this process, from wherever it had got to.</summary>
internal sealed class ExperimentRun(Experiment experiment, PlannedRun run)
{
    public Game Game { get; } = run.Game.Rules().ToGame();

    public ISecondEngine? Java { get; set; }

    public ILevelGenerator? Generator { get; set; }

    public ILevelEvaluator? Evaluator { get; set; }

    public SearchWatcher Watcher { get; set; } = search => search(_ => { });

    /// <summary>Searches, then scores the final level. False if it was cancelled first.</summary>
    public bool Make(TextWriter messages, CancellationToken cancellation)
    {
        var searcher = new Searcher(Game, experiment.SettingsOf(run))
        {
            Options = experiment.Plan.Options ?? new RunOptions(),
            OwnLevels = run.Game.Levels.Select(level => (level.Name, level.Text)),
            Java = Java,
            Generator = Generator,
            Evaluator = Evaluator,
            Watcher = Watcher,
        };
        using var folder = RunFolder.Resume(experiment.FolderOf(run), searcher.Begin());

        // A score without its run is left from one that was deleted to be made anew.
        File.Delete(experiment.ScoreFileOf(run));
        var result = searcher.Run(folder, messages, cancellation);
        try
        {
            cancellation.ThrowIfCancellationRequested();
            FinalScores.ScoreRun(experiment, run, Game, result.Levels, cancellation);
            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }
}
