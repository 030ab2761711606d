using LevelLab.Reports;
using LevelLab.Runs;
using LevelLab.Text;

namespace LevelLab.Experiments;

/// <summary>Stores an experiment's plan. A plan that is there already may grow, but never shrink or change.</summary>
internal static class ExperimentFolder
{
    private static readonly string[] Contents =
        [Experiment.ResultsFile, Experiment.RunsFolder, RunFolder.RunFile, Report.PageFile, Report.FilesFolder];

    /// <summary>Stores the plan, and returns the folder's lock.</summary>
    public static IDisposable Open(Experiment experiment)
    {
        string folder = experiment.Folder;
        var folderLock = FolderLock.Take(folder, "experiment");
        try
        {
            if (Experiment.IsIn(folder))
            {
                RequireGrowth(folder, Experiment.Read(folder).Plan, experiment.Plan);
            }
            else if (Contents.FirstOrDefault(name => Path.Exists(Path.Combine(folder, name))) is { } name)
            {
                throw new UsageException($"'{folder}' already holds {name}, and an experiment overwrites nothing. Choose another --out.");
            }

            WholeFile.Write(Path.Combine(folder, Experiment.PlanFile), Json.Document(experiment.Plan));
            return folderLock;
        }
        catch
        {
            folderLock.Dispose();
            throw;
        }
    }

    /// <summary>A game that the experiment has already keeps the text and the levels that it came with.</summary>
    public static ExperimentGame Known(string folder, StoredExperiment earlier, ExperimentGame game)
    {
        var stored = earlier.Games.FirstOrDefault(stored => stored.Name == game.Name) ?? game;
        ResumeCheck.RequireGame(folder, stored.Rules(), game.Rules());
        return stored;
    }

    private static void RequireGrowth(string folder, StoredExperiment earlier, StoredExperiment plan)
    {
        ResumeCheck.RequireSettings(folder, earlier.Settings, plan.Settings, _ => true);
        ResumeCheck.RequireValue(folder, "final-tests", earlier.FinalTests, plan.FinalTests);
        var lost = earlier.Games.Select(game => game.Name).Except(plan.Games.Select(game => game.Name)).Select(name => $"the game {name}")
            .Concat(earlier.Generators.Except(plan.Generators).Select(name => $"the generator {name}"))
            .Concat(plan.Repeats < earlier.Repeats ? [$"{earlier.Repeats} repeats"] : []);
        if (lost.FirstOrDefault() is { } part)
        {
            throw new UsageException(
                $"the experiment in '{folder}' has {part}, and can grow but not shrink. Ask for that too, or choose another --out.");
        }
    }
}
