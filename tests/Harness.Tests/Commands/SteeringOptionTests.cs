using System.Text;
using Newtonsoft.Json.Linq;

namespace Harness.Tests.Commands;

internal sealed class SteeringOptionTests : CommandTest
{
    private const string Yard = "wwwwwww\nwA w cw\nw  w  w\nw p  pw\nwwwwwww\n";
    private const string TopRows = "xxxxxxx\nxxxxxxx\n.......\n.......\n.......\n";

    private JToken Stored => JToken.Parse(File.ReadAllText(PathOf("run/run.json")));

    [Test]
    public void ASteeredRunKeepsItsPinsStoresItsSteeringAndHasAReport()
    {
        File.WriteAllText(PathOf("mask.txt"), TopRows.ToUpperInvariant().ReplaceLineEndings(" \r\n") + "\r\n", Encoding.Unicode);
        Reply reply = Generate("--from", Save("yard.txt", Yard), "--keep", PathOf("mask.txt"), "--require", "Coin");

        Assert.That(reply.Status, Is.Zero, reply.Error);
        Assert.That(reply.Out, Does.Contain("of the level given"));
        Assert.That(File.ReadAllText(PathOf("run/level.txt")), Does.StartWith("wwwwwww\nwA w cw\n").And.Not.EqualTo(Yard));
        Assert.That(Stored["settings"]["start"].Values<string>(), Is.EqualTo(Yard.Split('\n')[..^1]));
        Assert.That(Stored["settings"]["design"]["keep"].Values<string>(), Is.EqualTo(TopRows.Split('\n')[..^1]));
        Assert.That(File.ReadAllText(PathOf("run/report.html")), Does.Contain("design.require"));
        AssertRefused(Generate("--resume", "--from", Save("other.txt", Corridor)), "was started with another level to start from");
        AssertRefused(Generate("--resume", "--require", "pit"), "with --require Coin, not pit");
    }

    [Test]
    public void GeneticStartsWithTheLevelGiven()
    {
        Assert.That(Generate("--generator", "genetic", "--from", Save("yard.txt", Yard)).Status, Is.Zero);
        Assert.That(
            JToken.Parse(File.ReadLines(PathOf("run/evaluations.jsonl")).First())["rows"].Values<string>(),
            Is.EqualTo(Yard.Split('\n')[..^1]));
    }

    [Test]
    public void ADemandThatIsNotMetIsSaidAndStored()
    {
        // Every tile is pinned, so no pit can be added.
        string[] options =
            [
                "--from", Save("hall.txt", "wwwww\nwA cw\nwwwww\n"), "--keep", Save("mask.txt", "xxxxx\nxxxxx\nxxxxx\n"), "--require",
                "pit", "--json",
            ];
        foreach (Reply reply in new[] { Generate(options), Generate([.. options, "--resume"]) })
        {
            Assert.That((reply.Status, (bool)reply.Json["solvable"]), Is.EqualTo((3, true)));
            Assert.That(reply.Error, Does.Contain("No level was found that needs 'pit'"));
        }
    }

    [Test]
    public void PinsThatLeaveNoWinAreRefusedIfTheRulesShowItAndNamedIfASearchDoes()
    {
        string mask = Save("mask.txt", "xxxxxx\nx.xxxx\nxxxxxx\n");
        AssertRefused(Generate("--from", Save("wall.txt", "wwwwww\nwA wcw\nwwwwww\n"), "--keep", mask),
            "The pinned tiles leave no win: pinned tiles wall the avatar off from the coin in row 2, column 5");
        Assert.That(Path.Exists(PathOf("run")), Is.False);

        Reply reply = Generate("--from", Save("pit.txt", "wwwwww\nwA pcw\nwwwwww\n"), "--keep", mask);
        Assert.That(reply.Status, Is.EqualTo(3));
        Assert.That(reply.Error, Does.Contain("No win was found with the pinned tiles as they are"));
    }

    [TestCase("xxx\nxxx\n", "mask.txt:1: error: the mask is 3x2 tiles and the level is 7x5")]
    [TestCase("xxxxxxx\nxx\n", "mask.txt:2: error: this row of the mask has 2 tiles, and the first has 7")]
    [TestCase(Yard, "mask.txt:1: error: column 1 has 'w'")]
    [TestCase("\n", "mask.txt:1: error: the mask is empty")]
    public void ABadMaskGetsOneMessage(string mask, string cause) =>
        AssertRefused(Generate("--from", Save("yard.txt", Yard), "--keep", Save("mask.txt", mask)), cause);

    [TestCase("--require dragon", "no sprite 'dragon' to require. Choose from coin, pit.")]
    [TestCase("--require wall", "No level can be made to need 'wall'")]
    [TestCase("--require ,", "--require names no sprite")]
    [TestCase("--keep mask.txt", "--keep needs a level to start from")]
    [TestCase("--from LEVEL --change prettier", "choose from improve, repair, vary, easier, harder, redesign")]
    [TestCase("--from LEVEL --change easier --difficulty hard", "in one way only")]
    [TestCase("--from LEVEL --size 9x9", "keeps its size")]
    [TestCase("--from LEVEL --generator meta", "Only the generators designer and genetic start from a level")]
    [TestCase("--from LEVEL --generator genetic --change vary", "--change works only with the generator designer")]
    [TestCase("--sprites nowhere", "no such folder")]
    public void WhatCannotBeDoneGetsOneMessage(string options, string cause) =>
        AssertRefused(Generate([.. options.Split(' ').Select(word => word == "LEVEL" ? Save("yard.txt", Yard) : word)]), cause);

    [Test]
    public void ThePictureHasTheArtThatRenderDraws()
    {
        Directory.CreateDirectory(PathOf("art"));
        Run("render", "snowman", "snowman_lvl0", "--out", PathOf("art/gold.png"));
        string game = Save("gold.txt", Coins.Replace("coin > Immovable", "coin > Immovable img=gold"));
        Run("generate", game, "--evaluations", "4", "--retests", "0", "--sprites", PathOf("art"), "--out", PathOf("run"));
        Run("render", game, PathOf("run/level.txt"), "--sprites", PathOf("art"), "--out", PathOf("with.png"));
        Run("render", game, PathOf("run/level.txt"), "--out", PathOf("without.png"));

        Assert.That(File.ReadAllBytes(PathOf("run/level.png")), Is.EqualTo(File.ReadAllBytes(PathOf("with.png")))
            .And.Not.EqualTo(File.ReadAllBytes(PathOf("without.png"))));
    }

    private Reply Generate(params string[] more) =>
        Run(["generate", Save("coins.txt", Coins), "--evaluations", "20", "--agent-steps", "50", "--retests", "1", "--seed", "1", "--out",
            PathOf("run"), .. more]);
}
