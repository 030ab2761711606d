using System.IO.Compression;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Harness.Tests.Web;

/// <summary>Each way in which the page could lose work.</summary>
internal sealed class KeptWorkTests : BrowserTest
{
    private const string WithPit = "wwwwww\nwA pcw\nwwwwww\n";

    [TestCase("another view")]
    [TestCase("another game")]
    [TestCase("an edit of the rules")]
    [TestCase("a reload")]
    public async Task AnEditAndItsHistorySurvive(string interruption)
    {
        await OpenWith(Hall);
        await Go("Edit");
        await Choose("pit");
        await Paint((3, 1));
        await Paint((2, 1));
        await Click("Undo");

        await Go("Game");
        await (interruption switch
        {
            "another view" => Go("Play"),
            "another game" => VisitSnowman(),
            "an edit of the rules" => Page.Locator("#vgdl").PressSequentiallyAsync(" "),
            _ => Page.ReloadAsync(),
        });

        await Go("Edit");
        Assert.That(await OpenLevel(), Is.EqualTo(WithPit));
        await Click("Redo");
        Assert.That(await OpenLevel(), Is.EqualTo("wwwwww\nwAppcw\nwwwwww\n"));
        await Click("Undo");
        await Click("Undo");
        Assert.That(await OpenLevel(), Is.EqualTo(Hall));
    }

    [Test]
    public async Task LevelsAreCheckedAgainUnderNewRulesAndOutlastBrokenOnes()
    {
        await OpenWith(Hall);
        await Page.Locator("#vgdl").FillAsync(Coins.Replace("coin avatar > killSprite scoreChange=2", "avatar coin > killSprite"));
        await Expect(Cards).ToContainTextAsync("No win found under these rules.");
        await Page.Locator("#vgdl").FillAsync(Coins.Replace("SpriteSet", "Sprites"));
        await Expect(Cards).ToContainTextAsync("wA  cw");
        await Page.Locator("#vgdl").FillAsync(Coins);
        await Expect(Cards).ToContainTextAsync("Won in 3 ticks");
    }

    [TestCase(false)]
    [TestCase(true)]
    public async Task PastedRulesOfAnotherGameStartOneAndLeaveTheOldWhole(bool isClearedFirst)
    {
        await Open(new());
        string archery = await Page.Locator("#vgdl").InputValueAsync();
        await Page.Locator("#vgdl").FillAsync(isClearedFirst ? "" : archery);
        await Page.Locator("#vgdl").FillAsync(Coins);
        await Expect(Page.Locator("#game-name")).ToHaveTextAsync("game");
        await Expect(Cards).ToHaveCountAsync(0);

        await Page.Locator("#games").SelectOptionAsync(new SelectOptionValue { Label = "archery" });
        await Expect(Page.Locator("#vgdl")).ToHaveValueAsync(archery);
        await Expect(Cards).ToHaveCountAsync(2);
        await Page.Locator("#games").SelectOptionAsync(new SelectOptionValue { Label = "game" });
        await Expect(Page.Locator("#vgdl")).ToHaveValueAsync(Coins);
    }

    [Test]
    public async Task ASearchIsPickedUpAfterAReloadAndItsLevelOutlastsAnEditOfTheRulesAndTheNextSearch()
    {
        await OpenWith(Hall);
        await StartSearch();
        await Page.ReloadAsync();
        await Expect(Page.Locator("#watch")).ToHaveAttributeAsync("data-state", "running");
        await Go("Game");
        await Page.Locator("#vgdl").FillAsync(Coins.Replace("scoreChange=2", "scoreChange=3"));
        await Go("Generate");
        await Click("Stop and keep");
        await Expect(Page.Locator("#found")).ToContainTextAsync("Level 1");

        await StartSearch();
        await Go("Game");
        await Expect(Cards).ToHaveCountAsync(2);
        await Expect(Cards.Last).ToContainTextAsync("Level 1Won in");
    }

    [Test]
    public async Task ASearchThatTheServiceHasForgottenLeavesItsLeader()
    {
        await OpenWith(Hall);
        await StartSearch();
        int port = new Uri(Server.Url).Port;
        StopServer();
        Serve(new() { Port = port });
        await Expect(Page.Locator("#progress-text")).ToContainTextAsync("The service was restarted");
        await Go("Game");
        await Expect(Cards).ToHaveCountAsync(2);
    }

    [Test]
    public async Task TwoTabsKeepEachOthersLevels()
    {
        await OpenWith(Hall);
        IPage other = await Page.Context.NewPageAsync();
        await other.GotoAsync(Server.Url);
        await Expect(other.Locator("#own-levels .card")).ToHaveCountAsync(1);
        await other.Locator("#level-file").SetInputFilesAsync(Save("theirs.txt", Corridor));
        await Expect(Cards).ToHaveCountAsync(2);
        await Page.Locator("#level-file").SetInputFilesAsync(Save("more.txt", Yard));
        await Expect(Cards).ToHaveCountAsync(3);
        await other.ReloadAsync();
        await Expect(other.Locator("#own-levels .card strong")).ToHaveTextAsync(["mine.txt", "theirs.txt", "more.txt"]);
    }

    [Test]
    public async Task ARemovalCanBeUndoneAndAFullStorageIsReported()
    {
        await OpenWith(Hall);
        await Click("Remove game");
        await Expect(Page.Locator("#game-name")).ToHaveTextAsync("archery");
        await Click("Undo");
        await Expect(Cards).ToContainTextAsync(["mine.txt"]);

        await Page.EvaluateAsync(
            "for (let size = 1 << 22, n = 0; size > 0; n++) try { localStorage['filler' + n] = 'x'.repeat(size); } catch { size >>= 1; }");
        await Page.Locator("#level-file").SetInputFilesAsync(Save("more.txt", Yard));
        await Expect(Page.Locator("#unsaved")).ToBeVisibleAsync();
        await Expect(Cards).ToHaveCountAsync(2);
    }

    [Test]
    public async Task OneDownloadHoldsTheGameItsLevelsAndTheirSolutions()
    {
        await OpenWith(Hall);
        await Page.Locator("#level-file").SetInputFilesAsync([Save("lost.txt", WithPit), Save("yard.txt", Yard)]);
        await Expect(Cards).ToHaveCountAsync(3);
        string zip = await Download("Download all");
        ZipFile.ExtractToDirectory(zip, PathOf("out"));

        Assert.That(Path.GetFileName(zip), Is.EqualTo("coins.zip"));
        Assert.That(Directory.GetFiles(PathOf("out")).Select(Path.GetFileName), Is.EquivalentTo(new[]
        {
            "coins.txt", "coins_lvl0.txt", "coins_lvl0.solution.txt", "coins_lvl1.txt", "coins_lvl2.txt", "coins_lvl2.solution.txt",
        }));
        Assert.That(
            (string)Run("replay", PathOf("out/coins.txt"), PathOf("out/coins_lvl2.txt"), PathOf("out/coins_lvl2.solution.txt"), "--json")
                .Json["outcome"], Is.EqualTo("win"));
    }

    private async Task VisitSnowman()
    {
        await Page.Locator("#games").SelectOptionAsync(new SelectOptionValue { Label = "snowman" });
        await Expect(Page.Locator("#game-name")).ToHaveTextAsync("snowman");
        await Page.Locator("#games").SelectOptionAsync(new SelectOptionValue { Label = "coins" });
        await Cards.Filter(new() { HasText = "mine.txt, edited" }).GetByRole(AriaRole.Button, new() { Name = "Play" }).ClickAsync();
    }

    private async Task StartSearch()
    {
        await Go("Generate");
        await Page.GetByLabel("Seconds").FillAsync("600");
        await Click("Start");
        await Expect(Page.Locator("#found .card").First).ToContainTextAsync("Best so farWon in");
    }
}
