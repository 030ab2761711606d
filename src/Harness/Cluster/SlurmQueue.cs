using LevelLab;
using LevelLab.Experiments;
using LevelLab.Runs;
using LevelLab.Text;

namespace Harness.Cluster;

/// <summary>An experiment's jobs that are waiting or running: those of <c>slurm/jobs.json</c> that <c>squeue</c> still lists.</summary>
internal sealed class SlurmQueue
{
    private readonly string _path;
    private readonly List<StoredJob> _jobs;
    private readonly HashSet<string> _runs;

    private SlurmQueue(string path, List<StoredJob> jobs, HashSet<string> runs)
    {
        _path = path;
        _jobs = jobs;
        _runs = runs;
    }

    /// <summary>Their numbers, from the oldest.</summary>
    public IReadOnlyList<string> Jobs => _jobs.ConvertAll(job => job.Id);

    /// <summary>The job for the report, if the newest is one.</summary>
    public string? ReportJob => _jobs is [.., { Runs.Count: 0 } last] ? last.Id : null;

    /// <param name="experiment">The experiment.</param>
    /// <param name="sbatchOptions">The user's words for sbatch, which may name a cluster.</param>
    public static SlurmQueue Of(Experiment experiment, IReadOnlyList<string> sbatchOptions)
    {
        string path = Path.Combine(experiment.Folder, SlurmSubmission.LogFolder, "jobs.json");
        IReadOnlyList<StoredJob> known = File.Exists(path) ? StoredJson.Read(path, (StoredJobs stored) => stored.Jobs) : [];
        HashSet<string> listed = known.Count > 0 ? Listed(sbatchOptions) : [];
        IEnumerable<string> QueuedRuns(StoredJob job) => job.Runs.Where((_, task) => listed.Contains($"{job.Id}_{task}"));
        return new SlurmQueue(
            path, [.. known.Where(job => listed.Contains(job.Id) || QueuedRuns(job).Any())], [.. known.SelectMany(QueuedRuns)]);
    }

    public bool Holds(PlannedRun run) => _runs.Contains(run.Name);

    /// <summary>Stores a job that has just been submitted, with the run of each of its tasks.</summary>
    public void Note(string job, IEnumerable<PlannedRun> tasks)
    {
        _jobs.Add(new StoredJob(job, [.. tasks.Select(run => run.Name)]));
        WholeFile.Write(_path, Json.Document(new StoredJobs(_jobs)));
    }

    /// <summary>
    /// Every job in the queue, and every task as JOB_TASK. Asking for numbers that Slurm has forgotten would be an error.
    /// </summary>
    private static HashSet<string> Listed(IReadOnlyList<string> sbatchOptions)
    {
        static bool NamesCluster(string word) =>
            word.StartsWith("-M", StringComparison.Ordinal) || word.Split('=')[0] is "--clusters" or "--cluster";
        var cluster = sbatchOptions.Where((word, at) =>
            NamesCluster(word) || (at > 0 && sbatchOptions[at - 1] is "-M" or "--clusters" or "--cluster"));
        var (status, output, errors) = SlurmTool.Run("squeue", ["--noheader", "--all", "--array", "--format=%i", .. cluster]);
        return status == 0
            ? [.. output.Split('\n', StringSplitOptions.TrimEntries)]
            : throw new UsageException("squeue cannot tell which runs are queued already, "
                + $"so none is submitted: {errors.Trim().ReplaceLineEndings(" ").TrimEnd('.')}.");
    }

    // These are a file format: add fields, but never rename or remove one.
    private sealed record StoredJobs(IReadOnlyList<StoredJob> Jobs);

    private sealed record StoredJob(string Id, IReadOnlyList<string> Runs);
}
