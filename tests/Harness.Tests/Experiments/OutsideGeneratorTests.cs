using System.Runtime.Versioning;
using System.Text;
using Harness.Tests.Runs;
using Newtonsoft.Json.Linq;

namespace Harness.Tests.Experiments;

[Platform(Exclude = "Win")]
[UnsupportedOSPlatform("windows")]
internal sealed class OutsideGeneratorTests : StoredRunTest
{
    private const string Answer = @"printf 'wwwwww\r\nwpAccw\r\nwwwwww\r\n\r\n'";

    [Test]
    public void AProgramIsStartedOnceForEachThreadWithTheGamesPathAndNoShell()
    {
        string program =
            Script("my $HOME; gen",
                $"echo \"$1 $METAGEN_SIZE\" >> '{PathOf("starts")}'; while read seed; "
                + $"do echo $seed >> '{PathOf("seeds")}'; {Answer}; echo; done");
        Reply reply = Generate(program, "--threads", "2", "--size", "6x5");

        Assert.That(reply.Status, Is.Zero, reply.Error);
        Assert.That(Read("run/level.txt"), Is.EqualTo(Corridor));
        Assert.That(File.ReadAllLines(PathOf("starts")), Has.Length.InRange(1, 2).And.All.EqualTo($"{Game} 6x5"));
        Assert.That(
            File.ReadAllLines(PathOf("seeds")).Select(int.Parse).ToList(), Has.Count.EqualTo(8).And.Unique.And.All.GreaterThanOrEqualTo(0));
    }

    [TestCase("printf 'wcw\\n\\n'", "it wrote a bad level")]
    [TestCase("echo", "it wrote a bad level, at line 1: the level is empty")]
    [TestCase("echo 'out of ideas' >&2; exit 7", "it ended with status 7, after saying: out of ideas")]
    [TestCase("sleep 600", "it gave no answer in 1 s")]
    [TestCase("yes www", "it wrote over 1024 rows")]
    public void OneFailureCostsOneLevelAndSaysWhy(string failure, string cause)
    {
        string program =
            Script("gen",
                $"while read seed; do echo >> '{PathOf("asked")}'; if [ $(wc -l < '{PathOf("asked")}') = 3 ]; "
                + $"then {failure}; else {Answer}; fi; done");
        Reply reply = Generate(program, "--threads", "1", "--level-timeout", "1s");

        Assert.That(reply.Status, Is.Zero, reply.Error);
        Assert.That(reply.Error, Does.Contain(cause));
        Assert.That(Lines("run")
            .Select(line => ((string)JObject.Parse(line)["fault"])?.Contains(cause) == true),
                Is.EqualTo(Enumerable.Range(0, 8).Select(index => index == 2)));
    }

    [TestCase("wait", "--evaluations", "8", 2, "gives no levels: it gave no answer in 1 s")]
    [TestCase("exit 3", "--evaluations", "8", 2, "gives no levels: it ended with status 3")]
    [TestCase("wait", "--budget", "0.5s", 3, "gave no answer within the budget")]
    [Platform("Linux")]
    public void AProgramThatNeverAnswersCostsTheRunAndLeavesNoProcess(string ending, string option, string amount, int status, string cause)
    {
        string program = Script("gen", $"sleep 600 & echo $! $$ >> '{PathOf("processes")}'; {ending}");
        Reply reply = Run(["generate", Game, "--generator", "exec:" + program, option, amount, "--level-timeout", "1s", .. Quick, "--out",
            PathOf("run")]);

        Assert.That(reply.Status, Is.EqualTo(status), reply.Error);
        Assert.That(reply.Error, Does.Contain(cause));
        Assert.That(
            () => Read("processes").Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries).Where(IsRunning).ToList(),
            Is.Empty.After(10_000, 50));
    }

    [Test]
    public void WhatIsMissingIsRefusedBeforeAnyFolderIsMade()
    {
        Directory.CreateDirectory(PathOf("others"));
        Save("others/snowman_lvl0.txt", Corridor);
        foreach ((string generator, string cause) in new[]
        {
            ("exec:no-such-program", "there is no program 'no-such-program'"),
            ("exec:" + Save("plain.py", ""), "is not executable"),
            ("exec:", "needs a program after it"),
            ("levels:" + PathOf("nowhere"), "there is no such folder"),
            ("levels:" + PathOf("others"), "has no level of coins"),
        })
        {
            AssertRefused(Run("generate", Game, "--generator", generator, "--out", PathOf("out")), cause);
            AssertRefused(Run("compare", Game, "--generators", generator, "--out", PathOf("out")), cause);
        }

        Assert.That(PathOf("out"), Does.Not.Exist);
    }

    [Test]
    public void AFoldersLevelsAreEachTriedBeforeAnyComesAgain()
    {
        Directory.CreateDirectory(PathOf("made"));
        File.WriteAllText(PathOf("made/a.txt"), Corridor.ReplaceLineEndings("\r\n"), Encoding.Unicode);
        Save("made/b.TXT", "wA cw\n");
        Save("made/no avatar.txt", "wcw\n");
        Save("made/empty.txt", "");
        Save("made/a.solution.txt", "1 1 4 1\n");
        Reply reply =
            Run(["generate", Game, "--generator", "levels:" + PathOf("made"), "--evaluations", "3", .. Quick, "--out", PathOf("run")]);

        Assert.That(Lines("run").Select(JObject.Parse)
            .Select(line => $"{line["origin"]} {line["solvable"]}"),
                Is.EquivalentTo(new[] { "a.txt True", "b.TXT True", "no avatar.txt False" }));
        Assert.That(reply.Error, Does.Contain("empty.txt:1: error: the level is empty").And.Contain("no avatar.txt:1"));
    }

    [Test]
    public void InAnExperimentABrokenProgramCostsItsRunAndAFinishedOneMayBeGone()
    {
        string good = Script("good", $"test -f \"$1\" || exit; while read seed; do {Answer}; done");
        string bad = Script("bad", "echo 'no module' >&2; exit 1");
        Reply reply =
            Run(["compare", Game, "--generators", $"exec:{good},exec:{bad}", "--evaluations", "8", "--repeats", "1", "--final-tests", "1",
                .. Quick, "--out", PathOf("out"), "--json"]);

        Assert.That(reply.Status, Is.EqualTo(1));
        Assert.That(reply.Error, Does.Match("exec-bad-.*: failed: .*gives no levels: it ended with status 1, after saying: no module"));
        Assert.That(reply.Json.Select(row => ((string)row["generator"], (int)row["solvableRuns"])),
            Is.EqualTo(new[] { ($"exec:{good}", 1), ($"exec:{bad}", 0) }));

        File.Move(good, bad, overwrite: true);
        Assert.That(Run("compare", "--out", PathOf("out")).Status, Is.Zero);
    }

    /// <summary>A process that has ended may wait as a zombie for a parent to collect it.</summary>
    private static bool IsRunning(string process)
    {
        try
        {
            return !File.ReadAllText($"/proc/{process}/stat").Contains(") Z", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return false;
        }
    }

    private string Script(string name, string body)
    {
        File.SetUnixFileMode(Save(name, $"#!/bin/sh\n{body}\n"), UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        return PathOf(name);
    }

    private Reply Generate(string program, params string[] more) =>
        Run(["generate", Game, "--generator", "exec:" + program, "--evaluations", "8", .. Quick, "--out", PathOf("run"), .. more]);
}
