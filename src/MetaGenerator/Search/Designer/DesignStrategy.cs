using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using MetaGenerator.Generators.Imitation;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>
/// The designer's search. It interleaves four kinds of work, so that it can be stopped at any time: new blueprints, the meta search
/// over generators, further tests of the levels that look best, and small changes to those that have proved themselves.
/// </summary>
internal sealed class DesignStrategy : IStrategy
{
    // How a changed level's origin ends.
    public const string Nudged = "/nudged", Edited = "/edited", Pruned = "/pruned";

    /// <summary>The levels after which the share of changes has grown to half of its limit.</summary>
    private const int Warmup = 60;

    private const double MostChanges = 0.75;
    private const double MostRetests = 0.5;

    /// <summary>The slice models drawn for each other generator, when there are examples.</summary>
    private const double SliceShare = 9;

    /// <summary>The lineages that are improved side by side, beyond those wanted.</summary>
    private const int Rivals = 3;

    private readonly Brief brief;
    private readonly Portfolio portfolio;
    private readonly Reviewer thorough;
    private readonly Reviewer quick;
    private readonly Objective[] objectives;
    private readonly SearchSettings settings;
    private readonly Screen screen;
    private readonly BlueprintFamily blueprints;
    private readonly MetaStrategy<Recipe> meta;
    private readonly Random random;
    private readonly double unstructured;
    private readonly Examples? examples;
    private long proposed;

    private DesignStrategy(Palette palette, FitnessScale scale, SearchSettings settings, ILevelEvaluator? evaluator)
    {
        (brief, objectives, this.settings) = (new Brief(palette), Objective.For(settings), settings);
        (portfolio, screen, blueprints) = (new Portfolio(brief, scale, settings.Weights, objectives), new Screen(brief), new BlueprintFamily(brief, settings.Design.Size));
        examples = settings.Design.Examples.Count > 0 ? new Examples(brief, settings.Design.Examples) : null;
        thorough = new Reviewer(brief, evaluator ?? new PlayTester(brief.Game, settings.PlayTest), settings.PlayTest.AgentSteps)
        {
            MeasuresDifficulty = objectives[0].Difficulty is not null,
            Examples = examples,

            // A light flaw that all examples have is part of their style.
            Forgiven = examples?.Levels.Min(level => screen.FlawOf(level, 0)) is <= LevelFlaw.Ambush and { } shared ? shared : LevelFlaw.None,
        };
        quick = thorough with { Tester = evaluator ?? new PlayTester(brief.Game, settings.PlayTest) { StopsAtALoss = true }, TestsSlowPlayer = false };
        random = Seeds.NewRandom(Seeds.Derive(settings.Seed, SeedPurpose.Strategy, 1));

        // The less that looks count, the better the chances of percentage-wise levels.
        unstructured = 0.1 + (0.7 * Math.Exp(-10 * settings.Design.Taste));
        var arms = new MixedFamily(
        [
            Recipe.Kind(blueprints, 1 - unstructured),
            Recipe.Kind(new PwgFamily(palette) { Size = settings.Design.Size }, unstructured),
            .. examples is null ? [] : new[] { Recipe.Kind(new SliceFamily(brief, examples), SliceShare) },
        ]);
        meta = new MetaStrategy<Recipe>(arms, scale, settings.Meta, Seeds.Derive(settings.Seed, SeedPurpose.Strategy))
        {
            Name = "designer",
            Bonus = result => objectives.Take(8).Max(objective => objective.Bonus(result.Review)),
        };
    }

    /// <summary>Play-tests are few in slow games, so the designer must learn sooner than the others.</summary>
    public int FirstLag => 12;

    public int LagPeriod => 64;

    public static SearchPlan Plan(Palette palette, FitnessScale scale, SearchSettings settings, ILevelEvaluator? evaluator)
    {
        var strategy = new DesignStrategy(palette, scale, settings, evaluator);
        return new SearchPlan(strategy, strategy.portfolio, strategy.thorough);
    }

    public Proposal Propose()
    {
        proposed++;
        Objective objective = random.Pick(objectives);
        int lineages = Math.Min(objectives.Count(other => other == objective), 20) + Rivals;
        bool sound = portfolio.LeastFlaw == LevelFlaw.None;
        if (random.Chance(MostRetests) && Unproven(objective, lineages) is { } doubtful)
        {
            doubtful.Ordered++;
            return new Proposal(new Fixed(doubtful.Level), doubtful.Candidate.Origin) { Evaluator = thorough };
        }

        double changes = (sound ? MostChanges : MostChanges / 2) * proposed / (proposed + (Warmup * Math.Sqrt(objectives.Length)));
        bool whole = random.Chance(0.6);
        if (random.Chance(changes * (1.1 - unstructured)) && portfolio.Leaders(objective, whole ? 2 * lineages : lineages, proven: true, built: whole) is { Count: > 0 } leaders)
        {
            Prospect parent = leaders[(int)(leaders.Count * Math.Pow(random.NextDouble(), whole ? 2 : 3))];
            return whole ? Nudge(parent) : Edit(parent);
        }

        // Until a sound level is found, modest ones are the likeliest to be won, and the quickest to test. They are also the easy ones.
        double ambition = !sound ? Math.Pow(random.NextDouble(), 2) : random.NextDouble();
        ambition = objective.Difficulty is { } aim ? Math.Min(1, ambition + (1.2 * aim) - 0.8) : ambition;
        return examples is null && random.Chance((sound ? 0.4 : 0.8) * (1 - unstructured)) ? Build(blueprints.Draw(random, ambition), random.Next(), $"designer/d{proposed}") : Bred();
    }

    /// <summary>A level among the seemingly best that has had fewer tests than its place deserves.</summary>
    private Prospect? Unproven(Objective objective, int lineages)
    {
        int deserved = (int)Math.Clamp((Math.Log2(proposed) - 3) * Math.Min(1, portfolio.Luck / 0.1), 1, 10);
        return portfolio.Leaders(objective, lineages, proven: false).Where((leader, place) => leader.Ordered < (place == 0 ? deserved : Math.Max(1, deserved / 2))).FirstOrDefault();
    }

    private Proposal Bred()
    {
        Proposal arm = meta.Propose();
        if (arm.Generator is not Builder builder)
        {
            return Screened(screen.Sifting(arm.Generator), arm.Origin, arm.Observe);
        }

        Proposal built = Build(builder.Plan, random.Next(), arm.Origin);
        return built with { Observe = built.Observe + arm.Observe };
    }

    /// <summary>The level is built here and not by a worker, so that a nudge that changes nothing, or gives a known level, costs no play-test.</summary>
    private Proposal Nudge(Prospect parent)
    {
        (Blueprint blueprint, int seed) = parent.Source!.Value;
        for (int attempt = 1; ; attempt++)
        {
            (Blueprint Blueprint, int Seed) source = random.Chance(0.1) ? (blueprint, random.Next()) : (blueprints.Nudge(blueprint, random), seed);
            Level level = blueprints.Create(source.Blueprint).Generate(source.Seed);
            if (attempt == 4 || portfolio.Find(level) is null)
            {
                return Screened(new Fixed(level), parent.Lineage + Nudged, result => portfolio.Find(level)?.Source ??= new(source));
            }
        }
    }

    private Proposal Edit(Prospect parent)
    {
        if (!parent.IsPruned && parent.Ordered > 0 && random.Chance(0.25))
        {
            parent.IsPruned = true;
            return Screened(new Pruner(brief, parent.Level, settings.PlayTest.AgentSteps), parent.Lineage + Pruned);
        }

        return Screened(screen.Sifting(new Editor(brief, parent.Level)), parent.Lineage + Edited);
    }

    private Proposal Build(Blueprint blueprint, int seed, string origin)
    {
        ILevelGenerator builder = blueprints.Create(blueprint);
        int SeedOf(Level level) => Screen.AttemptsOf(seed).FirstOrDefault(attempt => builder.Generate(attempt).Rows.SequenceEqual(level.Rows), seed);
        return Screened(new Seeded(screen.Sifting(builder), seed), origin, result => portfolio.Find(result.Level)?.Source ??= new(() => (blueprint, SeedOf(result.Level))));
    }

    /// <summary>A flaw is worth a play-test only while no level without it is known.</summary>
    private Proposal Screened(ILevelGenerator generator, string origin, Action<Evaluation>? observe = null) =>
        new(examples?.WithoutCopies(generator) ?? generator, origin, observe) { Evaluator = quick with { Tolerated = portfolio.LeastFlaw ?? LevelFlaw.NeedsNoPlayer } };

    private sealed class Fixed(Level level) : ILevelGenerator
    {
        public Level Generate(int seed) => level;
    }

    private sealed class Seeded(ILevelGenerator generator, int own) : ILevelGenerator
    {
        public Level Generate(int seed) => generator.Generate(own);
    }
}
