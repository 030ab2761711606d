using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using MetaGenerator.Generators.Imitation;
using MetaGenerator.Generators.Revising;

namespace MetaGenerator.Search;

/// <summary>
/// The designer's search. It interleaves four kinds of work, so that it can be stopped at any time: new drafts, changed blueprints,
/// edits of the levels in the <see cref="EliteArchive"/>, and thorough tests of those that look best.
/// </summary>
internal sealed class DesignStrategy : IStrategy
{
    /// <summary>A draft aims from one such step below the fullest level that was won, to three above it.</summary>
    private const double AmbitionStep = 0.1;

    /// <summary>The trials after which the share of changes has grown to half of its limit.</summary>
    private const int Warmup = 20;

    /// <summary>The limit of the share of trials that change a known level. The others are new drafts.</summary>
    private const double MostChanges = 0.8;

    /// <summary>The most trials that are thorough tests at first, as a share.</summary>
    private const double MostRetests = 0.5;

    /// <summary>
    /// The best level gets one more test each time that the trials double, after so many doublings and up to so many tests.
    /// </summary>
    private const int DoublingsBeforeRetests = 4, MostRetestsOfOne = 8;

    /// <summary>Of many levels with one aim, at most so many are tested again.</summary>
    private const int MostRivals = 20;

    /// <summary>The share of makeshift drafts while no suited style has been won: before one of them is sound, and after.</summary>
    private const double MakeshiftShare = 0.6, MakeshiftShareIfSound = 0.2;

    /// <summary>By the logarithm of the trials, what is left of that. One such test costs several other trials.</summary>
    private static readonly Ramp RetestDecline = new(Worst: 2.4, Best: 1.4, Floor: 0.25);

    /// <summary>The trials that suited styles get before others are tried as well.</summary>
    private const int Patience = 14;

    /// <summary>What a lineage that has had no work is taken to be able to gain, as a share of the best score.</summary>
    private const double Promise = 0.6;

    private readonly GameProfile _profile;
    private readonly EliteArchive _archive;
    private readonly Reviewer _reviewer;
    private readonly Objective[] _objectives;
    private readonly Reviser? _reviser;
    private readonly TrialFactory _trials;
    private readonly Random _random;
    private readonly EffortSchedule _effort = new();
    private readonly Dictionary<string, int> _workByLineage = [];
    private long _proposed;

    private DesignStrategy(Palette palette, FitnessScale scale, SearchSettings settings, ILevelEvaluator? evaluator)
    {
        _profile = new GameProfile(palette, settings.Design.Required, settings.From);
        Examples? examples = settings.Design.Examples.Count > 0 ? new Examples(_profile, settings.Design.Examples) : null;
        Revision? revision = Reviser.RevisionOf(settings);
        _reviewer = new Reviewer(_profile, settings.PlayTest, settings.Seed)
        {
            Evaluator = evaluator,
            Examples = examples,
            ComparesClosely = settings.Design.DifficultyRange is not null
                || revision is Revision.Improve or Revision.Easier or Revision.Harder,
        };
        if (settings.From is { } from)
        {
            _reviser = new Reviser(
                _profile, new StartLevel(_profile, from, settings.Design.Keep), revision!.Value, _reviewer.Study(from, settings));
        }

        _objectives = Curriculum.For(_profile, settings, examples, _reviser);
        _archive = new EliteArchive(_profile, scale, _objectives);
        _random = Seeds.NewRandom(Seeds.Derive(settings.Seed, SeedPurpose.Strategy, 1));
        (int, int)? size = _reviser is { CanRedesign: true, Original.Level: var start }
            ? (start.Width, start.Height)
            : settings.Design.Size;
        _trials = new TrialFactory(_profile, _reviewer, _archive, _effort, size, new PwgFamily(palette) { Size = size }, _random);
    }

    /// <summary>A trial takes long, so the designer must learn sooner than the others.</summary>
    public int FirstLag => 8;

    public int LagPeriod => 64;

    public static SearchPlan Plan(Palette palette, FitnessScale scale, SearchSettings settings, ILevelEvaluator? evaluator)
    {
        var strategy = new DesignStrategy(palette, scale, settings, evaluator);
        return new SearchPlan(strategy, strategy._archive, strategy._reviewer.Thorough)
        {
            Shortfalls = best => Shortfalls.Of(best, strategy._objectives[0]),
            StartReview = strategy._reviser?.Review,
            IsSettled = strategy._reviser?.IsSettled == true,
        };
    }

    /// <summary>Refuses what the rules show cannot be done.</summary>
    public static void Validate(Palette palette, SearchSettings settings)
    {
        var profile = new GameProfile(palette, settings.Design.Required, settings.From);
        string? obstacle = settings.From is { } from
            ? new PinCheck(profile, new StartLevel(profile, from, settings.Design.Keep)).Obstacle()
            : null;
        Require.That(obstacle is null, $"The pinned tiles leave no win: {obstacle}. Pin fewer, or change them.");
    }

    public Proposal Propose()
    {
        _proposed++;
        Proposal proposal = Next();
        return proposal with { Observe = _effort.Observe + proposal.Observe };
    }

    private Proposal Next()
    {
        if (_proposed == 1 && _reviser is { Review: not null })
        {
            return _trials.Unchanged(_reviser.Start);
        }

        Objective objective = _random.Pick(_objectives);
        if (_random.Chance(MostRetests * RetestDecline.At(Math.Log10(_proposed))) && Unproven(objective) is { } doubtful)
        {
            doubtful.Ordered++;
            return _trials.Retest(doubtful);
        }

        bool needsDrafts = _archive.Achieved is null && _reviser is null or { Revision: Revision.Redesign };
        double changes = (needsDrafts ? MostChanges / 3 : MostChanges) * _proposed / (_proposed + (Warmup * (double)_objectives.Length));
        return _random.Chance(changes) && Parent(objective) is { } parent ? Change(parent, objective) : Draft(objective);
    }

    /// <summary>A level among the seemingly best that has had fewer tests than its place deserves.</summary>
    private ArchivedLevel? Unproven(Objective objective)
    {
        double doublings = Math.Log2(_proposed) - DoublingsBeforeRetests;
        double doubt = Math.Min(1, _archive.Luck / EliteArchive.UsualLuck);
        int deserved = (int)Math.Clamp(doublings * doubt, _proposed > Warmup ? 1 : 0, MostRetestsOfOne);
        int rivals = Math.Min(_objectives.Count(other => other == objective), MostRivals) + (int)Math.Log10(_proposed) - 1;
        return _archive.Leaders(objective, proven: false)
            .Take(rivals)
            .Where((leader, place) => leader.Ordered < (place == 0 ? deserved : Math.Min(deserved, 2)))
            .FirstOrDefault();
    }

    /// <summary>
    /// The lineage with the best upper bound on what it may yet become: its score, and a bonus that shrinks with the work that it has had.
    /// </summary>
    private ArchivedLevel? Parent(Objective objective)
    {
        List<ArchivedLevel> leaders = [.. _archive.Leaders(objective, proven: true)];
        if (leaders.Count == 0)
        {
            return null;
        }

        double bonus = Promise * leaders[0].ScoreFor(objective) * _random.NextDouble();
        ArchivedLevel parent = leaders.Where(leader => leader.StandingFor(objective) == leaders[0].StandingFor(objective))
            .MaxBy(leader => leader.ScoreFor(objective) + (bonus / Math.Sqrt(1 + _workByLineage.GetValueOrDefault(leader.Lineage))))!;
        _workByLineage[parent.Lineage] = _workByLineage.GetValueOrDefault(parent.Lineage) + 1;
        if (_workByLineage.Count > 2 * _archive.Count)
        {
            foreach (string gone in _workByLineage.Keys.Except(leaders.Select(leader => leader.Lineage)).ToList())
            {
                _workByLineage.Remove(gone);
            }
        }

        return parent;
    }

    /// <summary>
    /// A level with things to push, a makeshift one or a revised one is edited on and on.
    /// Any other is repaired a few times at most, and then built anew with a change.
    /// </summary>
    private Proposal Change(ArchivedLevel parent, Objective objective)
    {
        bool isEditable = _profile.HasBoxes || parent.IsMakeshift || TrialFactory.IsRevised(parent.Lineage);
        bool isRepaired = parent.Edits > 0 || parent.Mean.Review?.Terms is { Economy: 1, Use: 1, Sense: 1 };
        if (parent.Source is { } source && isRepaired && !_profile.IsPushPuzzle && !(isEditable && _random.Chance(0.5)))
        {
            return _trials.Nudged(parent, source, objective);
        }

        return parent.Edits++ > 1 && !isEditable ? Draft(objective) : _trials.Edited(parent, objective);
    }

    /// <summary>
    /// Until a sound level is found, modest ones are the likeliest to be won. After that, drafts aim a little higher than what has been
    /// achieved, up to a full level. A long search goes on to richer ones, but a puzzle only gets deeper.
    /// </summary>
    private double Ambition(Objective objective, double? achieved)
    {
        bool mayGrow = _reviewer.Examples is null && !_profile.IsPushPuzzle && objective is not { IsHard: false, Difficulty: not null };
        double most = objective.Ambition * (mayGrow ? _effort.Ambition : 1);
        return achieved is { } reached
            ? Math.Min(most, _random.Between(Math.Min(reached, most) - AmbitionStep, Math.Min(reached, most) + (3 * AmbitionStep)))
            : _proposed <= FirstLag && _proposed % 2 == 1 ? most
            : most * _random.NextDouble() * (_proposed > FirstLag ? _random.NextDouble() : 1);
    }

    private Proposal Draft(Objective objective)
    {
        if (_reviser is null)
        {
            return Design(objective);
        }

        ArchivedLevel? best = _archive.Leaders(objective, proven: false).FirstOrDefault();
        bool isDone = best?.StandingFor(objective).Misses == 0;
        return _random.Chance(_reviser.DesignedShare(_proposed, isWon: best is not null, isDone))
            ? Design(objective)
            : _trials.Revised(_reviser, objective, _proposed, isDone ? 1 : Reviser.Boldness(_proposed));
    }

    private Proposal Design(Objective objective)
    {
        double? achieved = _archive.Achieved;
        double ambition = Math.Max(0, Ambition(objective, achieved));
        bool isStuck = achieved is null && _proposed > Patience;
        return isStuck && _random.Chance(_archive.HasSoundLevel ? MakeshiftShareIfSound : MakeshiftShare)
            ? _trials.Improvised(objective, ambition, _proposed)
            : _trials.Drafted(objective, ambition, _proposed, isStuck);
    }
}
