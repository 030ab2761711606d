using LevelLab.Experiments;
using LevelLab.Runs;

namespace LevelLab.Reports;

/// <summary>Writes the report of a run or an experiment, finished or not, into its folder. See docs/reports.md.</summary>
public static class Report
{
    internal const string PageFile = "report.html";
    internal const string FilesFolder = "report";

    /// <summary>Works from the stored data alone, and returns the page's path.</summary>
    /// <exception cref="UsageException">The folder holds neither, or is damaged, or cannot be written to.</exception>
    public static string Write(string folder)
    {
        if (Experiment.IsIn(folder))
        {
            var experiment = Experiment.Read(folder);
            return Write(experiment, experiment.Results());
        }

        if (!SavedRun.IsIn(folder))
        {
            throw new UsageException(Directory.Exists(folder)
                ? $"{folder}: this is not the folder of a run or an experiment; it has no {RunFolder.RunFile} or {Experiment.PlanFile}."
                : $"{folder}: no such folder.");
        }

        var run = SavedRun.Read(folder);
        using var tally = new RunTally(run.Game, run.Settings);
        foreach (var evaluation in run.Evaluations())
        {
            tally.Add(evaluation);
        }

        return Write(run, tally);
    }

    internal static string Write(Experiment experiment, ExperimentResults results) =>
        ExperimentPage.Of(experiment, results).Save(experiment.Folder);

    /// <summary>The same report without reading the log, from a tally that has been given every evaluation in it.</summary>
    internal static string Write(SavedRun run, RunTally tally) => RunPage.Of(run, tally).Save(run.Folder);
}
