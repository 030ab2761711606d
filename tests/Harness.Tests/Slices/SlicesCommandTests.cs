using System.Text;
using Newtonsoft.Json.Linq;

namespace Harness.Tests.Slices;

internal sealed class SlicesCommandTests : CommandTest
{
    private const string Small = "----------\n----E--E--\nXX--XXXXXX\n";
    private static readonly string Corpus = Path.Combine(Outside.Repository, "examples", "platformer");

    [TestCase("ngram --n 2 --length 40")]
    [TestCase("ngram --n=3 --length 40")]
    [TestCase("patterns --constructive --length 40")]
    [TestCase("patterns --fitness macro --length 40 --generations 40")]
    public void EachGeneratorWritesPlayableLevelsWithPicturesAndRepeatsOnASeed(string words)
    {
        Reply Make(string folder) =>
            Run(["slices", .. words.Split(' '), Corpus, "--count", "3", "--seed", "1", "--out", PathOf(folder), "--json"]);
        Reply reply = Make("a");
        Make("b");

        Assert.That(reply.Status, Is.Zero, reply.Error);
        Assert.That(Directory.GetFiles(PathOf("a")).Select(Path.GetFileName),
            Is.EquivalentTo(
                new[] { "legend.json", "level-1.txt", "level-2.txt", "level-3.txt", "level-1.png", "level-2.png", "level-3.png" }));
        Assert.That(
            reply.Json["levels"].Select(file => File.ReadAllText((string)file)),
            Is.Unique.And.EqualTo(Directory.GetFiles(PathOf("b"), "*.txt").Order().Select(File.ReadAllText)));
        Assert.That(
            Run("slices", "patterns", PathOf("a"), "--json").Json.Select(level => ((int)level["length"], (bool)level["playable"])),
            Has.All.EqualTo((40, true)));
        AssertRefused(Make("a"), "already holds level-1");
    }

    [Test]
    public void TheAnalyserListsSlicesAndPatterns()
    {
        JToken level = Run("slices", "patterns", Save("small.txt", Small), "--json").Json[0];
        Assert.That(level["slices"].Select(slice => $"{slice["tiles"]} {slice["count"]}"), Is.EqualTo(new[] { "--X 6", "--- 2", "-EX 2" }));
        Assert.That(
            level["patterns"].Select(match => $"{match["pattern"]} {match["start"]}"), Is.EqualTo(new[] { "gap 2", "enemy 4", "enemy 7" }));
    }

    [Test]
    public void MetricsCompareFoldersAndKeepTheirNamesText()
    {
        string odd = Directory.CreateDirectory(PathOf("<b>&")).FullName;
        File.WriteAllText(Path.Combine(odd, "=1+1.txt"), Small);
        Reply reply = Run("slices", "metrics", Corpus, odd, "--out", PathOf("page"), "--json");

        Assert.That(
            reply.Json.Select(set => ((int)set["levels"], set["compressionDistance"].Type)),
            Is.EqualTo(new[] { (3, JTokenType.Float), (1, JTokenType.Null) }));
        Assert.That((double)reply.Json[1]["leniencyCount"], Is.EqualTo(30));
        Assert.That(File.ReadAllText(PathOf("page/report.html")), Does.Contain("Expressive range").And.Not.Contain("<b>&"));
        Assert.That(File.ReadAllText(PathOf("page/report/levels.csv")), Does.Contain("'=1+1.txt"));
    }

    [Test]
    public void AFileAsEditorsSaveItReadsTheSame()
    {
        string Read(string text, Encoding encoding)
        {
            File.WriteAllText(PathOf("level.txt"), text, encoding);
            return Run("slices", "patterns", PathOf("level.txt"), "--json").Out;
        }

        Assert.That(
            Read("\n" + Small.Replace("\n", " \r\n") + "\r\n", Encoding.Unicode), Is.EqualTo(Read(Small, Encoding.ASCII)).And.Not.Empty);
    }

    [TestCase("----\n--Z-\nXXXX\n", "level.txt:2: error: 'Z' in column 3 is not in the built-in legend")]
    [TestCase("----\n---\nXXXX\n", "level.txt:2: error: this row has 3 tiles, and most have 4")]
    [TestCase("\n\n", "level.txt:1: error: the level is empty")]
    [TestCase("----\n----\n", "no safe ground")]
    public void ABadLevelGetsItsLineAndCause(string text, string cause) =>
        AssertRefused(Run("slices", "ngram", Save("level.txt", text), "--out", PathOf("out")), cause);

    [TestCase("{\"tiles\": {\n\"ab\": []}}", "legend.json:2: error: \"ab\" is not one character")]
    [TestCase("{\"tiles\": {\n\n\"a\": 3}}", "legend.json:3: error: \"a\" needs a list of words")]
    [TestCase("{\"tiles\": {\"-\": [\"empty\"]}}", "no plain solid tile")]
    [TestCase("[1", "not valid JSON")]
    public void SoDoesABadLegend(string text, string cause)
    {
        Save("legend.json", text);
        AssertRefused(Run("slices", "patterns", Save("level.txt", Small)), cause);
    }

    [Test]
    public void ALegendMayHaveCommentsAndStrayMarksAroundItsWords()
    {
        string level = Save("level.txt", Small);
        string plain = Run("slices", "patterns", level, "--json").Out;
        Save("legend.json", "// mine\n{\"tiles\": {\"-\": [\"empty\"], \"X\": [\"solid\u00a0ground\"], /* moves */ \"E\": [\"Enemy.\"]}}");
        Assert.That(Run("slices", "patterns", level, "--json").Out, Is.EqualTo(plain).And.Contain("enemy"));
    }

    [TestCase("ngram", "--out is missing")]
    [TestCase("ngram --n 0 --out x", "n must be from 1 to 16")]
    [TestCase("ngram --n two --out x", "--n needs a whole number")]
    [TestCase("ngram --fitness count --out x", "--fitness does not go with 'ngram'")]
    [TestCase("ngram --count 0 --out x", "--count must be from 1")]
    [TestCase("patterns --fitness best --out x", "choose from unique, count, weighted, macro")]
    [TestCase("patterns --length 3 --out x", "length must be from 10")]
    public void BadUsageGetsOneMessage(string words, string cause) => AssertRefused(Run(["slices", .. words.Split(' '), Corpus]), cause);

    [Test]
    public void ExamplesAreStoredWithARunAndComparedOnResuming()
    {
        string saved = Save("saved.txt", "LevelMapping\n  # > wall\n  1 > avatar\n  2 > coin\nLevelDescription\n######\n#1 22#\n######\n");
        Reply Generate(string example, params string[] more) =>
            Run(["generate", Save("coins.txt", Coins), "--like", example, "--evaluations", "15", "--retests", "0", "--out", PathOf("run"),
                .. more]);

        Assert.That(Generate(saved).Status, Is.Zero);
        Assert.That(
            JToken.Parse(File.ReadAllText(PathOf("run/run.json")))["settings"]["design"]["examples"][0].Values<string>(),
            Is.EqualTo(new[] { "wwwwww", "wA ccw", "wwwwww" }));
        Assert.That(Generate(saved, "--resume").Status, Is.Zero);
        AssertRefused(Generate(Save("other.txt", Corridor), "--resume"), "other example levels");
        AssertRefused(Generate(saved, "--size", "9x9"), "take their size from them");
    }
}
