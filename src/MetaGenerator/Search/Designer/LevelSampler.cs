using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace MetaGenerator.Search;

/// <summary>
/// Designs levels one at a time and each on its own, for when many are wanted and not the best. It builds a draft with the designer's
/// layouts, and edits it towards a difficulty by hill climbing with the quick critic. Threads may share one.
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

    /// <summary>How far a draft's ambition may lie above the difficulty aimed at. Taking pieces away is the surer edit.</summary>
    private const double AmbitionAboveAim = 0.5;

    private readonly (int Width, int Height)? _size;
    private readonly GameProfile _profile;
    private readonly BlueprintFamily _blueprints;
    private readonly BlueprintFamily _tightBlueprints;
    private readonly Reviewer _reviewer;

    /// <summary>Prepares to design levels of a game, of one size if that is given.</summary>
    /// <exception cref="ArgumentException">The size is out of range.</exception>
    /// <exception cref="VgdlException">No level can be written for the game.</exception>
    public LevelSampler(Game game, (int Width, int Height)? size = null)
    {
        new DesignSettings { Size = size }.Validate(hasStart: false);
        _size = size;
        _profile = new GameProfile(new Palette(game));
        _blueprints = new BlueprintFamily(_profile, size);
        _tightBlueprints = new BlueprintFamily(_profile, size: null);
        _reviewer = new Reviewer(_profile, new PlayTestSettings(), searchSeed: 0) { ComparesClosely = true };
    }

    /// <summary>
    /// A level that has been won, takes 15 ticks or more, gives time to react and is not won as well by standing still; null if this seed
    /// brings none. Its difficulty is within the range, or the nearest that was reached. It has a review and a solution, and no factors.
    /// </summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public RatedLevel? Sample(int seed, (double Least, double Most) difficulty, CancellationToken cancellation = default)
    {
        Random random = Seeds.NewRandom(seed);
        double Miss(ReviewedLevel reviewed) =>
            reviewed.Review!.Difficulty!.Value - Math.Clamp(reviewed.Review.Difficulty.Value, difficulty.Least, difficulty.Most);
        double Cost(ReviewedLevel reviewed) => Math.Abs(Miss(reviewed)) - (MeritWeight * reviewed.Review!.Merit!.Value);

        ReviewedLevel? best = null;
        long spent = 0;
        for (int look = 0; spent < (_profile.IsPushPuzzle ? 2 * Steps : Steps) && (best is null || Miss(best) != 0); look++)
        {
            Level level = (best is null ? null : Edited(best, Miss(best), random))
                ?? Draft(difficulty, anyStyle: look >= SuitedDrafts, random);
            ReviewedLevel reviewed = _reviewer.ReviewQuickly(level, budgetFactor: 1, cancellation);
            spent += HillClimber.StepsPerLook + reviewed.Critique.Steps;
            best = IsSound(reviewed) && (best is null || Cost(reviewed) <= Cost(best)) ? reviewed : best;
        }

        return best is null
            ? null
            : new RatedLevel { Level = best.Level, Solution = best.Critique.Solution, Review = best.Review, Origin = LevelSearch.Designer };
    }

    private static bool IsSound(ReviewedLevel reviewed) =>
        reviewed.Review is { Flaw: LevelFlaw.None or LevelFlaw.WonStandingStill, Merit: >= LeastMerit };

    /// <summary>Fuller levels are harder, on the whole.</summary>
    private Level Draft((double Least, double Most) difficulty, bool anyStyle, Random random)
    {
        double ambition = Math.Clamp(random.Between(difficulty.Least, difficulty.Most) + random.Between(0, AmbitionAboveAim), 0, 1);
        Level Built(BlueprintFamily family) =>
            Builder.Build(
                _profile,
                family.Draw(random, anyStyle ? ambition * random.NextDouble() : ambition, _ => true, anyStyle && random.Chance(0.5)));

        // A puzzle is deeper on a tight board, and cheaper to solve, so a larger size is often filled up with wall.
        bool isTight = _profile.IsPushPuzzle && random.Chance(Math.Min(1, TightShare * difficulty.Most));
        return (isTight ? Padded(Built(_tightBlueprints), random) : null) ?? Built(_blueprints);
    }

    /// <summary>Null if it is larger than the size asked for.</summary>
    private Level? Padded(Level level, Random random)
    {
        (int width, int height) = _size ?? (level.Width, level.Height);
        if (level.Width > width || level.Height > height || _profile.Surfaces.Wall is not char wall)
        {
            return null;
        }

        int left = random.Next(width - level.Width + 1);
        int top = random.Next(height - level.Height + 1);
        return new Level(
            Enumerable.Range(-top, height).Select(y => (new string(wall, left) + level.Rows.ElementAtOrDefault(y)).PadRight(width, wall)));
    }

    /// <summary>
    /// The further a level is from its aim, and the more pieces it has, the more edits it gets at once.
    /// A puzzle is deepened by single ones.
    /// </summary>
    /// <param name="reviewed">The level.</param>
    /// <param name="miss">By how much it is too hard; below 0 if it is too easy.</param>
    /// <param name="random">The draws.</param>
    private Level? Edited(ReviewedLevel reviewed, double miss, Random random)
    {
        Editor EditorOf(Level level) => new(_profile, level, reviewed.Critique, random);
        if (_profile.IsPushPuzzle && miss < 0)
        {
            return EditorOf(reviewed.Level).Vary();
        }

        int pieces = new LevelView(_profile, reviewed.Level).Pieces.Length;
        int edits = 1 + (int)(Math.Abs(miss) * random.NextDouble() * (miss > 0 ? MostEditsPerPiece * pieces : Math.Sqrt(pieces)));
        Level? edited = null;
        for (int made = 0; made < edits; made++)
        {
            edited = EditorOf(edited ?? reviewed.Level).Revise(miss > 0 ? Revision.Easier : Revision.Harder) ?? edited;
        }

        return edited;
    }
}
