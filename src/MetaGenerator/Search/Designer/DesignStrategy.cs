using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>
/// The designer's search. It interleaves four kinds of work, so that it can be stopped at any time: new blueprints, the meta search
/// over generators, further tests of the levels that look best, and small changes to those that have proved themselves.
/// </summary>
internal sealed class DesignStrategy : IStrategy
{
    /// <summary>The levels after which the share of changes has grown to half of its limit.</summary>
    private const int Warmup = 60;

    private const double MostChanges = 0.75;
    private const double MostRetests = 0.5;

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
    private long proposed;

    private DesignStrategy(Palette palette, FitnessScale scale, SearchSettings settings, ILevelEvaluator? evaluator)
    {
        (brief, objectives, this.settings) = (new Brief(palette), Objective.For(settings), settings);
        (portfolio, screen, blueprints) = (new Portfolio(brief, scale, objectives), new Screen(brief), new BlueprintFamily(brief, settings.Design.Size));
        thorough = new Reviewer(brief, evaluator ?? new PlayTester(brief.Game, settings.PlayTest), settings.PlayTest.AgentSteps) { MeasuresDifficulty = objectives[0].Difficulty is not null };
        quick = thorough with { Tester = evaluator ?? new PlayTester(brief.Game, settings.PlayTest) { StopsAtALoss = true }, TestsSlowPlayer = false };
        random = Seeds.NewRandom(Seeds.Derive(settings.Seed, SeedPurpose.Strategy, 1));

        var arms = new MixedFamily([Recipe.Kind(blueprints, 0.9), Recipe.Kind(new PwgFamily(palette) { Size = settings.Design.Size }, 0.1)]);
        meta = new MetaStrategy<Recipe>(arms, scale, settings.Meta, Seeds.Derive(settings.Seed, SeedPurpose.Strategy))
        {
            Name = "designer",
            Bonus = result => objectives.Take(8).Max(objective => objective.Bonus(result.Review)),
        };
    }

    /// <summary>Play-tests are few in slow games, so the designer must learn sooner than the others.</summary>
    public int FirstLag => 12;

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
        if (random.Chance(changes) && portfolio.Leaders(objective, lineages, proven: true) is { Count: > 0 } leaders)
        {
            return Change(leaders[(int)(leaders.Count * Math.Pow(random.NextDouble(), 2))]);
        }

        // Until a sound level is found, modest ones are the likeliest to be won, and the quickest to test.
        return !sound && random.Chance(0.7) ? Build(blueprints.Draw(random, Math.Pow(random.NextDouble(), 2)), random.Next(), $"designer/d{proposed}")
            : random.Chance(0.35) ? Build(blueprints.Draw(random), random.Next(), $"designer/d{proposed}")
            : Bred();
    }

    /// <summary>A level among the seemingly best that has had fewer tests than its place deserves.</summary>
    private Prospect? Unproven(Objective objective, int lineages)
    {
        int deserved = (int)Math.Clamp(Math.Log2(proposed) - 4, 2, Prospect.MostTests - settings.Retests is > 2 and var most ? most : 2);
        return portfolio.Leaders(objective, lineages, proven: false).Where((leader, place) => leader.Ordered < (place == 0 ? deserved : deserved / 2)).FirstOrDefault();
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

    private Proposal Change(Prospect parent)
    {
        if (!parent.IsPruned && parent.Ordered > 1 && random.Chance(0.15))
        {
            parent.IsPruned = true;
            return Screened(new Pruner(brief, parent.Level, settings.PlayTest.AgentSteps), $"{parent.Lineage}/pruned");
        }

        return parent.Source is var (blueprint, seed) && random.Chance(0.6)
            ? Build(blueprints.Nudge(blueprint, random), seed, $"{parent.Lineage}/nudged")
            : Screened(screen.Sifting(new Editor(brief, parent.Level)), $"{parent.Lineage}/edited");
    }

    private Proposal Build(Blueprint blueprint, int seed, string origin) => Screened(new Seeded(screen.Sifting(blueprints.Create(blueprint)), seed), origin, result =>
    {
        if (portfolio.Find(result.Level) is { } prospect)
        {
            prospect.Source ??= (blueprint, seed);
        }
    });

    /// <summary>A flaw is worth a play-test only while no level without it is known.</summary>
    private Proposal Screened(ILevelGenerator generator, string origin, Action<Evaluation>? observe = null) =>
        new(generator, origin, observe) { Evaluator = quick with { Tolerated = portfolio.LeastFlaw ?? LevelFlaw.NeedsNoPlayer } };

    private sealed class Fixed(Level level) : ILevelGenerator
    {
        public Level Generate(int seed) => level;
    }

    private sealed class Seeded(ILevelGenerator generator, int own) : ILevelGenerator
    {
        public Level Generate(int seed) => generator.Generate(own);
    }
}
