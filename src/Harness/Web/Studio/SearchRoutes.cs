using Harness.Input;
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
    private readonly Shelf<WatchedSearch> searches = new("search", ServiceSettings.KeptSearches, search => !search.IsRunning);
    private readonly Lock starting = new();

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/api/searches", async context => await context.Send(new { Id = Start(await context.Read(Prepare)) }));
        routes.MapGet("/api/searches/{id}", context => context.Send(searches.Take(context.Id()).Report()));
        routes.MapPost("/api/searches/{id}/stop", async context =>
        {
            WatchedSearch search = searches.Take(context.Id());
            await search.Stop();
            await context.Send(search.Report());
        });
    }

    public void Dispose() => searches.All.ForEach(search => search.Dispose());

    private static WatchedSearch Prepare(Fields fields)
    {
        Game game = fields.Game(strict: true);
        string generator = fields.Text("generator") ?? LevelSearch.Designer;
        (int? width, int? height) = (fields.Whole("width"), fields.Whole("height"));
        try
        {
            var design = new DesignSettings
            {
                Difficulty = fields.Choice<Difficulty>("difficulty"),
                Size = width is null && height is null ? null : (width ?? throw fields.Missing("width"), height ?? throw fields.Missing("height")),
            };
            return generator != LevelSearch.Designer && (design.Difficulty, design.Size) is not (null, null)
                ? throw fields.Fault("generator", "only the designer takes a difficulty or a size")
                : new WatchedSearch(game, new SearchSettings
                {
                    Generator = generator,
                    Budget = TimeSpan.FromSeconds(fields.Within("seconds", 1, ServiceSettings.LongestSearchSeconds, 20)),
                    Count = fields.Within("count", 1, ServiceSettings.MostLevels, 1),
                    Seed = fields.Whole("seed") ?? FreshSeed.Draw(),
                    Design = design,
                });
        }
        catch (ArgumentException problem) when (problem.ParamName is null)
        {
            throw new Refusal(StatusCodes.Status400BadRequest, problem.Message);
        }
    }

    private string Start(WatchedSearch search)
    {
        lock (starting)
        {
            if (searches.All.Count(other => other.IsRunning) >= settings.Searches)
            {
                throw new Refusal(StatusCodes.Status503ServiceUnavailable, "busy");
            }

            search.Start();
            return searches.Add(search);
        }
    }
}
