using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Tests.Language;

internal sealed class LimitTests
{
    private static readonly Dictionary<string, (int Limit, Action<int> Load)> Cases = new()
    {
        ["lines"] = (Limits.Lines, n => Load(Sprites(1) + new string('\n', n - 3))),
        ["line length"] = (Limits.LineLength, n => Load(Sprites(1) + "  a > Passive img=".PadRight(n, 'x'))),
        ["nesting"] = (Limits.Nesting, n => Load(Sprites(0) + Each(n, i => $"  {new string(' ', i)}s{i} > Passive\n"))),
        ["sprites"] = (Limits.SpriteTypes, n => Load(Sprites(n))),
        ["parameters"] = (Limits.ListLength, n => Load(Sprites(0) + "  a > Passive" + Each(n, i => $" p{i}=1"))),
        ["list"] = (Limits.ListLength, n => Load(Sprites(1) + "  a > SpawnPointMultiSprite stypes=" + Each(n, _ => "s0,"))),
        ["mapping"] = (Limits.ListLength, n => Load(Sprites(1) + " LevelMapping\n  x >" + Each(n, _ => " s0"))),
        ["rules"] = (Limits.Rules, n => Load(Sprites(500) + Rules(n, i => $"s{i % 500} s{i / 500} > killSprite"))),
        ["pairs"] = (Limits.RulePairs,
            n => Load(Sprites(1) + Each(99, i => $"   t{i} >\n")
                + Rules(50 + (n % 10_000), i => i < 50 ? "s0 s0 > stepBack" : "avatar wall > stepBack"))),
        ["repeat"] = (Limits.Repeat, n => Load(Sprites(1) + Rules(1, _ => $"s0 s0 > stepBack repeat={n}"))),
        ["terminations"] = (Limits.Terminations, n => Load(Sprites(1) + " TerminationSet\n" + Each(n, _ => "  Timeout limit=5\n"))),
        ["counters"] = (Limits.Counters, n => Load(Sprites(1).Replace("BasicGame", $"BasicGame no_counters={n}"))),
        ["tile size"] = (Limits.TilePixels, n => Load(Sprites(1).Replace("BasicGame", $"BasicGame square_size={n}"))),
        ["sprite size"] = (Limits.SpriteTiles, n => Load(Sprites(0) + $"  a > Passive wMult={n}")),
        ["width"] = (Limits.LevelSide, n => Load(Sprites(1), "A".PadRight(n, 'w'))),
        ["height"] = (Limits.LevelSide, n => Load(Sprites(1), "A" + Each(n - 1, _ => "\nw"))),
        ["tiles"] = (Limits.LevelTiles, n => Load(Sprites(1), "A".PadRight(500, 'w') + Each((n - 1) / 500, _ => "\nw"))),
    };

    [TestCaseSource(nameof(Names))]
    public void AnInputAtTheLimitLoadsAndOneMoreIsRefused(string name)
    {
        (int limit, Action<int> load) = Cases[name];

        Assert.That(() => load(limit), Throws.Nothing);
        Assert.That(
            () => load(limit + 1), Throws.TypeOf<VgdlException>().With.Message.Matches($@"^[gl]:\d+: error: [^\n]*\b{limit}\b[^\n]*$"));
    }

    [Test]
    public void ALevelWithMoreSpritesThanGvgaiTakesIsRefused() => Assert.That(
        () => Load(Sprites(1), "A".PadRight(200, 'w') + Each(50, _ => "\n".PadRight(201, 'w'))),
        Throws.TypeOf<VgdlException>().With.Message.Contains("limit of 10000 sprites"));

    private static string[] Names() => [.. Cases.Keys];

    private static string Each(int count, Func<int, string> text) => string.Concat(Enumerable.Range(0, count).Select(text));

    private static string Sprites(int count) => "BasicGame\n SpriteSet\n" + Each(count, i => $"  s{i} > Passive\n");

    private static string Rules(int count, Func<int, string> rule) => " InteractionSet\n" + Each(count, i => $"  {rule(i)}\n");

    private static void Load(string game, string level = "A") =>
        _ = new Board(Game.Parse(game, "g"), Level.Parse(level, "l")).Game.Analysis;
}
