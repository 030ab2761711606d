using System.Diagnostics;
using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace MetaGenerator.Search;

/// <summary>Searches for the best levels of a game.</summary>
public sealed class LevelSearch
{
    /// <summary>The name of the generator that makes the levels best fit for people to play.</summary>
    public const string Designer = "designer";

    internal const string Genetic = "genetic";

    private static readonly OrderedDictionary<string, Func<Palette, FitnessScale, SearchSettings, IStrategy>> Strategies = new()
    {
        ["meta"] = (palette, scale, settings) =>
            new MetaStrategy<PwgParameters>(
                new PwgFamily(palette), scale, settings.Meta, Seeds.Derive(settings.Seed, SeedPurpose.Strategy)),
        ["random"] = (palette, _, settings) => new PopulationStrategy(new RandomGenerator(palette), settings.Generator),
        ["constructive"] = (palette, _, settings) => new PopulationStrategy(new ConstructiveGenerator(palette), settings.Generator),
        ["pwg"] = (palette, _, settings) => new PopulationStrategy(new PwgFamily(palette), settings.Generator),
        [Genetic] = (palette, scale, settings) =>
            new GeneticStrategy(palette, scale, Seeds.Derive(settings.Seed, SeedPurpose.Strategy), settings.From),
        ["ntbea"] =
            (palette, scale, settings) => new NtbeaStrategy(new PwgGrid(palette), scale, Seeds.Derive(settings.Seed, SeedPurpose.Strategy)),
    };

    private readonly Palette _palette;
    private readonly SearchSettings _settings;

    /// <summary>Prepares a search.</summary>
    /// <exception cref="ArgumentException">
    /// A setting is out of range, a sprite cannot be required, or the pinned tiles are proved to leave no win.
    /// </exception>
    /// <exception cref="VgdlException">
    /// No level can be written for the game, as none of its characters places an avatar; or the mask does not fit its level.
    /// </exception>
    public LevelSearch(Game game, SearchSettings settings)
    {
        settings.Validate();
        _settings = settings;
        _palette = new Palette(game);
        if (settings.Design.Required.Count > 0 || settings.Design.Keep is not null)
        {
            DesignStrategy.Validate(_palette, settings);
        }
    }

    /// <summary>The names that <see cref="SearchSettings.Generator"/> takes.</summary>
    public static IReadOnlyList<string> GeneratorNames { get; } = [.. Strategies.Keys, Designer];

    /// <summary>Called for every level tried, in order, on the thread that runs the search.</summary>
    public Action<Evaluation>? Evaluated { get; init; }

    /// <summary>Called about ten times a second, on the thread that runs the search.</summary>
    public Action<SearchProgress>? Progressed { get; init; }

    /// <summary>The further levels to return after those wanted, to stand in for any that the caller turns down.</summary>
    public int Spares
    {
        get;
        init => field = Math.Max(0, value);
    }

    /// <summary>Measures the levels in place of the <see cref="PlayTester"/>.</summary>
    public ILevelEvaluator? Evaluator { get; init; }

    /// <summary>
    /// A one-shot generator to take the best of, in place of the one that the settings name. Its origin is its type's name.
    /// </summary>
    public ILevelGenerator? Generator { get; init; }

    /// <summary>Finished levels to take the best of, in place of any generator. The origin of each is the name of its file.</summary>
    public IReadOnlyList<Level> Levels { get; init; } = [];

    /// <summary>
    /// What an interrupted search with the same game and settings reported to <see cref="Evaluated"/>, in that order; solutions are not
    /// needed. They are read once and not reported again, and the search goes on as that one would have, with the rest of the budget.
    /// From the first with <see cref="Evaluation.Omitted"/> on, they are still counted and may be the result, but the generator does not
    /// learn from them.
    /// </summary>
    public IEnumerable<Evaluation> Earlier { get; init; } = [];

    /// <summary>
    /// The names that <see cref="DesignSettings.Required"/> takes for a game.
    /// It also takes a name that groups some of them, or that one of them makes.
    /// </summary>
    /// <exception cref="VgdlException">No level can be written for the game.</exception>
    public static IReadOnlyList<string> RequirableSprites(Game game) =>
        [.. Requirement.Choices(game.Model, new GameProfile(new Palette(game)).Parts)];

    /// <summary>
    /// Runs the search to its end. An exception from a callback, a generator or an evaluator stops it and is thrown from here.
    /// </summary>
    /// <param name="cancellation">Ends the search at once, without an exception: the result is the best so far.</param>
    public SearchResult Run(CancellationToken cancellation = default)
    {
        var clock = Stopwatch.StartNew();
        var scale = new FitnessScale(_settings.Weights);
        using var earlier = new StoredEvaluations(Earlier);
        var run = new SearchRun(_settings, _settings.Count + Spares, Plan(scale), scale, earlier, clock, cancellation)
        {
            Evaluated = Evaluated,
            Progressed = Progressed,
        };
        return run.Run();
    }

    private SearchPlan Plan(FitnessScale scale)
    {
        if (Generator is null && Levels.Count == 0 && _settings.Generator == Designer)
        {
            return DesignStrategy.Plan(_palette, scale, _settings, Evaluator);
        }

        IStrategy strategy = Levels.Count > 0 ? new ListStrategy(Levels, Seeds.Derive(_settings.Seed, SeedPurpose.Strategy))
            : Generator is null ? Strategies[_settings.Generator](_palette, scale, _settings)
            : new PopulationStrategy(Generator, Generator.GetType().Name);
        return new SearchPlan(
            strategy, new Shortlist(scale, _settings.Count + Spares), Evaluator ?? new PlayTester(_palette.Game, _settings.PlayTest));
    }
}
