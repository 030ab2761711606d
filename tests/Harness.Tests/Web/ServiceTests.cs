using System.Net;
using Harness.Tests.Sketches;
using Harness.Web;
using Newtonsoft.Json.Linq;

namespace Harness.Tests.Web;

/// <summary>Each test has its own server, on a free port of the loopback address.</summary>
internal sealed class ServiceTests : CommandTest, IDisposable
{
    /// <summary>Within the limit on work, and takes seconds unless it is cancelled.</summary>
    private static readonly string LongSearch = Requests.Corridor.Replace("\"maxGenerations\": 2", "\"maxGenerations\": 1000000");

    private WebServer _server;
    private HttpClient _client;

    [TearDown]
    public void Dispose()
    {
        _client?.Dispose();
        _server?.Dispose();
        _client = null;
        _server = null;
    }

    [TestCase("/sketchgenerator", "generate", "minidungeons")]
    [TestCase("/sketchgenerator", "generate", "shooter")]
    [TestCase("/sketchevaluator", "evaluate", "4x")]
    [TestCase("/sketchdetailevaluator", "detail", "4x")]
    public async Task ARouteAnswersAsTheCommandDoes(string route, string call, string example)
    {
        Start(new());
        using var response = await Post(route, Requests.Example(example).ToString());
        string seed = response.Headers.TryGetValues("Sketch-Seed", out var seeds) ? seeds.Single() : "0";

        Assert.That(
            (response.StatusCode, response.Content.Headers.ContentType.MediaType), Is.EqualTo((HttpStatusCode.OK, "application/json")));
        Assert.That(
            await response.Content.ReadAsStringAsync(),
            Is.EqualTo(Run("sketch", call, Requests.PathOf(example), "--seed", seed, "--json").Out.TrimEnd()));
    }

    [TestCase("Fitness[0].type", "Beauty", "Fitness[0].type")]
    [TestCase("Parameters.mapSizeX", "65", "Parameters.mapSizeX")]
    [TestCase("Parameters.mapSizeY", "100000", "Parameters.mapSizeY")]
    [TestCase("Parameters.maxGenerations", "1000000", "Parameters")]
    public async Task AFaultOrAnExcessGetsA400ThatNamesTheField(string place, string value, string field)
    {
        Start(new());
        var request = Requests.Example("strategy");
        request.SelectToken(place).Replace(value);

        Assert.That(await Refusal("/sketchgenerator", request.ToString()), Is.EqualTo((400, field)));
    }

    [Test]
    public async Task EvaluationHasLimitsToo()
    {
        Start(new());
        var heavy = Requests.Example("4x");
        heavy["ReferenceTileMaps"] = new JArray(Enumerable.Repeat(string.Join(';', Enumerable.Repeat(new string('C', 64), 64)), 40));

        Assert.That(await Refusal("/sketchevaluator", heavy.ToString()), Is.EqualTo((400, "ReferenceTileMaps")));
        Assert.That(
            await Refusal("/sketchevaluator", Requests.Corridor.Replace("B.r...B", new string('.', 65))),
            Is.EqualTo((400, "ReferenceTileMaps[0]")));
        Assert.That(await Refusal("/sketchevaluator", Requests.Example("strategy").ToString()), Is.EqualTo((400, "ReferenceTileMaps")));
    }

    [Test]
    public async Task WhatIsNoRequestIsRefusedInJson()
    {
        Start(new());
        _client.DefaultRequestHeaders.ExpectContinue = true;

        foreach (string body in new[] { "", "[]", "{", "// nothing", new string('[', 1000) })
        {
            Assert.That(await Refusal("/sketchevaluator", body), Is.EqualTo((400, "request")), body);
        }

        Assert.That(await Refusal("/sketchevaluator", new string(' ', ServiceSettings.BodyBytes + 1)), Is.EqualTo((413, "request")));
        Assert.That(await Refusal("/sketch", "{}"), Is.EqualTo((404, (string)null)));
        Assert.That(await Refusal("/openapi.json", "{}"), Is.EqualTo((405, (string)null)));
    }

    [Test]
    public async Task AFullQueueIsBusyUntilItsClientsHangUp()
    {
        Start(new() { Searches = 1, Waiting = 1 });
        using var hangUp = new CancellationTokenSource();
        Task[] held = [Post("/sketchgenerator", LongSearch, hangUp.Token), Post("/sketchgenerator", LongSearch, hangUp.Token)];
        await Until(() => _server.Searches.Waiting == 1);

        using var busy = await Post("/sketchgenerator", Requests.Corridor);
        using var evaluation = await Post("/sketchevaluator", Requests.Corridor);
        await hangUp.CancelAsync();
        await Until(() => _server.Searches.Running == 0 && held.All(request => request.IsCanceled));
        using var afterwards = await Post("/sketchgenerator", Requests.Corridor);

        Assert.That(
            (busy.StatusCode, busy.Headers.RetryAfter.Delta),
            Is.EqualTo((HttpStatusCode.ServiceUnavailable, (TimeSpan?)TimeSpan.FromSeconds(1))));
        Assert.That((string)JObject.Parse(await busy.Content.ReadAsStringAsync())["error"], Is.EqualTo("busy"));
        Assert.That(new[] { evaluation.StatusCode, afterwards.StatusCode }, Is.All.EqualTo(HttpStatusCode.OK));
    }

    [Test]
    public async Task AHangUpReachesTheJob()
    {
        using var queue = new WorkQueue(new ServiceSettings());
        using var hangUp = new CancellationTokenSource();

        Assert.That(await queue.Run(HangUpAndLook, hangUp.Token));

        bool HangUpAndLook(CancellationToken stop)
        {
            hangUp.Cancel();
            return stop.IsCancellationRequested;
        }
    }

    [Test]
    public async Task ASearchThatOutlastsThePatienceIsStopped()
    {
        Start(new() { Patience = TimeSpan.FromMilliseconds(20) });

        Assert.That(await Refusal("/sketchgenerator", LongSearch), Is.EqualTo((422, (string)null)));
    }

    [Test]
    public async Task TheDescriptionListsWhatTheServiceTakes()
    {
        Start(new());
        var description = JObject.Parse(await _client.GetStringAsync("/openapi.json"));
        var schemas = description["components"]["schemas"];

        Assert.That(
            FieldsOf(description["paths"]), Is.EquivalentTo(_server.Routes.Where(route => route != "/" && !Path.HasExtension(route))));
        Assert.That(
            description.SelectTokens("..$ref").Select(link => description.SelectToken(((string)link)[2..].Replace('/', '.'))),
            Is.Not.Empty.And.All.Not.Null);
        Assert.That(await Choices("TileSafetyFitness"), Is.EquivalentTo(schemas["Fitness"]["properties"]["type"]["enum"].Values<string>()));
        Assert.That(
            await Choices("NumericalConstraint"), Is.EquivalentTo(schemas["Constraint"]["properties"]["type"]["enum"].Values<string>()));
        Assert.That(await Choices("mutateOnly"), Is.EquivalentTo(FieldsOf(schemas["Parameters"]["properties"]).Append("mutateToggleTILE")));

        async Task<string[]> Choices(string word)
        {
            using var response = await Post("/sketchgenerator", Requests.Corridor.Replace(word, "unknown"));
            return ((string)JObject.Parse(await response.Content.ReadAsStringAsync())["error"]).Split("choose from ")[1].Split(", ");
        }
    }

    [Test]
    public void ServeListensOnLoopbackUntilItIsStopped()
    {
        var reply = Run(terminal => terminal with { Stop = new CancellationToken(canceled: true) }, "serve", "--port", "0", "--json");

        Assert.That((reply.Status, reply.Error), Is.EqualTo((0, "")));
        Assert.That((string)reply.Json["url"], Does.Match(@"^http://127\.0\.0\.1:\d+$"));
    }

    [Test]
    public void APortInUseGetsOneMessage()
    {
        Start(new());

        AssertRefused(Run("serve", "--port", $"{_client.BaseAddress.Port}"), "cannot listen on 127.0.0.1");
    }

    private static async Task Until(Func<bool> condition)
    {
        for (int tries = 0; !condition(); tries++)
        {
            Assert.That(tries, Is.LessThan(3000), "The server never reached the state.");
            await Task.Delay(10);
        }
    }

    private void Start(ServiceSettings settings)
    {
        _server = new WebServer(settings, TestContext.Out);
        _client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(_server.Url) };
    }

    private Task<HttpResponseMessage> Post(string route, string body, CancellationToken hangUp = default) =>
        _client.PostAsync(route, new StringContent(body), hangUp);

    private async Task<(int Status, string Field)> Refusal(string route, string body)
    {
        using var response = await Post(route, body);
        var answer = JObject.Parse(await response.Content.ReadAsStringAsync());
        Assert.That((string)answer["error"], Does.StartWith((string)answer["field"] ?? ""));
        return ((int)response.StatusCode, (string)answer["field"]);
    }
}
