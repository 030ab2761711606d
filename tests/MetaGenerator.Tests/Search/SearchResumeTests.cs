using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Rules;

namespace MetaGenerator.Tests.Search;

internal sealed class SearchResumeTests
{
    private static readonly Game Maze = TinyGames.Maze();

    [Test]
    public void AResumedSearchEndsAsTheUninterruptedOneDoes(
        [ValueSource(typeof(LevelSearch), nameof(LevelSearch.GeneratorNames))] string generator)
    {
        int evaluations = TinyGames.EvaluationsFor(generator);
        var settings = new SearchSettings
        {
            Generator = generator,
            Evaluations = evaluations,
            Seed = 3,
            PlayTest = new() { AgentSteps = 30 },
        };
        List<Evaluation> whole = [], rest = [];
        RatedLevel expected = new LevelSearch(Maze, settings) { Evaluated = whole.Add }.Run().Levels[0];

        // As an interruption leaves them: all up to a point, then some that finished ahead of their turn.
        int cut = evaluations * 2 / 3;
        Evaluation[] stored = [.. whole.Where(tried => tried.Index - cut is < 0 or 3 or 6).Select(tried => tried with { Solution = null })];
        SearchResult result = new LevelSearch(Maze, settings) { Earlier = stored, Evaluated = rest.Add }.Run();

        Assert.That(rest.Select(Summary), Is.EqualTo(whole.Where(tried => stored.All(kept => kept.Index != tried.Index)).Select(Summary)));
        Assert.That(
            (result.Evaluations, $"{result.Levels[0].Level}", result.Levels[0].Fitness),
            Is.EqualTo((evaluations, $"{expected.Level}", expected.Fitness)));
    }

    [Test]
    public void WithItsBudgetSpentASearchStillReturnsItsBestStoredLevelWithASolution()
    {
        var settings = new SearchSettings { Evaluations = 60, Retests = 0, PlayTest = new() { AgentSteps = 30 } };
        List<Evaluation> whole = [];
        new LevelSearch(Maze, settings) { Evaluated = whole.Add }.Run();

        SearchResult result = new LevelSearch(Maze, settings with { Evaluations = null, Budget = TimeSpan.FromHours(1) })
        {
            Earlier = whole.Select(tried => tried with { Solution = null, Time = TimeSpan.FromHours(2) }),
        }.Run();

        Assert.That(result.Evaluations, Is.GreaterThanOrEqualTo(60));
        Assert.That(result.Elapsed, Is.GreaterThanOrEqualTo(TimeSpan.FromHours(2)));
        Assert.That(result.Levels[0].Fitness, Is.GreaterThan(0));
        Assert.That(result.Levels[0].Solution, Is.Not.Null);
    }

    private static string Summary(Evaluation tried) => $"{tried.Index} {tried.Origin} {tried.Level} {tried.Factors}";
}
