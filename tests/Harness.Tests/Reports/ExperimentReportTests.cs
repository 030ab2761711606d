namespace Harness.Tests.Reports;

internal sealed class ExperimentReportTests : ReportTest
{
    [Test]
    public void TheTablesAreThoseOfAWorkedExample()
    {
        StoreExperiment();

        MakeReport();

        // Student's t for one degree of freedom is 12.706, and meta's standard error is 0.2.
        var rows = Csv("fitness");
        Assert.That(rows.Select(row => row[1]), Is.EqualTo(new[] { "meta", "random", "reference" }));
        Assert.That(
            rows[0][2..].Select(Number), Is.EqualTo(new[] { 2, 2, 0.8, Math.Sqrt(0.08), 0.8 - 2.5412, 0.8 + 2.5412, 30 }).Within(1e-4));
        Assert.That(rows[2][2..], Is.EqualTo(new[] { "1", "1", "0.5", "", "", "", "" }));
        Assert.That(
            Csv("pairs").Single(),
            Is.EqualTo(new[] { "coins", "meta", "random", "4", "1", "0.3333333333", "0.3333333333", "too few repeats" }));
        Assert.That(Html, Does.Contain("Too few repeats"));
    }

    [Test]
    public void TheFiguresPoolTheRunsOfEachGenerator()
    {
        StoreExperiment();

        MakeReport();

        var steps = Csv("coins-best-fitness").DistinctBy(row => (row[0], row[3])).Select(row => row[1..].Select(Number));
        Assert.That(
            steps,
            Is.EqualTo(
                new double[][] { [1, 2, 0, 0], [2, 2, 0.8, Math.Sqrt(0.08)], [1, 2, 0, 0], [2, 2, 0.2, Math.Sqrt(0.02)] }).Within(1e-9));
        Assert.That(
            Csv("coins-best-levels").Select(row => (row[0], row[2])),
            Is.EqualTo(new[] { ("meta", "1"), ("random", "0.3"), ("reference", "0.5") }));
        Assert.That(Csv("coins-factor-shares").Select(row => row[2]), Is.EqualTo(new[] { "0.8", "0.2", "0.5" }));
        Assert.That(Csv("coins-fitness-histogram").Where(row => row[0] == "random" && row[3] != "0").Select(row => (row[1], row[3])),
            Is.EqualTo(new[] { ("0", "2"), ("0.1", "1"), ("0.3", "1") }));
        Assert.That(Words("coins-best-fitness"), Is.SupersetOf(new[] { "meta", "random", "reference", "Time (s)" }));
        Assert.That(Html, Does.Contain("from meta, played"));
    }

    [Test]
    public void ARunWithoutAnyLevelDoesNotHideItsGenerator()
    {
        StoreExperiment();
        File.WriteAllText(Path.Combine(Folder, "runs", "coins", "random-1", "evaluations.jsonl"), "");

        MakeReport();

        Assert.That(Number(Csv("coins-best-fitness").Last(row => row[0] == "random")[3]), Is.EqualTo((-1 + 0.3) / 2).Within(1e-9));
    }

    [TestCase("random-1", "1 of 4 runs")]
    [TestCase("meta-*", "2 of 4 runs")]
    [TestCase("*", "No run of this game is finished")]
    public void RunsThatAreNotFinishedAreLeftOutAndCounted(string runs, string note)
    {
        StoreExperiment();
        foreach (string run in Directory.GetDirectories(Path.Combine(Folder, "runs", "coins"), runs))
        {
            File.Delete(Path.Combine(run, "score.json"));
        }

        MakeReport();

        Assert.That(Html, Does.Contain(note).And.Not.Contain("NaN"));
    }
}
