using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using MetaGenerator.Generators.Imitation;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>
/// The designer's search. It interleaves four kinds of work, so that it can be stopped at any time: new drafts, changed blueprints,
/// edits of the levels in the <see cref="Archive"/>, and thorough tests of those that look best.
/// </summary>
internal sealed class DesignStrategy : IStrategy
{
    /// <summary>How the origin begins of a level in a style that does not suit the game.</summary>
    private const string Makeshift = "designer/m";

    private const double AmbitionStep = 0.1;

    /// <summary>The trials after which the share of changes has grown to half of its limit.</summary>
    private const int Warmup = 20;

    private const double MostChanges = 0.8;

    /// <summary>By the logarithm of the trials, twice the share of them that may be thorough tests. One of those costs several others.</summary>
    private static readonly Ramp MostRetests = new(Worst: 2.4, Best: 1.4, Floor: 0.25);

    /// <summary>The trials that suited styles get before others are tried as well.</summary>
    private const int Patience = 14;

    /// <summary>The drafts that one trial may go through until one can be won.</summary>
    private const int MostDrafts = 40;

    /// <summary>What a lineage that has had no work is taken to be able to gain, as a share of the best score.</summary>
    private const double Promise = 0.6;

    private readonly Brief brief;
    private readonly Archive archive;
    private readonly Reviewer reviewer;
    private readonly Objective[] objectives;
    private readonly DesignSettings design;
    private readonly BlueprintFamily blueprints;
    private readonly PwgFamily unstructured;
    private readonly Examples? examples;
    private readonly Random random;
    private readonly Escalation escalation = new();
    private readonly Dictionary<string, int> workByLineage = [];
    private long proposed;

    private DesignStrategy(Palette palette, FitnessScale scale, SearchSettings settings, ILevelEvaluator? evaluator)
    {
        (brief, design) = (new Brief(palette), settings.Design);
        examples = design.Examples.Count > 0 ? new Examples(brief, design.Examples) : null;
        objectives = Syllabus.For(brief, settings, examples);
        archive = new Archive(brief, scale, objectives);
        blueprints = new BlueprintFamily(brief, design.Size);
        unstructured = new PwgFamily(palette) { Size = design.Size };
        reviewer = new Reviewer(brief, settings.PlayTest, settings.Seed) { Evaluator = evaluator, Examples = examples };
        random = Seeds.NewRandom(Seeds.Derive(settings.Seed, SeedPurpose.Strategy, 1));
    }

    /// <summary>A trial takes long, so the designer must learn sooner than the others.</summary>
    public int FirstLag => 8;

    public int LagPeriod => 64;

    public static SearchPlan Plan(Palette palette, FitnessScale scale, SearchSettings settings, ILevelEvaluator? evaluator)
    {
        var strategy = new DesignStrategy(palette, scale, settings, evaluator);
        return new SearchPlan(strategy, strategy.archive, strategy.reviewer.Thorough);
    }

    public static bool IsMakeshift(string origin) => origin.StartsWith(Makeshift, StringComparison.Ordinal);

    public Proposal Propose()
    {
        proposed++;
        Proposal proposal = Next();
        return proposal with { Observe = escalation.Observe + proposal.Observe };
    }

    private Proposal Next()
    {
        Objective objective = random.Pick(objectives);
        if (random.Chance(MostRetests.At(Math.Log10(proposed)) / 2) && Unproven(objective) is { } doubtful)
        {
            doubtful.Ordered++;
            return new Proposal(new Fixed(doubtful.Level), doubtful.Candidate.Origin) { Evaluator = reviewer.Thorough };
        }

        double changes = (archive.Achieved is null ? MostChanges / 3 : MostChanges) * proposed / (proposed + (Warmup * (double)objectives.Length));
        return random.Chance(changes) && Parent(objective) is { } parent ? Change(parent, objective) : Draft(objective);
    }

    /// <summary>A level among the seemingly best that has had fewer tests than its place deserves.</summary>
    private Prospect? Unproven(Objective objective)
    {
        int deserved = (int)Math.Clamp((Math.Log2(proposed) - 4) * Math.Min(1, archive.Luck / 0.1), proposed > Warmup ? 1 : 0, 8);
        int rivals = Math.Min(objectives.Count(other => other == objective), 20) + (int)Math.Log10(proposed) - 1;
        return archive.Leaders(objective, proven: false).Take(rivals).Where((leader, place) => leader.Ordered < (place == 0 ? deserved : Math.Min(deserved, 2))).FirstOrDefault();
    }

    /// <summary>The lineage with the best upper bound on what it may yet become: its score, and a bonus that shrinks with the work that it has had.</summary>
    private Prospect? Parent(Objective objective)
    {
        List<Prospect> leaders = [.. archive.Leaders(objective, proven: true)];
        if (leaders.Count == 0)
        {
            return null;
        }

        double bonus = Promise * leaders[0].ScoreFor(objective) * random.NextDouble();
        Prospect parent = leaders.Where(leader => leader.Tier == leaders[0].Tier)
            .MaxBy(leader => leader.ScoreFor(objective) + (bonus / Math.Sqrt(1 + workByLineage.GetValueOrDefault(leader.Lineage))))!;
        workByLineage[parent.Lineage] = workByLineage.GetValueOrDefault(parent.Lineage) + 1;
        foreach (string gone in workByLineage.Count > 2 * archive.Count ? workByLineage.Keys.Except(leaders.Select(leader => leader.Lineage)).ToList() : [])
        {
            workByLineage.Remove(gone);
        }

        return parent;
    }

    /// <summary>A level with things to push, or a makeshift one, is edited on and on. Any other is repaired a few times at most, and then built anew with a change.</summary>
    private Proposal Change(Prospect parent, Objective objective)
    {
        bool isEditable = brief.HasBoxes || parent.IsMakeshift;
        bool isRepaired = parent.Edits > 0 || parent.Mean.Review?.Terms is { Economy: 1, Use: 1, Sense: 1 };
        if (parent.Source is { } source && isRepaired && !brief.IsPushPuzzle && !(isEditable && random.Chance(0.5)))
        {
            return Built(blueprints.Nudge(source, objective.IsCast, random), objective, parent.Lineage + "/nudged", parent.Level);
        }

        if (parent.Edits++ > 1 && !isEditable)
        {
            return Draft(objective);
        }

        return Trial([new Level(parent.Level.Rows)], objective, parent.Lineage + "/edited", parent.Source, isKnown: true);
    }

    /// <summary>
    /// Until a sound level is found, modest ones are the likeliest to be won. After that, drafts aim a little higher than what has been
    /// achieved, up to a full level. A long search goes on to richer ones, but a puzzle only gets deeper.
    /// </summary>
    private double Ambition(Objective objective, double? achieved)
    {
        bool mayGrow = examples is null && !brief.IsPushPuzzle && objective is not { IsHard: false, Difficulty: not null };
        double most = objective.Ambition * (mayGrow ? escalation.Ambition : 1);
        return achieved is { } reached ? Math.Min(most, random.Between(Math.Min(reached, most) - AmbitionStep, Math.Min(reached, most) + (3 * AmbitionStep)))
            : proposed <= FirstLag && proposed % 2 == 1 ? most
            : most * random.NextDouble() * (proposed > FirstLag ? random.NextDouble() : 1);
    }

    private Proposal Draft(Objective objective)
    {
        double? achieved = archive.Achieved;
        double ambition = Math.Max(0, Ambition(objective, achieved));
        if (achieved is null && proposed > Patience && random.Chance(archive.HasSoundLevel ? 0.2 : 0.6))
        {
            return Improvised(objective, ambition);
        }

        Blueprint blueprint = examples?.Draw(random, ambition) ?? blueprints.Draw(random, ambition, objective.IsCast);

        // Rooms, mazes and puzzles do not survive being taken apart.
        bool isWhole = blueprint.Style is Style.Dungeon or Style.Maze or Style.Track or Style.Puzzle;
        return examples is not null && random.Chance(!isWhole ? 0.4 : achieved is null && proposed > Patience ? 0.3 : 0)
            ? Trial(Enumerable.Range(random.Next() / 2, MostDrafts).Select(new Rearranger(brief, examples).Generate), objective, $"designer/e{proposed}", source: null)
            : Built(blueprint, objective, $"designer/d{proposed}");
    }

    /// <summary>Whatever the game needs may be something that the model has not understood, so parts and styles are taken at random.</summary>
    private Proposal Improvised(Objective objective, double ambition)
    {
        Level Heap(int seed) => new(unstructured.Generate(seed).Rows.Select(row => row.Replace(' ', brief.Surfaces.Ground)));
        string origin = $"{Makeshift}{proposed}";
        HashSet<Part> cast = [.. brief.Parts.Where(part => random.Chance(part.IsThreat ? 0.4 : 0.8))];
        if (!archive.HasSoundLevel && design.Size is null && random.Chance(0.25))
        {
            Blueprint tiny = new BlueprintFamily(brief, (random.Next(6, 10), random.Next(6, 10))).Draw(random, 0, cast.Contains, anyStyle: true) with { Style = Style.Open };
            return new Proposal(new WinFinder(brief, Builder.Build(brief, tiny), reviewer.SeedOf), origin, Recording(tiny)) { Evaluator = reviewer.Quick(1) };
        }

        return random.Chance(0.8) || archive.HasSoundLevel
            ? Built(blueprints.Draw(random, ambition, cast.Contains, anyStyle: true), objective, origin)
            : Trial(Enumerable.Range(random.Next() / 2, MostDrafts).Select(Heap), objective, origin, source: null);
    }

    private Action<Evaluation> Recording(Blueprint? source) => result => archive.Find(result.Level)?.Source ??= source;

    private Proposal Built(Blueprint blueprint, Objective objective, string origin, Level? known = null)
    {
        Level Attempt(int number) => Builder.Build(brief, number == 0 ? blueprint : blueprint with { Seed = Seeds.Derive(blueprint.Seed, SeedPurpose.Level, number) });
        return Trial(Enumerable.Range(0, MostDrafts).Select(Attempt).Where((level, number) => number > 0 || known?.Rows.SequenceEqual(level.Rows) != true), objective, origin, blueprint);
    }

    private Proposal Trial(IEnumerable<Level> drafts, Objective objective, string origin, Blueprint? source, bool isKnown = false)
    {
        bool isMakeshift = IsMakeshift(origin);
        Editor Edit(Glance glance, Random draws) => new(brief, glance.Level, glance.Critique, draws)
        {
            MayShrink = design.Size is null && examples is null,
            IsMakeshift = isMakeshift,
            IsCast = objective.IsCast,
        };
        int factor = Math.Max(escalation.BudgetFactor(random), objective.IsHard ? 2 : 1);
        var climber = new Climber(examples is null || isKnown ? drafts : drafts.Select(examples.Unlike), reviewer, objective, Edit)
        {
            MustChange = isKnown,
            Varies = brief.IsPushPuzzle || (isKnown && (brief.HasBoxes || isMakeshift)),
            BudgetFactor = factor,
            IsBarred = level => examples?.IsCopy(level) == true,
        };
        return new Proposal(climber, origin, Recording(source)) { Evaluator = reviewer.Quick(factor) };
    }

    private sealed class Fixed(Level level) : ILevelGenerator
    {
        public Level Generate(int seed) => level;
    }
}
