using Harness.Cluster;
using LevelLab.Experiments;
using LevelLab.Reports;
using LevelLab.Text;

namespace Harness.Display;

/// <summary>What <c>compare</c> prints at its end.</summary>
internal static class ExperimentSummary
{
    public static void Write(Terminal terminal, Experiment experiment, ResultTables stored, bool asJson)
    {
        if (asJson)
        {
            terminal.Out.WriteLine(Json.Line(stored.Generators));
            stored.Notes.ToList().ForEach(terminal.Error.WriteLine);
            return;
        }

        foreach (string game in stored.Generators.Select(row => row.Game).Distinct())
        {
            var rows = stored.Generators.Concat(stored.Reference).Where(row => row.Game == game);
            TextTable.Write(
                terminal, [game, "runs", "solvable", "merit", "diversity", "control", "fitness", "sd", "95% interval", "levels/min"],
                rows.Select(Cells));
            terminal.Out.WriteLine();
            foreach (var (figure, tests) in new[] { ("merit", stored.MeritPairs), ("fitness", stored.Pairs) })
            {
                if (tests.Where(pair => pair.Game == game).ToList() is [_, ..] pairs)
                {
                    TextTable.Write(terminal, [$"Mann-Whitney test of {figure}", "A", "p", "Holm p", "verdict"], pairs.Select(Cells));
                    terminal.Out.WriteLine();
                }
            }
        }

        if (stored.Reference.Count > 0)
        {
            terminal.Out.WriteLine($"The {ResultTables.ReferenceName} row is the game's own levels, scored like the final level of a run.");
        }

        stored.Notes.ToList().ForEach(terminal.Out.WriteLine);
        string[] files = [Report.PageFile, Experiment.ResultsFile, Experiment.RunsFolder];
        terminal.Out.WriteLine(
            $"Folder  {experiment.Folder} ({string.Join(", ", files.Where(name => Path.Exists(Path.Combine(experiment.Folder, name))))})");
    }

    public static void Write(Terminal terminal, Experiment experiment, SlurmJobs jobs, bool asJson)
    {
        if (asJson)
        {
            terminal.Out.WriteLine(Json.Line(jobs));
            return;
        }

        string submitted = jobs.Runs > 0 ? $"{jobs.Runs}, in job array {string.Join(", ", jobs.ArrayJobs)}"
            : jobs.Queued > 0 ? "none more"
            : "all finished";
        terminal.Out.WriteLine($"Runs    {submitted}{(jobs.Queued > 0 ? $"; {jobs.Queued} in the queue already" : "")}");
        terminal.Out.WriteLine($"Report  job {jobs.ReportJob}, once they have ended");
        terminal.Out.WriteLine($"Folder  {experiment.Folder}, with the jobs' output in {SlurmSubmission.LogFolder}/");
    }

    private static string[] Cells(ResultRow row) =>
    [
        row.Generator,
        row.MissingRuns > 0 ? $"{row.Runs} of {row.Runs + row.MissingRuns}" : $"{row.Runs}",
        $"{row.SolvableRuns}",
        $"{row.MeanMerit:0.00}",
        $"{row.Diversity:0.00}",
        $"{row.Controllability:0.00}",
        $"{row.MeanFitness:0.000}",
        $"{row.SdFitness:0.000}",
        row.LowFitness is null ? "" : $"{row.LowFitness:0.000} to {row.HighFitness:0.000}",
        $"{row.LevelsPerMinute:N0}",
    ];

    private static string[] Cells(PairRow pair) =>
        [$"{pair.First} vs {pair.Second}", $"{pair.Superiority:0.00}", Chance(pair.P), Chance(pair.HolmP), pair.Verdict];

    private static string Chance(double p) => p < 0.001 ? "<0.001" : $"{p:0.000}";
}
