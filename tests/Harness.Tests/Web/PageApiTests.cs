using LevelLab.Statistics;
using Newtonsoft.Json.Linq;

namespace Harness.Tests.Web;

internal sealed class PageApiTests : ServedTest
{
    private static readonly string[] Rows = Corridor.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    [TestCase("Host", "attacker.example", 403)]
    [TestCase("Host", "localhost.attacker.example", 403)]
    [TestCase("Host", "localhost", 200)]
    [TestCase("Host", "lab.example", 200)]
    [TestCase("Origin", "https://attacker.example", 403)]
    [TestCase("Origin", "http://127.0.0.1:1", 403)]
    [TestCase("Origin", "null", 403)]
    [TestCase("Sec-Fetch-Site", "cross-site", 403)]
    public async Task ForeignHostsAndOriginsAreRefused(string header, string value, int status)
    {
        Serve(new() { AllowedHosts = ["lab.example"] });
        Assert.That((await Send("/api/setup", null, (header, value))).Status, Is.EqualTo(status));
        Assert.That((await Send("/sketchevaluator", new { }, (header, value))).Status, Is.EqualTo(status == 200 ? 400 : 403));
    }

    [TestCase("/sketchevaluator", "https://maps.example", 204)]
    [TestCase("/sketchevaluator", "https://other.example", 403)]
    [TestCase("/api/check", "https://maps.example", 403)]
    public async Task AnAllowedOriginMayCallTheSketchServiceAndNothingElse(string route, string origin, int status)
    {
        Serve(new() { AllowedOrigins = ["https://maps.example"] });
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { DefaultRequestHeaders = { { "Origin", origin } } };
        using var preflight = new HttpRequestMessage(HttpMethod.Options, Server.Url + route)
        {
            Headers = { { "Access-Control-Request-Method", "POST" }, { "Access-Control-Request-Headers", "content-type,sketch-seed" } },
        };
        using var body = new StringContent("{}");
        using HttpResponseMessage asked = await client.SendAsync(preflight);
        using HttpResponseMessage refused = await client.PostAsync(Server.Url + route, body);

        // A page must be able to read a refusal too.
        Assert.That(((int)asked.StatusCode, (int)refused.StatusCode), Is.EqualTo((status, status == 204 ? 400 : 403)));
        Assert.That(
            new[] { asked, refused }.Select(answer => answer.Headers.Contains("Access-Control-Allow-Origin")),
            Is.All.EqualTo(status == 204));
    }

    [Test]
    public async Task TheRootIsThePageForABrowserAndJsonForAProgram()
    {
        Serve(new());
        Assert.That((string)(await Send("/")).Json["service"], Is.EqualTo("metagen"));
        Assert.That((await Send("/", null, ("Accept", "text/html,*/*"))).Out, Does.StartWith("<!DOCTYPE html>"));
    }

    [TestCase("/..%2f..%2fetc%2fpasswd")]
    [TestCase("/metagen.dll")]
    [TestCase("/api/games/..%2fREADME")]
    public async Task NoRouteNamesAFile(string route)
    {
        Serve(new());
        Assert.That((await Send(route)).Status, Is.EqualTo(404));
    }

    [Test]
    public async Task ArtComesFromTheSpritesFolderAlone()
    {
        Directory.CreateDirectory(PathOf("art"));
        Run("render", "snowman", "snowman_lvl0", "--out", PathOf("art/inside.png"));
        File.Copy(PathOf("art/inside.png"), PathOf("outside.png"));
        Serve(new() { Sprites = PathOf("art") });
        string game =
            Coins.Replace("coin > Immovable", "coin > Immovable img=inside").Replace("pit > Immovable", "pit > Immovable img=../outside");

        JToken types = (await Send("/api/check", new { game })).Json["looks"]["types"];
        Assert.That(types.Where(type => type["art"].HasValues).Select(type => (string)type["name"]), Is.EqualTo(new[] { "coin" }));
    }

    [Test]
    public async Task APlayIsSteppedByLettersAndEndsWithItsLog()
    {
        Serve(new());
        string play = "/api/plays/" + (await Send("/api/plays", new { game = Coins, rows = Rows, seed = 7 })).Json["id"];
        JToken first = (await Send(play, new { actions = "R" })).Json;
        JToken last = (await Send(play, new { actions = "RRR" })).Json;

        Assert.That(((int)first["score"], (string)first["outcome"], first["sprites"].Count()), Is.EqualTo((2, "running", 2)));
        Assert.That(
            ((int)last["tick"], (string)last["outcome"], (string)last["solution"]["log"]),
            Is.EqualTo((2, "win", "7 1 4 1\nACTION_RIGHT\nACTION_RIGHT\n")));
    }

    [Test]
    public async Task WhatIsOverALimitNamesItsField()
    {
        Serve(new());
        string play = "/api/plays/" + (await Send("/api/plays", new { game = Coins, rows = Rows })).Json["id"];
        foreach ((string route, object body, string field) in new (string, object, string)[]
        {
            ("/api/plays", new { game = Coins, rows = new[] { new string('A', 65) } }, "rows"),
            (play, new { actions = new string('N', 21) }, "actions"),
            (play, new { actions = "X" }, "actions"),
            ("/api/searches", new { game = Coins, seconds = 601 }, "seconds"),
            ("/api/searches", new { game = Coins, count = 9 }, "count"),
            ("/api/searches", new { game = Coins, width = 9 }, "height"),
            ("/api/searches", new { game = Coins, width = 65, height = 9 }, null),
            ("/api/searches", new { game = Coins, difficulty = "7" }, "difficulty"),
            ("/api/searches", new { game = Coins, generator = "java:Evil" }, null),
            ("/api/searches", new { game = Coins, generator = "exec:true" }, null),
            ("/api/searches", new { game = Coins, generator = "levels:." }, null),
            ("/api/evaluations", new { game = Coins, rows = Rows, agentSteps = 2501 }, "agentSteps"),
            ("/api/evaluations", new { game = "nonsense", rows = Rows }, null),
            ("/api/evaluations", new { game = Coins, rows = Array.Empty<string>() }, null),
        })
        {
            Reply reply = await Send(route, body);
            Assert.That((reply.Status, (string)reply.Json["field"]), Is.EqualTo((400, field)), reply.Out);
        }
    }

    [Test]
    public async Task OnlySoManySearchesRunAndAStoppedOneKeepsItsLevels()
    {
        Serve(new() { Searches = 1 });
        string search = "/api/searches/" + (await Send("/api/searches", new { game = Coins, seconds = 600 })).Json["id"];
        Assert.That((await Send("/api/searches", new { game = Coins })).Status, Is.EqualTo(503));
        while (!(await Send(search)).Json["levels"].HasValues)
        {
            await Task.Delay(50);
        }

        JToken stopped = (await Send(search + "/stop", new { })).Json;
        Assert.That(
            ((string)stopped["state"], stopped["levels"][0]["solution"].HasValues, stopped["curve"].HasValues),
            Is.EqualTo(("stopped", true, true)));
    }

    [Test]
    public async Task ABallotIsBlindCountsOnceAndReachesTheReport()
    {
        string folder = MakeExperiment();
        string votes = Path.Combine(folder, "votes.jsonl");
        File.WriteAllText(votes, "{\"time\": \"torn");
        Serve(new() { Experiment = folder });
        string designers =
            JToken.Parse(File.ReadAllText(Path.Combine(folder, "runs/<i>coins/designer-1/score.json")))["levels"][0]["rows"].ToString();
        for (int i = 0; i < 7; i++)
        {
            Reply ballot = await Send("/api/ballots", new { });
            var vote = new
            {
                choice = i == 6 ? "both" : ballot.Json["levels"][0].ToString() == designers ? "first" : "second",
                voter = "<script>=1",
            };
            Assert.That(ballot.Out, Does.Not.Contain("designer").And.Not.Contain("random"));
            Assert.That(
                new[]
                {
                    (await Send($"/api/ballots/{ballot.Json["id"]}/vote", vote)).Status,
                    (await Send($"/api/ballots/{ballot.Json["id"]}/vote", vote)).Status,
                },
                Is.EqualTo(new[] { 200, 404 }));
        }

        // Six of six is 2 / 64.
        Assert.That(Run("report", folder).Status, Is.Zero);
        Assert.That(
            File.ReadAllLines(Path.Combine(folder, "report/votes.csv"))[1],
            Is.EqualTo("<i>coins,designer,random,6,0,1,0,0.03125,designer preferred"));
        Assert.That(
            File.ReadAllText(Path.Combine(folder, "report.html")),
            Does.Contain("1 line of votes.jsonl could not be read").And.Not.Contain("<script>=1"));
    }

    [TestCase(9, 1, 22.0 / 1024)]
    [TestCase(2, 8, 112.0 / 1024)]
    [TestCase(5, 5, 1)]
    [TestCase(0, 0, 1)]
    public void TheBinomialTestIsExact(int one, int other, double p) =>
        Assert.That(BinomialTest.P(one, other), Is.EqualTo(p).Within(1e-12));

    [TestCase("--experiment", "experiment.json: no such file")]
    [TestCase("--sprites", "no such folder")]
    public void AWrongFolderIsReportedAtTheStart(string option, string cause) =>
        AssertRefused(Run("serve", "--port", "0", option, PathOf("missing")), cause);
}
