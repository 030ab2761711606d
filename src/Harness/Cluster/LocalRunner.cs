using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using LevelLab;
using LevelLab.Experiments;
using LevelLab.Runs;
using LevelLab.Text;

namespace Harness.Cluster;

/// <summary>
/// Makes an experiment's unfinished runs on this machine. Each has a process of its own, so that all start equally cold,
/// none shares a heap with another, and a crash costs only one.
/// </summary>
internal sealed class LocalRunner(Experiment experiment, TextWriter messages)
{
    private const string Supervised = "METAGEN_SUPERVISED";

    private readonly Lock _gate = new();
    private int _ended;

    /// <summary>
    /// In a run's process, a token that is cancelled when its standard input closes; null in any other. That is how the runner
    /// asks a run to stop, and it also happens when the runner is killed, so no run outlives it.
    /// </summary>
    public static CancellationToken? StopRequest()
    {
        if (Environment.GetEnvironmentVariable(Supervised) is null)
        {
            return null;
        }

        var source = new CancellationTokenSource();
        new Thread(() =>
        {
            Console.OpenStandardInput().CopyTo(Stream.Null);
            source.Cancel();
        })
        { IsBackground = true }.Start();
        return source.Token;
    }

    public void Run(int? jobs, CancellationToken cancellation)
    {
        var waiting = new ConcurrentQueue<PlannedRun>(experiment.Runs.Where(run => !experiment.IsDone(run)));
        int total = waiting.Count;
        int atOnce = Math.Min(total, jobs ?? Math.Max(1, Environment.ProcessorCount / experiment.Plan.Settings.Threads));
        Announce(total, atOnce);

        async Task Work()
        {
            while (!cancellation.IsCancellationRequested && waiting.TryDequeue(out var run))
            {
                string outcome = await Make(run, cancellation).ConfigureAwait(false);
                lock (_gate)
                {
                    messages.WriteLine($"[{++_ended}/{total}] {run.Name}: {outcome}");
                }
            }
        }

        Task.WhenAll(Enumerable.Range(0, atOnce).Select(_ => Work())).GetAwaiter().GetResult();
    }

    private void Announce(int total, int atOnce)
    {
        var settings = experiment.Plan.Settings;
        if (experiment.Runs.Count() - total is > 0 and var done)
        {
            messages.WriteLine($"Skipping {Wording.Count(done, "finished run")}.");
        }

        if (total == 0)
        {
            return;
        }

        string time = settings.BudgetSeconds * Math.Ceiling((double)total / atOnce) / 60 is >= 1 and var minutes
            ? $", about {minutes:0} min of search"
            : "";
        messages.WriteLine($"Making {Wording.Count(total, "run")}, "
            + $"{atOnce} at once with {Wording.Count(settings.Threads, "thread")} each, seed {settings.Seed}{time}. "
            + "Ctrl-C stops, and the same command carries on.");
        if (settings.BudgetSeconds is not null && (long)atOnce * settings.Threads > Environment.ProcessorCount)
        {
            messages.WriteLine($"warning: this machine has only {Wording.Count(Environment.ProcessorCount, "core")}, "
                + "so equal times will not buy equal work.");
        }
    }

    /// <summary>Returns how it went, in words.</summary>
    private async Task<string> Make(PlannedRun run, CancellationToken cancellation)
    {
        string[] command = ChildCommands.MakeRun(experiment);
        var start = new ProcessStartInfo(command[0], [.. command[1..^1], $"{command[^1]}={run.Name}"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { [Supervised] = "1" },
        };
        try
        {
            using var process = Process.Start(start)!;
            using var stop = cancellation.Register(process.StandardInput.Close);
            string[] said = await Task.WhenAll(
                process.StandardOutput.ReadToEndAsync(CancellationToken.None), PassOnWarnings(process.StandardError, run))
                .ConfigureAwait(false);
            await process.WaitForExitAsync(CancellationToken.None).ConfigureAwait(false);
            if (experiment.IsDone(run) && SavedRun.Read(experiment.FolderOf(run)).Result is { } result)
            {
                return $"{Wording.Count(result.Evaluations, "level")}, {Wording.Share(result.Solvable, result.Evaluations)} solvable";
            }

            return cancellation.IsCancellationRequested || process.ExitCode == 1
                ? "stopped"
                : $"failed: {Cause(said[1]) ?? $"its process ended with status {process.ExitCode}"}";
        }
        catch (Exception problem) when (problem is UsageException or IOException or System.ComponentModel.Win32Exception)
        {
            return $"failed: {problem.Message}";
        }
    }

    /// <summary>Shows a run's warnings as they come, and returns the rest of what it says.</summary>
    private async Task<string> PassOnWarnings(StreamReader errors, PlannedRun run)
    {
        var rest = new StringBuilder();
        while (await errors.ReadLineAsync().ConfigureAwait(false) is { } line)
        {
            lock (_gate)
            {
                if (line.StartsWith("warning: ", StringComparison.Ordinal))
                {
                    messages.WriteLine($"{run.Name}: {line}");
                }
                else
                {
                    rest.AppendLine(line);
                }
            }
        }

        return rest.ToString();
    }

    /// <summary>What a run said after its last line of progress.</summary>
    private static string? Cause(string errors)
    {
        string[] lines = errors.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var last = lines.Reverse()
            .TakeWhile(line => !line.Contains(" tried, ", StringComparison.Ordinal) && !line.Contains("Ctrl-C", StringComparison.Ordinal));
        return last.Reverse().FirstOrDefault()?.Replace("metagen: ", "", StringComparison.Ordinal);
    }
}
