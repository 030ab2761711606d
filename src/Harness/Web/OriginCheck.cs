using System.Net;
using Microsoft.AspNetCore.Http;

namespace Harness.Web;

/// <summary>
/// Keeps other sites out. A foreign page could otherwise post to the service, or read from it under a name of its own that it points at
/// this machine.
/// </summary>
internal sealed class OriginCheck(ServiceSettings settings)
{
    public static bool IsSketchService(HttpRequest request) =>
        request.Path.StartsWithSegments("/openapi.json") || request.Path.Value?.StartsWith("/sketch", StringComparison.Ordinal) == true;

    public Task Admit(HttpContext context, RequestDelegate next)
    {
        HttpRequest request = context.Request;

        // On a network, programs reach the sketch service under whatever name the machine has there. It holds nothing to steal.
        bool isPublic = !IPAddress.IsLoopback(settings.Address)
            && (IsSketchService(request) || (request.Path == "/" && !PageRoutes.WantsPage(request)));
        if (!isPublic && !IsOwn(request.Host.Host, context.Connection.LocalIpAddress))
        {
            throw new HttpError(
                StatusCodes.Status403Forbidden,
                "the Host header names another machine; start the service with --allow-host to use that name");
        }

        bool isForeign = request.Headers.Origin is { Count: > 0 } origin
            ? !Uri.TryCreate(origin, UriKind.Absolute, out Uri? site)
                || !(site.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase) || IsAllowed(site.Host))
            : request.Headers["Sec-Fetch-Site"] is ["cross-site" or "same-site"] && request.Headers["Sec-Fetch-Mode"] != "navigate";
        isForeign &= !(IsSketchService(request)
            && settings.AllowedOrigins.Contains(request.Headers.Origin.ToString(), StringComparer.OrdinalIgnoreCase));
        return isForeign ? throw new HttpError(StatusCodes.Status403Forbidden, "requests from other sites are refused") : next(context);
    }

    private bool IsAllowed(string host) => settings.AllowedHosts.Contains(host, StringComparer.OrdinalIgnoreCase);

    // Browsers always send a Host. Only HTTP/1.0 clients may leave it out.
    private bool IsOwn(string host, IPAddress? reached) =>
        host.Length == 0 || IsAllowed(host) || host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            || (IPAddress.TryParse(host, out IPAddress? named)
                && (IPAddress.IsLoopback(named) || named.Equals(settings.Address) || named.MapToIPv6().Equals(reached?.MapToIPv6())));
}
