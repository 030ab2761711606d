using System.Xml.Linq;
using CsCheck;
using LevelLab.Reports;
using LevelLab.Reports.Charts;
using LevelLab.Runs;

namespace Harness.Tests.Reports;

internal sealed class NamesStayTextTests : ReportTest
{
    /// <summary>A sprite's name can hold anything but blanks, '>', '=' and '#'.</summary>
    private const string Sprite = "</script<!--\"&lt;<img";

    [Test]
    public void InARun()
    {
        const string Name = "=1+1\"</title><img src=x onerror=\"document.body.remove()\">\u0001";
        StoreRun(
            Folder, [ThreeLevels[2] with { Origin = "@SUM(A1)" }], false, FourSeconds with { Generator = "-<img>" },
            new StoredGame(Name, Coins.Replace("coin", Sprite)));

        MakeReport();

        AssertAllIsText();
        Assert.That(Csv("summary")[0][..2], Is.EqualTo(new[] { "'" + Name, "'-<img>" }));
        Assert.That(Csv("best-levels")[0][1], Is.EqualTo("'@SUM(A1)"));
        Assert.That(Words("best-levels"), Does.Contain(Sprite + "\u00a0goal"));
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "Windows allows no folder of this name.")]
    public void InAnExperiment()
    {
        const string Name = "=<img src=x>,\"..";
        StoreExperiment(Name, Coins.Replace("coin", Sprite), levelName: "+<img>_lvl0", second: "@<img>");

        MakeReport();

        AssertAllIsText();
        Assert.That(Csv("fitness")[1][..2], Is.EqualTo(new[] { "'" + Name, "'@<img>" }));
        Assert.That(Files("*").Select(Path.GetFileName), Is.All.Matches(@"^[a-z0-9][a-z0-9-]*\.(svg|csv)$"));
    }

    [Test]
    public void NamesThatDifferOnlyInPunctuationGetFilesOfTheirOwn()
    {
        var page = new Page("", "");
        page.Add("a b", new Table("first"), "", "");
        page.Add("A/B", new Table("second"), "", "");

        page.Save(Folder);

        Assert.That(Files("*").Select(File.ReadAllText), Is.EquivalentTo(new[] { "first\n", "second\n" }));
    }

    [TestCase("=A1", "'=A1")]
    [TestCase("  +A1", "'  +A1")]
    [TestCase("-2+3", "'-2+3")]
    [TestCase("\tA1", "\"'\tA1\"")]
    [TestCase("a;b", "\"a;b\"")]
    [TestCase("a\"\n=b", "\"a\"\"\n=b\"")]
    [TestCase(-0.5, "-0.5")]
    public void InACell(object cell, string field)
    {
        var table = new Table("name");
        table.Add(cell);

        Assert.That(table.Csv(), Is.EqualTo($"name\n{field}\n"));
    }

    [Test]
    public void AnyTextMakesWellFormedSvg() => Gen.String[Gen.OneOf(Gen.Char, Gen.Char["<>&\"'\0\u0001\ud800\uffff]"]), 0, 60].Sample(
        name =>
        {
            var picture = Histogram.Draw([new Histogram(name)]).Picture;
            Assert.That(
                XDocument.Parse(picture.Element(name, "p").ToString()).Descendants(SvgNames + "text").Count(text => text.Value == "n = 0"),
                Is.EqualTo(1));
        },
        seed: "0000000000001",
        iter: 200,
        threads: 1);

    private void AssertAllIsText()
    {
        Assert.That(
            Html.Replace("""<div class="account"><img alt=""", ""),
            Does.Not.Contain("<img").And.Not
                .Contain("<!--").And.Not
                .Contain("\u0001").And
                .Contain("&lt;/script&lt;!--&quot;&amp;lt;&lt;img"));
        Assert.That(Html.Split("</script"), Has.Length.EqualTo(2));
        Assert.That(
            Files("*.svg").SelectMany(file => XDocument.Load(file).Descendants()).Select(element => element.Name.LocalName).Distinct(),
            Is.SubsetOf(new[] { "svg", "title", "defs", "g", "use", "path", "rect", "circle", "text", "tspan" }));
        Assert.That(
            Files("*.csv").SelectMany(file => ParseCsv(File.ReadAllText(file))).SelectMany(row => row), Has.None.Matches(@"^([=+@]|-\D)"));
    }
}
