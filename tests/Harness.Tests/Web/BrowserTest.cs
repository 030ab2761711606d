using System.Text;
using Harness.Web;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Harness.Tests.Web;

/// <summary>Tests of the page in Chromium, used as a person would. Each has a browser profile of its own.</summary>
internal abstract class BrowserTest : ServedTest
{
    /// <summary>Three steps to the right win.</summary>
    protected const string Hall = "wwwwww\nwA  cw\nwwwwww\n";

    /// <summary>Large enough for the designer to work in.</summary>
    protected const string Yard = "wwwwwwwww\nwA  w  cw\nw   w   w\nw p     w\nw   w p w\nwc  w  cw\nwwwwwwwww\n";

    private readonly List<string> _mishaps = [];
    private IPlaywright _playwright;
    private IBrowser _browser;

    protected IPage Page { get; private set; }

    /// <summary>
    /// Otherwise the editor's requests for them are left waiting: after each edit they would keep the cores busy for seconds.
    /// </summary>
    protected virtual bool WantsSuggestions => false;

    /// <summary>The levels in the Game view.</summary>
    protected ILocator Cards => Page.Locator("#own-levels .card");

    [OneTimeSetUp]
    public async Task StartBrowser()
    {
        string chromium = Outside.Chromium;
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        SetDefaultExpectTimeout(15_000);
    }

    [OneTimeTearDown]
    public async Task StopBrowser()
    {
        await (_browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
    }

    [TearDown]
    public async Task NothingWentWrongOrLeftTheService()
    {
        await Page.Context.CloseAsync();
        Assert.That(_mishaps, Is.Empty);
    }

    protected async Task Open(ServiceSettings settings, BrowserNewContextOptions device = null)
    {
        Serve(settings);
        _mishaps.Clear();
        Page = await (await _browser.NewContextAsync(device)).NewPageAsync();
        Page.SetDefaultTimeout(60_000);
        Page.PageError += (_, error) => _mishaps.Add(error);
        Page.Request += (_, request) =>
            _mishaps.AddRange(
                request.Url.Contains(Server.Url, StringComparison.Ordinal) || request.Url.StartsWith("data:", StringComparison.Ordinal)
                    ? []
                    : [request.Url]);
        if (!WantsSuggestions)
        {
            await Page.RouteAsync("**/api/suggestions", _ => { });
        }

        await Page.GotoAsync(Server.Url);
        await Expect(Page.Locator("#verdict")).ToHaveTextAsync("No problems found.");
    }

    /// <summary>Saved as Notepad's "Unicode" is.</summary>
    protected async Task UploadGame(string text)
    {
        File.WriteAllText(PathOf("coins.txt"), text.ReplaceLineEndings("\r\n"), Encoding.Unicode);
        await Page.Locator("#game-file").SetInputFilesAsync(PathOf("coins.txt"));
        await Expect(Page.Locator("#game-name")).ToHaveTextAsync("coins");
        Assert.That(await Cards.CountAsync(), Is.Zero, "The last game's levels must go with its name.");
    }

    protected async Task Go(string view)
    {
        ILocator link = Page.Locator("nav").GetByRole(AriaRole.Link, new() { Name = view });
        await link.ClickAsync();
        await Expect(link).ToHaveAttributeAsync("aria-current", "page");
    }

    protected Task Click(string button) => Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    protected async Task<string> Download(string button)
    {
        IDownload download = await Page.RunAndWaitForDownloadAsync(() => Click(button));
        await download.SaveAsAsync(PathOf(download.SuggestedFilename));
        return PathOf(download.SuggestedFilename);
    }

    /// <summary>Opens the page with <see cref="CommandTest.Coins"/> and one level.</summary>
    protected async Task OpenWith(string level)
    {
        await Open(new());
        await UploadGame(Coins);
        await Page.Locator("#level-file").SetInputFilesAsync(Save("mine.txt", level));
        await Expect(Cards).ToContainTextAsync("Won in");
    }

    protected Task Choose(string tool) => Page.GetByRole(AriaRole.Radio, new() { Name = tool }).ClickAsync();

    /// <summary>Drags over the editor's board from one tile to another.</summary>
    protected async Task Paint((int X, int Y) from, (int X, int Y)? to = null)
    {
        await Page.Locator("#easel").ScrollIntoViewIfNeededAsync();
        var box = await Page.Locator("#easel").BoundingBoxAsync();
        float side = box.Width / int.Parse(await Page.Locator("#edit-width").InputValueAsync(), null);
        Task MoveTo((int X, int Y) tile) => Page.Mouse.MoveAsync(box.X + ((tile.X + 0.5f) * side), box.Y + ((tile.Y + 0.5f) * side));
        await MoveTo(from);
        await Page.Mouse.DownAsync();
        await MoveTo(to ?? from);
        await Page.Mouse.UpAsync();
    }

    protected async Task<string> OpenLevel() => File.ReadAllText(await Download("Download level"));
}
