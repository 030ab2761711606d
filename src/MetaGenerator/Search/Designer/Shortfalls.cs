using MetaGenerator.Fitness;

namespace MetaGenerator.Search;

/// <summary>Says in plain words where the designer's best level is not what it was steered to.</summary>
internal static class Shortfalls
{
    public static IEnumerable<string> Of(RatedLevel? best, Objective objective)
    {
        Reviser? reviser = objective.Reviser;
        if (best is not { Solution: not null, Review: { } review })
        {
            if (reviser is { Original.Pins.Count: > 0 })
            {
                yield return "No win was found with the pinned tiles as they are. They may leave none: pin fewer, or allow more time.";
            }

            yield break;
        }

        foreach (string name in review.Unmet.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            yield return $"No level was found that needs '{name}'. The rules may allow none; more time or more room may find one.";
        }

        if (!objective.IsInRange(review))
        {
            yield return reviser is { Revision: Revision.Easier or Revision.Harder, Review.Difficulty: { } before }
                ? FormattableString.Invariant($"No {(reviser.Revision == Revision.Easier ? "easier" : "harder")} level was found. The one given has a difficulty of {before:0.00}.")
                : FormattableString.Invariant(
                    $"No level was found with a difficulty from {objective.Range?.Least:0.00} to {objective.Range?.Most:0.00}.");
        }
        else if (reviser?.IsTooAlike(best.Level) == true)
        {
            yield return "No winnable level was found that differs clearly from the one given.";
        }
    }
}
