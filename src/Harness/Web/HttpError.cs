using Microsoft.AspNetCore.Http;

namespace Harness.Web;

/// <summary>Ends a request with an HTTP status and <c>{error, field}</c>.</summary>
internal sealed class HttpError(int status, string message, string? field = null) : Exception(message)
{
    public Task Send(HttpResponse response)
    {
        response.StatusCode = status;
        if (status == StatusCodes.Status503ServiceUnavailable)
        {
            response.Headers.RetryAfter = "1";
        }

        return response.SendJson(LevelLab.Text.Json.Line(new { Error = Message, Field = field }));
    }
}
