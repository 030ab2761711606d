using Harness.Tests.Runs;
using LevelLab.Datasets;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Simulation;

namespace Harness.Tests.Datasets;

internal sealed class DatasetTests : StoredRunTest
{
    private static readonly string[] Room = ["wwwwwww", "wA.c..w", "w.ww.pw", "wc..p.w", "w.pw.cw", "wwwwwww"];

    [Test]
    public void ItsLevelsAreOfOneSizeWonByTheirSolutionsSpreadEvenlyAndIndexed()
    {
        Reply reply = Make("set", "--json");
        string[][] index = [.. File.ReadLines(PathOf("set/index.csv")).Skip(1).Select(line => line.Split(','))];

        Assert.That(reply.Status, Is.Zero, reply.Error);
        Assert.That(FieldsOf(reply.Json), Is.EqualTo(new[] { "levels", "train", "test", "seconds", "folder" }));
        Assert.That(
            ((int)reply.Json["train"], (int)reply.Json["test"], Directory.GetFiles(PathOf("set/test")).Length), Is.EqualTo((12, 3, 3)));
        Assert.That(index.CountBy(row => row[2]).Select(band => band.Value), Is.EqualTo(Enumerable.Repeat(3, 5)));
        foreach (string[] row in index)
        {
            Level level = Level.Read(PathOf($"set/{row[1]}/{row[0]}.txt"));
            var log = ActionLog.Read(PathOf($"set/solutions/{row[0]}.txt"));
            State end = Referee.Replay(new Board(VgdlEngine.Rules.Game.Read(Game), level), log.Seed, log.Actions);
            Assert.That((level.Width, level.Height, end.Outcome, end.Ticks >= 15), Is.EqualTo((9, 7, Outcome.Win, true)));
        }
    }

    [Test]
    public void ASeedGivesTheSameSetOnAnyThreadsAndAfterACrash()
    {
        Make("whole", "--threads", "1");
        Directory.CreateDirectory(PathOf("torn"));
        File.Copy(PathOf("whole/dataset.json"), PathOf("torn/dataset.json"));
        string[] rounds = File.ReadAllLines(PathOf("whole/rounds.jsonl"));
        Save("torn/rounds.jsonl", $"{rounds[0]}\n{rounds[1]}\n{rounds[2][..10]}");

        Assert.That(Run("dataset", "--out", PathOf("torn"), "--threads", "3").Status, Is.Zero);
        IEnumerable<string> Files(string folder) =>
            Snapshot(folder).Select(file => $"{Path.GetRelativePath(PathOf(folder), file.Key)} {file.Value}");
        Assert.That(Files("torn"), Is.EquivalentTo(Files("whole")));
        AssertRefused(Run("dataset", "--out", PathOf("torn"), "--size", "9x9"), "with --size 9x7, not 9x9");
    }

    [Test]
    public void AGameWithNoWinIsGivenUp()
    {
        string lost = Save("lost.txt", Coins.Replace("stype=coin win=True", "stype=coin win=False"));
        Run("dataset", lost, "--count", "1", "--size", "5x5", "--budget", "1ms", "--out", PathOf("set"));

        // It gives up after 400 fruitless attempts in a row. All but the last are taken as made.
        Save("set/rounds.jsonl", """{"attempts":399,"samples":[]}""" + "\n");
        Reply reply = Run("dataset", "--out", PathOf("set"));

        Assert.That(reply.Status, Is.EqualTo(3));
        Assert.That(reply.Error, Does.Contain("made 0 of 1 level. Hardly any further level is both winnable and new"));
    }

    [Test]
    public void AMirrorImageATurnAShiftAndASmallEditAreNearDuplicates()
    {
        var levels = new DistinctLevels();
        string[] turned = [.. Enumerable.Range(0, 7).Select(x => string.Concat(Room.Select(row => row[x])))];
        Assert.That(levels.Add(Room));
        Assert.That(levels.Add([.. Room.Select(row => string.Concat(row.Reverse()))]), Is.False);
        Assert.That(levels.Add(turned), Is.False);
        Assert.That(levels.Add([.. Room.Select(row => "www" + row)]), Is.False);
        Assert.That(levels.Add([.. Room.Select(row => row.Replace("A.", ".A"))]), Is.False);
        Assert.That(levels.Add([.. Room.Select(row => row.Replace('p', '.').Replace("A.", ".A"))]));
    }

    [TestCase("--count 0", "from 1 to 1000000")]
    [TestCase("--count 5 --size 3x9", "width must be from 5 to 64")]
    [TestCase("--count 5 --test-share 2", "from 0 to 1")]
    [TestCase("--seed 1", "--count is missing")]
    public void BadUsageMakesNoFolder(string words, string cause)
    {
        AssertRefused(Run(["dataset", Game, "--out", PathOf("set"), .. words.Split(' ')]), cause);
        Assert.That(PathOf("set"), Does.Not.Exist);
    }

    private Reply Make(string folder, params string[] more) =>
        Run(["dataset", Game, "--count", "15", "--size", "9x7", "--seed", "1", "--out", PathOf(folder), .. more]);
}
