using MetaGenerator.Generators.Design;
using MetaGenerator.Generators.Imitation;
using MetaGenerator.Search;
using VgdlEngine.Language;

namespace MetaGenerator.Tests.Generators;

internal sealed class ImitationTests
{
    private static readonly Brief Road = DesignGames.Road.Brief();

    private static readonly Level[] Crossings =
    [
        new(["wwwwwwwwwwwwww", "w..........h.w", "w-ee----e----w", "w---v-----vv-w", "w............w", "we-----e-----w", "w-v----v---v-w", "w............w", "w--e---ee----w", "w.A..........w", "wwwwwwwwwwwwww"]),
        new(["wwwwwwwwwwwwww", "w.h..........w", "w----v--v----w", "w............w", "w-e---e----e-w", "w--vv-----v--w", "w............w", "w-----e---e--w", "w..........A.w", "wwwwwwwwwwwwww"]),
    ];

    [Test]
    public void SliceLevelsHaveOneAvatarOneGoalAndTheirFrameAndAreNoCopies([Values(1, 2)] int count, [Values] bool turned)
    {
        Level Turn(Level level) => turned ? new Level(LevelDesign.Slices.SliceLibrary.Transpose(level.Rows)) : level;
        var examples = new Examples(Road, [.. Crossings.Take(count).Select(Turn)]);
        var family = new SliceFamily(Road, examples);
        Assert.That(examples.ByRows, Is.EqualTo(new Examples(Road, [.. Crossings.Take(count)]).ByRows != turned));
        for (int seed = 0; seed < 40; seed++)
        {
            Level level = Turn(examples.WithoutCopies(family.Create(family.Draw(new Random(seed)))).Generate(seed));
            Assert.That((level.CountOf('A'), level.CountOf('h'), new Plan(Road, level).Margin), Is.EqualTo((1, 1, 1)), $"{level}");
            Assert.That(Crossings.Select(example => $"{example}"), Has.None.EqualTo($"{level}"));
        }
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
        Assert.That(best.Level.Rows, Has.All.Match("^w(w+|[.hA]+|[-e]+|[-v]+)w$"));
    }

    private static SearchSettings Like(params Level[] examples) =>
        new() { Generator = "designer", Evaluations = 60, Retests = 1, PlayTest = new() { AgentSteps = 60 }, Design = new() { Examples = examples } };
}
