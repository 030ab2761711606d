using Harness.Tests.Runs;
using LevelLab.Generators;
using LevelLab.Runs;
using Newtonsoft.Json.Linq;

namespace Harness.Tests.Cluster;

/// <summary>On the private Slurm of <c>tests/slurm.sh</c>, and never on a cluster that the machine may belong to.</summary>
[Platform(Exclude = "Win")]
internal sealed class SlurmTests : StoredRunTest
{
    // To a shell or to sbatch's file name patterns, each of these means something.
    private const string Folder = "it's 100%A $HOME";

    private static string Configuration
    {
        get
        {
            string path = Environment.GetEnvironmentVariable("METAGEN_SLURM_CONF");
            if (!File.Exists(path))
            {
                Assert.Ignore("Start a Slurm with 'tests/slurm.sh start DIR', and set METAGEN_SLURM_CONF to DIR/slurm.conf.");
            }

            return path;
        }
    }

    [Test]
    public void AnArrayMakesTheRunsARequeuedTaskResumesAndTheReportFollows()
    {
        string game = Save("co'in $s.txt", Coins);
        string first = $"{Folder}/runs/co'in $s/meta-1";
        var jobs = Succeed(
            "dotnet",
            [ChildProcess.Metagen, "compare", game, "--generators", "meta,random", "--repeats", "1", "--budget", "4s", "--final-tests", "1",
                .. Quick, "--out", Folder, "--json", "--slurm", "--", "--comment", "two words", "--time=7"]).Json;
        string array = (string)jobs["arrayJobs"].Single();
        string report = (string)jobs["reportJob"];
        string task = array + "_0";
        try
        {
            Assert.That((int)jobs["runs"], Is.EqualTo(2));
            AwaitLines(first, 1);
            Succeed("scontrol", "requeue", task);
            Assert.That(
                () => Succeed("squeue", "--noheader", "--format=%T", "--jobs", task).Out.Trim(), Is.EqualTo("PENDING").After(60_000, 100));
            string[] stored = Lines(first);
            Assert.That(SavedRun.Read(PathOf(first)).Finished, Is.False);
            Assert.That(Succeed("scontrol", "show", "job", task).Out, Does.Contain("Comment=two words").And.Contain("TimeLimit=00:07:00"));
            Assert.That(Succeed("scontrol", "show", "job", report).Out, Does.Contain($"Dependency=afterany:{array}"));

            Assert.That(() => Succeed("squeue", "--noheader", "--jobs", $"{array},{report}").Out, Is.Empty.After(180_000, 250));

            Assert.That(Read($"{Folder}/slurm/{task}.log"), Does.Contain("Searching").And.Contain("Resuming").And.Contain("is finished"));
            Assert.That(Lines(first).Take(stored.Length), Is.EqualTo(stored));
            Assert.That(
                JObject.Parse(Read($"{Folder}/results.json"))["generators"].Select(row => (int)row["runs"]), Is.EqualTo(new[] { 1, 1 }));
            Assert.That(Read($"{Folder}/slurm/report-{report}.log"), Does.Contain("meta vs random"));
            Assert.That(PathOf($"{Folder}/report.html"), Does.Exist);
        }
        finally
        {
            OnSlurm("scancel", report, array);
        }
    }

    [Test]
    public void ABuiltInAPythonAndAFolderGeneratorAreComparedAndNoRunIsQueuedTwice()
    {
        if (OutsideGenerator.OnPath("python3") is null)
        {
            Assert.Ignore("Put python3 on the PATH.");
        }

        File.Copy(Path.Combine(Outside.Repository, "samples", "python", "sprinkle.py"), PathOf("sprinkle.py"));
        Directory.CreateDirectory(PathOf("made"));
        Save("made/one.txt", Corridor);
        JToken Submit(string generators) =>
            Succeed("dotnet", [ChildProcess.Metagen, "compare", Game, "--generators", generators, "--repeats", "1", "--evaluations", "8",
            "--final-tests", "1", .. Quick, "--out", "out", "--json", "--slurm", "--array-size", "1", "--", "--hold", "--chdir=/"]).Json;
        const string Two = "designer,exec:python3 sprinkle.py";
        JToken first = Submit(Two);
        JToken again = Submit(Two);
        JToken grown = Submit(Two + ",levels:made");
        string[] jobs =
            [.. new[] { first, grown }.SelectMany(submitted => submitted["arrayJobs"].Append(submitted["reportJob"])).Values<string>()];
        try
        {
            Assert.That(new[] { first, again, grown }.Select(one => ((int)one["runs"], one["arrayJobs"].Count(), (int)one["queued"])),
                Is.EqualTo(new[] { (2, 2, 0), (0, 0, 2), (1, 1, 2) }));
            Assert.That((string)again["reportJob"], Is.EqualTo((string)first["reportJob"]));
            Assert.That(
                Succeed("scontrol", "show", "job", jobs[^1]).Out, Does.Contain("TimeLimit=01:00:00").And.Contain($"afterany:{jobs[0]}"));

            Succeed("scontrol", "release", string.Join(',', jobs));
            Assert.That(() => Succeed("squeue", "--noheader", "--jobs", string.Join(',', jobs)).Out, Is.Empty.After(180_000, 250));
            Assert.That(
                JObject.Parse(Read("out/results.json"))["generators"].Select(row => (int)row["solvableRuns"]),
                Is.EqualTo(new[] { 1, 1, 1 }));
        }
        finally
        {
            OnSlurm("scancel", jobs);
        }
    }

    [Test]
    public void SbatchsRefusalIsPassedOn() =>
        AssertRefused(
            OnSlurm("dotnet", ChildProcess.Metagen, "compare", Game, "--out", "out", "--slurm", "--", "--partition=nowhere"),
            "invalid partition specified: nowhere");

    [Test]
    public void WithoutSbatchThereIsOneMessage()
    {
        using var compare = new ChildProcess(Scratch, "sh", "-c", "dotnet=$(command -v dotnet); PATH=$PWD exec \"$dotnet\" \"$@\"", "sh",
            ChildProcess.Metagen, "compare", Game, "--out", "out", "--slurm");

        AssertRefused(compare.Finish(), "needs Slurm's sbatch on the PATH");
    }

    private Reply OnSlurm(string program, params string[] arguments)
    {
        using var process = new ChildProcess(Scratch, "env", [$"SLURM_CONF={Configuration}", program, .. arguments]);
        return process.Finish();
    }

    private Reply Succeed(string program, params string[] arguments)
    {
        var reply = OnSlurm(program, arguments);
        Assert.That(reply.Status, Is.Zero, reply.Error);
        return reply;
    }
}
