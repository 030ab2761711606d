using VgdlEngine.Agents;
using VgdlEngine.Language;

namespace VgdlEngine.Tests.Language;

internal sealed class MarkdownTests
{
    [TestCase("```\n", "```")]
    [TestCase("```vgdl\n", "```\n")]
    [TestCase("Here is your file:\n\n```text\n", "```\nEnjoy it!\n")]
    [TestCase("````\n", "````\n")]
    [TestCase("```\n", "")]
    public void AFencedFileIsReadAsTheCleanOne(string before, string after)
    {
        string game = $"{before}{Sample.Text}\n{after}";
        string level = before + Sample.Corridor + after;

        Assert.That(Sample.Problems(game, level), Is.Empty);
        Assert.That(Sample.Play(game, "RR", level), Is.EqualTo("win 4 2"));
        Assert.That(ActionLog.Parse($"{before}7\nACTION_UP\n{after}", "s").Seed, Is.EqualTo(7));
    }

    [Test]
    public void OnePageCanHoldTheGameAndItsLevelInAList()
    {
        string page = $"1. The game:\n   ~~~\n{Sample.Text}\n   ~~~\n2. A level:\n   ```\n   {Sample.Corridor.Replace("\n", "\n   ")}```\n";

        Assert.That(Sample.Play(page, "RR", page), Is.EqualTo("win 4 2"));
    }

    [Test]
    public void MessagesNameTheFilesOwnLines() => Assert.That(
        Sample.Problems($"Text\n```\n{Sample.With("stepBack", "stepBak")}\n```", "Text\n```\nwAc\nw?w\n```")
            .Select(problem => problem[..4]),
        Is.EqualTo(new[] { "g:16", "l:4:" }));

    [TestCase("~~~", "~A~", "~~~")]
    [TestCase("~~~~~", "wA cw", "~~~~~")]
    [TestCase("```", "`A`", "```")]
    public void TilesThatLookLikeAFenceStayTiles(params string[] rows) =>
        Assert.That(Level.Parse(string.Join('\n', rows), "l").Rows, Is.EqualTo(rows));
}
