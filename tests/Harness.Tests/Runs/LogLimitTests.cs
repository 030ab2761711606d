using LevelLab.Runs;
using MetaGenerator.Search;
using Newtonsoft.Json.Linq;
using VgdlEngine.Language;

namespace Harness.Tests.Runs;

internal sealed class LogLimitTests : StoredRunTest
{
    [Test]
    public void ALimitedLogStaysSmallCountsAllAndChangesNoResult()
    {
        Generate("whole");
        Generate("limited", "--log-limit", "60kB");

        Assert.That(new FileInfo(PathOf("whole/evaluations.jsonl")).Length, Is.GreaterThan(120_000));
        Assert.That(new FileInfo(PathOf("limited/evaluations.jsonl")).Length, Is.LessThan(60_000));
        Assert.That(Read("limited/level.txt"), Is.EqualTo(Read("whole/level.txt")));
        Assert.That(Run("report", PathOf("limited")).Status, Is.Zero);
        Assert.That(Read("limited/report/summary.csv").Split(',')[^4..^2], Is.EqualTo(Read("whole/report/summary.csv").Split(',')[^4..^2]));
    }

    [Test]
    public void ALimitedLogResumesWithoutTryingAnyLevelAgain()
    {
        Generate("run", "--log-limit", "60kB");
        string[] kept = [.. Lines("run").TakeWhile(line => (int)JObject.Parse(line)["index"] < 360)];
        Assert.That(JObject.Parse(kept[^1])["omitted"], Is.Not.Null);
        File.WriteAllLines(PathOf("run/evaluations.jsonl"), kept);
        Edit("run/run.json", run => run["result"] = null);

        Reply reply = Run("generate", "--out", PathOf("run"), "--resume", "--json");

        Assert.That((reply.Status, (int)reply.Json["evaluations"]), Is.EqualTo((0, 600)));
        Assert.That(Lines("run").Take(kept.Length), Is.EqualTo(kept));
        Assert.That(Lines("run").Sum(line => 1 + ((int?)JObject.Parse(line)["omitted"] ?? 0)), Is.EqualTo(600));
        Assert.That(new FileInfo(PathOf("run/evaluations.jsonl")).Length, Is.LessThan(60_000));
        AssertSolutionWins("run");
    }

    [TestCase(1, false)]
    [TestCase(10_000, true)]
    public void ALogThatHeadsPastAGigabyteGetsOneWarning(int hours, bool warns)
    {
        // A line of some 250 bytes in 3 s comes to 0.3 MB in an hour.
        var settings = new SearchSettings { Budget = TimeSpan.FromHours(hours) };
        using var folder =
            RunFolder.Create(PathOf("run"), StoredRun.Begin(VgdlEngine.Rules.Game.Read(Game), settings, DateTimeOffset.UnixEpoch));
        using var messages = new StringWriter();
        var recorder = new RunRecorder(folder, settings, logLimit: null, tally: null, messages);
        recorder.Append(new Evaluation { Level = new Level(["Ac"]) });
        recorder.Note(new SearchProgress { Elapsed = TimeSpan.FromSeconds(3) });
        recorder.Note(new SearchProgress { Elapsed = TimeSpan.FromSeconds(3) });
        Assert.That(messages.ToString().Split("--log-limit"), Has.Length.EqualTo(warns ? 2 : 1));
    }

    [TestCase("1")]
    [TestCase("much")]
    public void ASizeNeedsAUnit(string size) =>
        AssertRefused(Generate("run", "--log-limit", size), "--log-limit needs a size such as 500MB");

    private Reply Generate(string run, params string[] more) =>
        Run(["generate", Game, "--generator", "meta", "--evaluations", "600", .. Quick, "--out", PathOf(run), .. more]);
}
