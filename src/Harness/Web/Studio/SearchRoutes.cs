using Harness.Sketches;
using MetaGenerator.Search;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using VgdlEngine.Rules;

namespace Harness.Web.Studio;

/// <summary>Searches that go on between requests.</summary>
internal sealed class SearchRoutes(ServiceSettings settings) : IDisposable
{
    private readonly LruStore<WatchedSearch> _searches = new("search", ServiceSettings.KeptSearches, search => !search.IsRunning);
    private readonly Lock _starting = new();

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/api/searches", async context => await context.Send(new { Id = Start(await context.Read(Prepare)) }));
        routes.MapGet("/api/searches/{id}", context => context.Send(_searches.Take(context.Id()).Report()));
        routes.MapPost("/api/searches/{id}/stop", async context =>
        {
            WatchedSearch search = _searches.Take(context.Id());
            await search.Stop();
            await context.Send(search.Report());
        });
    }

    public void Dispose() => _searches.All.ForEach(search => search.Dispose());

    private static WatchedSearch Prepare(JsonFields fields)
    {
        Game game = fields.Game(strict: true);
        string generator = fields.Text("generator") ?? LevelSearch.Designer;
        SearchSettings settings = Steering.Read(fields) with
        {
            Generator = generator,
            Budget = TimeSpan.FromSeconds(fields.Within("seconds", 1, ServiceSettings.LongestSearchSeconds, 20)),
            Count = fields.Within("count", 1, ServiceSettings.MostLevels, 1),
        };
        return settings switch
        {
            { Generator: LevelSearch.Designer } or { Design: { Difficulty: null, DifficultyRange: null, Size: null, Examples.Count: 0 } } =>
                Steering.Checked(() => new WatchedSearch(game, settings)),
            { Design.Examples.Count: > 0 } => throw fields.Fault("generator", "only the designer takes examples"),
            _ => throw fields.Fault("generator", "only the designer takes a difficulty or a size"),
        };
    }

    private string Start(WatchedSearch search)
    {
        lock (_starting)
        {
            if (_searches.All.Count(other => other.IsRunning) >= settings.Searches)
            {
                throw new HttpError(StatusCodes.Status503ServiceUnavailable, "busy");
            }

            search.Start();
            return _searches.Add(search);
        }
    }
}
