using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Rules;

namespace Harness.Web.Studio;

/// <summary>A search on a thread of its own, that others can look in on and stop.</summary>
internal sealed class WatchedSearch : IDisposable
{
    private const int LeadersShown = 4;

    private readonly Lock gate = new();
    private readonly CancellationTokenSource stop = new();
    private readonly FitnessScale scale = new();
    private readonly Game game;
    private readonly SearchSettings settings;
    private readonly LevelSearch search;

    /// <summary>The factors of each level that has led, so that the whole curve can be put on today's scale.</summary>
    private readonly List<(double Seconds, Factors Factors, double? Merit)> history = [];
    private readonly List<RatedLevel> leaders = [];
    private SearchProgress progress = new();
    private Task<SearchResult>? run;
    private string? cause;

    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    public WatchedSearch(Game game, SearchSettings settings) =>
        (this.game, this.settings, search) = (game, settings, new LevelSearch(game, settings) { Evaluated = Note, Progressed = Note });

    public bool IsRunning => run is { IsCompleted: false };

    public void Start() => run = Task.Factory.StartNew(Search, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>Ends the search, which keeps its best levels so far.</summary>
    public Task Stop()
    {
        stop.Cancel();
        return run ?? Task.CompletedTask;
    }

    public object Report()
    {
        SearchResult? result = run is { IsCompleted: true } ? run.GetAwaiter().GetResult() : null;
        lock (gate)
        {
            IEnumerable<RatedLevel> levels = result is null ? Enumerable.Reverse(leaders) : LevelLab.Runs.RunFolder.Numbered(result.Levels);
            return new
            {
                State = result is null ? progress.Retesting ? "retesting" : "running" : result.Cancelled ? "stopped" : "finished",
                settings.Seed,
                Budget = settings.Budget?.TotalSeconds,
                Seconds = (result?.Elapsed ?? progress.Elapsed).TotalSeconds,
                Evaluations = result?.Evaluations ?? progress.Evaluations,
                Solvable = result?.Solvable ?? progress.Solvable,
                Curve = history.ConvertAll(point => new[] { point.Seconds, scale.Fitness(point.Factors) }),
                MeritCurve = history.Where(point => point.Merit is not null).Select(point => new[] { point.Seconds, point.Merit }).ToList(),
                Levels = levels.Select(level => PageJson.Rated(result is null ? level with { Fitness = scale.Fitness(level.Factors) } : level)).ToList(),
                Shortfalls = result?.Shortfalls ?? [],
                Cause = result is null ? null : cause,
                Archive = (result?.Archive ?? []).Select(PageJson.Rated).ToList(),
            };
        }
    }

    public void Dispose()
    {
        Task.WaitAny(Stop());
        stop.Dispose();
    }

    private SearchResult Search()
    {
        SearchResult result = search.Run(stop.Token);
        cause = Diagnosis.Of(game, result.Levels, result.Evaluations);
        return result;
    }

    private void Note(Evaluation evaluation)
    {
        lock (gate)
        {
            scale.Add(evaluation.Factors);
        }
    }

    private void Note(SearchProgress now)
    {
        lock (gate)
        {
            progress = now;
            if (now.Best is { Solution: not null } best && leaders.LastOrDefault()?.Level != best.Level)
            {
                history.Add((now.Elapsed.TotalSeconds, best.Factors, best.Review?.Merit));
                leaders.RemoveAll(leader => leader.Level.Rows.SequenceEqual(best.Level.Rows));
                leaders.Add(best);
                leaders.RemoveRange(0, Math.Max(0, leaders.Count - LeadersShown));
            }
        }
    }
}
