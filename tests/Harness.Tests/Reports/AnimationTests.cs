using System.Net;
using System.Text.RegularExpressions;
using MetaGenerator.Fitness;

namespace Harness.Tests.Reports;

internal sealed class AnimationTests : ReportTest
{
    /// <summary>Works the controls as a reader would, and notes the status and the tile of the corridor that is drawn blue.</summary>
    private const string Reader = """
        <script>ready.then(async () => {
          const [button, slider, status, canvas] = ["button", "input", "output", "canvas"].map(name => document.querySelector(name));
          const tile = canvas.width / 6;
          const blue = column => canvas.getContext("2d").getImageData((column + 0.5) * tile, 1.25 * tile, 1, 1).data.join() === "31,111,235,255";
          const seen = [];
          const look = () => seen.push(`${button.textContent}; ${status.textContent}; at ${[0, 1, 2, 3, 4, 5].filter(blue)}`);
          const wait = () => new Promise(done => setTimeout(done, 1500));
          const scrub = tick => { slider.value = tick; slider.dispatchEvent(new Event("input")); };
          look();
          scrub(2); look();
          scrub(1); look();
          button.click(); look();
          button.click(); await wait(); look();
          button.click(); await wait(); look();
          const chart = document.querySelector(".player + .chart svg");
          chart.dispatchEvent(new PointerEvent("pointerdown", { buttons: 1, clientX: chart.getBoundingClientRect().left })); look();
          document.body.dataset.seen = seen.join("|");
        });</script>
        """;

    [Test]
    public void ABrowserPlaysPausesAndScrubs()
    {
        StoreRun(Folder, ThreeLevels);
        MakeReport();

        string page = Browse(Save("driven.html", Html + Reader));

        Assert.That(WebUtility.HtmlDecode(Regex.Match(page, "data-seen=\"([^\"]*)").Groups[1].Value).Split('|'), Is.EqualTo(new[]
        {
            "Play; Tick 0 of 2, score 0, next: right; at 2",
            "Play; Tick 2 of 2, score 4, won; at 4",
            "Play; Tick 1 of 2, score 2, next: right; at 3",
            "Pause; Tick 1 of 2, score 2, next: right; at 3",
            "Play; Tick 1 of 2, score 2, next: right; at 3",
            "Play; Tick 2 of 2, score 4, won; at 4",
            "Play; Tick 0 of 2, score 0, next: right; at 2",
        }));
    }

    [Test]
    public void DangerIsMeasuredAtEachTick()
    {
        // Of the five moves one falls into the pit beside the start, and none does from the next tile.
        var playTest = new PlayTestSettings { DangerRollouts = 5000, DangerRolloutLength = 1 };
        StoreRun(Folder, ThreeLevels, settings: FourSeconds with { PlayTest = playTest });

        MakeReport();

        Assert.That(Csv("danger").Select(row => Number(row[1])), Is.EqualTo(new[] { 0.2, 0 }).Within(0.02));
    }

    [Test]
    public void TheLongestPlayAmongManyMovingSpritesStaysSmall()
    {
        string game = Coins.Replace("pit > Immovable", "pit > RandomNPC")
            .Replace("avatar wall > stepBack", "avatar wall > stepBack\n        pit wall > stepBack");
        string[] pen = [.. Enumerable.Repeat("wp   p   p   p   p w", 8)];
        string wall = new('w', 20);
        string level = string.Join('\n', [wall, "wAc".PadRight(20, 'w'), wall, .. pen, wall]);
        StoreRun(Folder, [Tried(1, ThreeLevels[2].Factors, level, new string('N', 1998) + "R")], game: new("pen", game));

        MakeReport();

        Assert.That(Csv("danger"), Has.Count.EqualTo(1999));
        Assert.That(
            Regex.Match(Html, "data-frames=\"([^\"]*)").Length,
            Is.InRange(20_000, 80_000),
            "40 sprites that walk at random hold 20,000 bytes of entropy.");
    }

    private string Browse(string page)
    {
        string[] asRoot = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        using var browser = new ChildProcess(Scratch, Outside.Chromium,
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync",
            .. asRoot, $"--user-data-dir={PathOf("profile")}", "--virtual-time-budget=60000", "--dump-dom", new Uri(page).AbsoluteUri,
        ]);
        return browser.Finish().Out;
    }
}
