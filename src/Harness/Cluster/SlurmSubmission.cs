using LevelLab;
using LevelLab.Experiments;

namespace Harness.Cluster;

/// <summary>What was submitted; also the JSON of <c>compare --slurm</c>.</summary>
internal sealed record SlurmJobs(int Runs, IReadOnlyList<string> ArrayJobs, string ReportJob)
{
    /// <summary>The unfinished runs that an earlier command has in the queue still.</summary>
    public int Queued { get; init; }
}

/// <summary>Hands an experiment's unfinished runs to Slurm as a job array, with a job for the report that waits for it.</summary>
internal sealed class SlurmSubmission
{
    public const string LogFolder = "slurm";

    /// <summary>The minutes for the report's job, to which a twentieth of all the runs' budgets is added for reading their logs.</summary>
    private const int ReportMinutes = 60, MostReportMinutes = 240;

    private readonly IReadOnlyList<string> _options;
    private readonly int? _atOnce;
    private readonly int _arraySize;

    /// <param name="options">The user's words for sbatch.</param>
    /// <param name="atOnce">The most tasks of an array that may run at once.</param>
    /// <param name="arraySize">The most tasks in an array.</param>
    public SlurmSubmission(IReadOnlyList<string> options, int? atOnce, int arraySize)
    {
        if (arraySize < 1)
        {
            throw new UsageException("--array-size must be at least 1.");
        }

        if (options is [[not '-', ..] first, ..])
        {
            throw new UsageException($"'{first}' follows --, but is not an option for sbatch such as --partition=short.");
        }

        if (options.FirstOrDefault(word => word is ['-', 'a', ..] || word.Split('=')[0] is "--array" or "--wrap") is { } own)
        {
            throw new UsageException($"'{own}' cannot be passed to sbatch, "
                + "as compare writes the array and its script. --jobs limits the tasks that run at once.");
        }

        _options = options;
        _atOnce = atOnce;
        _arraySize = arraySize;
    }

    public SlurmJobs Submit(Experiment experiment, TextWriter warnings)
    {
        var settings = experiment.Plan.Settings;
        string logs =
            Directory.CreateDirectory(Path.Combine(experiment.Folder, LogFolder)).FullName.Replace("%", "%%", StringComparison.Ordinal);
        string[] common = ["--requeue", "--open-mode=append", "--nodes=1", "--ntasks=1", $"--cpus-per-task={settings.Threads}"];

        // The margin is for starting, reading the log back after a requeue, and the final tests.
        string[] limit = settings.BudgetSeconds is { } seconds ? [$"--time={Math.Ceiling(seconds * 1.1 / 60) + 15}"] : [];
        var queue = SlurmQueue.Of(experiment, _options);
        ILookup<bool, PlannedRun> byQueued = experiment.Runs.Where(run => !experiment.IsDone(run)).ToLookup(queue.Holds);
        List<PlannedRun> runs = [.. byQueued[false]];
        List<string> arrays = [];
        try
        {
            foreach (var tasks in runs.Chunk(_arraySize))
            {
                string array = $"--array=0-{tasks.Length - 1}{(_atOnce is null ? "" : $"%{_atOnce}")}";
                arrays.Add(Sbatch(
                    ["--job-name=metagen", $"--output={logs}/%A_%a.log", .. common, .. limit],
                    [array],
                    RunScript(experiment, tasks),
                    warnings));
                queue.Note(arrays[^1], tasks);
            }

            if (arrays.Count > 0 || queue.ReportJob is null)
            {
                // After any outcome: one failed run must not cost the others their report.
                string[] after = queue.Jobs.Count > 0 ? [$"--dependency=afterany:{string.Join(':', queue.Jobs)}"] : [];
                double minutes = Math.Min(
                    ReportMinutes + Math.Ceiling(experiment.Runs.Count() * (settings.BudgetSeconds ?? 0) / 20 / 60), MostReportMinutes);
                string script = $"#!/bin/sh\nexec {Shell.Line(ChildCommands.Collect(experiment))}\n";
                string[] defaults = ["--job-name=metagen-report", $"--output={logs}/report-%j.log", .. common, $"--time={minutes}"];
                queue.Note(Sbatch(defaults, after, script, warnings), []);
            }

            return new SlurmJobs(runs.Count, arrays, queue.ReportJob!) { Queued = byQueued[true].Count() };
        }
        catch (UsageException problem) when (arrays.Count > 0)
        {
            throw new UsageException(
                $"{problem.Message} Job array {string.Join(", ", arrays)} was submitted before that, and stays in the queue.");
        }
    }

    /// <summary>
    /// The script names its runs, so it stays right if the experiment grows meanwhile. With exec, Slurm's signals reach the search.
    /// </summary>
    private static string RunScript(Experiment experiment, PlannedRun[] tasks)
    {
        string cases = string.Concat(tasks.Select((run, index) => $"    {index}) run={Shell.Quote(run.Name)} ;;\n"));
        return $"#!/bin/sh\ncase $SLURM_ARRAY_TASK_ID in\n{cases}esac\nexec {Shell.Line(ChildCommands.MakeRun(experiment))}=\"$run\"\n";
    }

    /// <summary>
    /// Returns the job's number. Of two equal options sbatch takes the later, so the user's override the defaults and not the fixed ones.
    /// </summary>
    private string Sbatch(string[] defaults, string[] fixedOptions, string script, TextWriter warnings)
    {
        var (_, output, errors) = SlurmTool.Run("sbatch", [.. defaults, .. _options, .. fixedOptions, "--parsable"], script);

        // The answer is "NUMBER" or "NUMBER;CLUSTER". A site's filter may print other lines first.
        string? job = output.Split('\n', StringSplitOptions.TrimEntries).Select(line => line.Split(';')[0])
            .LastOrDefault(word => word.Length > 0 && word.All(char.IsAsciiDigit));
        if (job is null)
        {
            throw new UsageException($"sbatch submitted no job: {(errors + output).Trim().ReplaceLineEndings(" ").TrimEnd('.')}.");
        }

        warnings.Write(errors);
        return job;
    }
}
