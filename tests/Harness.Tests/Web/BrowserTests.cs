using System.Text;
using Harness.Web;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Harness.Tests.Web;

/// <summary>The page in Chromium, used as a person would.</summary>
internal sealed class BrowserTests : ServedTest
{
    private readonly List<string> mishaps = [];
    private IPlaywright playwright;
    private IBrowser browser;
    private IPage page;

    [OneTimeSetUp]
    public async Task StartBrowser()
    {
        string chromium = Outside.Chromium;
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        SetDefaultExpectTimeout(60_000);
    }

    [OneTimeTearDown]
    public async Task StopBrowser()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }

    [TearDown]
    public async Task NothingWentWrongOrLeftTheService()
    {
        await page.Context.CloseAsync();
        Assert.That(mishaps, Is.Empty);
    }

    [Test]
    public async Task GenerateALevelStopEarlyAndWatchTheExpertWinIt()
    {
        await Open(new());
        await UploadGame(Coins);
        await Go("Generate");
        await page.GetByLabel("Seconds").FillAsync("600");
        await page.GetByRole(AriaRole.Spinbutton, new() { Name = "Width" }).FillAsync("7");
        await page.GetByRole(AriaRole.Spinbutton, new() { Name = "Height" }).FillAsync("5");
        await Click("Start");
        await Expect(page.Locator("#found .card").First).ToContainTextAsync("Won in");
        await Click("Stop and keep");
        await Expect(page.Locator("#watch")).ToHaveAttributeAsync("data-state", "stopped");
        await Expect(page.Locator("#curve .trace")).Not.ToHaveAttributeAsync("d", "");

        await page.Locator("#found").GetByRole(AriaRole.Button, new() { Name = "Play" }).ClickAsync();
        await Click("Watch the expert");
        await Expect(page.Locator("#player .banner")).ToContainTextAsync("The expert won");
        Assert.That((string)Run("replay", PathOf("coins.txt"), await Download("Download level"), await Download("Download solution"), "--json").Json["outcome"], Is.EqualTo("win"));
    }

    [Test]
    public async Task WinASmallLevelByKeysThenWallItOff()
    {
        await Open(new());
        await UploadGame(Coins);
        await page.Locator("#level-file").SetInputFilesAsync(Save("hall.txt", "wwwwww\nwA  cw\nwwwwww\n"));
        await page.Locator("#own-levels").GetByRole(AriaRole.Button, new() { Name = "Play" }).ClickAsync();
        await Expect(page.Locator("#player")).ToHaveAttributeAsync("data-state", "ready");
        for (int step = 0; step < 3; step++)
        {
            await page.Keyboard.PressAsync("ArrowRight");
        }

        await Expect(page.Locator("#player .banner")).ToContainTextAsync("You won, with a score of 2");

        await Go("Edit");
        await Expect(page.Locator("#winnable")).ToHaveTextAsync("Winnable, in 3 ticks.");
        await page.GetByRole(AriaRole.Radio, new() { Name = "wall" }).ClickAsync();
        var box = await page.Locator("#easel").BoundingBoxAsync();
        await page.Mouse.ClickAsync(box.X + (box.Width * 3.5f / 6), box.Y + (box.Height / 2));
        await Expect(page.Locator("#winnable")).ToContainTextAsync("Not winnable");
        await Expect(page.Locator("#factors tr").Last).ToHaveTextAsync("Length0−3");
        Assert.That(File.ReadAllText(await Download("Download level")), Is.EqualTo("wwwwww\nwA wcw\nwwwwww\n"));
        await Click("Undo");
        await Expect(page.Locator("#winnable")).ToContainTextAsync("Winnable");
    }

    [Test]
    public async Task MessagesStandBesideTheirLinesAndNamesStayText()
    {
        await Open(new());
        await page.Locator("#vgdl").FillAsync(Coins.Replace("avatar wall > stepBack", "avatar <img/src > stepBack"));
        await Expect(page.Locator("#lines li").Nth(9).Locator("span").First).ToContainTextAsync("<img/src");
        await Expect(page.Locator("img")).ToHaveCountAsync(0);
    }

    [Test]
    public async Task PlayBothLevelsAndVote()
    {
        string folder = MakeExperiment();
        await Open(new() { Experiment = folder });
        await Go("Vote");
        await Expect(page.Locator("#vote-game")).ToHaveTextAsync("<i>coins");
        foreach (string level in new[] { "#vote-first", "#vote-second" })
        {
            await Expect(page.Locator(level)).ToHaveAttributeAsync("data-state", "ready");
            await Expect(page.GetByRole(AriaRole.Button, new() { Name = "Level B" })).ToBeDisabledAsync();
            await page.Locator($"{level} .board").PressAsync("ArrowDown");
        }

        await page.GetByLabel("Your name").FillAsync("<b>me");
        await Click("Level B");
        await Expect(page.Locator("#vote-status")).ToContainTextAsync("1 vote stored");
        Assert.That(File.ReadAllLines(Path.Combine(folder, "votes.jsonl")).Single(), Does.EndWith("\"choice\":\"second\",\"voter\":\"<b>me\"}"));
    }

    [Test]
    public async Task NoViewOverflowsAPhone()
    {
        await Open(new());
        await page.SetViewportSizeAsync(360, 700);
        foreach ((string view, string ready) in new[] { ("Game", "#own-levels .card"), ("Generate", "#start"), ("Play", "#player[data-state]"), ("Edit", "#factors tr"), ("Vote", "#no-vote") })
        {
            await Go(view);
            await Expect(page.Locator(ready).First).ToBeVisibleAsync();
            Assert.That(await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), Is.LessThanOrEqualTo(360), view);
        }
    }

    private async Task Open(ServiceSettings settings)
    {
        Serve(settings);
        mishaps.Clear();
        page = await browser.NewPageAsync();
        page.SetDefaultTimeout(60_000);
        page.PageError += (_, error) => mishaps.Add(error);
        page.Request += (_, request) => mishaps.AddRange(request.Url.Contains(Server.Url, StringComparison.Ordinal) || request.Url.StartsWith("data:", StringComparison.Ordinal) ? [] : [request.Url]);
        await page.GotoAsync(Server.Url);
        await Expect(page.Locator("#verdict")).ToHaveTextAsync("No problems found.");
    }

    /// <summary>Saved as Notepad's "Unicode" is.</summary>
    private async Task UploadGame(string text)
    {
        File.WriteAllText(PathOf("coins.txt"), text.ReplaceLineEndings("\r\n"), Encoding.Unicode);
        await page.Locator("#game-file").SetInputFilesAsync(PathOf("coins.txt"));
        await Expect(page.Locator("#game-name")).ToHaveTextAsync("coins");
    }

    private Task Go(string view) => page.Locator("nav").GetByRole(AriaRole.Link, new() { Name = view }).ClickAsync();

    private Task Click(string button) => page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    private async Task<string> Download(string button)
    {
        IDownload download = await page.RunAndWaitForDownloadAsync(() => Click(button));
        await download.SaveAsAsync(PathOf(download.SuggestedFilename));
        return PathOf(download.SuggestedFilename);
    }
}
