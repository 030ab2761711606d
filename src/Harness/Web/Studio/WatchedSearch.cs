using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Rules;

namespace Harness.Web.Studio;

/// <summary>A search on a thread of its own, that others can look in on and stop.</summary>
internal sealed class WatchedSearch : IDisposable
{
    private const int LeadersShown = 4;

    private readonly Lock _gate = new();
    private readonly CancellationTokenSource _stop = new();
    private readonly FitnessScale _scale = new();
    private readonly Game _game;
    private readonly SearchSettings _settings;
    private readonly LevelSearch _search;

    /// <summary>The factors of each level that has led, so that the whole curve can be put on today's scale.</summary>
    private readonly List<(double Seconds, Factors Factors, double? Merit)> _history = [];
    private readonly List<RatedLevel> _leaders = [];
    private SearchProgress _progress = new();
    private Task<SearchResult>? _run;
    private string? _cause;

    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    public WatchedSearch(Game game, SearchSettings settings)
    {
        _game = game;
        _settings = settings;
        _search = new LevelSearch(game, settings) { Evaluated = Note, Progressed = Note };
    }

    public bool IsRunning => _run is { IsCompleted: false };

    public void Start() =>
        _run = Task.Factory.StartNew(Search, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>Ends the search, which keeps its best levels so far.</summary>
    public Task Stop()
    {
        _stop.Cancel();
        return _run ?? Task.CompletedTask;
    }

    public object Report()
    {
        SearchResult? result = _run is { IsCompleted: true } ? _run.GetAwaiter().GetResult() : null;
        lock (_gate)
        {
            IEnumerable<RatedLevel> levels = result is null
                ? Enumerable.Reverse(_leaders)
                : LevelLab.Runs.RunFolder.Numbered(result.Levels);
            return new
            {
                State = result is null ? _progress.Retesting ? "retesting" : "running" : result.Cancelled ? "stopped" : "finished",
                _settings.Seed,
                Budget = _settings.Budget?.TotalSeconds,
                Seconds = (result?.Elapsed ?? _progress.Elapsed).TotalSeconds,
                Evaluations = result?.Evaluations ?? _progress.Evaluations,
                Solvable = result?.Solvable ?? _progress.Solvable,
                Curve = _history.ConvertAll(point => new[] { point.Seconds, _scale.Fitness(point.Factors) }),
                MeritCurve = _history.Where(point => point.Merit is not null)
                    .Select(point => new[] { point.Seconds, point.Merit })
                    .ToList(),
                Levels = levels.Select(level =>
                    PageJson.Rated(result is null ? level with { Fitness = _scale.Fitness(level.Factors) } : level)).ToList(),
                Shortfalls = result?.Shortfalls ?? [],
                Cause = result is null ? null : _cause,
                Archive = (result?.Archive ?? []).Select(PageJson.Rated).ToList(),
            };
        }
    }

    public void Dispose()
    {
        Task.WaitAny(Stop());
        _stop.Dispose();
    }

    private SearchResult Search()
    {
        SearchResult result = _search.Run(_stop.Token);
        _cause = Diagnosis.Of(_game, result.Levels, result.Evaluations);
        return result;
    }

    private void Note(Evaluation evaluation)
    {
        lock (_gate)
        {
            _scale.Add(evaluation.Factors);
        }
    }

    private void Note(SearchProgress now)
    {
        lock (_gate)
        {
            _progress = now;
            if (now.Best is { Solution: not null } best && _leaders.LastOrDefault()?.Level != best.Level)
            {
                _history.Add((now.Elapsed.TotalSeconds, best.Factors, best.Review?.Merit));
                _leaders.RemoveAll(leader => leader.Level.Rows.SequenceEqual(best.Level.Rows));
                _leaders.Add(best);
                _leaders.RemoveRange(0, Math.Max(0, _leaders.Count - LeadersShown));
            }
        }
    }
}
