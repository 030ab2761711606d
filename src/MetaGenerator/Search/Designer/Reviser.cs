using MetaGenerator.Fitness;
using MetaGenerator.Generators.Design;
using MetaGenerator.Generators.Revising;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>
/// What follows from starting at somebody's level: the drafts that are made of it, and how near to it a result is to stay.
/// </summary>
/// <param name="profile">The game.</param>
/// <param name="original">The level and its pins.</param>
/// <param name="revision">What is to be done with it.</param>
/// <param name="start">What the critic makes of it.</param>
internal sealed class Reviser(GameProfile profile, StartLevel original, Revision revision, ReviewedLevel start)
{
    /// <summary>
    /// How far <see cref="Revision.Easier"/> and <see cref="Revision.Harder"/> aim to move the difficulty, and how far they must.
    /// </summary>
    private const double DifficultyStep = 0.25, LeastDifficultyStep = 0.04;

    /// <summary>What is left of the score of a repair for each tile that it changes.</summary>
    private const double PerRepairedTile = 0.6;

    /// <summary>How steeply the score of another revision falls with the share of the tiles that it changes.</summary>
    private const double ChangeWeight = 3;

    /// <summary>While no revision is what was asked for, they get bolder every so many trials, up to a limit.</summary>
    private const int TrialsPerBoldness = 6, MostBoldness = 6;

    /// <summary>The share of a redesign's drafts that are edits of the original.</summary>
    private const double RevisedShare = 0.1;

    /// <summary>The share of drafts that are of the other kind, edits or new designs, while the kind asked for brings nothing.</summary>
    private const double RescueShare = 0.4;

    /// <summary>The trials after which that begins, for a redesign and for another revision.</summary>
    private const int RedesignPatience = 8, RevisionPatience = 42;

    /// <summary>The chance that a draft of a broken original is mended by the rules before it is edited.</summary>
    private const double MendChance = 0.8;

    /// <summary>The drafts among which a redesign takes the one that agrees best with the pins.</summary>
    private const int DraftsPerFit = 4;

    /// <summary>What a variation must change is at most one of so many free tiles, and from one move up to a dozen.</summary>
    private const int FreeTilesPerChange = 8, FewestChanges = 2, MostChanges = 24;

    /// <summary>By the share of the free tiles that a redesign changes, what is left of its score.</summary>
    private static readonly Ramp ByRenewal = new(Worst: 0, Best: 0.25, Floor: 0.4);

    private readonly int _leastVariation = LeastVariation(new LevelView(profile, original.Level), original);

    public StartLevel Original => original;

    public Revision Revision => revision;

    public ReviewedLevel Start => start;

    /// <summary>The original's review; null if it was not won.</summary>
    public LevelReview? Review => start.Review;

    /// <summary>Whether there is nothing to search for: no tile is free, or there is nothing to repair.</summary>
    public bool IsSettled => original.FreeTiles == 0 || (revision == Revision.Repair && Review is { Unmet: "" });

    /// <summary>Whether the layouts can build a level of this size.</summary>
    public bool CanRedesign => DesignSettings.IsSide(original.Level.Width) && DesignSettings.IsSide(original.Level.Height);

    /// <summary>Null if the search starts from no level.</summary>
    public static Revision? RevisionOf(SearchSettings settings) => settings switch
    {
        { From: null } => null,
        { Design.Revision: { } given } => given,
        { Design.Keep: not null } => Revision.Redesign,
        { Count: > 1 } => Revision.Vary,
        _ => Revision.Improve,
    };

    public static int Boldness(long trials) => (int)Math.Min(MostBoldness, 1 + (trials / TrialsPerBoldness));

    /// <summary>The share of drafts that are new designs, and not edits of the original.</summary>
    /// <param name="trials">The trials so far.</param>
    /// <param name="isWon">Whether any level has been won.</param>
    /// <param name="isDone">Whether one is all that was asked for.</param>
    public double DesignedShare(long trials, bool isWon, bool isDone) => revision switch
    {
        _ when !CanRedesign => 0,
        Revision.Redesign => 1 - (!isDone && trials > RedesignPatience ? RescueShare : RevisedShare),
        _ => !isWon && trials > RevisionPatience ? RescueShare : 0,
    };

    /// <summary>An objective that also asks for the difficulty or the merit that the revision calls for.</summary>
    public Objective Aimed(Objective objective) => (revision, Review?.Difficulty) switch
    {
        (Revision.Easier, { } now) =>
            objective with { Difficulty = Math.Max(0, now - DifficultyStep), Range = (0, now - Math.Min(LeastDifficultyStep, now / 6)) },
        (Revision.Harder, { } now) =>
            objective with
            {
                Difficulty = Math.Min(1, now + DifficultyStep),
                Range = (now + Math.Min(LeastDifficultyStep, (1 - now) / 6), 1),
            },
        (Revision.Easier, null) => objective with { Difficulty = 0 },
        (Revision.Harder, null) => objective with { Difficulty = 1 },
        (Revision.Improve, not null) when objective.Difficulty is null && Review is { Unmet: "" } =>
            objective with { LeastMerit = Review.Merit ?? 0 },
        (Revision.Vary, { } now) => objective with { Difficulty = objective.Difficulty ?? now },
        _ => objective,
    };

    /// <summary>From 0 to 1: what is left of a level's score for what it changes.</summary>
    public double Fidelity(Level level)
    {
        int changes = original.ChangesIn(level);
        double CostOf(int tiles) => Math.Exp(-ChangeWeight * Math.Max(0, tiles) / original.Tiles.Length);
        return revision switch
        {
            Revision.Redesign => ByRenewal.At(changes / Math.Max(1.0, original.FreeTiles)),
            Revision.Repair => Math.Pow(PerRepairedTile, changes),

            // A variation is best at two to three times the least.
            Revision.Vary => Math.Min(1, (changes + 1.0) / (2 * _leastVariation)) * CostOf(changes - (3 * _leastVariation)),
            _ => CostOf(changes),
        };
    }

    /// <summary>Whether a level was to differ from the original, and hardly does.</summary>
    public bool IsTooAlike(Level level) => original.ChangesIn(level) < revision switch
    {
        Revision.Vary or Revision.Redesign => _leastVariation,
        Revision.Easier or Revision.Harder => 1,
        _ => 0,
    };

    public bool Differ(Level one, Level other) => StartLevel.Distance(one, other) >= _leastVariation;

    /// <summary>The kind of edit that brings a level nearer to an objective.</summary>
    public Revision Leaning(Objective objective, LevelReview? review, Random random) => (objective.Difficulty - review?.Difficulty) switch
    {
        _ when review is null || revision == Revision.Repair => Revision.Repair,
        _ when review.Unmet.Length > 0 && random.Chance(0.5) => Revision.Improve,
        _ when revision == Revision.Vary => Revision.Vary,
        _ when revision is Revision.Easier or Revision.Harder && !objective.IsInRange(review) => revision,
        < -LeastDifficultyStep => Revision.Easier,
        > LeastDifficultyStep => Revision.Harder,
        _ => revision == Revision.Easier ? revision : Revision.Improve,
    };

    /// <summary>The original after a few edits, and after mending if it lacks a win or something that is required.</summary>
    /// <param name="objective">What is wanted.</param>
    /// <param name="seed">Seeds the edits.</param>
    /// <param name="boldness">From 1 up: how many times the usual edits it may get.</param>
    public Level Revised(Objective objective, int seed, int boldness)
    {
        Random random = Seeds.NewRandom(seed);
        Level level = original.Level;
        if (Review is not { Unmet: "" } && random.Chance(MendChance))
        {
            level = new RuleRepair(profile, original, random).Mended(level);
        }

        int usual = revision is Revision.Easier or Revision.Harder && !profile.IsPushPuzzle ? 4 + (_leastVariation / 3) : 2;
        int edits = random.Next(original.ChangesIn(level) > 0 ? 0 : 1, 1 + (boldness * usual));
        for (int made = 0; made < edits || (IsTooAlike(level) && made < edits + (4 * _leastVariation)); made++)
        {
            Revision leaning = made < edits ? Leaning(objective, Review, random) : Revision.Vary;
            Level? edited = new Editor(profile, level, start.Critique, random) { Original = original }.Revise(leaning);
            level = edited is not null && original.IsKeptIn(edited) ? edited : level;
        }

        return original.IsKeptIn(level) ? level : original.Level;
    }

    /// <summary>New designs, each fitted round the pins.</summary>
    public IEnumerable<Level> Around(IEnumerable<Level> drafts, int seed) =>
        drafts.Where(original.HasSizeOf).Chunk(original.Pins.Count > 0 ? DraftsPerFit : 1)
            .Select((few, number) =>
                new RuleRepair(
                    profile,
                    original,
                    Seeds.NewRandom(Seeds.Derive(seed, SeedPurpose.Level, number))).Around(few.MinBy(original.BrokenPins)!))
            .Where(original.IsKeptIn)
            .DefaultIfEmpty(new Level(original.Level.Rows));

    /// <summary>The tiles that a variation must change: about half the pieces moved, each of which changes two.</summary>
    private static int LeastVariation(LevelView view, StartLevel original)
    {
        int pieces = view.Pieces.Count(tile => !original.IsPinned(tile));
        return Math.Clamp(Math.Min(pieces, original.FreeTiles / FreeTilesPerChange), FewestChanges, MostChanges);
    }
}
