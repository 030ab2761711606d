using LevelLab.Runs;
using Newtonsoft.Json.Linq;

namespace Harness.Tests.Runs;

/// <summary>
/// <c>Designer020/</c> is a run of the designer as release 0.2.0 wrote it. Users have such folders, so never edit it to make a test pass.
/// </summary>
internal sealed class DesignerOfReleaseTwoTests : StoredRunTest
{
    private const int Stored = 8;

    [SetUp]
    public void CopyFixture()
    {
        Directory.CreateDirectory(PathOf("run"));
        foreach (string file in Directory.GetFiles(Path.Combine(Outside.Repository, "tests", "Harness.Tests", "Runs", "Designer020")))
        {
            File.Copy(file, PathOf($"run/{Path.GetFileName(file)}"));
        }
    }

    [Test]
    public void IsReadAndReported()
    {
        var run = SavedRun.Read(PathOf("run"));

        Assert.That((run.Settings.Generator, run.Evaluations().Count()), Is.EqualTo(("designer", Stored)));
        Assert.That(run.Levels()[0].Level.ToString(), Is.EqualTo(Read("run/level.txt")));
        Assert.That(Run("report", PathOf("run")).Status, Is.Zero);
    }

    [TestCase(Stored)]
    [TestCase(Stored + 12)]
    public void IsResumedWithItsEvaluations(int evaluations)
    {
        Edit("run/run.json", run => (run["result"], run["settings"]["evaluations"]) = (null, evaluations));
        string[] stored = Lines("run");

        var reply = Run("generate", "--out", PathOf("run"), "--resume");

        Assert.That(reply.Status, Is.Zero, reply.Error);
        Assert.That(Lines("run").Take(Stored), Is.EqualTo(stored));
        AssertEachIndexOnce("run", evaluations);
        AssertSolutionWins("run");
        Assert.That(
            Lines("run").Select(line => string.Concat(JObject.Parse(line)["rows"].Select(row => $"{row}\n"))),
            Does.Contain(Read("run/level.txt")));
    }
}
