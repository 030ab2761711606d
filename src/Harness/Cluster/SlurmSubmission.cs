using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using Harness.Experiments;
using Harness.Input;

namespace Harness.Cluster;

/// <summary>What was submitted; also the JSON of <c>compare --slurm</c>.</summary>
internal sealed record SlurmJobs(int Runs, IReadOnlyList<string> ArrayJobs, string ReportJob);

/// <summary>Hands an experiment's unfinished runs to Slurm as a job array, with a job for the report that waits for it.</summary>
internal sealed class SlurmSubmission
{
    public const string LogFolder = "slurm";

    /// <summary>Slurm's default MaxArraySize allows no more.</summary>
    private const int MostTasks = 1000;

    private readonly IReadOnlyList<string> options;
    private readonly int? atOnce;

    /// <param name="options">The user's words for sbatch.</param>
    /// <param name="atOnce">The most tasks of an array that may run at once.</param>
    public SlurmSubmission(IReadOnlyList<string> options, int? atOnce)
    {
        if (options is [[not '-', ..] first, ..])
        {
            throw new UsageException($"'{first}' follows --, but is not an option for sbatch such as --partition=short.");
        }

        if (options.FirstOrDefault(word => word is ['-', 'a', ..] || word.Split('=')[0] is "--array" or "--wrap") is { } own)
        {
            throw new UsageException($"'{own}' cannot be passed to sbatch, as compare writes the array and its script. --jobs limits the tasks that run at once.");
        }

        (this.options, this.atOnce) = (options, atOnce);
    }

    public SlurmJobs Submit(Experiment experiment, TextWriter warnings)
    {
        var settings = experiment.Plan.Settings;
        string logs = Directory.CreateDirectory(Path.Combine(experiment.Folder, LogFolder)).FullName.Replace("%", "%%", StringComparison.Ordinal);
        string[] common = ["--requeue", "--open-mode=append", "--nodes=1", "--ntasks=1", $"--cpus-per-task={settings.Threads}"];

        // The margin is for starting, reading the log back after a requeue, and the final tests.
        string[] limit = settings.BudgetSeconds is { } seconds ? [$"--time={Math.Ceiling(seconds * 1.1 / 60) + 15}"] : [];
        List<PlannedRun> runs = [.. experiment.Runs.Where(run => !experiment.IsDone(run))];
        List<string> arrays = [];
        try
        {
            foreach (var tasks in runs.Chunk(MostTasks))
            {
                string array = $"--array=0-{tasks.Length - 1}{(atOnce is null ? "" : $"%{atOnce}")}";
                arrays.Add(Sbatch(["--job-name=metagen", $"--output={logs}/%A_%a.log", .. common, .. limit], [array], RunScript(experiment, tasks), warnings));
            }

            // After any outcome: one failed run must not cost the others their report.
            string[] after = arrays.Count > 0 ? [$"--dependency=afterany:{string.Join(':', arrays)}"] : [];
            string script = $"#!/bin/sh\nexec {Shell.Line(Metagen.Collect(experiment))}\n";
            return new SlurmJobs(runs.Count, arrays, Sbatch(["--job-name=metagen-report", $"--output={logs}/report-%j.log", .. common], after, script, warnings));
        }
        catch (UsageException problem) when (arrays.Count > 0)
        {
            throw new UsageException($"{problem.Message} Job array {string.Join(", ", arrays)} was submitted before that, and stays in the queue.");
        }
    }

    /// <summary>The script names its runs, so it stays right if the experiment grows meanwhile. With exec, Slurm's signals reach the search.</summary>
    private static string RunScript(Experiment experiment, PlannedRun[] tasks)
    {
        string cases = string.Concat(tasks.Select((run, index) => $"    {index}) run={Shell.Quote(run.Name)} ;;\n"));
        return $"#!/bin/sh\ncase $SLURM_ARRAY_TASK_ID in\n{cases}esac\nexec {Shell.Line(Metagen.MakeRun(experiment))}=\"$run\"\n";
    }

    /// <summary>Returns the job's number. Of two equal options sbatch takes the later, so the user's override the defaults and not the fixed ones.</summary>
    private string Sbatch(string[] defaults, string[] fixedOptions, string script, TextWriter warnings)
    {
        var start = new ProcessStartInfo("sbatch", [.. defaults, .. options, .. fixedOptions, "--parsable"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var sbatch = Start(start);
        var (output, errors) = (sbatch.StandardOutput.ReadToEndAsync(), sbatch.StandardError.ReadToEndAsync());
        try
        {
            using var input = sbatch.StandardInput.BaseStream;
            input.Write(Encoding.UTF8.GetBytes(script));
        }
        catch (IOException)
        {
            // It has refused its options without reading the script, and says why below.
        }

        sbatch.WaitForExit();

        // The answer is "NUMBER" or "NUMBER;CLUSTER". A site's filter may print other lines first.
        string? job = output.Result.Split('\n', StringSplitOptions.TrimEntries).Select(line => line.Split(';')[0]).LastOrDefault(word => word.Length > 0 && word.All(char.IsAsciiDigit));
        if (job is null)
        {
            throw new UsageException($"sbatch submitted no job: {(errors.Result + output.Result).Trim().ReplaceLineEndings(" ").TrimEnd('.')}.");
        }

        warnings.Write(errors.Result);
        return job;
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new UsageException("--slurm needs Slurm's sbatch on the PATH.");
        }
    }
}
