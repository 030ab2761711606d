using MetaGenerator.Fitness;
using VgdlEngine.Agents;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>
/// What to search with and for how long. With neither a budget nor a number of evaluations, the search runs until it is cancelled.
/// </summary>
public sealed record SearchSettings
{
    /// <summary>One of <see cref="LevelSearch.GeneratorNames"/>.</summary>
    public string Generator { get; init; } = "meta";

    /// <summary>The wall-clock time for the search and the re-test together.</summary>
    public TimeSpan? Budget { get; init; }

    /// <summary>
    /// The number of levels to try. Without a <see cref="Budget"/>, the result is then the same for any number of threads.
    /// </summary>
    public long? Evaluations { get; init; }

    /// <summary>The number of threads that make and test levels.</summary>
    public int Threads { get; init; } = WorkerPool.DefaultThreads;

    /// <summary>The seed from which every random draw is derived.</summary>
    public int Seed { get; init; }

    /// <summary>The number of distinct levels to return.</summary>
    public int Count { get; init; } = 1;

    /// <summary>The play-tests on fresh seeds for each finalist. With 0 the search's own scores are reported.</summary>
    public int Retests { get; init; } = 4;

    /// <summary>
    /// The settings of each play-test. Unless they are set, each agent plays three times, since the paper measures its factors over several
    /// plays; for the designer, which does not search by them, once.
    /// </summary>
    public PlayTestSettings PlayTest
    {
        get => field ?? new PlayTestSettings { Plays = Generator == LevelSearch.Designer ? 1 : 3 };
        init;
    }

    /// <summary>The weights of the factors.</summary>
    public FactorWeights Weights { get; init; } = new();

    /// <summary>The settings of the meta search.</summary>
    public MetaSettings Meta { get; init; } = new();

    /// <summary>The settings of the <c>designer</c> generator.</summary>
    public DesignSettings Design { get; init; } = new();

    /// <summary>
    /// A level to start from, in the characters of the game's own mapping. The designer revises it, and <c>genetic</c> breeds from it.
    /// </summary>
    public Level? From { get; init; }

    /// <summary>
    /// A play that may win <see cref="From"/>. It keeps the designer from taking a level that its solver cannot win for a broken one.
    /// </summary>
    public Playthrough? KnownWin { get; init; }

    /// <summary>Checks every setting.</summary>
    /// <exception cref="ArgumentException">A setting is out of range; the message is one sentence for the user.</exception>
    public void Validate()
    {
        Require.That(
            LevelSearch.GeneratorNames.Contains(Generator),
            $"There is no generator '{Generator}'; choose one of {string.Join(", ", LevelSearch.GeneratorNames)}.");
        Require.That(Budget is null || Budget > TimeSpan.Zero, "The budget must be more than zero.");
        Require.That(Evaluations is null or > 0, "The number of evaluations must be at least 1.");
        WorkerPool.Validate(Threads);
        Require.InRange(Count, 1, 10_000, "The number of levels");
        Require.InRange(Retests, 0, 1_000, "The number of re-tests");
        PlayTest.Validate();
        Weights.Validate();
        Meta.Validate();
        Design.Validate(hasStart: From is not null);
        Require.That(From is null
            || Generator is LevelSearch.Designer or LevelSearch.Genetic,
            $"Only the generators {LevelSearch.Designer} and {LevelSearch.Genetic} start from a level.");
        bool isSteered = Design.Required.Count > 0 || Design.Keep is not null || Design.Revision is not null;
        Require.That(!isSteered
            || Generator == LevelSearch.Designer,
                $"Only the generator {LevelSearch.Designer} requires sprites, keeps tiles or revises a level.");
    }
}
