using Harness.Input;
using LevelLab.Runs;
using LevelLab.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Harness.Web;

/// <summary>
/// The page and its files. Each is compiled into the program and has a route of its own, so no request can name a file on the disk.
/// </summary>
internal static class PageRoutes
{
    private const string Prefix = "page/";
    private const string Policy = "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/", context =>
        {
            context.Response.Headers.Vary = "Accept";
            return WantsPage(context.Request)
                ? Send(context.Response, "index.html")
                : context.Response.SendJson(Json.Line(new { Service = "metagen", Product.Version, Openapi = "/openapi.json" }));
        });
        routes.MapGet("/openapi.json", context => context.Response.SendJson(Embedded.Text("openapi")));
        foreach (string file in Embedded.Below(Prefix))
        {
            routes.MapGet("/" + file, context => Send(context.Response, file));
        }
    }

    /// <summary>A browser gets the page at the root, and any other client the service's name and version.</summary>
    public static bool WantsPage(HttpRequest request) =>
        request.Headers.Accept.Any(kinds => kinds?.Contains("text/html", StringComparison.OrdinalIgnoreCase) == true);

    private static Task Send(HttpResponse response, string file)
    {
        response.ContentType =
            Path.GetExtension(file) switch { ".js" => "text/javascript", ".css" => "text/css", _ => "text/html" } + "; charset=utf-8";
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-cache";
        return response.WriteAsync(Embedded.Text(Prefix + file));
    }
}
