using System.Globalization;
using System.Text;
using Microsoft.Playwright;
using Newtonsoft.Json.Linq;
using static Microsoft.Playwright.Assertions;

namespace Harness.Tests.Web;

/// <summary>The editor's pins and suggestions, and the endless mode.</summary>
internal sealed class CoDesignTests : BrowserTest
{
    protected override bool WantsSuggestions => true;

    [Test]
    public async Task ASuggestionKeepsThePinnedTilesIsWinnableAndCanBeUndone()
    {
        await OpenWith(Yard);
        await Go("Edit");
        await Page.Keyboard.PressAsync("p");
        await Paint((1, 1), (7, 1));
        await Page.ReloadAsync();
        await Page.Locator(".suggestion[data-change=redesign]").ClickAsync();

        await Expect(Page.Locator("#edit-name")).ToHaveTextAsync("mine.txt, edited");
        string taken = await OpenLevel();
        Assert.That(taken, Is.Not.EqualTo(Yard));
        Assert.That(taken.Split('\n')[1], Is.EqualTo("wA  w  cw"));
        Assert.That((string)Run("replay", PathOf("coins.txt"), Save("taken.txt", taken), await Download("Download solution"), "--json")
            .Json["outcome"], Is.EqualTo("win"));

        await Page.Keyboard.PressAsync("Control+z");
        Assert.That(await OpenLevel(), Is.EqualTo(Yard));
        await Page.Keyboard.PressAsync("Control+Shift+z");
        Assert.That(await OpenLevel(), Is.EqualTo(taken));
    }

    [Test]
    public async Task AWalledOffLevelIsOfferedARepairUnlessTheWallIsPinned()
    {
        await OpenWith(Hall);
        await Go("Edit");
        await Choose("wall");
        await Paint((3, 1));
        await Expect(Page.Locator(".suggestion[data-change=repair]")).ToBeVisibleAsync();

        await Choose("Pin");
        foreach (int row in new[] { 0, 1, 2 })
        {
            await Paint((0, row), (5, row));
        }

        await Expect(Page.Locator("#suggestions-status"))
            .ToContainTextAsync("The pinned tiles leave no win: pinned tiles wall the avatar off from the coin in row 2, column 5");
        await Click("Unpin all");
        await Page.Locator(".suggestion[data-change=repair]").ClickAsync();
        await Expect(Page.Locator("#winnable")).ToContainTextAsync("Winnable");
    }

    [Test]
    public async Task TheCriticsRouteIsDrawnOnTheBoard()
    {
        const string IsBlueInTheHall = """
            () => {
              const board = document.getElementById("easel");
              const [red, , blue] = board.getContext("2d").getImageData(board.width / 2, board.height / 2, 1, 1).data;
              return blue > red + 100;
            }
            """;
        await OpenWith(Hall);
        await Go("Edit");
        await Expect(Page.Locator("#figures")).ToContainTextAsync("The critic gives it merit");
        await Expect(Page.Locator("#findings")).ToContainTextAsync("The pit is missing.");
        Assert.That(await Page.EvaluateAsync<bool>(IsBlueInTheHall));
        await Page.Locator("#show-marks").UncheckAsync();
        Assert.That(await Page.EvaluateAsync<bool>(IsBlueInTheHall), Is.False);
    }

    [TestCase("ArrowRight", "leastDifficulty")]
    [TestCase("ArrowLeft", "mostDifficulty")]
    public async Task EndlessModeDesignsBothNextLevelsBeforehandAndGoesOnByTheOutcome(string key, string bound)
    {
        await OpenWith("wwwww\nwpAcw\nwwwww\n");
        double first =
            double.Parse((await Cards.Locator(".remark").TextContentAsync()).Split("difficulty ")[1], CultureInfo.InvariantCulture);
        await ShortenSuggestions();
        await Go("Play");
        await Expect(Page.Locator("#player")).ToHaveAttributeAsync("data-state", "ready");

        // The harder level is asked for from above the first's difficulty, and the easier up to below it.
        bool IsWanted(IRequest request) => request.Url.EndsWith("/suggestions", StringComparison.Ordinal)
            && (double)JToken.Parse(request.PostData)[bound] is var limit
            && (key == "ArrowRight" ? limit > first : limit < Math.Max(first, 0.05));
        IResponse designed = await Page.RunAndWaitForResponseAsync(() => Click("Endless mode"), response => IsWanted(response.Request));
        await Page.Keyboard.PressAsync(key);

        await Expect(Page.Locator("#level-name")).ToHaveTextAsync("Endless 1");
        await Expect(Page.Locator("#endless-status")).ToContainTextAsync(key == "ArrowRight" ? "harder" : "easier");
        Assert.That(
            (await OpenLevel()).Split('\n')[..^1], Is.EqualTo(JToken.Parse(await designed.TextAsync())["level"]["rows"].Values<string>()));
        await Page.ReloadAsync();
        await Expect(Page.Locator("#endless")).ToHaveAttributeAsync("aria-pressed", "true");
    }

    /// <summary>The page asks for seconds of search for each level, and a game this small needs far less.</summary>
    private async Task ShortenSuggestions() => await Page.RouteAsync("**/api/suggestions", route =>
    {
        var request = JToken.Parse(route.Request.PostData);
        request["seconds"] = 1;
        return route.ContinueAsync(new() { PostData = Encoding.UTF8.GetBytes(request.ToString()) });
    });
}
