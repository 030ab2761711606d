using MetaGenerator.Fitness;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>One of the designer's better levels, with all its tests so far.</summary>
internal sealed class ArchivedLevel(Candidate first)
{
    /// <summary>A mean of more tests than this would not change a choice.</summary>
    public const int MostTests = 16;

    /// <summary>
    /// What is left of the score of a level whose style does not suit the game. The critic does not see all that is wrong with those.
    /// </summary>
    private const double IfMakeshift = 0.6;

    /// <summary>A sparse level has fewer faults to find, and less to play. This makes up for that.</summary>
    private static readonly Ramp ByAmbition = new(Worst: 0, Best: EffortSchedule.MostAmbition, Floor: 0.43);

    private readonly List<PlayTest> _tests = [first.Test];
    private readonly Dictionary<Objective, double> _scores = [];
    private readonly Dictionary<Objective, (int Tier, int Misses)> _standings = [];

    /// <summary>The level with the test that has its best winning play.</summary>
    public Candidate Candidate { get; set; } = first;

    public Level Level => Candidate.Level;

    /// <summary>The number in the search at which it was first tried.</summary>
    public long Index { get; } = first.Index;

    /// <summary>The draft that it descends from: the first two parts of its origin.</summary>
    public string Lineage { get; } = string.Join('/', first.Origin.Split('/').Take(2));

    public IReadOnlyList<PlayTest> Tests => _tests;

    public PlayTest Mean { get; private set; } = first.Test;

    /// <summary>The further tests that have been asked for, whether or not they are in.</summary>
    public int Ordered { get; set; }

    /// <summary>The edits of it that have been asked for.</summary>
    public int Edits { get; set; }

    /// <summary>The blueprint that it, or the level that it was edited from, was built from.</summary>
    public Blueprint? Source
    {
        get;
        set
        {
            field = value;
            _scores.Clear();
        }
    }

    /// <summary>
    /// What comes before the score: lower is better. Where points are all there is to play for, a win by standing still is no flaw.
    /// </summary>
    public int Tier =>
        RatedLevel.TierOf(Mean.Review is { Flaw: LevelFlaw.WonStandingStill } review
            ? Mean with { Review = review with { Flaw = LevelFlaw.None } }
            : Mean);

    public bool IsMakeshift => TrialFactory.IsMakeshift(Lineage);

    public bool IsSound => Tier == 0;

    /// <summary>
    /// What comes before the score: the tier, and then the demands that it misses. A repair is asked for nothing but a win.
    /// </summary>
    public (int Tier, int Misses) StandingFor(Objective objective)
    {
        if (!_standings.TryGetValue(objective, out var standing))
        {
            int tier = objective.Reviser?.Revision == Revision.Repair && Mean.Factors.Solvable ? 0 : Tier;
            standing = _standings[objective] = (tier, objective.Misses(Level, Mean.Review));
        }

        return standing;
    }

    /// <summary>A test that found no win counts as a score of 0: a level that is seldom won is not one to hand out.</summary>
    public double ScoreFor(Objective objective)
    {
        if (!_scores.TryGetValue(objective, out double score))
        {
            double won = (_tests.Count(test => test.Factors.Solvable) + 1.0) / (_tests.Count + 1);
            double fullness = ByAmbition.At(1 + (Source?.Ambition ?? 1) - objective.Ambition);
            score = _scores[objective] = objective.Score(Level, Mean.Review) * won * fullness * (IsMakeshift ? IfMakeshift : 1);
        }

        return score;
    }

    public void Add(Candidate again)
    {
        static (bool, int) Standing(PlayTest test) => (test.Factors.Solvable, -(int)(test.Review?.Flaw ?? 0));
        Candidate = (Standing(again.Test).CompareTo(Standing(Candidate.Test)) > 0 ? again : Candidate) with { Cost = again.Cost };
        if (_tests.Count < MostTests)
        {
            _tests.Add(again.Test);
            Mean = PlayTest.Mean(_tests);
            _scores.Clear();
            _standings.Clear();
        }
    }
}
