using System.IO.Compression;
using System.Net.Http.Json;
using Newtonsoft.Json.Linq;

namespace Harness.Tests.Web;

internal sealed class SteeringApiTests : ServedTest
{
    private static readonly string[] Rows = Corridor.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    [Test]
    public async Task ACritiqueHasTheRouteAndTheWin()
    {
        Serve(new());
        JToken answer = (await Send("/api/critiques", new { game = Coins, rows = Rows })).Json;
        Assert.That(answer["route"].ToObject<int[][]>(), Is.EqualTo(new[] { new[] { 2, 1 }, [3, 1], [4, 1] }));
        Assert.That(((string)answer["solution"]["actions"], (bool)answer["critique"]["solvable"]), Is.EqualTo(("RR", true)));
    }

    [TestCase("/api/searches")]
    [TestCase("/api/suggestions")]
    public async Task BadSteeringGetsItsReason(string route)
    {
        Serve(new());
        foreach ((object body, string cause) in new (object, string)[]
        {
            (new { game = Coins, require = new[] { "dragon" } }, "no sprite 'dragon'"),
            (new { game = Coins, from = Rows, keep = new[] { "xx" } }, "the mask is 2x1 tiles and the level is 6x3"),
            (new { game = Coins, keep = new[] { "xx" } }, "only if there is a level to start from"),
            (new { game = Coins, from = new[] { new string('A', 65) } }, "at most 64 tiles"),
            (new { game = Coins, leastDifficulty = 0.6, mostDifficulty = 0.2 }, "must rise"),
            (new { game = Coins, seconds = 1000 }, "seconds: must be from"),
        })
        {
            Reply reply = await Send(route, body);
            Assert.That(reply.Status, Is.EqualTo(400), reply.Out);
            Assert.That((string)reply.Json["error"], Does.Contain(cause));
        }
    }

    [TestCase("../my game", Coins, "my_game.txt my_game_lvl0.txt my_game_lvl0.solution.txt my_game_lvl1.txt")]
    [TestCase("", "nonsense", "game.txt game_lvl0.txt game_lvl1.txt")]
    public async Task ADownloadHasSafeNamesAndOnlySolutionsThatWin(string name, string game, string files)
    {
        Serve(new());
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        var levels = new[] { "RR", "L" }.Select(actions => new { rows = Rows, solution = new { seed = 1, actions } });
        using HttpResponseMessage response = await client.PostAsJsonAsync(Server.Url + "/api/downloads", new { name, game, levels });
        using var zip = new ZipArchive(await response.Content.ReadAsStreamAsync());
        Assert.That(zip.Entries.Select(entry => entry.FullName), Is.EqualTo(files.Split(' ')));
    }
}
