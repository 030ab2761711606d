using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Newtonsoft.Json.Linq;
using static Microsoft.Playwright.Assertions;

namespace Harness.Tests.Web;

internal sealed class BrowserTests : BrowserTest
{
    protected override bool WantsSuggestions => TestContext.CurrentContext.Test.MethodName == nameof(NoViewOverflowsAPhone);

    [Test]
    public async Task GenerateALevelStopEarlyAndWatchTheExpertWinIt()
    {
        await Open(new());
        await UploadGame(Coins);
        await Go("Generate");
        await Page.GetByLabel("Seconds").FillAsync("600");
        await Page.GetByRole(AriaRole.Spinbutton, new() { Name = "Width" }).FillAsync("7");
        await Page.GetByRole(AriaRole.Spinbutton, new() { Name = "Height" }).FillAsync("5");
        await Click("Start");
        await Expect(Page.Locator("#found .card").First).ToContainTextAsync("Won in");
        await Click("Stop and keep");
        await Expect(Page.Locator("#watch")).ToHaveAttributeAsync("data-state", "stopped");
        await Expect(Page.Locator("#curve .trace")).Not.ToHaveAttributeAsync("d", "");

        await Page.Locator("#found").GetByRole(AriaRole.Button, new() { Name = "Play" }).ClickAsync();
        await Click("Watch the expert");
        await Expect(Page.Locator("#player .banner")).ToContainTextAsync("The expert won");
        Assert.That(
            (string)Run(
                "replay", PathOf("coins.txt"), await Download("Download level"), await Download("Download solution"),
                "--json").Json["outcome"],
            Is.EqualTo("win"));
    }

    [Test]
    public async Task WinASmallLevelByKeysThenWallItOff()
    {
        await OpenWith(Hall);
        await Page.Locator("#own-levels").GetByRole(AriaRole.Button, new() { Name = "Play" }).ClickAsync();
        await Expect(Page.Locator("#player")).ToHaveAttributeAsync("data-state", "ready");
        await Expect(Page.Locator("#play-guide p")).ToHaveTextAsync(
            "To win, reach every coin. You lose if you die. To move, use the arrow keys or WASD.");
        for (int step = 0; step < 3; step++)
        {
            await Page.Keyboard.PressAsync("ArrowRight");
        }

        await Expect(Page.Locator("#player .banner")).ToContainTextAsync("You won, with a score of 2");

        await Go("Edit");
        await Expect(Page.Locator("#winnable")).ToHaveTextAsync("Winnable, in 3 ticks.");
        await Page.GetByText("The factors of the paper").ClickAsync();
        await Choose("wall");
        await Paint((3, 1));
        await Expect(Page.Locator("#winnable")).ToContainTextAsync("Not winnable");
        await Expect(Page.Locator("#factors tr").Last).ToHaveTextAsync("LengthThe ticks that the expert takes to win.0−3");
        Assert.That(await OpenLevel(), Is.EqualTo("wwwwww\nwA wcw\nwwwwww\n"));
        await Click("Undo");
        await Expect(Page.Locator("#winnable")).ToContainTextAsync("Winnable");
    }

    [Test]
    public async Task MessagesStandBesideTheirLinesAsTextAndABrokenGameCannotBeSearched()
    {
        await Open(new());
        await Page.Locator("#vgdl").FillAsync(Coins.Replace("avatar wall > stepBack", "avatar <img/src > stepBack"));
        await Expect(Page.Locator("#lines li").Nth(9).Locator("span").First).ToContainTextAsync("<img/src");
        await Expect(Page.Locator("img")).ToHaveCountAsync(0);
        await Go("Generate");
        await Expect(Page.Locator("#start")).ToBeDisabledAsync();
    }

    [Test]
    public async Task AGameOfAnotherDialectIsConvertedIntoAGameOfItsOwn()
    {
        await Open(new());
        await Expect(Page.Locator("#convertible")).ToBeHiddenAsync();
        await Page.Locator("#vgdl")
            .FillAsync($"game = '''\n{Coins.Replace("MovingAvatar", "MovingAvatar physicstype=GridPhysics")}'''\nlevel = '''\n{Hall}'''");
        await Click("Convert it");
        await Expect(Page.Locator("#verdict")).ToHaveTextAsync("No problems found.");
        await Expect(Page.Locator("#conversion summary")).ToContainTextAsync("2 changes");
        await Expect(Page.Locator("#convertible")).ToBeHiddenAsync();
        await Expect(Page.Locator("#own-games option")).ToHaveCountAsync(2);
        await Expect(Cards).ToHaveCountAsync(1);
    }

    [Test]
    public async Task PlayBothLevelsAndVote()
    {
        string folder = MakeExperiment();
        await Open(new() { Experiment = folder });
        await Go("Vote");
        await Expect(Page.Locator("#vote-game")).ToHaveTextAsync("<i>coins");
        await Expect(Page.Locator("#game-name")).ToHaveTextAsync("<i>coins");
        await Expect(Page.Locator("#vote-guide")).ToContainTextAsync("To win, reach every coin.");
        foreach (string level in new[] { "#vote-first", "#vote-second" })
        {
            await Expect(Page.Locator(level)).ToHaveAttributeAsync("data-state", "ready");
            await Expect(Page.GetByRole(AriaRole.Button, new() { Name = "Level B" })).ToBeDisabledAsync();
            await Page.Locator($"{level} .board").PressAsync("ArrowDown");
        }

        await Page.GetByLabel("Your name").FillAsync("<b>me");
        await Click("Level B");
        await Expect(Page.Locator("#vote-status")).ToContainTextAsync("1 vote stored");
        Assert.That(
            File.ReadAllLines(Path.Combine(folder, "votes.jsonl")).Single(), Does.EndWith("\"choice\":\"second\",\"voter\":\"<b>me\"}"));
    }

    [Test]
    public async Task NoViewOverflowsAPhone()
    {
        await Open(new());
        await Page.SetViewportSizeAsync(360, 700);
        foreach ((string view, string ready) in new[]
        {
            ("Game", "#own-levels .card"),
            ("Generate", "#start"),
            ("Play", "#player[data-state]"),
            ("Edit", ".suggestion"),
            ("Vote", "#no-vote"),
        })
        {
            await Go(view);
            await Expect(Page.Locator(ready).First).ToBeVisibleAsync();
            Assert.That(await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"), Is.LessThanOrEqualTo(360), view);
        }
    }

    [Test]
    public async Task OnAPhoneThePadIsOnTheScreenAndTheHintsSpeakOfIt()
    {
        await Open(new(), new() { ViewportSize = new() { Width = 360, Height = 640 }, HasTouch = true, IsMobile = true });
        await Go("Play");
        await Expect(Page.Locator("#player .banner")).ToHaveTextAsync("Tap the pad to start.");
        await Expect(Page.Locator("#play-guide")).ToContainTextAsync("use the pad's arrows");
        await Expect(Page.Locator("#player .pad")).ToBeInViewportAsync(new() { Ratio = 0.99f });
        await Page.Locator("#player .banner").ClickAsync(new() { Trial = true });
        await Page.Locator("#player [data-key=R]").TapAsync();
        await Expect(Page.Locator("#player output")).Not.ToContainTextAsync("tick 0");
    }

    [Test]
    public async Task GenerateSendsItsSteeringAndItsArchiveCanBeBrowsed()
    {
        await OpenWith(Yard);
        await Go("Generate");
        await Page.GetByLabel("Seconds").FillAsync("600");
        await Page.GetByLabel("Seed").FillAsync("77");
        await Page.Locator("#like").GetByLabel("mine.txt").CheckAsync();
        await Page.Locator("#require").GetByLabel("pit").CheckAsync();
        JToken sent = JToken.Parse((await Page.RunAndWaitForRequestAsync(() => Click("Start"), "**/api/searches")).PostData);
        Assert.That(
            ((int)sent["seed"], (string)sent["require"].Single(), (string)sent["like"].Single()["rows"][1]),
            Is.EqualTo((77, "pit", "wA  w  cw")));
        await Expect(Page.Locator("#progress-text")).ToContainTextAsync(new Regex(@": \d{3,} levels tried"));
        await Click("Stop and keep");

        ILocator archive = Page.Locator("#archive-levels .card");
        await Page.Locator("#archive-mechanics").GetByLabel("pit").CheckAsync();
        await Expect(archive.First).ToContainTextAsync("pit");
        await Page.GetByLabel("Least difficulty").FillAsync("1");
        await Expect(archive).ToHaveCountAsync(0);
        await Page.GetByLabel("Least difficulty").FillAsync("0");
        await archive.First.GetByRole(AriaRole.Button, new() { Name = "Edit" }).ClickAsync();
        await Expect(Page.Locator("#winnable")).ToContainTextAsync("Winnable");
        await Expect(Page.Locator("#edit-name")).ToContainTextAsync("Level");
    }
}
