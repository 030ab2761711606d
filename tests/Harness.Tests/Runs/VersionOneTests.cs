using LevelLab.Runs;
using VgdlEngine.Agents;

namespace Harness.Tests.Runs;

/// <summary>
/// <c>Version1/</c> is a run folder as release 0.1.0 wrote it. Users have such folders, so never edit it to make a test pass.
/// </summary>
internal sealed class VersionOneTests : StoredRunTest
{
    [SetUp]
    public void CopyFixture()
    {
        Directory.CreateDirectory(PathOf("run"));
        foreach (string file in Directory.GetFiles(Path.Combine(Outside.Repository, "tests", "Harness.Tests", "Runs", "Version1")))
        {
            File.Copy(file, PathOf($"run/{Path.GetFileName(file)}"));
        }
    }

    [Test]
    public void IsRead()
    {
        var run = SavedRun.Read(PathOf("run"));

        Assert.That(
            (run.Game.Name, run.Settings.Generator, run.Settings.Seed, run.Settings.PlayTest.AgentSteps, run.Finished),
            Is.EqualTo(("coins", "meta", 3, 50, true)));
        Assert.That(run.Evaluations().Select(evaluation => evaluation.Index), Is.EqualTo(new[] { 0, 1, 2, 3 }));
        Assert.That(run.Levels()[0].Level.ToString(), Is.EqualTo(Read("run/level.txt")));
        Assert.That(ActionLog.From(run.Levels()[0].Solution).ToString(), Is.EqualTo(Read("run/solution.txt")));
        AssertSolutionWins("run");
    }

    [Test]
    public void IsResumed()
    {
        Edit("run/run.json", run => (run["result"], run["settings"]["evaluations"], run["addedByALaterRelease"]) = (null, 6, true));
        string[] stored = Lines("run");
        Assert.That(SavedRun.Read(PathOf("run")).Levels()[0].Solution, Is.Not.Null);

        var reply = Run("generate", "--out", PathOf("run"), "--resume");

        Assert.That(reply.Status, Is.Zero, reply.Error);
        Assert.That(Lines("run").Take(4), Is.EqualTo(stored));
        AssertEachIndexOnce("run", 6);
        AssertSolutionWins("run");
    }

    [Test]
    public void IsResumedWithTheWeakAgentAndThePopulationThatItBeganWith()
    {
        Edit("run/run.json", run => (run["result"], run["settings"]["meta"]["populationSize"]) = (null, 40));

        Assert.That(Run("generate", "--out", PathOf("run"), "--resume").Status, Is.Zero);

        var settings = SavedRun.Read(PathOf("run")).Settings;
        Assert.That((settings.PlayTest.WeakAgent, settings.PlayTest.Plays), Is.EqualTo(("greedy", 1)));
        Assert.That((settings.Meta.PopulationSize, settings.Meta.FirstPopulation), Is.EqualTo((40, 40)));
        AssertRefused(Run("generate", "--out", PathOf("run"), "--resume", "--weak-agent", "onestep"), "--weak-agent greedy, not onestep");
    }

    [TestCase("\"formatVersion\": 1", "\"formatVersion\": 2", "this is format version 2")]
    [TestCase("\"seed\": 3", "\"seed\": three", "run.json:13: the file is damaged")]
    [TestCase("\"settings\"", "\"setings\"", "'settings' not found")]
    [TestCase("\"threads\": 1", "\"threads\": 0", "threads")]
    public void ARunFileThatCannotBeUsedGetsOneMessage(string original, string changed, string cause)
    {
        Save("run/run.json", Read("run/run.json").Replace(original, changed));

        AssertRefused(Run("generate", "--out", PathOf("run"), "--resume"), cause);
    }
}
