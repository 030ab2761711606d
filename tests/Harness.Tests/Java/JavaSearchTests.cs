using Harness.Java;
using JavaBridge;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Tests.Java;

/// <summary>What becomes of a search's levels for each answer that Java can give. It needs no Java.</summary>
internal sealed class JavaSearchTests : CommandTest
{
    private static readonly Playthrough Win = new(1, [GameAction.Right], Outcome.Win, 2);

    [TestCase("Ac Ac.", 1, "Ac", "confirmed", 0)]
    [TestCase("lost thrown Ac Ac.", 1, "Ac", "confirmed", 2)]
    [TestCase("Ac lost Ac. Ac..", 2, "Ac Ac.", "confirmed", 1)]
    [TestCase("lost thrown", 1, "lost", "rejected", 2)]
    [TestCase("lost fatal Ac", 1, "fatal", "unchecked", 1)]
    public void TheBestLevelsThatJavaDoesNotRejectAreKept(string found, int wanted, string kept, string verdict, int rejections)
    {
        using var search = new JavaSearch(new Scripted(), Game.Parse(Coins, "coins"), null, TextWriter.Null);
        var levels = found.Split(' ').Select(row => new RatedLevel { Level = new Level([row]), Solution = Win });

        var result =
            search.Run(new SearchSettings { Count = wanted }, _ => new SearchResult { Levels = [.. levels.Take(wanted + search.Spares)] });

        Assert.That(string.Join(' ', result.Levels.Select(rated => rated.Level.Rows[0])), Is.EqualTo(kept));
        Assert.That((search.Verdict.Verdict, search.Verdict.Rejections.Count), Is.EqualTo((verdict, rejections)));
    }

    [Test]
    public void AGeneratorThatThrowsNowAndThenIsAskedAgain()
    {
        var game = Game.Parse(Coins, "coins");

        Assert.That(
            new JavaGenerator(new Scripted { Failures = 2 }, game, "Flaky", null, default).Generate(1).Rows, Is.EqualTo(new[] { "Ac" }));
        Assert.That(
            () => new JavaGenerator(new Scripted { Failures = 100 }, game, "Broken", null, default).Generate(1),
            Throws.TypeOf<JavaException>());
    }

    [Test]
    public void AGeneratorThatFailsOnlyWhenItsTimeIsUpDoesNotEndTheSearch()
    {
        var java = new Scripted();
        var generator = new JavaGenerator(java, Game.Parse(Coins, "coins"), "Thorough", TimeSpan.FromMilliseconds(1), default);
        generator.Generate(1);
        java.Failures = 100;

        Assert.That(generator.Generate(2).Rows, Is.EqualTo(new[] { "Ac" }));
    }

    [TestCase("validate", "snowman", "snowman_lvl0")]
    [TestCase("bench", "snowman")]
    [TestCase("generate", "snowman")]
    [TestCase("play", "snowman", "snowman_lvl0", "--agent", "java:mine.Agent")]
    public void AFolderThatIsNotGvgaiGetsOneMessage(params string[] command) =>
        AssertRefused(Run([.. command, "--gvgai", Scratch]), "has no sprites/");

    [TestCase("java:")]
    [TestCase("java:mine/Agent.java")]
    public void AClassNeedsItsFullName(string agent) =>
        AssertRefused(Run("play", "snowman", "snowman_lvl0", "--agent", agent), "full name of a class");

    /// <summary>A level's one row says what happens to it.</summary>
    private sealed class Scripted : IGvgai
    {
        public int Failures { get; set; }

        public JavaPlay Replay(
            Stage stage, int seed, IEnumerable<GameAction> actions, Action<string> observe = null) => stage.Level.Rows[0] switch
            {
                "lost" => new JavaPlay(Win with { Outcome = Outcome.Loss }, null),
                "thrown" => new JavaPlay(Win with { Outcome = Outcome.Error }, "NullPointerException"),
                "fatal" => throw new JavaException("Java ended."),
                _ => new JavaPlay(Win, null),
            };

        public JavaLevel Generate(Game game, string generatorClass, TimeSpan time, CancellationToken cancellation = default) =>
            Failures-- > 0 ? throw new JavaException("It threw.") : new JavaLevel(new Level(["Ac"]), []);

        public JavaPlay Play(Stage stage, int seed, string agentClass) => throw new NotSupportedException();

        public double MeasureSpeed(Stage stage, int seed, TimeSpan duration) => throw new NotSupportedException();

        public void RequireGenerator(string generatorClass) => throw new NotSupportedException();

        public void Dispose()
        {
        }
    }
}
