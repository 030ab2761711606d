using System.Text.RegularExpressions;
using System.Xml.Linq;
using LevelLab.Reports;
using LevelLab.Runs;
using MetaGenerator.Fitness;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace Harness.Tests.Reports;

internal sealed class RunReportTests : ReportTest
{
    [Test]
    public void TheFiguresAreThoseOfAWorkedExample()
    {
        StoreRun(Folder, ThreeLevels);

        MakeReport();

        var steps = Csv("best-fitness").DistinctBy(row => row[3]).ToList();
        Assert.That(steps.Select(row => Number(row[1])), Is.EqualTo(new[] { 1.0, 2, 4 }));
        Assert.That(steps.Select(row => Number(row[3])), Is.EqualTo(new[] { -1, 3.5 / 11, 6.0 / 11 }).Within(1e-9));
        Assert.That(
            Csv("fitness-histogram").Where(row => row[3] != "0").Select(row => (row[1], row[3])),
            Is.EqualTo(new[] { ("-1", "1"), ("0.3", "1"), ("0.5", "1") }));
        Assert.That(
            Csv("factor-shares")[0][1..].Select(cell => 11 * Number(cell)), Is.EqualTo(new[] { 3.0, 2, 0, 0, 0, 0, 1 }).Within(1e-8));
        Assert.That(
            Csv("factor-shares")[1][1..].Select(cell => 11 * Number(cell)), Is.EqualTo(new[] { 3, 1, 0, 0, 0, 0, 0.75 }).Within(1e-8));
        Assert.That(Csv("summary")[0], Is.EqualTo(new[] { "coins", "meta", "true", "3", "2", "4", "0.5" }));
        Assert.That((Csv("range-layout").Sum(row => Number(row[5])), Csv("range-play").Sum(row => Number(row[5]))), Is.EqualTo((3.0, 2.0)));
        Assert.That(Csv("range-patterns").Sum(row => Number(row[5])), Is.EqualTo(3));
        Assert.That(Csv("danger"), Has.Count.EqualTo(2));
    }

    [Test]
    public void ThePageNeedsNoOtherFileAndEachChartIsOneToo()
    {
        StoreRun(Folder, ThreeLevels);

        MakeReport();

        Assert.That(Regex.Matches(Html, "(?:href|src)=\"([^\"]*)").Select(link => link.Groups[1].Value), Is.All.Matches("^(#|data:)"));
        Assert.That(Html, Does.Not.Contain("url(").And.Not.Contain("@import").And.Not.Contain("NaN"));
        string[] ids = [.. Regex.Matches(Html, " id=\"([^\"]*)").Select(id => id.Groups[1].Value)];
        Assert.That(ids, Is.Unique.And.SupersetOf(Regex.Matches(Html, "href=\"#([^\"]+)").Select(link => link.Groups[1].Value).Distinct()));
        Assert.That(Files("*.svg").Select(Path.GetFileNameWithoutExtension),
            Is.EquivalentTo(new[]
            {
                "best-fitness",
                "best-levels",
                "danger",
                "factor-shares",
                "fitness-histogram",
                "range-layout",
                "range-metrics",
                "range-patterns",
                "range-play",
            }));
        Assert.That(Files("*.svg").Select(file => XDocument.Load(file).Root.Name), Is.All.EqualTo(SvgNames + "svg"));
        Assert.That(Words("best-levels"), Does.Contain("coin\u00a0goal").And.Contain("pit\u00a0hazard"));
    }

    [Test]
    public void AKilledRunShowsTheBestOfItsLogAndIsLeftAsItWas()
    {
        StoreRun(Folder, [ThreeLevels[2], ThreeLevels[0]], finished: false);
        string log = Path.Combine(Folder, "evaluations.jsonl");
        File.AppendAllText(log, "{\"index\":2,\"ti");
        string before = File.ReadAllText(log);

        MakeReport();

        Assert.That(Html, Does.Contain("not finished").And.Contain("<canvas"));
        Assert.That(Number(Csv("best-levels")[0][2]), Is.EqualTo(6.0 / 11).Within(1e-9));
        Assert.That(File.ReadAllText(log), Is.EqualTo(before));
    }

    [Test]
    public void ARunWithoutALevelSaysSo([Values] bool finished)
    {
        StoreRun(Folder, [], finished);

        MakeReport();

        Assert.That(Html, Does.Contain("No level has been made").And.Not.Contain("NaN"));
    }

    [TestCase(Corridor, "avatar")]
    [TestCase("www\n", "does not load")]
    public void AnUnsolvableLevelIsShownWithoutAPlay(string level, string word)
    {
        StoreRun(Folder, [Tried(0, new Factors(), level)], finished: false);

        MakeReport();

        Assert.That(Html, Does.Contain("No winnable level").And.Not.Contain("<canvas").And.Not.Contain("NaN"));
        Assert.That(Words("best-levels"), Does.Contain(word));
    }

    [Test]
    public void APlayThatDoesNotWinIsNotShownAsAWin()
    {
        StoreRun(Folder, [Tried(1, ThreeLevels[2].Factors, moves: "L")]);

        MakeReport();

        Assert.That(Html, Does.Contain("does not win").And.Not.Contain("<canvas"));
    }

    [Test]
    public void ABudgetOfLevelsIsPlottedAgainstLevels()
    {
        StoreRun(Folder, ThreeLevels, settings: FourSeconds with { Budget = null, Evaluations = 3 });

        MakeReport();

        Assert.That(Words("best-fitness"), Does.Contain("Levels tried"));
        Assert.That(Csv("best-fitness").DistinctBy(row => row[3]).Select(row => row[1]), Is.EqualTo(new[] { "1", "2", "3" }));
    }

    [Test]
    public void ATallyKeptDuringTheSearchGivesTheSamePageAsTheLog([Values] bool spoolWorks)
    {
        StoreRun(Folder, ThreeLevels);
        MakeReport();
        string fromLog = Html;
        using var tally = new RunTally(Game.Parse(Coins, "coins"), FourSeconds, spoolWorks ? Scratch : PathOf("missing"));
        Array.ForEach(ThreeLevels, tally.Add);
        if (spoolWorks)
        {
            File.Delete(Path.Combine(Folder, "evaluations.jsonl"));
        }

        Report.Write(SavedRun.Read(Folder), tally);

        Assert.That(Html, Is.EqualTo(fromLog));
        Assert.That(Directory.GetFiles(Scratch), Is.Empty);
    }

    [Test]
    public void ThePageDoesNotGrowWithTheLog()
    {
        StoreRun(
            Folder,
            [
                .. Enumerable.Range(1, 20_000)
                    .Select(index => Tried(index / 5000.0, new Factors
                    {
                        Score = index,
                        Danger = index % 97 / 97.0,
                        Length = index,
                        Solvable = true,
                    })),
            ]);

        MakeReport();

        Assert.That(Csv("fitness-histogram").Sum(row => Number(row[3])), Is.EqualTo(20_000));
        Assert.That(Html, Has.Length.LessThan(200_000));
    }

    [Test]
    public void DensityIsTheShareOfTilesUnlikeTheCommonest() =>
        Assert.That(LevelRanges.Density(Level.Parse(Corridor, "level")), Is.EqualTo(4.0 / 18).Within(1e-12));

    [Test]
    public void JsonNamesThePage()
    {
        StoreRun(Folder, ThreeLevels);

        Assert.That((string)Run("report", Folder, "--json").Json["report"], Is.EqualTo(Path.Combine(Folder, "report.html")));
    }

    [Test]
    public void BadFoldersAreRefusedAndAnEarlierReportIsKept()
    {
        AssertRefused(Run("report"), "DIR is missing");
        AssertRefused(Run("report", Folder), "no such folder");
        AssertRefused(Run("report", Scratch), "not the folder of a run or an experiment");

        StoreRun(Folder, ThreeLevels);
        MakeReport();
        string earlier = Html;
        string log = Path.Combine(Folder, "evaluations.jsonl");
        File.WriteAllText(log, "nonsense\n" + File.ReadAllText(log));

        AssertRefused(Run("report", Folder), "evaluations.jsonl:1:");
        Assert.That(Html, Is.EqualTo(earlier));
    }
}
