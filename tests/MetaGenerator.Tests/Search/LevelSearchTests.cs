using System.Collections.Concurrent;
using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace MetaGenerator.Tests.Search;

internal sealed class LevelSearchTests
{
    private static readonly Game Maze = TinyGames.Maze();

    /// <summary>Likes levels with close to ten coins.</summary>
    private static readonly Evaluator TenCoins = new((level, _, _) => Scoring(-Math.Abs(level.CountOf('c') - 10)));

    [Test]
    public void TheResultIsTheSameForAnyNumberOfThreads(
        [ValueSource(typeof(LevelSearch), nameof(LevelSearch.GeneratorNames))] string generator)
    {
        List<string> Story(int threads, int seed)
        {
            var settings = new SearchSettings
            {
                Generator = generator,
                Evaluations = TinyGames.EvaluationsFor(generator),
                Threads = threads,
                Seed = seed,
                Count = 2,
                PlayTest = new() { AgentSteps = 50 },
            };
            List<string> story = [];
            SearchResult result = new LevelSearch(Maze, settings)
            {
                Evaluated = tried => story.Add($"{tried.Index} {tried.Origin} {tried.Level} {tried.Factors}"),
            }.Run();
            foreach (RatedLevel best in result.Levels)
            {
                Assert.That(
                    Referee.Replay(new Board(Maze, best.Level), best.Solution.Seed, best.Solution.Actions).Outcome,
                    Is.EqualTo(Outcome.Win));
                story.Add($"{best.Level} {best.Fitness} {best.Solution.Seed} {string.Join(',', best.Solution.Actions)}");
            }

            return story;
        }

        List<string> alone = Story(threads: 1, seed: 7);
        Assert.That(alone, Has.Count.EqualTo(TinyGames.EvaluationsFor(generator) + 2));
        Assert.That(Story(threads: 5, seed: 7), Is.EqualTo(alone));
        Assert.That(Story(threads: 2, seed: 8), Is.Not.EqualTo(alone));
    }

    // NTBEA chooses among usages that double from one to the next, so it cannot aim as finely.
    // Nor does the paper's population, which keeps its poor generators and mates with them.
    [TestCase("meta", 16, 3)]
    [TestCase("meta", 10_000, 1.2)]
    [TestCase("ntbea", 16, 2)]
    public void ASearchOverParametersLearnsWhatThePopulationGeneratorCannot(string learner, int population, double timesBetter)
    {
        double LateMiss(string generator)
        {
            List<Evaluation> tried = [];
            var settings = new SearchSettings { Generator = generator, Evaluations = 1500, Meta = new() { PopulationSize = population } };
            new LevelSearch(Maze, settings) { Evaluator = TenCoins, Evaluated = tried.Add }.Run();
            return -tried.TakeLast(500).Average(evaluation => evaluation.Factors.Score);
        }

        Assert.That(LateMiss(learner), Is.LessThan(LateMiss("pwg") / timesBetter));
    }

    [Test]
    public void ASlowPlayTestDoesNotHoldUpTheOthers()
    {
        using var overtaken = new ManualResetEventSlim();
        int started = 0;
        bool released = false;
        var evaluator = new Evaluator((_, _, stop) =>
        {
            int number = Interlocked.Increment(ref started);
            if (number == 1)
            {
                released = overtaken.Wait(TimeSpan.FromSeconds(20), stop);
            }
            else if (number == 40)
            {
                overtaken.Set();
            }

            return Scoring(0);
        });
        List<long> order = [];
        new LevelSearch(
            Maze,
            new SearchSettings { Evaluations = 100, Threads = 2 })
        {
            Evaluator = evaluator,
            Evaluated = tried => order.Add(tried.Index),
        }.Run();
        Assert.That(released);
        Assert.That(order, Is.EqualTo(Enumerable.Range(0, 100)));
    }

    [Test]
    public void TheReportedScoreComesFromFreshSeeds()
    {
        // The first test of a level flatters the narrow ones; every later one gives the width.
        var seeds = new ConcurrentDictionary<int, int>();
        var evaluator =
            new Evaluator((level, seed, _) => Scoring(seeds.GetOrAdd(level.Width, seed) == seed ? 100 - level.Width : level.Width));
        var settings = new SearchSettings { Evaluations = 5, Threads = 1, Count = 2 };
        int made = 0;
        SearchResult result = new LevelSearch(Maze, settings)
        {
            Evaluator = evaluator,
            Generator = new Generator(_ => new Level([new string('A', ++made)])),
        }.Run();

        // Scores span 1 to 99, and the score factor weighs 2 of 11.
        Assert.That(result.Retested);
        Assert.That(result.Levels.Select(best => best.Factors.Score), Is.EqualTo(new[] { 5, 4 }));
        Assert.That(result.Levels[0].Fitness, Is.EqualTo(2.0 / 11 * 4 / 98).Within(1e-12));
    }

    [Test]
    public void AWinDuringTheSearchStaysAProof()
    {
        int calls = 0;
        PlayTest win = Scoring(9);
        var evaluator = new Evaluator((_, _, _) => Interlocked.Increment(ref calls) == 1 ? win : new PlayTest());
        RatedLevel best = new LevelSearch(Maze, new SearchSettings { Evaluations = 1 }) { Evaluator = evaluator }.Run().Levels.Single();
        Assert.That(best.Factors, Is.EqualTo(new Factors { Solvable = true }));
        Assert.That(best.Solution, Is.SameAs(win.Solution));
    }

    [Test]
    public void TheLevelsReturnedAreDistinct()
    {
        var twoLevels = new Generator(seed => new Level([seed % 2 == 0 ? "Ac" : "Acc"]));
        SearchResult result =
            new LevelSearch(Maze, new SearchSettings { Evaluations = 50, Count = 3 }) { Evaluator = TenCoins, Generator = twoLevels }.Run();
        Assert.That(result.Levels.Select(best => best.Level.Rows[0]), Is.EqualTo(new[] { "Acc", "Ac" }));
    }

    [Test]
    public void ALevelWonOnItsFirstTickYieldsToAnyOtherSolvableOne()
    {
        var generator = new Generator(seed => new Level([new string('A', 1 + (seed % 3))]));
        var evaluator = new Evaluator((level, _, _) => new PlayTest
        {
            Factors = new Factors { Score = -level.Width, Length = level.Width, Solvable = level.Width < 3 },
        });
        SearchResult result = new LevelSearch(
            Maze, new SearchSettings { Evaluations = 50, Count = 3 })
        { Evaluator = evaluator, Generator = generator }.Run();
        Assert.That(result.Levels.Select(best => best.Level.Width), Is.EqualTo(new[] { 2, 1, 3 }));
    }

    [Test]
    public void TheShortlistIsBoundedAndKeepsTheBest()
    {
        var scale = new FitnessScale();
        var shortlist = new Shortlist(scale, 1);
        for (int i = 0; i < 5000; i++)
        {
            PlayTest test = Scoring(-Math.Abs(i - 100.25));
            scale.Add(test.Factors);
            shortlist.Offer(new Candidate(i, "", new Level([$"A{i}"]), test, TimeSpan.Zero));
        }

        Assert.That(shortlist.Count, Is.LessThan(600));
        Assert.That(shortlist.Best(3).Select(best => best.Index), Is.EqualTo(new[] { 100, 101, 99 }));
    }

    [Test]
    public void CancellingReturnsTheBestSoFar()
    {
        using var cancellation = new CancellationTokenSource();
        List<Evaluation> tried = [];
        void Note(Evaluation evaluation)
        {
            tried.Add(evaluation);
            if (tried.Count == 30)
            {
                cancellation.Cancel();
            }
        }

        SearchResult result =
            new LevelSearch(Maze, new SearchSettings()) { Evaluator = TenCoins, Evaluated = Note }.Run(cancellation.Token);
        Assert.That((result.Cancelled, result.Retested, result.Evaluations), Is.EqualTo((true, false, tried.Count)));
        Assert.That(result.Levels.Single().Factors.Score, Is.EqualTo(tried.Max(evaluation => evaluation.Factors.Score)));
    }

    [Test]
    public void TheBudgetEndsASearchWhoseEvaluatorNeverAnswers()
    {
        var never = new TaskCompletionSource<PlayTest>();
        List<SearchProgress> reports = [];
        var settings = new SearchSettings { Budget = TimeSpan.FromSeconds(1) };
        SearchResult result =
            new LevelSearch(Maze, settings) { Evaluator = new Evaluator((_, _, _) => never.Task.Result), Progressed = reports.Add }.Run();
        never.SetResult(new PlayTest());
        Assert.That((result.Evaluations, result.Cancelled), Is.EqualTo((0, false)));
        Assert.That(result.Levels.Single().Fault, Does.Contain("before any play-test"));
        Assert.That(reports, Is.Not.Empty);
    }

    [Test]
    public void TheSearchCarriesOnPastLevelsThatCannotBePlayed()
    {
        var halfBroken = new Generator(seed => TinyGames.Corridor(seed % 2 == 0 ? "A.g" : "..g"));
        SearchResult result = new LevelSearch(Maze, new SearchSettings { Evaluations = 20 }) { Generator = halfBroken }.Run();
        Assert.That(result.Evaluations, Is.EqualTo(20));
        Assert.That(result.Solvable, Is.InRange(1, 19));
        Assert.That(result.Levels.Single().Level.Rows[1], Is.EqualTo("wA.gw"));
    }

    [Test]
    public void AFailingEvaluatorOrCallbackComesOutOfRun()
    {
        var settings = new SearchSettings();
        Assert.That(
            () => new LevelSearch(Maze, settings) { Evaluator = new Evaluator((_, _, _) => throw new IOException()) }.Run(),
            Throws.TypeOf<IOException>());
        Assert.That(
            () => new LevelSearch(Maze, settings) { Evaluator = TenCoins, Evaluated = _ => throw new IOException() }.Run(),
            Throws.TypeOf<IOException>());
    }

    [Test]
    public void TheLongestBudgetIsNoOverflow() => Assert.That(
        new LevelSearch(Maze, new SearchSettings { Budget = TimeSpan.MaxValue, Evaluations = 3 }) { Evaluator = TenCoins }.Run().Retested);

    [TestCaseSource(nameof(BadSettings))]
    public void ABadSettingGetsOneSentence(SearchSettings settings, string message) =>
        Assert.That(() => new LevelSearch(Maze, settings), Throws.ArgumentException.With.Message.StartsWith(message));

    private static IEnumerable<TestCaseData> BadSettings() => new (SearchSettings Settings, string Message)[]
    {
        (new() { Generator = "metta" }, "There is no generator 'metta'; choose one of meta, random, constructive, pwg"),
        (new() { Threads = 0 }, "The number of threads must be from 1 to 1024, not 0."),
        (new() { Budget = TimeSpan.Zero }, "The budget must be more than zero."),
        (new() { Evaluations = 0 }, "The number of evaluations must be at least 1."),
        (new() { Meta = new() { MutationRate = double.NaN } }, "The mutation rate must be from 0 to 1, not NaN."),
        (new() { PlayTest = new() { Plays = 0 } }, "The number of plays must be"),
    }.Select(bad => new TestCaseData(bad.Settings, bad.Message).SetArgDisplayNames(bad.Message));

    private static PlayTest Scoring(double score) =>
        new() { Factors = new Factors { Score = score, Solvable = true }, Solution = new Playthrough(0, [], Outcome.Win, 0) };

    private sealed class Evaluator(Func<Level, int, CancellationToken, PlayTest> evaluate) : ILevelEvaluator
    {
        public PlayTest Evaluate(Level level, int seed, CancellationToken cancellation) => evaluate(level, seed, cancellation);
    }

    private sealed class Generator(Func<int, Level> generate) : ILevelGenerator
    {
        public Level Generate(int seed) => generate(seed);
    }
}
