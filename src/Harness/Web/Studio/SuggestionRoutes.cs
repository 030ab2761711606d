using Harness.Sketches;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using VgdlEngine.Rules;

namespace Harness.Web.Studio;

/// <summary>Short searches on one thread, each answered with one winnable level. A client that hangs up ends its search.</summary>
internal sealed class SuggestionRoutes(WorkQueue suggestions)
{
    /// <summary>How many times its seconds a search goes on while it has nothing to offer.</summary>
    private const int Persistence = 5;

    public void Map(IEndpointRouteBuilder routes) => routes.MapPost("/api/suggestions", Suggest);

    private static TimeSpan Seconds(JsonFields fields) =>
        (fields.Number("seconds") ?? 1) is >= 0.1 and <= ServiceSettings.LongestSuggestionSeconds and var seconds
            ? TimeSpan.FromSeconds(seconds)
            : throw fields.Fault("seconds", $"must be from 0.1 to {ServiceSettings.LongestSuggestionSeconds}");

    private static object Search(Game game, SearchSettings steering, TimeSpan usual, CancellationToken hungUp)
    {
        using var enough = CancellationTokenSource.CreateLinkedTokenSource(hungUp);
        bool IsNew(RatedLevel? level) => level is { Solution: not null } && steering.From?.Rows.SequenceEqual(level.Level.Rows) != true;
        void EndIfSatisfied(SearchProgress progress)
        {
            if (progress.Elapsed >= usual && IsNew(progress.Best) && progress.Shortfalls.Count == 0)
            {
                enough.Cancel();
            }
        }

        SearchSettings settings = steering with { Budget = Persistence * usual, Threads = 1, Retests = 0 };
        SearchResult result = Steering.Checked(() => new LevelSearch(game, settings) { Progressed = EndIfSatisfied }).Run(enough.Token);
        hungUp.ThrowIfCancellationRequested();
        return new { Level = result.Levels is [var best, ..] && IsNew(best) ? PageJson.Rated(best) : null, result.Shortfalls };
    }

    private async Task Suggest(HttpContext context)
    {
        var (game, steering, usual) = await context.Read(fields => (fields.Game(strict: true), Steering.Read(fields), Seconds(fields)));
        await context.Send(await suggestions.Run(stop => Search(game, steering, usual, stop), context.RequestAborted));
    }
}
