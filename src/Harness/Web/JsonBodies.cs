using Microsoft.AspNetCore.Http;

namespace Harness.Web;

/// <summary>JSON into and out of HTTP messages.</summary>
internal static class JsonBodies
{
    /// <summary>The text, whatever type the client says it has. The server limits its size.</summary>
    public static async Task<string> ReadText(this HttpRequest request)
    {
        using var reader = new StreamReader(request.Body);
        return await reader.ReadToEndAsync(request.HttpContext.RequestAborted);
    }

    public static Task SendJson(this HttpResponse response, string json)
    {
        response.ContentType = "application/json; charset=utf-8";
        response.Headers.XContentTypeOptions = "nosniff";
        return response.WriteAsync(json);
    }
}
