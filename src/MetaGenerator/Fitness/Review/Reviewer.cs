using System.Runtime.CompilerServices;
using MetaGenerator.Criticism;
using MetaGenerator.Generators.Design;
using MetaGenerator.Generators.Imitation;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Agents.Solving;
using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Fitness;

/// <summary>A critique of a level, and the review that follows from it if it was won.</summary>
internal sealed record ReviewedLevel(Level Level, Critique Critique, LevelReview? Review);

/// <summary>The designer's evaluations: a critique, the level's looks, and the paper's factors for the record.</summary>
/// <param name="profile">The game.</param>
/// <param name="settings">Of the play-test.</param>
/// <param name="searchSeed">The seed of the search.</param>
internal sealed class Reviewer(GameProfile profile, PlayTestSettings settings, int searchSeed)
{
    /// <summary>The most times its usual steps that a quick critique is given.</summary>
    public const int MostBudgetFactor = 8;

    /// <summary>The steps that the solver may spend on a given level for each second of the search.</summary>
    private const long StudyStepsPerSecond = 60_000;

    /// <summary>The careless plays of a quick and of a full critique, where levels are compared closely.</summary>
    private const int QuickPlays = 5, FullPlays = 18;

    private readonly Critic _critic = new(profile.Game);
    private readonly PlayTester _tester = new(profile.Game, settings);

    /// <summary>Beside the one win of a quick critique, the weak agents play once too.</summary>
    private readonly PlayTester _quickTester = new(profile.Game, settings with { Plays = 1 });
    private readonly TasteScore _taste = new(profile);
    private readonly Mechanic[] _required = [.. profile.Requirements.SelectMany(requirement => requirement.Mechanics)];

    /// <summary>
    /// A generator that has looked at its level hands the result on in this way, so that the evaluation need not look again.
    /// </summary>
    private readonly ConditionalWeakTable<Level, ReviewedLevel> _revieweds = [];

    private Playthrough? _originalWin;

    /// <summary>Measures the factors in place of the play-test, and has the last word on whether a level is solvable.</summary>
    public ILevelEvaluator? Evaluator { get; init; }

    /// <summary>If set, good taste is also to look like these.</summary>
    public Examples? Examples { get; init; }

    /// <summary>
    /// Whether levels are held against a given one, or a range of difficulty. A search would then pick out the noise of a few plays.
    /// </summary>
    public bool ComparesClosely { get; init; }

    /// <summary>For the best levels: the whole play-test and a full critique, on a fresh seed.</summary>
    public ILevelEvaluator Thorough => field ??= new DelegateEvaluator(ThoroughTest);

    /// <summary>For every level tried: the quick critique, whose win stands in for the expert's play.</summary>
    public ILevelEvaluator Quick(int budgetFactor) =>
        new DelegateEvaluator((level, seed, cancellation) => QuickTest(level, budgetFactor, seed, cancellation));

    /// <summary>A seed that follows from the level, so that it is the same whoever asks.</summary>
    public int SeedOf(Level level) =>
        level.Rows.SelectMany(row => row).Aggregate(searchSeed, (hash, symbol) => Seeds.Derive(hash, SeedPurpose.PlayTest, symbol));

    public ReviewedLevel ReviewQuickly(Level level, int budgetFactor, CancellationToken cancellation)
    {
        if (!_revieweds.TryGetValue(level, out ReviewedLevel? reviewed))
        {
            var quick = new CriticSettings
            {
                Seed = SeedOf(level),
                IsQuick = true,
                BudgetFactor = budgetFactor,
                FullyTried = _required,
                KnownWin = _originalWin,
                CarelessPlays = ComparesClosely ? QuickPlays : null,
            };
            Critique critique = FlawCheck.IsFalseStart(profile.Game, level, quick.Seed)
                ? new Critique()
                : _critic.Examine(level, quick, cancellation);
            if (critique is { Verdict: Solvability.NotWon, Steps: > 0 }
                && RandomPlays.Suit(profile, level)
                && RandomPlays.Of(profile.Game, level, quick.Seed).Win is { } win)
            {
                critique = _critic.Examine(level, quick with { KnownWin = win }, cancellation);
            }

            _revieweds.AddOrUpdate(level, reviewed = new ReviewedLevel(level, critique, ReviewOf(level, critique)));
        }

        return reviewed;
    }

    /// <summary>For a level that has been looked at already.</summary>
    public ILevelEvaluator Known(ReviewedLevel reviewed) =>
        new DelegateEvaluator((_, seed, cancellation) => TestOf(reviewed, seed, cancellation));

    /// <summary>
    /// A full critique of the level that a search starts from, on the seed that <see cref="Critic"/> has by default. The solver may take a
    /// part of the budget. Call it before any other review: its win is then tried on each level that the solver does not win.
    /// </summary>
    public ReviewedLevel Study(Level level, SearchSettings search)
    {
        CriticSettings full = Full(seed: 0) with { KnownWin = search.KnownWin };
        long steps = (long)Math.Clamp(
            search.Budget?.TotalSeconds * StudyStepsPerSecond ?? Solver.DefaultSteps, full.SolverSteps!.Value, Solver.DefaultSteps);
        Critique critique = FlawCheck.IsFalseStart(profile.Game, level, full.Seed)
            ? new Critique()
            : _critic.Examine(level, full with { SolverSteps = steps });
        _originalWin = critique.Solution;
        return new ReviewedLevel(level, critique, ReviewOf(level, critique));
    }

    private PlayTest QuickTest(Level level, int budgetFactor, int seed, CancellationToken cancellation)
    {
        ReviewedLevel reviewed = ReviewQuickly(level, budgetFactor, cancellation);
        _revieweds.Remove(level);
        return TestOf(reviewed, seed, cancellation);
    }

    private PlayTest TestOf(ReviewedLevel reviewed, int seed, CancellationToken cancellation)
    {
        if (reviewed.Critique.Solution is not { } win)
        {
            return new PlayTest();
        }

        PlayTest test = Evaluator?.Evaluate(reviewed.Level, seed, cancellation)
            ?? _quickTester.Evaluate(reviewed.Level, win, seed, cancellation);
        return test.Factors.Solvable ? test with { Solution = win, Review = reviewed.Review } : test;
    }

    private PlayTest ThoroughTest(Level level, int seed, CancellationToken cancellation)
    {
        PlayTest test = (Evaluator ?? _tester).Evaluate(level, seed, cancellation);
        if (test.Fault is not null || (Evaluator is not null && !test.Factors.Solvable))
        {
            return test;
        }

        Critique critique = _critic.Examine(level, Full(seed) with { KnownWin = test.Solution ?? _originalWin }, cancellation);
        return critique is { Solution: { } win, Measures: { } measures }
            ? test.WonBy(win) with
            {
                Solution = win,
                Review = ReviewOf(level, critique)! with { SlowWins = 1 - (measures.CarefulLoss ?? 0) },
            }
            : test;
    }

    /// <summary>A puzzle gets all that a quick critique may have had, or the deepest would seem to be the worst.</summary>
    private CriticSettings Full(int seed) => new()
    {
        Seed = seed,
        SolverSteps = profile.IsPushPuzzle ? MostBudgetFactor * Critic.QuickSteps : Critic.BriefSteps,
        BudgetFactor = MostBudgetFactor,
        CarelessPlays = ComparesClosely ? FullPlays : null,
    };

    private LevelReview? ReviewOf(Level level, Critique critique) => critique.Measures is not { } measures ? null : new LevelReview
    {
        Flaw = FlawCheck.FlawOf(measures),
        Taste = (Examples?.Likeness(level) ?? 1) * _taste.Of(level, critique),
        Difficulty = critique.Difficulty,
        Terms = critique.Terms,
        Depth = Scoring.Depth(measures),
        Skill = Scoring.Skill(measures),
        Mechanics = string.Join(' ', critique.Mechanics.Where(IsInPlay).Select(finding => finding.Mechanic.Name)),
        Unmet = string.Join(
            ' ', profile.Requirements.Where(requirement => !requirement.IsMetBy(critique)).Select(requirement => requirement.Name)),
    };

    private static bool IsInPlay(MechanicFinding finding) =>
        finding.Status is MechanicStatus.Used or MechanicStatus.Needed && finding.Mechanic.Role != SpriteRole.Shot;

    private sealed class DelegateEvaluator(Func<Level, int, CancellationToken, PlayTest> evaluate) : ILevelEvaluator
    {
        public PlayTest Evaluate(Level level, int seed, CancellationToken cancellation) => evaluate(level, seed, cancellation);
    }
}
