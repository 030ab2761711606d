using Harness.Display;
using LevelLab.Text;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace Harness.Tests.Display;

internal sealed class SearchDisplayTests : CommandTest
{
    [Test]
    public void AScreenShowsTimeCountsAndTheBestLevel()
    {
        string shown = Watch(onScreen: true, seconds: [65]);

        Assert.That(shown, Does.Contain("1:05 of 10:00").And.Contain("200 levels tried, 25% solvable, best fitness 0.500"));
        Assert.That(
            shown, Does.Contain("A\u00a0").And.Contain("[\u00a0"), "The level's characters are shown, and none is taken for markup.");
    }

    [Test]
    public void APipeGetsPlainLinesThatThinOut()
    {
        string[] lines =
            Watch(onScreen: false, seconds: [.. Enumerable.Range(0, 6000).Select(tenth => tenth / 10.0)]).TrimEnd().Split('\n');

        Assert.That(lines[0], Is.EqualTo("0:01  200 levels tried, 25% solvable, best fitness 0.500"));
        Assert.That(lines, Has.Length.InRange(10, 30));
    }

    [TestCase(0, 0, "0%")]
    [TestCase(1, 1000, "under 1%")]
    [TestCase(999, 1000, "99%")]
    public void AShareIsNeverRoundedToNoneOrAll(long part, long whole, string text) =>
        Assert.That(Wording.Share(part, whole), Is.EqualTo(text));

    private static string Watch(bool onScreen, double[] seconds)
    {
        using var error = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(TextWriter.Null, error) { ErrorIsScreen = onScreen };
        var progress = new SearchProgress
        {
            Evaluations = 200,
            Solvable = 50,
            Best = new RatedLevel { Level = new Level(["A[c]"]), Fitness = 0.5 },
        };
        SearchDisplay.Watch(terminal, Game.Parse(Coins, "coins.txt"), new SearchSettings { Budget = TimeSpan.FromMinutes(10) }, report =>
        {
            Array.ForEach(seconds, time => report(progress with { Elapsed = TimeSpan.FromSeconds(time) }));
            return new SearchResult();
        });
        return error.ToString();
    }
}
