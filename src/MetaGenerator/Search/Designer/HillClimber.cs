using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>
/// One trial of the designer, done on a worker: it takes the best of a few drafts, and improves it by hill climbing with the
/// quick critic while its steps last. In a puzzle that is dozens of edits.
/// In a slow game one look uses the steps up, and the draft goes as it is.
/// </summary>
/// <param name="drafts">The levels to start from, in turn.</param>
/// <param name="reviewer">Looks at each level.</param>
/// <param name="objective">What is better.</param>
/// <param name="edit">Makes an editor for a level that has been looked at.</param>
internal sealed class HillClimber(
    IEnumerable<Level> drafts, Reviewer reviewer, Objective objective, Func<ReviewedLevel, Random, Editor> edit) : IStoppableGenerator
{
    /// <summary>The steps of the engine for one trial: about a tenth of a second.</summary>
    private const long Steps = 120_000;

    /// <summary>The steps that go into drafts while none is won.</summary>
    private const long StepsToWin = 180_000;

    /// <summary>The steps that go into further drafts once one can be won.</summary>
    private const long StepsForDrafts = 40_000;

    /// <summary>What a look costs besides its steps, in steps.</summary>
    internal const long StepsPerLook = 1_500;

    /// <summary>An edit that keeps this share of the score is taken too, so that the climb gets across level ground.</summary>
    private const double Tolerance = 0.985;

    /// <summary>The share of a puzzle's edits that answer the critic; the others are blind.</summary>
    private const double RepairShare = 0.2;

    /// <summary>
    /// Whether the first draft is known already, so that at least one edit is made and its result returned if none is better.
    /// </summary>
    public bool MustChange { get; init; }

    /// <summary>Whether blind edits are made too.</summary>
    public bool Varies { get; init; }

    /// <summary>Whether the edits are revisions, in place of both.</summary>
    public bool Revises { get; init; }

    /// <summary>How many times the usual steps each look has, and with blind edits the whole trial.</summary>
    public int BudgetFactor { get; init; } = 1;

    /// <summary>Levels that must not be returned.</summary>
    public Func<Level, bool> IsBarred { get; init; } = _ => false;

    public Level Draft => drafts.First();

    public Level Generate(int seed) => Generate(seed, CancellationToken.None);

    public Level Generate(int seed, CancellationToken cancellation)
    {
        Random random = Seeds.NewRandom(seed);
        long spent = 0;
        ReviewedLevel Look(Level level)
        {
            ReviewedLevel reviewed = reviewer.ReviewQuickly(level, BudgetFactor, cancellation);
            spent += StepsPerLook + reviewed.Critique.Steps;
            return reviewed;
        }

        ReviewedLevel? current = null;
        foreach (Level draft in drafts.TakeWhile(_ => current is null || spent < (current.Review is null ? StepsToWin : StepsForDrafts)))
        {
            ReviewedLevel reviewed = Look(draft);
            current = current is null || objective.Score(reviewed) > objective.Score(current) ? reviewed : current;
        }

        ReviewedLevel? best = MustChange ? null : current;
        while (current!.Review is not null
            && (spent < Steps * (Varies ? BudgetFactor : 1) || best is null)
            && Next(current, random) is { } edited)
        {
            if (IsBarred(edited))
            {
                spent = spent + StepsPerLook;
                best = best ?? current;
                continue;
            }

            ReviewedLevel next = Look(edited);
            best = best is null || objective.Score(next) > objective.Score(best) ? next : best;
            current = objective.Score(next) >= Tolerance * objective.Score(current) ? next : current;
        }

        return (best ?? current).Level;
    }

    private Level? Next(ReviewedLevel current, Random random)
    {
        Editor editor = edit(current, random);
        return Revises ? editor.Revise(objective.Reviser!.Leaning(objective, current.Review, random))
            : !Varies ? editor.Repair() : (random.Chance(RepairShare) ? editor.Repair() : null) ?? editor.Vary();
    }
}
