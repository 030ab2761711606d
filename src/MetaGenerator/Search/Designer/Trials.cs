using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using MetaGenerator.Generators.Imitation;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>Sets up each kind of trial that the designer can ask a worker for, and names its origin.</summary>
/// <param name="brief">The game.</param>
/// <param name="reviewer">Looks at each level, and has the examples if there are any.</param>
/// <param name="archive">Is told the blueprint of each level that it takes.</param>
/// <param name="escalation">Says how many steps a trial gets.</param>
/// <param name="size">The one size allowed, if there is one.</param>
/// <param name="unstructured">Makes heaps of sprites of that size.</param>
/// <param name="random">The strategy's draws.</param>
internal sealed class Trials(Brief brief, Reviewer reviewer, Archive archive, Escalation escalation,
    (int Width, int Height)? size, PwgFamily unstructured, Random random)
{
    /// <summary>How the origin begins of a level in a style that does not suit the game.</summary>
    private const string Makeshift = "designer/m";

    /// <summary>How the origin begins of a level that was edited from the one that the search started from.</summary>
    private const string FromOriginal = "designer/r";

    /// <summary>The drafts that one trial may go through until one can be won.</summary>
    private const int MostDrafts = 40;

    /// <summary>The share of drafts that are an example rearranged.</summary>
    private const double RearrangedShare = 0.35;

    /// <summary>While there is no sound level, the shares of makeshift trials that go to the <see cref="WinFinder"/>, and of the others that are heaps.</summary>
    private const double FinderShare = 0.25, HeapShare = 0.2;

    /// <summary>The solver's steps for a hard level are at least this many times the usual.</summary>
    private const int HardBudgetFactor = 2;

    private readonly BlueprintFamily blueprints = new(brief, size);

    private Examples? Examples => reviewer.Examples;

    public static bool IsMakeshift(string origin) => origin.StartsWith(Makeshift, StringComparison.Ordinal);

    public static bool IsRevised(string origin) => origin.StartsWith(FromOriginal, StringComparison.Ordinal);

    /// <summary>The level that the search starts from, as it is.</summary>
    public Proposal Unchanged(Glance start) => new(new FixedLevel(start.Level), $"{FromOriginal}0") { Evaluator = reviewer.Known(start) };

    public Proposal Revised(Reviser reviser, Objective objective, long number, int boldness) =>
        Climbed(DraftSeeds().Select(seed => new Level(reviser.Revised(objective, seed, boldness).Rows)), objective, $"{FromOriginal}{number}", source: null);

    public Proposal Retest(Prospect prospect) => new(new FixedLevel(prospect.Level), prospect.Candidate.Origin) { Evaluator = reviewer.Thorough };

    public Proposal Nudged(Prospect parent, Blueprint source, Objective objective) =>
        Built(blueprints.Nudge(source, objective.IsCast, random), objective, parent.Lineage + "/nudged");

    public Proposal Edited(Prospect parent, Objective objective) =>
        Climbed([new Level(parent.Level.Rows)], objective, parent.Lineage + "/edited", parent.Source, isKnown: true);

    /// <summary>
    /// A new level in a layout that suits the game, or an example rearranged.
    /// Rooms, mazes and puzzles do not survive that, so they are rearranged only if the search is stuck.
    /// </summary>
    public Proposal Drafted(Objective objective, double ambition, long number, bool isStuck)
    {
        Blueprint blueprint = Examples?.Draw(random, ambition) ?? blueprints.Draw(random, ambition, objective.IsCast);
        bool mayRearrange = isStuck || blueprint.Style is not (Style.Dungeon or Style.Maze or Style.Track or Style.Puzzle);
        return Examples is not null && mayRearrange && random.Chance(RearrangedShare)
            ? Climbed(DraftSeeds().Select(new Rearranger(brief, Examples).Generate), objective, $"designer/e{number}", source: null)
            : Built(blueprint, objective, $"designer/d{number}");
    }

    /// <summary>Whatever the game needs may be something that the model has not understood, so parts and styles are taken at random.</summary>
    public Proposal Improvised(Objective objective, double ambition, long number)
    {
        string origin = $"{Makeshift}{number}";
        HashSet<Part> cast = [.. brief.Parts.Where(part => random.Chance(part.IsThreat ? 0.4 : 0.8))];
        if (!archive.HasSoundLevel && size is null && random.Chance(FinderShare))
        {
            int Side() => RandomPlays.LongestSide - random.Next(4);
            Blueprint tiny = new BlueprintFamily(brief, (Side(), Side())).Draw(random, ambition: 0, cast.Contains) with { Style = Style.Open };
            return new Proposal(new WinFinder(brief, Builder.Build(brief, tiny), reviewer.SeedOf), origin, Recording(tiny)) { Evaluator = reviewer.Quick(budgetFactor: 1) };
        }

        Level Heap(int seed) => new(unstructured.Generate(seed).Rows.Select(row => row.Replace(' ', brief.Surfaces.Ground)));
        return !archive.HasSoundLevel && random.Chance(HeapShare)
            ? Climbed(DraftSeeds().Select(Heap), objective, origin, source: null)
            : Built(blueprints.Draw(random, ambition, cast.Contains, anyStyle: true), objective, origin);
    }

    private IEnumerable<int> DraftSeeds() => Enumerable.Range(random.Next() / 2, MostDrafts);

    private Action<Evaluation> Recording(Blueprint? source) => result => archive.Find(result.Level)?.Source ??= source;

    private Proposal Built(Blueprint blueprint, Objective objective, string origin)
    {
        Level Attempt(int number) => Builder.Build(brief, number == 0 ? blueprint : blueprint with { Seed = Seeds.Derive(blueprint.Seed, SeedPurpose.Level, number) });
        return Climbed(Enumerable.Range(0, MostDrafts).Select(Attempt), objective, origin, blueprint);
    }

    private Proposal Climbed(IEnumerable<Level> drafts, Objective objective, string origin, Blueprint? source, bool isKnown = false)
    {
        Editor Edit(Glance glance, Random draws) => new(brief, glance.Level, glance.Critique, draws)
        {
            MayShrink = size is null && Examples is null,
            IsMakeshift = IsMakeshift(origin),
            IsCast = objective.IsCast,
            Original = objective.Reviser?.Original,
        };
        int factor = Math.Max(escalation.BudgetFactor(random), objective.IsHard ? HardBudgetFactor : 1);
        IEnumerable<Level> fitted = isKnown || IsRevised(origin) ? drafts
            : objective.Reviser is { } reviser ? reviser.Around(drafts, random.Next())
            : Examples is null ? drafts
            : drafts.Select(Examples.Unlike);
        var climber = new Climber(fitted, reviewer, objective, Edit)
        {
            MustChange = isKnown,
            Varies = brief.IsPushPuzzle || (isKnown && (brief.HasBoxes || IsMakeshift(origin))),
            Revises = IsRevised(origin),
            BudgetFactor = factor,
            IsBarred = level => Examples?.IsCopy(level) == true || objective.Reviser?.Original.IsKeptIn(level) == false,
        };
        return new Proposal(climber, origin, Recording(source)) { Evaluator = reviewer.Quick(factor) };
    }
}
