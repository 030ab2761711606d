using System.IO.Compression;
using System.Text;
using Newtonsoft.Json.Linq;

namespace Harness.Tests.Commands;

internal sealed class EpisodeTests : CommandTest
{
    private const string Good = """{"id":"2020-01-01T00:00:00.000Z","game":"coins.txt","level":["Ac"],"seed":1,"actions":"NRRR"}""";

    [SetUp]
    public void SaveGame() => Save("coins.txt", Coins);

    [Test]
    public void StatesRunFromBeforeTheFirstTickToTheEndOfTheGame()
    {
        const string Start = "running|0|0||avatar@0,0 coin@400,0";

        var reply = Replay(Save("e.jsonl", Good), "--states");

        Assert.That(
            reply.Out,
            Is.EqualTo($$"""{"id":"2020-01-01T00:00:00.000Z","states":["{{Start}}","{{Start}}","win|2|0||avatar@400,0"]}""" + "\n"));
    }

    [Test]
    public void RowsAreTakenAsGiven()
    {
        var answer = Replay(Save("e.jsonl", Good.Replace("""["Ac"]""", """["Ac","","",""]""")), "--states").Json;

        Assert.That((string)answer["states"][0], Does.EndWith("coin@200,0"), "Four rows make a tile 800 / 4 pixels.");
    }

    [Test]
    public void GzipIsToldByContent()
    {
        using (var zip = new GZipStream(File.Create(PathOf("packed")), CompressionLevel.Fastest))
        {
            zip.Write(Encoding.UTF8.GetBytes(Good));
        }

        Assert.That(
            Replay(PathOf("packed")).Out, Is.EqualTo(Replay(Save("plain.gz", "\ufeff" + Good + "\r\n\r\n")).Out).And.Contain("digests"));
    }

    [Test]
    public void DamagedGzipIsRefused()
    {
        File.WriteAllBytes(PathOf("e.gz"), [0x1f, 0x8b, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);

        AssertRefused(Replay(PathOf("e.gz")), "damaged");
    }

    [TestCase("{\"id\":", "not JSON")]
    [TestCase("[1]", "not a JSON object")]
    [TestCase("null", "not a JSON object")]
    [TestCase("""{"id":7}""", "'game'")]
    [TestCase("""{"id":7,"game":"nosuch.txt","level":["Ac"],"seed":1,"actions":""}""", "nosuch.txt")]
    [TestCase("""{"id":7,"game":"coins.txt","level":"Ac","seed":1,"actions":""}""", "'level'")]
    [TestCase("""{"id":7,"game":"coins.txt","level":["Ac",null],"seed":1,"actions":""}""", "'level'")]
    [TestCase("""{"id":7,"game":"coins.txt","level":[],"seed":1,"actions":""}""", "level")]
    [TestCase("""{"id":7,"game":"coins.txt","level":["cc"],"seed":1,"actions":""}""", "avatar")]
    [TestCase("""{"id":7,"game":"coins.txt","level":["Ac"],"seed":1.5,"actions":""}""", "'seed'")]
    [TestCase("""{"id":7,"game":"coins.txt","level":["Ac"],"seed":4294967296,"actions":""}""", "'seed'")]
    [TestCase("""{"id":7,"game":"coins.txt","level":["Ac"],"seed":1,"actions":"RX"}""", "'X' is not an action")]
    public void ABadLineGetsAnErrorAndStopsNothing(string line, string cause)
    {
        var reply = Replay(Save("e.jsonl", $"{Good}\n{line}\n{Good}\n"));

        Assert.That(reply.Status, Is.Zero);
        Assert.That(
            reply.JsonLines.Select(answer => string.Join(' ', FieldsOf(answer))),
            Is.EqualTo(new[] { "id digests", "id error", "id digests" }));
        Assert.That((string)reply.JsonLines[1]["error"], Does.Contain("e.jsonl:2: ").And.Contain(cause));
        Assert.That((int?)reply.JsonLines[1]["id"], Is.EqualTo(line.Contains("\"id\":7") ? 7 : null));
    }

    [Test]
    public void APlayOnWhichJavaThrowsGetsAnError()
    {
        // Java indexes an array with -1 when a spawner has no stype.
        Save("coins.txt", Coins.Replace("pit > Immovable", "pit > SpawnPoint"));
        string level = Save("level.txt", "Acp\n");

        var answer = Replay(Save("e.jsonl", Good.Replace("Ac", "Acp"))).Json;

        Assert.That(FieldsOf(answer), Is.EqualTo(new[] { "id", "error" }));
        Assert.That((string)answer["error"], Does.Contain("the game cannot go on"));
        var played = Run("play", PathOf("coins.txt"), level, "--agent", "donothing");
        Assert.That((played.Status, played.Out), Is.EqualTo((2, "")));
        Assert.That(played.Error, Does.Contain("the game cannot go on"));
    }

    [Test]
    public void DigestsAreThoseThatJavaRecorded()
    {
        using var reader = new StreamReader(
            new GZipStream(File.OpenRead(Path.Combine(Outside.Shared, "reference", "episodes.jsonl.gz")), CompressionMode.Decompress));
        string[] lines = [.. reader.ReadToEnd().Split('\n').Where(line => line.StartsWith("{\"id\":\"zelda/", StringComparison.Ordinal))];

        var reply =
            Run("replay", "--episodes", Save("e.jsonl", string.Join('\n', lines)), "--games", Path.Combine(Outside.Shared, "gvgai"));

        Assert.That(lines, Is.Not.Empty);
        Assert.That(
            reply.JsonLines.Select(answer => $"{answer["digests"]}"),
            Is.EqualTo(lines.Select(line => $"{JObject.Parse(line)["digests"]}")));
    }

    private Reply Replay(string file, params string[] options) => Run(["replay", "--episodes", file, "--games", Scratch, .. options]);
}
