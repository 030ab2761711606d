using System.Net.Http.Json;
using Harness.Web;

namespace Harness.Tests.Web;

/// <summary>Tests with a server of their own, on a free port of the loopback address.</summary>
internal abstract class ServedTest : CommandTest
{
    protected WebServer Server { get; private set; }

    [TearDown]
    public void StopServer()
    {
        Server?.Dispose();
        Server = null;
    }

    protected void Serve(ServiceSettings settings) => Server = new WebServer(settings, TestContext.Out);

    /// <summary>A finished experiment of two generators, on a game whose name is markup.</summary>
    protected string MakeExperiment()
    {
        Reply reply = Run(
            "compare", Save("<i>coins.txt", Coins), "--generators", "designer,random", "--evaluations", "3", "--repeats", "1",
            "--final-tests", "1", "--retests", "0", "--seed", "1", "--out", PathOf("experiment"));
        Assert.That(reply.Status, Is.Zero, reply.Error);
        return PathOf("experiment");
    }

    protected async Task<Reply> Send(string route, object body = null, params (string Name, string Value)[] headers)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, Server.Url + route);
        request.Content = body is null ? null : JsonContent.Create(body);
        Array.ForEach(headers, header => request.Headers.TryAddWithoutValidation(header.Name, header.Value));
        using HttpResponseMessage response = await client.SendAsync(request);
        return new Reply((int)response.StatusCode, await response.Content.ReadAsStringAsync(), "");
    }
}
