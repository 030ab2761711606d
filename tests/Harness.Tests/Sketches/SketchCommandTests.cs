using System.Text;
using Harness.Sketches;
using LevelDesign.Sketches;
using Newtonsoft.Json.Linq;
using SkiaSharp;

namespace Harness.Tests.Sketches;

internal sealed class SketchCommandTests : CommandTest
{
    [TestCase("minidungeons", 5, 12, 12)]
    [TestCase("shooter", 1, 8, 15)]
    [TestCase("strategy", 1, 8, 8)]
    [TestCase("dungeon", 1, 12, 12)]
    public void EveryMapOfAnExamplePassesTheEvaluator(string example, int runs, int width, int height)
    {
        var maps = Run("sketch", "generate", Requests.PathOf(example), "--seed", "1").Json;
        var check = Requests.Example(example);
        check["ReferenceTileMaps"] = maps;
        var verdicts = Run("sketch", "evaluate", Save("check.json", check.ToString())).Json;

        Assert.That(
            maps.Select(map => ((string)map).Split(';').Select(row => row.Length)),
            Has.Exactly(runs).EqualTo(Enumerable.Repeat(width, height)));
        Assert.That(verdicts.Select(verdict => (bool)verdict["feasible"]), Is.EqualTo(Enumerable.Repeat(true, runs)));
    }

    [Test]
    public void OfThe4XMapsOneIsFeasibleAndOneFailsOnDistanceAndConnectivity()
    {
        var verdicts = Run("sketch", "evaluate", Requests.PathOf("4x")).Json;

        Assert.That(verdicts.Select(verdict => (bool)verdict["feasible"]), Is.EqualTo(new[] { true, false }));
        Assert.That(
            FieldsOf(verdicts[0]["scores"]), Is.EqualTo(new[] { "cityExploration", "resourceSafeArea", "resourceSafeAreaBalance" }));

        // Four special tiles on one island and two on the other make eight pairs.
        Assert.That(
            verdicts[1]["scores"].ToObject<Dictionary<string, int>>(),
            Is.EqualTo(new Dictionary<string, int> { ["connectAll"] = 8, ["cityNumber"] = 0, ["cityDistance"] = 1 }));
    }

    [Test]
    public void DetailAddsLayersAndPictures()
    {
        var verdict =
            Run("sketch", "detail", Save("corridor.json", Requests.Corridor), "--out", PathOf("maps"), "--scale", "3").Json.Single();

        Assert.That((double)verdict["scores"]["Control"], Is.EqualTo(1 / 3.0).Within(1e-12));
        Assert.That((string)verdict["parsedInput"]["layers"]["Control.safety"], Is.EqualTo("1,0.6667,0.3333,0,0.3333,0.6667,1"));
        Assert.That(File.ReadAllLines(PathOf("maps/map-1.detailed.txt"))[1], Is.EqualTo(".B.....r...........B."));
        Assert.That(
            Directory.GetFiles(PathOf("maps"), "*.png").Select(Path.GetFileName),
            Is.EquivalentTo(new[] { "map-1.png", "map-1.layers.png", "map-1.detailed.png" }));
        using var picture = SKBitmap.Decode(PathOf("maps/map-1.png"));
        Assert.That(Middle(1), Is.EqualTo(Middle(3)).And.Not.EqualTo(Middle(2)));

        SKColor Middle(int tile) => picture.GetPixel(16 + (40 * tile) + 20, 16 + 20);
    }

    [Test]
    public void ThePrintedSeedRepeatsASearch()
    {
        var first = Run("sketch", "generate", Requests.PathOf("minidungeons"));

        Assert.That(
            Run("sketch", "generate", Requests.PathOf("minidungeons"), "--seed", first.Error.Trim().TrimEnd('.').Split(' ')[^1]).Out,
            Is.EqualTo(first.Out));
    }

    [Test]
    public void NoFeasibleMapIsAnEmptyArrayAndStatusThree()
    {
        var reply = Run("sketch", "generate", Save("full.json", Requests.Corridor.Replace("equals, 2", "equals, 8")), "--json");

        Assert.That((reply.Status, reply.Out), Is.EqualTo((3, "[]\n")));
    }

    [Test]
    public void AFileSavedOnWindowsReadsTheSame()
    {
        File.WriteAllText(PathOf("wide.json"), Requests.Corridor.ReplaceLineEndings("\r\n"), Encoding.Unicode);

        Assert.That(
            Run("sketch", "evaluate", PathOf("wide.json")).Out,
            Is.EqualTo(Run("sketch", "evaluate", Save("plain.json", Requests.Corridor)).Out).And.Not.Empty);
    }

    [TestCase("'B', 'passable': true", "'B', 'passable': 'yes'", 3, "TileTypes[1].passable: must be true or false")]
    [TestCase("'B', 'passable': true", "'B'", 3, "TileTypes[1].passable: is missing")]
    [TestCase("'B', 'passable': true", "'B', 'passable': true, 'defaultTile': true", 3, "TileTypes[1].defaultTile: empty is already")]
    [TestCase("'asciiChar': 'r'", "'asciiChar': 'B'", 4, "TileTypes[2].asciiChar: 'B' already stands for base")]
    [TestCase("'asciiChar': 'r'", "'asciiChar': 'rr'", 4, "TileTypes[2].asciiChar: must be one character")]
    [TestCase(", 'defaultTile': 'true'", "", 1, "TileTypes: a search needs one")]
    [TestCase("equals, 2", "equal, 2", 5, "Constraints[0].arguments: must be 'equals, A'")]
    [TestCase("equals, 2", "inRange, 3, 2", 5, "Constraints[0].arguments: the range from 3 to 2 is empty")]
    [TestCase("equals, 2", "equals, -1", 5, "Constraints[0].arguments: '-1' is not a whole number")]
    [TestCase("TileSafetyFitness", "NumericalConstraint", 6, "Fitness[0].type: there is no type")]
    [TestCase("'targetTiles': 'resource'", "'targetTiles': 'gold'", 6, "Fitness[0].targetTiles: there is no tile type 'gold'")]
    [TestCase("'targetTiles': 'resource'", "'targetTiles': null", 6, "Fitness[0].targetTiles: TileSafetyFitness needs")]
    [TestCase("'weight': '2'", "'weight': 'NaN'", 6, "Fitness[0].weight: must be a number")]
    [TestCase("'weight': '2'", "'arguments': 'noDiagonal'", 6, "Fitness[0].arguments: 'noDiagonal' is not an argument")]
    [TestCase("'area'", "'Control'", 7, "Fitness[1].name: 'Control' is used twice")]
    [TestCase("0.35", "'0,35'", 7, "Fitness[1].arguments: the threshold must be one number")]
    [TestCase("'runs': '2', ", "", 8, "Parameters.runs: is missing")]
    [TestCase("'runs': '2'", "'runs': 1e99", 8, "Parameters.runs: must be a whole number")]
    [TestCase("'runs': '2'", "'runs': [2]", 8, "Parameters.runs: must be a single value")]
    [TestCase("'population': 4", "'population': 1", 8, "Parameters.population: must be from 2")]
    [TestCase("'mutateOnly'", "'mutateOnyl'", 8, "Parameters.mutateOnyl: there is no such field")]
    [TestCase("'mutateOnly'", "'mutateTogglelava'", 8, "Parameters.mutateTogglelava: there is no tile type")]
    [TestCase("'mutateOnly'", "'mutateOnlyProbability': 5, 'mutateOnly'", 8, "Parameters.mutateOnly: is another name")]
    [TestCase("B.r...B", "B.r;B", 9, "ReferenceTileMaps[0]: row 2 has 1 tiles")]
    [TestCase("B.r...B", "B.?", 9, "ReferenceTileMaps[0]: '?' in row 1, column 3")]
    [TestCase("'B.r...B'", "'BB', 'B.B'", 9, "ReferenceTileMaps[1]: is 3 by 1")]
    [TestCase("'B.r...B']}", "'B.r...B']} {}", 9, "request: this is not valid JSON")]
    [TestCase("'population': 4,", "'population': 4", 8, "request: this is not valid JSON")]
    public void AFaultIsNamedWithItsFieldAndLine(string good, string bad, int line, string message)
    {
        string file = Save("request.json", Requests.Corridor.Replace(good.Replace('\'', '"'), bad.Replace('\'', '"')));

        AssertRefused(Run("sketch", "generate", file), $"{file}:{line}: error: {message}");
    }

    [Test]
    public void AnyValueInAnyPlaceIsAnsweredOrRefused()
    {
        string[] values = ["null", "\"\"", "-1", "0", "1e300", "99999999999999999999999", "true", "[]", "[null]", "{}", "\";\"", "\"\\n\""];
        string[] places =
            [.. JObject.Parse(Requests.Corridor).Descendants().Where(token => token is not JProperty).Select(token => token.Path)];
        int refused = 0;
        foreach (var (place, value) in places.SelectMany(place => values.Select(value => (place, value))))
        {
            var request = JObject.Parse(Requests.Corridor);
            request.SelectToken(place).Replace(JToken.Parse(value));
            try
            {
                Assert.That(new SketchSearch(RequestReader.Read(request.ToString())).Run(0), Is.Null.Or.Not.Empty);
            }
            catch (SketchException)
            {
                refused++;
            }
        }

        Assert.That(refused, Is.GreaterThan(places.Length * values.Length / 2));
    }

    [TestCase("sketch", "generate, evaluate or detail is missing")]
    [TestCase("sketch draw a.json", "unknown call 'draw'")]
    [TestCase("sketch generate nosuch.json", "nosuch.json")]
    [TestCase("sketch generate a.json --scale 5", "--scale needs --out")]
    [TestCase("sketch generate a.json --out maps --scale 99", "--scale must be from 3 to 16")]
    [TestCase("serve --port 70000", "--port must be")]
    [TestCase("serve --host somewhere", "--host must be an IP address")]
    [TestCase("serve --searches 0", "--searches must be")]
    public void BadUsageGetsOneMessage(string commandLine, string cause) => AssertRefused(Run(commandLine.Split(' ')), cause);
}
