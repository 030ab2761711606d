using System.Runtime.CompilerServices;
using MetaGenerator.Criticism;
using MetaGenerator.Generators.Design;
using MetaGenerator.Generators.Imitation;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Fitness;

/// <summary>A quick critique of a level, and the review that follows from it if it was won.</summary>
internal sealed record Glance(Level Level, Critique Critique, LevelReview? Review);

/// <summary>The designer's evaluations: a critique, the level's looks, and the paper's factors for the record.</summary>
/// <param name="brief">The game.</param>
/// <param name="settings">Of the play-test.</param>
/// <param name="searchSeed">The seed of the search.</param>
internal sealed class Reviewer(Brief brief, PlayTestSettings settings, int searchSeed)
{
    private readonly Critic critic = new(brief.Game);
    private readonly PlayTester tester = new(brief.Game, settings);
    private readonly Taste taste = new(brief);

    /// <summary>A generator that has looked at its level hands the result on in this way, so that the evaluation need not look again.</summary>
    private readonly ConditionalWeakTable<Level, Glance> glances = [];

    /// <summary>Measures the factors in place of the play-test, and has the last word on whether a level is solvable.</summary>
    public ILevelEvaluator? Evaluator { get; init; }

    /// <summary>If set, good taste is also to look like these.</summary>
    public Examples? Examples { get; init; }

    /// <summary>For every level tried: the quick critique, whose win stands in for the expert's play.</summary>
    public ILevelEvaluator Quick => field ??= new Stage(QuickTest);

    /// <summary>For the best levels: the whole play-test and a full critique, on a fresh seed.</summary>
    public ILevelEvaluator Thorough => field ??= new Stage(ThoroughTest);

    /// <summary>Its seed follows from the level, so that it is the same whoever asks.</summary>
    public Glance Glance(Level level, CancellationToken cancellation)
    {
        if (!glances.TryGetValue(level, out Glance? glance))
        {
            int seed = level.Rows.SelectMany(row => row).Aggregate(searchSeed, (hash, symbol) => Seeds.Derive(hash, SeedPurpose.PlayTest, symbol));
            Critique critique = Screen.IsFalseStart(brief.Game, level, seed) ? new Critique() : critic.Examine(level, new CriticSettings { Seed = seed, IsQuick = true }, cancellation);
            glances.AddOrUpdate(level, glance = new Glance(level, critique, ReviewOf(level, critique)));
        }

        return glance;
    }

    private static PlayTest Won(PlayTest test, Playthrough win) =>
        test.Factors.Solvable || test.Fault is not null ? test : test with { Solution = win, Factors = test.Factors with { Solvable = true, Length = win.Ticks } };

    private PlayTest QuickTest(Level level, int seed, CancellationToken cancellation)
    {
        Glance glance = Glance(level, cancellation);
        glances.Remove(level);
        if (glance.Critique.Solution is not { } win)
        {
            return new PlayTest();
        }

        PlayTest test = Evaluator?.Evaluate(level, seed, cancellation) ?? tester.Evaluate(level, win, seed, cancellation);
        return test.Factors.Solvable ? test with { Solution = win, Review = glance.Review } : test;
    }

    private PlayTest ThoroughTest(Level level, int seed, CancellationToken cancellation)
    {
        PlayTest test = (Evaluator ?? tester).Evaluate(level, seed, cancellation);
        if (test.Fault is not null || (Evaluator is not null && !test.Factors.Solvable))
        {
            return test;
        }

        Critique critique = critic.Examine(level, new CriticSettings { Seed = seed, KnownWin = test.Solution, SolverSteps = Critic.BriefSteps }, cancellation);
        return critique is { Solution: { } win, Measures: { } measures }
            ? Won(test, win) with { Solution = win, Review = ReviewOf(level, critique)! with { SlowWins = 1 - (measures.CarefulLoss ?? 0) } }
            : test;
    }

    private LevelReview? ReviewOf(Level level, Critique critique) => critique.Measures is not { } measures ? null : new LevelReview
    {
        Flaw = Screen.FlawOf(measures),
        Taste = (Examples?.Likeness(level) ?? 1) * taste.Of(level),
        Difficulty = critique.Difficulty,
        Terms = critique.Terms,
        Depth = Scoring.Depth(measures),
        Skill = Scoring.Skill(measures),
        Mechanics = string.Join(' ', critique.Mechanics.Where(IsInPlay).Select(finding => finding.Mechanic.Name)),
    };

    private static bool IsInPlay(MechanicFinding finding) => finding.Status >= MechanicStatus.Used && finding.Mechanic.Role != SpriteRole.Shot;

    private sealed class Stage(Func<Level, int, CancellationToken, PlayTest> evaluate) : ILevelEvaluator
    {
        public PlayTest Evaluate(Level level, int seed, CancellationToken cancellation) => evaluate(level, seed, cancellation);
    }
}
