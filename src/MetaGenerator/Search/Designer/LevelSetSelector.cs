using MetaGenerator.Generators.Design;

namespace MetaGenerator.Search;

/// <summary>
/// Picks one level for each objective, so that all differ clearly. It leaves an objective out sooner than fill it with a poor level.
/// </summary>
internal sealed class LevelSetSelector(GameProfile profile, IReadOnlyList<Objective> objectives)
{
    /// <summary>Two levels of one size differ clearly if this share of the tiles that are not background in either differs.</summary>
    private const double LeastDifference = 0.5;

    /// <summary>The merit below which a level is not handed out as one of several.</summary>
    private const double LeastMerit = 0.25;

    /// <summary>How much harder than the last each level of a campaign must be.</summary>
    private const double LeastRise = 0.01;

    /// <summary>How many of the levels already picked a further one is compared with.</summary>
    private const int MostCompared = 50;

    /// <summary>The levels that are considered for each step of a campaign, and the partial campaigns that are carried along.</summary>
    private const int Choices = 10, BeamWidth = 30;

    /// <param name="ranking">All levels, the best for an objective first.</param>
    /// <param name="rising">Whether each step of a campaign must be harder than the last.</param>
    public List<ArchivedLevel> Pick(Func<Objective, IEnumerable<ArchivedLevel>> ranking, bool rising)
    {
        if (objectives is [var only])
        {
            return [.. ranking(only).Take(1)];
        }

        IEnumerable<ArchivedLevel> Fit(Objective objective) => ranking(objective).Where(archived => IsFit(archived, objective));
        return rising && objectives.Distinct().Count() == objectives.Count ? Campaign(Fit) : Greedily(Fit);
    }

    /// <summary>A revision need be no better than its original.</summary>
    private static bool IsFit(ArchivedLevel archived, Objective objective) =>
        archived.StandingFor(objective) == (0, 0) && archived.Mean.Review is { } review
            && objective.Merit(review) >= Math.Min(LeastMerit, objective.Reviser?.Review?.Merit / 2 ?? LeastMerit);

    private static double DifficultyOf(ArchivedLevel archived) => archived.Mean.Review!.Difficulty ?? 0;

    /// <summary>A beam search for the longest rising sequence, and among those the best.</summary>
    private List<ArchivedLevel> Campaign(Func<Objective, IEnumerable<ArchivedLevel>> ranking)
    {
        List<(ArchivedLevel[] Levels, double Score)> beam = [([], 0)];
        foreach (Objective objective in objectives)
        {
            ArchivedLevel[] choices =
                [.. ranking(objective).DistinctBy(archived => (archived.Lineage, Math.Round(DifficultyOf(archived), 1))).Take(Choices)];
            var longer = from start in beam
                         from next in choices
                         where (start.Levels.Length == 0 || DifficultyOf(next) >= DifficultyOf(start.Levels[^1]) + LeastRise)
                             && start.Levels.All(other => Differ(next, other))
                         select (Levels: start.Levels.Append(next).ToArray(), Score: start.Score + next.ScoreFor(objective));

            // Of the sequences that end in one level only the best can matter, so those that end low are not crowded out.
            beam =
            [
                .. longer.Concat(beam)
                    .OrderByDescending(sequence => (sequence.Levels.Length, sequence.Score))
                    .DistinctBy(sequence => sequence.Levels.LastOrDefault())
                    .Take(BeamWidth),
            ];
        }

        return [.. beam[0].Levels];
    }

    private List<ArchivedLevel> Greedily(Func<Objective, IEnumerable<ArchivedLevel>> ranking)
    {
        Dictionary<Objective, Queue<ArchivedLevel>> rankings =
            objectives.Distinct().ToDictionary(objective => objective, objective => new Queue<ArchivedLevel>(ranking(objective)));
        List<ArchivedLevel> picked = [];
        HashSet<ArchivedLevel> used = [];
        foreach (Objective objective in objectives)
        {
            while (rankings[objective].TryDequeue(out ArchivedLevel? next))
            {
                if (picked.TakeLast(MostCompared).All(other => Differ(next, other)) && used.Add(next))
                {
                    picked.Add(next);
                    break;
                }
            }
        }

        return picked;
    }

    private bool Differ(ArchivedLevel one, ArchivedLevel other)
    {
        if (objectives[0].Reviser is { } reviser)
        {
            return reviser.Differ(one.Level, other.Level);
        }

        if (one.Lineage == other.Lineage || (one.Level.Width, one.Level.Height) != (other.Level.Width, other.Level.Height))
        {
            return one.Lineage != other.Lineage;
        }

        return new LevelView(profile, one.Level).DifferenceFrom(new LevelView(profile, other.Level)) >= LeastDifference;
    }
}
