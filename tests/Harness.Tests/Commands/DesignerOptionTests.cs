using Newtonsoft.Json.Linq;

namespace Harness.Tests.Commands;

internal sealed class DesignerOptionTests : CommandTest
{
    [Test]
    public void TheDesignerIsTheDefaultAndItsSettingsAreStored()
    {
        var reply = Generate("--size", "13X9", "--difficulty", "Hard", "--taste", "0.5");

        Assert.That(reply.Status, Is.Zero, reply.Error);
        Assert.That(reply.Out, Does.Contain("taste").And.Contain("difficulty"));
        Assert.That(File.ReadAllLines(PathOf("run/level.txt")).Select(row => row.Length), Is.EqualTo(Enumerable.Repeat(13, 9)));
        Assert.That((string)Stored["settings"]["generator"], Is.EqualTo("designer"));
        Assert.That(JToken.DeepEquals(
            Stored["settings"]["design"], JToken.Parse("""{"difficulty": "hard", "width": 13, "height": 9, "taste": 0.5}""")));
    }

    [Test]
    public void NumberedLevelsRiseInDifficulty()
    {
        Generate("--count", "3");

        double DifficultyOf(int number) => (double)Stored["result"]["levels"]
            .Single(level => level["rows"].Values<string>()
                .SequenceEqual(File.ReadAllLines(PathOf($"run/levels/coins_lvl{number}.txt"))))["review"]["difficulty"];
        Assert.That(Enumerable.Range(0, 3).Select(DifficultyOf), Is.Ordered);
    }

    [TestCase("--size", "13", "--size needs a width and a height")]
    [TestCase("--size", "13x-9", "--size needs a width and a height")]
    [TestCase("--size", "99999999999x9", "--size needs a width and a height")]
    [TestCase("--size", "3x9", "width must be from 5 to 64")]
    [TestCase("--difficulty", "brutal", "choose from easy, medium, hard")]
    public void ABadValueGetsOneMessage(string option, string value, string cause) => AssertRefused(Generate(option, value), cause);

    [Test]
    public void AnotherGeneratorRefusesThem() =>
        AssertRefused(Generate("--generator", "meta", "--size", "9x9"), "--size works only with the generator designer");

    [Test]
    public void ARunIsNotCarriedOnAtAnotherDifficulty()
    {
        Generate("--difficulty", "easy", "--size", "7x7");
        AssertRefused(Generate("--difficulty", "hard", "--resume"), "with --difficulty easy, not hard");
    }

    private JToken Stored => JToken.Parse(File.ReadAllText(PathOf("run/run.json")));

    private Reply Generate(params string[] more) =>
        Run(["generate", Save("coins.txt", Coins), "--evaluations", "20", "--agent-steps", "50", "--retests", "1", "--seed", "1", "--out",
            PathOf("run"), .. more]);
}
