using LevelLab.Runs;
using LevelLab.Text;
using MetaGenerator.Criticism;
using MetaGenerator.Fitness;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace LevelLab.Experiments;

/// <summary>Scores an experiment's final levels and its games' own levels, all on the same fresh seeds, and keeps the scores.</summary>
internal static class FinalScores
{
    /// <summary>The most critiques of a level. Each takes as long as many play-tests.</summary>
    private const int MostCritiques = 4;

    /// <summary>The levels of a score file, with no fitness yet.</summary>
    public static List<RatedLevel> Read(string path) =>
        StoredJson.Read(path, (StoredScores scores) => scores.Levels.Select(score => new RatedLevel
        {
            Origin = score.Origin,
            Level = new Level(score.Rows),
            Factors = score.Factors.ToFactors(score.Solvable),
            Solution = score.Solution?.ToWin(),
            Fault = score.Fault,
            Review = score.Quality is { } quality
                ? new LevelReview { Terms = quality.Terms.ToTerms(), Difficulty = quality.Difficulty }
                : null,
        }).ToList());

    public static void ScoreRun(
        Experiment experiment, PlannedRun run, Game game, IEnumerable<RatedLevel> best, CancellationToken cancellation) =>
        Write(experiment.ScoreFileOf(run), best.Take(1).Select(found =>
        {
            var fresh = Test(experiment, game, found.Level, cancellation) with { Origin = found.Origin };

            // The run's winning play remains a proof that the level can be won.
            RatedLevel proven = fresh.Factors.Solvable || found.Solution is null
                ? fresh
                : fresh with { Factors = fresh.Factors with { Solvable = true, Length = found.Factors.Length }, Solution = found.Solution };
            return Critiqued(experiment, game, proven, cancellation);
        }));

    /// <summary>With the critic's merit and difficulty, unless it has them or was not won.</summary>
    public static RatedLevel Critiqued(Experiment experiment, Game game, RatedLevel level, CancellationToken cancellation)
    {
        if (level is not { Review: null, Solution: { } win })
        {
            return level;
        }

        var critic = new Critic(game);
        Critique Examine(int number) =>
            critic.Examine(level.Level, new CriticSettings { Seed = experiment.FinalSeed ^ number, KnownWin = win }, cancellation);
        Critique[] won =
            [
                .. Enumerable.Range(0, Math.Min(MostCritiques, experiment.Plan.FinalTests))
                    .Select(Examine)
                    .Where(critique => critique.Terms is not null),
            ];
        return won.Length == 0 ? level : level with
        {
            Review = new LevelReview
            {
                Terms = MeritTerms.Mean([.. won.Select(critique => critique.Terms!)]),
                Difficulty = won.Average(critique => critique.Difficulty),
            },
        };
    }

    /// <summary>Scores the own levels of each game that has no such scores yet. False if it was cancelled first.</summary>
    public static bool ScoreReferences(Experiment experiment, CancellationToken cancellation)
    {
        try
        {
            foreach (var own in experiment.Plan.Games.Where(own => own.Levels.Count > 0 && !File.Exists(experiment.ReferenceFileOf(own))))
            {
                var game = own.Rules().ToGame();
                var tested = own.Levels.Select(level => Test(
                    experiment, game, Level.Parse(level.Text, level.Name), cancellation) with
                { Origin = level.Name });
                Write(experiment.ReferenceFileOf(own), tested.Select(level => Critiqued(experiment, game, level, cancellation)));
            }

            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }

    private static RatedLevel Test(Experiment experiment, Game game, Level level, CancellationToken cancellation)
    {
        var search = experiment.Plan.Settings;
        var settings = new RankingSettings
        {
            Seed = experiment.FinalSeed,
            Repeats = experiment.Plan.FinalTests,
            Threads = search.Threads,
            PlayTest = search.PlayTest.ToSettings(),
        };
        return LevelRanking.Rank(game, [level], settings, cancellation)[0];
    }

    private static void Write(string path, IEnumerable<RatedLevel> levels) => WholeFile.Write(path, Json.Document(new StoredScores(
    [
        .. levels.Select(rated =>
            new StoredScore(rated.Origin, rated.Level.Rows, rated.Factors.Solvable,
                StoredFactors.From(rated.Factors), StoredPlay.From(rated.Solution), rated.Fault)
            {
                Quality = rated.Review is { Terms: { } terms } review
                    ? new StoredQuality(terms.Merit, review.Difficulty, StoredTerms.From(terms))
                    : null,
            }),
    ])));
}
