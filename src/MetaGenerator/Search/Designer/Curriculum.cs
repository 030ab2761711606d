using MetaGenerator.Generators.Design;
using MetaGenerator.Generators.Imitation;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Search;

/// <summary>
/// Turns the settings into one objective for each level wanted.
/// Several levels are a campaign, which adds one topic at a time and ends with all.
/// </summary>
internal static class Curriculum
{
    /// <summary>The most steps of a campaign. Further levels share these.</summary>
    public const int MostSteps = 8;

    /// <summary>The critic's difficulty that each name aims at.</summary>
    public const double Easy = 0.1, Medium = 0.4, Hard = 0.8;

    /// <summary>How full the easiest levels are drawn.</summary>
    private const double LeastAmbition = 0.35;

    /// <summary>How full a single easy level is drawn. It has the whole cast, so it is fuller than a first lesson.</summary>
    private const double EasyAmbition = 0.6;

    public static Objective[] For(GameProfile profile, SearchSettings settings, Examples? examples, Reviser? reviser = null)
    {
        DesignSettings design = settings.Design;
        IEnumerable<Part> required = profile.Requirements.SelectMany(requirement => requirement.Parts);
        var plain = new Objective(design.Taste)
        {
            Lesson = examples is null ? null : new Lesson(profile, examples.Cast.Concat(required)),
            Reviser = reviser,
        };
        if (design.Difficulty is not null || design.DifficultyRange is not null || reviser is not null || settings.Count == 1)
        {
            Objective aimed = design.DifficultyRange is { } range ? Aimed(plain, range) : Aimed(plain, design.Difficulty);
            return [.. Enumerable.Repeat(reviser?.Aimed(aimed) ?? aimed, settings.Count)];
        }

        int steps = Math.Min(settings.Count, MostSteps);
        (List<Part> basis, List<Part[]> topics) = Topics(profile);
        Objective Step(int step)
        {
            double progress = step / (steps - 1.0);
            int taught = Math.Max(step + 1, (int)Math.Ceiling((step + 1.0) * topics.Count / steps));
            Lesson? lesson = plain.Lesson
                ?? (taught >= topics.Count ? null : new Lesson(profile, basis.Concat(topics.Take(taught).SelectMany(topic => topic))));
            return plain with
            {
                Difficulty = double.Lerp(Easy, Hard, progress),
                Ambition = double.Lerp(LeastAmbition, 1, progress),
                Lesson = lesson,
            };
        }

        Objective[] campaign = [.. Enumerable.Range(0, steps).Select(Step)];
        return [.. Enumerable.Range(0, settings.Count).Select(level => campaign[(int)((long)level * steps / settings.Count)])];
    }

    private static Objective Aimed(Objective plain, Difficulty? difficulty) => difficulty switch
    {
        Difficulty.Easy => plain with { Difficulty = Easy, Ambition = EasyAmbition },
        Difficulty.Medium => plain with { Difficulty = Medium },
        Difficulty.Hard => plain with { Difficulty = Hard, IsHard = true },
        _ => plain,
    };

    private static Objective Aimed(Objective plain, (double Least, double Most) range)
    {
        double middle = (range.Least + range.Most) / 2;
        return plain with { Difficulty = middle, Range = range, Ambition = double.Lerp(LeastAmbition, 1, Math.Min(1, middle / Medium)) };
    }

    /// <summary>
    /// What no level can do without, and then the topics: each is a family with the keys that it needs.
    /// Tools come first, and those that need least lead.
    /// </summary>
    private static (List<Part> Basis, List<Part[]> Topics) Topics(GameProfile profile)
    {
        Part[] parts = [.. profile.Parts.Where(part => part.Mechanic is not null && !part.IsResult)];
        List<Part> WithKeys(IEnumerable<Part> some) =>
            Closure.Of(some, part => part.Keys.Concat(parts.Where(variant => variant.Family == part.Family)));
        bool IsBasic(Part part) =>
            part.Mechanic!.Kind == MechanicKind.Reward || part == profile.Sea || part.Symbol == profile.Surfaces.Carpet;
        List<Part> basis = WithKeys(profile.Minimums.Quotas.Select(quota => quota.Parts[0]).Concat(parts.Where(IsBasic)));
        HashSet<Part> known = [.. basis];
        List<Part[]> topics = [];
        foreach (Part part in parts.OrderBy(part =>
            (parts.Any(other => other.Keys.Contains(part)), !part.CanBeNeeded, !part.IsThreat, part.Keys.Count)))
        {
            if (WithKeys([part]).Where(known.Add).ToArray() is { Length: > 0 } topic)
            {
                topics.Add(topic);
            }
        }

        return (basis, topics);
    }
}
