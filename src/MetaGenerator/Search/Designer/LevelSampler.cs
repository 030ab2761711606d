using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace MetaGenerator.Search;

/// <summary>
/// Designs levels one at a time and each on its own, for when many are wanted and not the best. It builds a draft with the designer's layouts,
/// and edits it towards a difficulty by hill climbing with the quick critic. Threads may share one.
/// </summary>
public sealed class LevelSampler
{
    /// <summary>The steps of the engine for one level, of which a puzzle gets twice as many.</summary>
    private const long Steps = 150_000;

    /// <summary>The merit below which a level is trivial or broken.</summary>
    private const double LeastMerit = 0.1;

    /// <summary>What a point of merit weighs against a point of difficulty missed.</summary>
    private const double MeritWeight = 0.05;

    /// <summary>The drafts in suited layouts, after which any layout is tried.</summary>
    private const int SuitedDrafts = 8;

    /// <summary>The most edits for each piece of a level that is too hard by 1. Only some of them take a piece away.</summary>
    private const double MostEditsPerPiece = 3;

    /// <summary>The share of a puzzle's drafts that are tight, for each point of the difficulty aimed at.</summary>
    private const double TightShare = 3;

    private readonly (int Width, int Height)? size;
    private readonly Brief brief;
    private readonly BlueprintFamily blueprints;
    private readonly BlueprintFamily tightBlueprints;
    private readonly Reviewer reviewer;

    /// <summary>Prepares to design levels of a game, of one size if that is given.</summary>
    /// <exception cref="ArgumentException">The size is out of range.</exception>
    /// <exception cref="VgdlException">No level can be written for the game.</exception>
    public LevelSampler(Game game, (int Width, int Height)? size = null)
    {
        new DesignSettings { Size = size }.Validate(hasStart: false);
        this.size = size;
        brief = new Brief(new Palette(game));
        blueprints = new BlueprintFamily(brief, size);
        tightBlueprints = new BlueprintFamily(brief, size: null);
        reviewer = new Reviewer(brief, new PlayTestSettings(), searchSeed: 0) { ComparesClosely = true };
    }

    /// <summary>
    /// A level that has been won, takes 15 ticks or more, gives time to react and is not won as well by standing still; null if this seed brings none.
    /// Its difficulty is within the range, or the nearest that was reached. It has a review and a solution, and no factors.
    /// </summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public RatedLevel? Sample(int seed, (double Least, double Most) difficulty, CancellationToken cancellation = default)
    {
        Random random = Seeds.NewRandom(seed);
        double Miss(Glance glance) => glance.Review!.Difficulty!.Value - Math.Clamp(glance.Review.Difficulty.Value, difficulty.Least, difficulty.Most);
        double Cost(Glance glance) => Math.Abs(Miss(glance)) - (MeritWeight * glance.Review!.Merit!.Value);

        Glance? best = null;
        long spent = 0;
        for (int look = 0; spent < (brief.IsPushPuzzle ? 2 * Steps : Steps) && (best is null || Miss(best) != 0); look++)
        {
            Level level = (best is null ? null : Edited(best, Miss(best), random)) ?? Draft(difficulty, anyStyle: look >= SuitedDrafts, random);
            Glance glance = reviewer.Glance(level, budgetFactor: 1, cancellation);
            spent += Climber.StepsPerLook + glance.Critique.Steps;
            best = IsSound(glance) && (best is null || Cost(glance) <= Cost(best)) ? glance : best;
        }

        return best is null
            ? null
            : new RatedLevel { Level = best.Level, Solution = best.Critique.Solution, Review = best.Review, Origin = LevelSearch.Designer };
    }

    private static bool IsSound(Glance glance) => glance.Review is { Flaw: <= LevelFlaw.WonStandingStill, Merit: >= LeastMerit };

    /// <summary>Fuller levels are harder, on the whole.</summary>
    private Level Draft((double Least, double Most) difficulty, bool anyStyle, Random random)
    {
        double ambition = Math.Clamp(random.Between(difficulty.Least, difficulty.Most) + random.Between(0, 0.5), 0, 1);
        Level Built(BlueprintFamily family) =>
            Builder.Build(brief, family.Draw(random, anyStyle ? ambition * random.NextDouble() : ambition, _ => true, anyStyle && random.Chance(0.5)));

        // A puzzle is deeper on a tight board, and cheaper to solve, so a larger size is often filled up with wall.
        bool isTight = brief.IsPushPuzzle && random.Chance(Math.Min(1, TightShare * difficulty.Most));
        return (isTight ? Padded(Built(tightBlueprints), random) : null) ?? Built(blueprints);
    }

    /// <summary>Null if it is larger than the size asked for.</summary>
    private Level? Padded(Level level, Random random)
    {
        (int width, int height) = size ?? (level.Width, level.Height);
        if (level.Width > width || level.Height > height || brief.Surfaces.Wall is not char wall)
        {
            return null;
        }

        (int left, int top) = (random.Next(width - level.Width + 1), random.Next(height - level.Height + 1));
        return new Level(Enumerable.Range(-top, height).Select(y => (new string(wall, left) + level.Rows.ElementAtOrDefault(y)).PadRight(width, wall)));
    }

    /// <summary>The further a level is from its aim, and the more pieces it has, the more edits it gets at once. A puzzle is deepened by single ones.</summary>
    /// <param name="glance">The level.</param>
    /// <param name="miss">By how much it is too hard; below 0 if it is too easy.</param>
    /// <param name="random">The draws.</param>
    private Level? Edited(Glance glance, double miss, Random random)
    {
        Editor EditorOf(Level level) => new(brief, level, glance.Critique, random);
        if (brief.IsPushPuzzle && miss < 0)
        {
            return EditorOf(glance.Level).Vary();
        }

        int pieces = new Plan(brief, glance.Level).Pieces.Length;
        int edits = 1 + (int)(Math.Abs(miss) * random.NextDouble() * (miss > 0 ? MostEditsPerPiece * pieces : Math.Sqrt(pieces)));
        Level? edited = null;
        for (int made = 0; made < edits; made++)
        {
            edited = EditorOf(edited ?? glance.Level).Revise(miss > 0 ? Revision.Easier : Revision.Harder) ?? edited;
        }

        return edited;
    }
}
