using System.Text;

namespace Harness.Tests.Shooter;

internal sealed class ShooterCommandTests : CommandTest
{
    private static readonly string Gallery = File.ReadAllText(Path.Combine(Outside.Repository, "examples", "gallery.json"));

    [Test]
    public void AnEvolvedLevelIsStoredWholeAndScoresTheSameAgain([Values("1", "2")] string floors)
    {
        Reply Evolve() =>
            Run(
                "shooter", "evolve", "--floors", floors, "--seed", "5", "--population", "6", "--generations", "2", "--out",
                PathOf("my map"), "--json");
        Reply evolved = Evolve();
        Reply again = Run("shooter", "evaluate", PathOf("my map/level.json"), "--out", PathOf("copy"), "--json");

        Assert.That(evolved.Status, Is.Zero, evolved.Error);
        Assert.That(
            Directory.GetFiles(PathOf("my map")).Select(Path.GetFileName),
            Is.EquivalentTo(new[] { "level.json", "level.ogz", "level.cfg", "level.wpt", "level.png" }));
        Assert.That(
            File.ReadAllText(PathOf("my map/level.json")).Contains("\"down\"", StringComparison.Ordinal), Is.EqualTo(floors == "2"));
        foreach (string name in "fightingTime killRatio freeSpace architectureFitness areaControl exploration areaBalance explorationBalance powerupDistribution objectFitness".Split(' '))
        {
            Assert.That((double)again.Json[name], Is.Positive.And.EqualTo((double)evolved.Json[name]), name);
        }

        Assert.That(File.ReadAllBytes(PathOf("copy/level.ogz")), Is.EqualTo(File.ReadAllBytes(PathOf("my map/level.ogz"))));
        AssertRefused(Evolve(), "already holds level.json");
    }

    [Test]
    public void AFileAsEditorsSaveItScoresTheSame()
    {
        File.WriteAllText(PathOf("saved.json"), Gallery.ReplaceLineEndings(" \r\n"), Encoding.Unicode);
        Assert.That(
            Run("shooter", "evaluate", PathOf("saved.json")).Out,
            Is.EqualTo(Run("shooter", "evaluate", Save("clean.json", Gallery)).Out).And.Contain("F_obj"));
    }

    [TestCase("\"x\": 6, \"y\": 5", "\"x\": 3, \"y\": 5", "level.json:35: error: rifles[0]: must be on an open tile")]
    [TestCase("\"west\"", "\"south\"", "level.json:32: error: stairs[0]: its steps need")]
    [TestCase("\"west\"", "\"up\"", "level.json:32: error: stairs[0].down")]
    [TestCase("\"#####..#####\"", "\"#####..###\"", "level.json:24: error: secondFloor[5]: needs 12 tiles")]
    [TestCase("\"formatVersion\": 1", "\"formatVersion\": 2", "level.json:2: error: formatVersion")]
    [TestCase("\"rifles\":", "\"rifles\"", "level.json:35: error: ")]
    public void ABadLevelIsRefusedAtItsLine(string good, string bad, string message) =>
        AssertRefused(Run("shooter", "evaluate", Save("level.json", Gallery.Replace(good, bad, StringComparison.Ordinal))), message);

    [TestCase("evolve --floors 3 --out x", "number of floors")]
    [TestCase("evolve", "--out is missing")]
    [TestCase("evaluate x.json --floors 1", "--floors")]
    [TestCase("play", "evolve")]
    public void AMisuseIsExplained(string words, string message) => AssertRefused(Run(["shooter", .. words.Split(' ')]), message);
}
