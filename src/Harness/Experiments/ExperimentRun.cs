using Harness.Display;
using Harness.Java;
using Harness.Runs;

namespace Harness.Experiments;

/// <summary>Makes one run of an experiment in this process, from wherever it had got to.</summary>
internal static class ExperimentRun
{
    /// <summary>Searches, then scores the final level. False if it was cancelled first.</summary>
    public static bool Make(Experiment experiment, PlannedRun run, Terminal terminal, CancellationToken cancellation)
    {
        if (experiment.IsDone(run))
        {
            return true;
        }

        var game = run.Game.Rules().ToGame();
        using var java = JavaSearch.Open(new JavaOptions(experiment.Plan.Gvgai, experiment.Plan.ClassPath), run.Generator, game, terminal.Error);
        var searcher = new Searcher(game, experiment.SettingsOf(run)) { Java = java };
        using var folder = RunFolder.Resume(experiment.FolderOf(run), searcher.Begin());

        // A score without its run is left from one that was deleted to be made anew.
        File.Delete(experiment.ScoreFileOf(run));
        var result = searcher.Run(folder, terminal, cancellation);
        try
        {
            cancellation.ThrowIfCancellationRequested();
            FinalScores.ScoreRun(experiment, run, game, result.Levels, cancellation);
            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }
}
