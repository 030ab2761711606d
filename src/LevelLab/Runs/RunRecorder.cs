using LevelLab.Reports;
using MetaGenerator.Search;

namespace LevelLab.Runs;

/// <summary>Stores what a search reports as it goes: the log, within its limit if it has one, and the best level so far.</summary>
internal sealed class RunRecorder(RunFolder folder, SearchSettings settings, long? logLimit, RunTally? tally, TextWriter messages)
{
    /// <summary>The size past which a log with no limit gets a warning.</summary>
    private const double LargeLog = 1e9;

    /// <summary>The search that it takes to tell how fast the log grows.</summary>
    private static readonly TimeSpan LeastWatched = TimeSpan.FromSeconds(2);

    private readonly LogThinner? _thinner = logLimit is { } limit ? new LogThinner(settings, limit) : null;
    private bool _hasWarned;

    public IEnumerable<Evaluation> Earlier()
    {
        foreach (Evaluation evaluation in folder.Earlier())
        {
            _thinner?.Recall(evaluation);
            tally?.Add(evaluation);
            yield return evaluation;
        }
    }

    public void Append(Evaluation evaluation) => Write(_thinner is null ? evaluation : _thinner.Admit(evaluation, folder.LogLength));

    public void Note(SearchProgress progress)
    {
        if (progress.Best is { } best)
        {
            Save(() => folder.Keep(best));
        }

        double? done = settings.Budget is { } budget ? progress.Elapsed / budget : progress.Evaluations / (double?)settings.Evaluations;
        if (_thinner is null && !_hasWarned && progress.Elapsed >= LeastWatched && folder.LogLength / done is > LargeLog and var expected)
        {
            _hasWarned = true;
            messages.WriteLine($"warning: at this rate the log will grow to {expected / 1e9:0.0} GB. "
                + "To keep it smaller, stop and carry on with --log-limit 1GB.");
        }
    }

    public void Finish(Action writeResult)
    {
        Write(_thinner?.Flush());
        Save(writeResult);
    }

    private static void Save(Action write)
    {
        try
        {
            write();
        }
        catch (UsageException problem)
        {
            throw new UsageException($"{problem.Message} What was stored is safe, and the run can be resumed.");
        }
    }

    private void Write(Evaluation? line)
    {
        if (line is not null)
        {
            tally?.Add(line);
            Save(() => folder.Append(line));
        }
    }
}
