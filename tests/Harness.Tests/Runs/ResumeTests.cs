using LevelLab.Runs;
using Newtonsoft.Json.Linq;

namespace Harness.Tests.Runs;

internal sealed class ResumeTests : StoredRunTest
{
    private const string Log = "run/evaluations.jsonl";

    private Dictionary<string, byte[]> _finishedRun;

    [TestCase("meta", 1)]
    [TestCase("genetic", 2)]
    public void ARunKilledAtRandomMomentsLosesNothingAndEndsAsAnUnbrokenOne(string generator, int seed)
    {
        const int Evaluations = 160;
        string[] command =
        [
            "generate", Game, "--generator", generator, "--evaluations", $"{Evaluations}", "--threads", "1", .. Quick, "--resume", "--out",
        ];
        var random = new Random(seed);
        string[] stored = [];

        for (int kill = 0; kill < 4; kill++)
        {
            using var search = new ChildProcess(Scratch, "dotnet", [ChildProcess.Metagen, .. command, "run"]);

            // The first kill falls while the folder is made, and the last about when the result is written.
            Assert.That(() => Directory.Exists(PathOf("run")), Is.True.After(60_000, 5));
            AwaitLines("run", kill switch { 0 => 0, 3 => Evaluations, _ => Math.Min(Evaluations, stored.Length + random.Next(1, 50)) });
            Thread.Sleep(random.Next(40));
            search.Kill();

            Assert.That(Lines("run").Take(stored.Length), Is.EqualTo(stored));
            stored = Lines("run");
            if (File.Exists(PathOf("run/solution.txt")))
            {
                AssertSolutionWins("run");
            }
        }

        var reply = Run([.. command, PathOf("run")]);
        Run([.. command, PathOf("unbroken")]);

        Assert.That(reply.Status, Is.Zero, reply.Error);
        Assert.That(Lines("run"), Is.EqualTo(stored));
        AssertEachIndexOnce("run", Evaluations);
        Assert.That(
            Read("run/level.txt") + Read("run/solution.txt"), Is.EqualTo(Read("unbroken/level.txt") + Read("unbroken/solution.txt")));
        Assert.That(
            Directory.GetFiles(PathOf("run")).Select(Path.GetFileName),
            Is.EquivalentTo(Directory.GetFiles(PathOf("unbroken")).Select(Path.GetFileName)));
    }

    [Test]
    public void ARunningSearchKeepsItsBestLevelCurrentAndItsFolderToItself()
    {
        using var search = new ChildProcess(
            Scratch,
            "dotnet",
            [ChildProcess.Metagen, "generate", Game, "--generator", "meta", "--budget", "1h", "--threads", "1", .. Quick, "--out", "run"]);
        Assert.That(() => File.Exists(PathOf("run/solution.txt")), Is.True.After(60_000, 20));

        AssertRefused(Resume(), "in use by another metagen process");
        AssertRefused(Run("generate", Game, "--out", PathOf("run")), "in use by another metagen process");
        AwaitLines("run", Lines("run").Length + 1);
        search.Kill();

        Assert.That(
            Lines("run").Select(line => string.Concat(JObject.Parse(line)["rows"].Select(row => row + "\n"))),
            Does.Contain(Read("run/level.txt")));
    }

    [TestCase("{\"index\":5,\"time\":0.1,\"orig")]
    [TestCase("{\"index\":5,\"time\":0.1,\"orig\n")]
    [TestCase("\0\0\0\0")]
    [TestCase("")]
    public void ATornLastLineIsDropped(string tail)
    {
        string[] kept = Stopped(after: 5);
        File.AppendAllText(PathOf(Log), tail);

        Assert.That(Resume().Status, Is.Zero);
        Assert.That(Lines("run").Take(5), Is.EqualTo(kept));
        AssertEachIndexOnce("run", 12);
    }

    [Test]
    public void ALastLineThatLacksOnlyItsLineFeedIsKept()
    {
        string[] kept = Stopped(after: 5);
        Save(Log, Read(Log).TrimEnd());

        Resume();

        Assert.That(Lines("run").Take(5), Is.EqualTo(kept));
        AssertEachIndexOnce("run", 12);
    }

    [Test]
    public void PlayTestsThatAStopCutOffAreMadeUp()
    {
        string[] lines = Stopped(after: 8);
        Save(Log, string.Concat(lines.Where((_, index) => index is not (3 or 6)).Select(line => line + "\n")));

        Assert.That((int)Resume().Json["evaluations"], Is.EqualTo(12));
        AssertEachIndexOnce("run", 12);
    }

    [TestCase("{\"index\":")]
    [TestCase("{}")]
    [TestCase("null")]
    [TestCase("""{"origin":"a","rows":[null],"factors":{}}""")]
    [TestCase("""{"origin":"a","rows":[],"factors":{}}""")]
    [TestCase("""{"origin":"a","rows":["A"],"factors":{"win":NaN}}""")]
    [TestCase("""{"origin":"a","rows":["A"],"factors":{},"time":1e300}""")]
    [TestCase("""{"origin":"a","rows":["A"],"factors":{},"solution":{"actions":"?"}}""")]
    public void DamageBeforeTheLastLineIsReportedAndLeftAlone(string line)
    {
        string[] lines = Stopped(after: 5);
        lines[2] = line;
        File.WriteAllLines(PathOf(Log), lines);
        var before = Snapshot("run");

        var reply = Resume();

        Assert.That((reply.Status, reply.Out), Is.EqualTo((2, "")));
        Assert.That(reply.Error, Does.Contain("evaluations.jsonl:3: the file is damaged"));
        Assert.That(Snapshot("run"), Is.EqualTo(before));
    }

    [Test]
    public void ATimedRunGetsOnlyTheRestOfItsBudget()
    {
        var last = JObject.Parse(Stopped(after: 1)[0]);
        last["time"] = 3599.7;
        Save(Log, last.ToString(Newtonsoft.Json.Formatting.None) + "\n");
        Edit("run/run.json", run => (run["settings"]["budgetSeconds"], run["settings"]["evaluations"]) = (3600, null));

        AssertRefused(Resume("--threads", "63"), "--threads 1, not 63");
        var reply = Resume("--budget", "1h");

        Assert.That((double)reply.Json["seconds"], Is.InRange(3599.7, 3660));
        Assert.That(SavedRun.Read(PathOf("run")).Finished);
    }

    [TestCase("--seed 2", "--seed 1, not 2")]
    [TestCase("--seed=2", "--seed 1, not 2")]
    [TestCase("--generator random", "--generator meta, not random")]
    [TestCase("--evaluations 13", "--evaluations 12, not 13")]
    [TestCase("--budget 5s", "without --budget")]
    [TestCase("--weights 1,1,1,1,1,1,1", "--weights 3,2,2,1,1,1,1, not 1,1,1,1,1,1,1")]
    [TestCase("--danger-rollouts 4", "--danger-rollouts 0, not 4")]
    [TestCase("snowman", "the game coins, not snowman")]
    public void AnotherGameOrOtherSettingsAreRefused(string words, string cause)
    {
        Stopped(after: 5);
        var before = Snapshot("run");

        AssertRefused(Resume(words.Split(' ')), cause);
        Assert.That(Snapshot("run"), Is.EqualTo(before));
    }

    [Test]
    public void AnEditedGameIsRefusedButOtherLineEndsAreNot()
    {
        Stopped(after: 5);

        AssertRefused(Resume(Save("coins.txt", Coins.Replace("=2", "=3"))), "another text of the game coins");
        Assert.That(Resume(Save("coins.txt", Coins.ReplaceLineEndings("\r\n")), "--threads", "2").Status, Is.Zero);
    }

    [Test]
    public void EveryStoredSettingIsCompared()
    {
        Stopped(after: 1);
        var stored = JObject.Parse(Read("run/run.json"))["settings"];
        stored["budgetSeconds"] = 1;
        var settings = StoredJson.Parse<StoredSettings>(stored.ToString());

        Assert.That(StoredSettings.From(settings.ToSettings()), Is.EqualTo(settings));
        foreach (var value in stored.SelectTokens("$..*").OfType<JValue>().ToList())
        {
            object original = value.Value;
            value.Value = value.Type == JTokenType.String ? "other" : 77;
            var changed = StoredJson.Parse<StoredSettings>(stored.ToString());
            value.Value = original;
            Assert.That(
                () => ResumeCheck.RequireSettings("run", settings, changed, _ => true),
                Throws.TypeOf<LevelLab.UsageException>(),
                value.Path);
        }
    }

    [Test]
    public void AFinishedRunIsLeftAsItIs()
    {
        var first = Generate();
        var before = Snapshot("run");

        var again = Resume();

        Assert.That((again.Status, again.Out), Is.EqualTo((0, first.Out)));
        Assert.That(again.Error, Does.Contain("already finished"));
        Assert.That(Snapshot("run"), Is.EqualTo(before));
    }

    [Test]
    public void ARunStoppedWithCtrlCCarriesOn()
    {
        Run(
            terminal => terminal with { Stop = new CancellationToken(true) },
            ["generate", Game, "--size", "7x7", "--evaluations", "12", .. Quick, "--out", PathOf("run")]);

        Assert.That(Resume().Status, Is.Zero);
        AssertEachIndexOnce("run", 12);
        AssertSolutionWins("run");
    }

    [Test]
    public void TheReportOfAResumedRunCoversAllOfIt()
    {
        Stopped(after: 5);
        Resume();
        var written = Snapshot("run/report");

        Run("report", PathOf("run"));

        Assert.That(written.Keys, Is.EquivalentTo(Snapshot("run/report").Keys));
        Assert.That(
            Snapshot("run/report").Where(file => file.Key.Contains("histogram") && file.Key.EndsWith(".csv", StringComparison.Ordinal)),
            Is.Not.Empty.And.SubsetOf(written));
    }

    [Test]
    public void ResumeNeedsAFolder() => AssertRefused(Run("generate", Game, "--resume"), "--resume needs the run's folder");

    /// <summary>A limit on file size stands in for the disk: the write that crosses it is cut short and fails, as on a full one.</summary>
    [Test]
    [Platform(Exclude = "Win")]
    public void AFullDiskEndsTheRunWithOneMessageAndDamagesNothing()
    {
        // The runtime's double mapping of code counts as a file, and would not fit.
        using var search =
            new ChildProcess(Scratch, "sh", ["-c", "trap '' XFSZ; ulimit -f 32; DOTNET_EnableWriteXorExecute=0 exec \"$@\"", "sh",
                "dotnet", ChildProcess.Metagen, "generate", Game, "--generator", "meta", "--evaluations", "120", .. Quick, "--out", "run"]);
        var reply = search.Finish();
        string[] stored = Lines("run");

        Assert.That(reply.Status, Is.EqualTo(2), reply.Error);
        Assert.That(
            reply.Error, Does.Contain("cannot write 'run/evaluations.jsonl'").And.Contain("can be resumed").And.Not.Contain("Exception"));
        Assert.That(Read(Log), Does.EndWith("}\n"));
        Assert.That(Resume().Status, Is.Zero);
        Assert.That(Lines("run").Take(stored.Length), Is.EqualTo(stored));
        AssertEachIndexOnce("run", 120);
    }

    private Reply Generate() =>
        Run(["generate", Game, "--generator", "meta", "--evaluations", "12", "--threads", "1", .. Quick, "--out", PathOf("run"), "--json"]);

    /// <summary>Every test would make the same run, so it is made once and then copied.</summary>
    private void RestoreFinishedRun()
    {
        if (_finishedRun is null)
        {
            Generate();
            _finishedRun = Directory.GetFiles(PathOf("run"), "*", SearchOption.AllDirectories)
                .ToDictionary(file => Path.GetRelativePath(Scratch, file), File.ReadAllBytes);
        }

        foreach ((string name, byte[] content) in _finishedRun)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
            File.WriteAllBytes(PathOf(name), content);
        }
    }

    private Reply Resume(params string[] words) => Run(["generate", .. words, "--out", PathOf("run"), "--resume", "--json"]);

    /// <summary>Leaves a run of 12 evaluations as a kill would have, and returns its log.</summary>
    private string[] Stopped(int after)
    {
        RestoreFinishedRun();
        Edit("run/run.json", run => run["result"] = null);
        Save(Log, string.Concat(Lines("run").Take(after).Select(line => line + "\n")));
        return Lines("run");
    }
}
