using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using MetaGenerator.Generators.Imitation;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>Sets up each kind of trial that the designer can ask a worker for, and names its origin.</summary>
/// <param name="profile">The game.</param>
/// <param name="reviewer">Looks at each level, and has the examples if there are any.</param>
/// <param name="archive">Is told the blueprint of each level that it takes.</param>
/// <param name="effort">Says how many steps a trial gets.</param>
/// <param name="size">The one size allowed, if there is one.</param>
/// <param name="unstructured">Makes heaps of sprites of that size.</param>
/// <param name="random">The strategy's draws.</param>
internal sealed class TrialFactory(GameProfile profile, Reviewer reviewer, EliteArchive archive, EffortSchedule effort,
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

    /// <summary>
    /// While there is no sound level, the shares of makeshift trials that go to the <see cref="WinFinder"/>, and of the others that are
    /// heaps.
    /// </summary>
    private const double FinderShare = 0.25, HeapShare = 0.2;

    /// <summary>The solver's steps for a hard level are at least this many times the usual.</summary>
    private const int HardBudgetFactor = 2;

    /// <summary>The chance that a part is in a makeshift level. Threats come less often, since any win will do.</summary>
    private const double PartChance = 0.8, ThreatChance = 0.4;

    private readonly BlueprintFamily _blueprints = new(profile, size);

    private Examples? Examples => reviewer.Examples;

    public static bool IsMakeshift(string origin) => origin.StartsWith(Makeshift, StringComparison.Ordinal);

    public static bool IsRevised(string origin) => origin.StartsWith(FromOriginal, StringComparison.Ordinal);

    /// <summary>The level that the search starts from, as it is.</summary>
    public Proposal Unchanged(ReviewedLevel start) => new(
        new FixedLevel(start.Level), $"{FromOriginal}0")
    { Evaluator = reviewer.Known(start) };

    public Proposal Revised(Reviser reviser, Objective objective, long number, int boldness) =>
        Climbed(
            DraftSeeds().Select(seed => new Level(reviser.Revised(objective, seed, boldness).Rows)),
            objective,
            $"{FromOriginal}{number}",
            source: null);

    public Proposal Retest(ArchivedLevel archived) => new(
        new FixedLevel(archived.Level), archived.Candidate.Origin)
    { Evaluator = reviewer.Thorough };

    public Proposal Nudged(ArchivedLevel parent, Blueprint source, Objective objective) =>
        Built(_blueprints.Nudge(source, objective.IsCast, random), objective, parent.Lineage + "/nudged");

    public Proposal Edited(ArchivedLevel parent, Objective objective) =>
        Climbed([new Level(parent.Level.Rows)], objective, parent.Lineage + "/edited", parent.Source, isKnown: true);

    /// <summary>
    /// A new level in a layout that suits the game, or an example rearranged.
    /// Rooms, mazes and puzzles do not survive that, so they are rearranged only if the search is stuck.
    /// </summary>
    public Proposal Drafted(Objective objective, double ambition, long number, bool isStuck)
    {
        Blueprint blueprint = Examples?.Draw(random, ambition) ?? _blueprints.Draw(random, ambition, objective.IsCast);
        bool mayRearrange = isStuck || blueprint.Style is not (Style.Dungeon or Style.Maze or Style.Track or Style.Puzzle);
        return Examples is not null && mayRearrange && random.Chance(RearrangedShare)
            ? Climbed(DraftSeeds().Select(new Rearranger(profile, Examples).Generate), objective, $"designer/e{number}", source: null)
            : Built(blueprint, objective, $"designer/d{number}");
    }

    /// <summary>
    /// Whatever the game needs may be something that the model has not understood, so parts and styles are taken at random.
    /// </summary>
    public Proposal Improvised(Objective objective, double ambition, long number)
    {
        string origin = $"{Makeshift}{number}";
        HashSet<Part> cast = [.. profile.Parts.Where(part => random.Chance(part.IsThreat ? ThreatChance : PartChance))];
        if (!archive.HasSoundLevel && size is null && random.Chance(FinderShare))
        {
            int Side() => RandomPlays.LongestSide - random.Next(4);
            Blueprint tiny = new BlueprintFamily(profile, (Side(), Side())).Draw(
                random, ambition: 0, cast.Contains) with
            { Style = Style.Open };
            return new Proposal(
                new WinFinder(profile, Builder.Build(profile, tiny), reviewer.SeedOf),
                origin,
                Recording(tiny))
            { Evaluator = reviewer.Quick(budgetFactor: 1) };
        }

        Level Heap(int seed) => new(unstructured.Generate(seed).Rows.Select(row => row.Replace(' ', profile.Surfaces.Ground)));
        return !archive.HasSoundLevel && random.Chance(HeapShare)
            ? Climbed(DraftSeeds().Select(Heap), objective, origin, source: null)
            : Built(_blueprints.Draw(random, ambition, cast.Contains, anyStyle: true), objective, origin);
    }

    private IEnumerable<int> DraftSeeds() => Enumerable.Range(random.Next() / 2, MostDrafts);

    private Action<Evaluation> Recording(Blueprint? source) => result => archive.Find(result.Level)?.Source ??= source;

    private Proposal Built(Blueprint blueprint, Objective objective, string origin)
    {
        Level Attempt(int number) =>
            Builder.Build(
                profile, number == 0 ? blueprint : blueprint with { Seed = Seeds.Derive(blueprint.Seed, SeedPurpose.Level, number) });
        return Climbed(Enumerable.Range(0, MostDrafts).Select(Attempt), objective, origin, blueprint);
    }

    private Proposal Climbed(IEnumerable<Level> drafts, Objective objective, string origin, Blueprint? source, bool isKnown = false)
    {
        Editor Edit(ReviewedLevel reviewed, Random draws) => new(profile, reviewed.Level, reviewed.Critique, draws)
        {
            MayShrink = size is null && Examples is null,
            IsMakeshift = IsMakeshift(origin),
            IsCast = objective.IsCast,
            Original = objective.Reviser?.Original,
        };
        int factor = Math.Max(effort.BudgetFactor(random), objective.IsHard ? HardBudgetFactor : 1);
        IEnumerable<Level> fitted = isKnown || IsRevised(origin) ? drafts
            : objective.Reviser is { } reviser ? reviser.Around(drafts, random.Next())
            : Examples is null ? drafts
            : drafts.Select(Examples.Unlike);
        var climber = new HillClimber(fitted, reviewer, objective, Edit)
        {
            MustChange = isKnown,
            Varies = profile.IsPushPuzzle || (isKnown && (profile.HasBoxes || IsMakeshift(origin))),
            Revises = IsRevised(origin),
            BudgetFactor = factor,
            IsBarred = level => Examples?.IsCopy(level) == true || objective.Reviser?.Original.IsKeptIn(level) == false,
        };
        return new Proposal(climber, origin, Recording(source)) { Evaluator = reviewer.Quick(factor) };
    }
}
