using System.Net;
using System.Net.Sockets;
using Harness.Sketches;
using Harness.Web.Studio;
using LevelDesign.Sketches;
using LevelLab;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using VgdlEngine.Language;

namespace Harness.Web;

/// <summary>
/// The HTTP host, which listens from its making to its disposal. It reads no settings files or environment variables, so nothing but
/// <see cref="ServiceSettings"/> can open it to the network. A route refuses a request by throwing a <see cref="HttpError"/>.
/// </summary>
internal sealed class WebServer : IDisposable
{
    private readonly WebApplication _application;
    private readonly WorkQueue _evaluations;
    private readonly WorkQueue _suggestions;
    private readonly SearchRoutes _levelSearches;
    private readonly TextWriter _log;

    public WebServer(ServiceSettings settings, TextWriter log)
    {
        Searches = new WorkQueue(settings);
        _evaluations = new WorkQueue(settings);
        _log = TextWriter.Synchronized(log);
        _suggestions = new WorkQueue(settings);
        _application = Build(settings);
        _application.Use(Guard);
        _application.Use(new OriginCheck(settings).Admit);
        _application.UseWhen(
            context => OriginCheck.IsSketchService(context.Request),
            sketches => sketches.UseCors(policy =>
                policy.WithOrigins([.. settings.AllowedOrigins])
                    .WithMethods("GET", "POST")
                    .AllowAnyHeader()
                    .WithExposedHeaders("Retry-After")));
        _application.UseRouting();
        PageRoutes.Map(_application);
        new SketchRoutes(Searches, _evaluations).Map(_application);
        new GameRoutes(settings, _evaluations).Map(_application);
        new CritiqueRoutes(_evaluations).Map(_application);
        new SuggestionRoutes(_suggestions).Map(_application);
        new DownloadRoutes(_evaluations).Map(_application);
        new PlayRoutes().Map(_application);
        new VoteRoutes(settings.Experiment).Map(_application);
        _levelSearches = new SearchRoutes(settings);
        _levelSearches.Map(_application);
        try
        {
            _application.Start();
        }
        catch (Exception problem) when (problem is IOException or SocketException)
        {
            Dispose();
            throw new UsageException($"cannot listen on {new IPEndPoint(settings.Address, settings.Port)}: "
                + $"{problem.GetBaseException().Message}. Choose another --port or --host.");
        }

        Url = _application.Urls.Single();
    }

    /// <summary>The address with its real port, and no slash at the end.</summary>
    public string Url { get; }

    public WorkQueue Searches { get; }

    public IEnumerable<string> Routes =>
        ((IEndpointRouteBuilder)_application).DataSources
            .SelectMany(source => source.Endpoints)
            .OfType<RouteEndpoint>()
            .Select(endpoint => endpoint.RoutePattern.RawText!);

    /// <summary>Hangs up on the requests in progress, which cancels their work.</summary>
    public void Dispose()
    {
        _application.StopAsync().GetAwaiter().GetResult();
        ((IDisposable)_application).Dispose();
        _levelSearches.Dispose();
        Searches.Dispose();
        _evaluations.Dispose();
        _suggestions.Dispose();
    }

    private static WebApplication Build(ServiceSettings settings)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddRoutingCore().AddCors().AddSingleton<IHostLifetime, OwnedLifetime>();
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromMilliseconds(500));
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = ServiceSettings.BodyBytes;
            kestrel.Limits.MaxConcurrentConnections = ServiceSettings.Connections;
            kestrel.Listen(settings.Address, settings.Port);
        });
        return builder.Build();
    }

    /// <summary>Gives every failure the same JSON form.</summary>
    private async Task Guard(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
            if (!context.Response.HasStarted
                && context.Response.StatusCode is StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed)
            {
                throw new HttpError(
                    context.Response.StatusCode, $"there is no {context.Request.Method} {context.Request.Path}; see /openapi.json");
            }
        }
        catch (Exception problem) when (!context.RequestAborted.IsCancellationRequested && !context.Response.HasStarted)
        {
            await RefusalFor(problem, context.Request).Send(context.Response);
        }
    }

    private HttpError RefusalFor(Exception problem, HttpRequest request)
    {
        switch (problem)
        {
            case HttpError refusal:
                return refusal;
            case SketchException fault:
                return new HttpError(StatusCodes.Status400BadRequest, fault.Message, fault.Field);
            case VgdlException fault:
                return new HttpError(StatusCodes.Status400BadRequest, fault.Message);
            case UsageException fault:
                return new HttpError(StatusCodes.Status409Conflict, fault.Message);
            case BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge }:
                return new HttpError(
                    StatusCodes.Status413PayloadTooLarge,
                    $"{RequestReader.Whole}: the body is over the limit of {ServiceSettings.BodyBytes >> 20} MiB",
                    RequestReader.Whole);
            case IOException:
                return new HttpError(
                    StatusCodes.Status400BadRequest,
                    $"{RequestReader.Whole}: the body could not be read: {problem.Message}",
                    RequestReader.Whole);
            default:
                _log.WriteLine($"error: {request.Method} {request.Path} failed: {problem}");
                return new HttpError(StatusCodes.Status500InternalServerError, "the service failed; its log says why");
        }
    }

    /// <summary>In place of the host's own, which would take over the process's signals.</summary>
    private sealed class OwnedLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
