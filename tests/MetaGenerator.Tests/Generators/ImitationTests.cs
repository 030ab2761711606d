using MetaGenerator.Generators.Design;
using MetaGenerator.Generators.Imitation;
using MetaGenerator.Search;
using VgdlEngine.Language;

namespace MetaGenerator.Tests.Generators;

internal sealed class ImitationTests
{
    private static readonly GameProfile Road = DesignGames.Road.GameProfile();

    private static readonly Level[] Crossings =
    [
        new(["wwwwwwwwwwwwww", "w..........h.w", "w-ee----e----w", "w---v-----vv-w", "w............w", "we-----e-----w", "w-v----v---v-w",
            "w............w", "w--e---ee----w", "w.A..........w", "wwwwwwwwwwwwww"]),
        new(["wwwwwwwwwwwwww", "w.h..........w", "w----v--v----w", "w............w", "w-e---e----e-w", "w--vv-----v--w", "w............w",
            "w-----e---e--w", "w..........A.w", "wwwwwwwwwwwwww"]),
    ];

    [Test]
    public void ARearrangedLevelKeepsTheFrameTheLanesAndTheCast([Values(1, 2)] int count)
    {
        var rearranger = new Rearranger(Road, new Examples(Road, [.. Crossings.Take(count)]));
        foreach (Level level in Enumerable.Range(0, 40).Select(rearranger.Generate))
        {
            Level example = Crossings.Single(one => one.Height == level.Height);
            Assert.That($"{level}".Order(), Is.EqualTo($"{example}".Order()));
            Assert.That(level.Rows, Has.All.Match("^w(w+|[.hA]+|[-e]+|[-v]+)w$").And.Not.EqualTo(example.Rows));
        }
    }

    [Test]
    public void ABlueprintTakesTheExamplesSizeItsCastAndWhatLiesTogether()
    {
        GameProfile profile = TinyGames.Maze().GameProfile();
        var example = new Level(["wwwwwwwwwwwww", "wA..cc......w", "w...cc...cc.w", "w........cc.w", "w..........gw", "wwwwwwwwwwwww"]);
        Blueprint[] drawn =
            [.. Enumerable.Range(0, 20).Select(seed => new Examples(profile, [example]).Draw(new Random(seed), ambition: 1))];
        PartCount[] Lots(char symbol) => [.. drawn.Select(blueprint => blueprint.Cast.Single(share => share.Part.Symbol == symbol))];
        Assert.That(drawn.Select(blueprint => (blueprint.Width, blueprint.Height)), Has.All.EqualTo((13, 6)));
        Assert.That(Lots('c').Select(share => share.Clump), Has.All.EqualTo(4));
        Assert.That(Lots('c').Select(share => share.Count), Has.Some.EqualTo(8));
        Assert.That(Lots('x').Select(share => share.Count), Has.All.Zero);
    }

    [Test]
    public void RepeatingARowIsCopying()
    {
        // Of the 8 rows of windows, the first and the last 3 do not span both twins.
        var longer = new Level([.. Crossings[0].Rows.Take(5), .. Crossings[0].Rows.Skip(4)]);
        Assert.That(new Examples(Road, [Crossings[0]]).Copied(longer), Is.EqualTo(4.0 / 8));
    }

    [Test]
    public void MovingTheAvatarLeavesACopy()
    {
        var moved = new Level(Crossings[0].Rows.Select(row => row.Replace(".A..", "...A")));
        Assert.That(new Examples(Road, Crossings).IsCopy(moved));
    }

    [Test]
    public void AnExampleWithNothingToVaryIsStillNotReturned()
    {
        Level only = TinyGames.Corridor("A.h");
        List<Evaluation> tried = [];
        new LevelSearch(DesignGames.Road, Like(only) with { Evaluations = 30 }) { Evaluated = tried.Add }.Run();
        Assert.That(tried.Select(one => $"{one.Level}"), Has.Exactly(30).Items.And.None.EqualTo($"{only}"));
    }

    [Test]
    public void TheSearchReturnsAWinnableLevelWithTheExamplesLanes()
    {
        var best = new LevelSearch(DesignGames.Road, Like(Crossings)).Run().Levels.Single();
        Assert.That((best.Solution is not null, best.Level.Width), Is.EqualTo((true, 14)));
        Assert.That(new Examples(Road, Crossings).Copied(best.Level), Is.LessThan(0.25));
        Assert.That(best.Level.Rows, Has.All.Match("^w(w+|[.hA]+|[-e]+|[-v]+)w$"));
    }

    private static SearchSettings Like(params Level[] examples) =>
        new()
        {
            Generator = "designer",
            Evaluations = 60,
            Retests = 1,
            PlayTest = new() { AgentSteps = 60 },
            Design = new() { Examples = examples },
        };
}
