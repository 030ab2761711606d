using VgdlEngine.Agents;
using VgdlEngine.Agents.Solving;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace MetaGenerator.Criticism;

/// <summary>
/// Measures what levels of one game ask of their player, by playing variations of them: without a tool, without a threat, with lapses, with
/// slower players. Judging a level by the solutions that it must not allow follows Smith, Butler and Popović (2013). Threads may share one.
/// </summary>
public sealed class Critic
{
    /// <summary>The solver's budget in a quick critique.</summary>
    internal const long QuickSteps = 80_000;

    /// <summary>
    /// The budget for a level that is known to be winnable, for one without its random threats, and for a shorter solution.
    /// </summary>
    internal const long BriefSteps = 200_000;

    private readonly Game _game;
    private readonly TypeTraits[] _traits;

    /// <summary>Makes a critic for the levels of a game.</summary>
    public Critic(Game game)
    {
        _game = game;
        _traits = TypeTraits.Of(game);
    }

    /// <summary>Examines a level.</summary>
    /// <exception cref="VgdlException">The level cannot be played in this game.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Critique Examine(Level level, CriticSettings? settings = null, CancellationToken cancellation = default)
    {
        settings ??= new CriticSettings();
        var context = new CritiqueContext(Board.ForTrials(_game, level), settings, cancellation);
        Solver solver = context.SolverFor(context.Board);
        Playthrough? known = settings.KnownWin is { } claimed ? Solution.Replayed(context.Board, claimed.Seed, claimed.Actions) : null;
        long quickSteps = QuickSteps * settings.BudgetFactor;
        long fullSteps = settings.SolverSteps ?? (known is null ? Solver.DefaultSteps : BriefSteps);
        Solution solution = context.Charged(solver.Run(settings.IsQuick ? quickSteps : fullSteps));
        if (known is not null && (solution.Play is null || solution.NeededForesight))
        {
            solution = new Solution(known);
        }

        if (solution.Play is null)
        {
            MechanicFinding[] cast =
            [
                .. PiecesByMechanic(context.Map).Select(entry =>
                    entry.Pieces.Length > 0
                        ? new MechanicFinding(entry.Mechanic, MechanicStatus.Idle)
                        : OfAbsent(entry.Mechanic, context.Map)),
            ];
            return new Critique
            {
                Verdict = solution.Verdict,
                Mechanics = cast,
                Faults = FaultWording.OfUnwon(solution.Verdict, cast),
                Steps = context.Steps,
            };
        }

        var variant = DeterministicVariant.Of(context, solver, solution, settings.IsQuick ? quickSteps / 4 : BriefSteps);
        return Judge(context, solver, solution, variant);
    }

    /// <summary>For each mechanic, the pieces that are it or make it.</summary>
    private static IEnumerable<(Mechanic Mechanic, int[] Pieces)> PiecesByMechanic(LevelMap map)
    {
        ILookup<SpriteType, int> bySprite = Enumerable.Range(0, map.Pieces.Count).ToLookup(piece => map.Pieces[piece].Mechanic.Sprite);
        return from mechanic in map.Model.Mechanics
               let sources = bySprite.Where(kind => map.Model.Graph.SelfAndSpawned(kind.Key).Contains(mechanic.Sprite))
               select (mechanic, sources.SelectMany(kind => kind).ToArray());
    }

    private static MechanicFinding OfAbsent(Mechanic mechanic, LevelMap map) => new(mechanic, MechanicStatus.Absent)
    {
        IsMissing = !map.Possible.Contains(mechanic.Sprite),
    };

    private static MechanicFinding OfReward(Mechanic reward, int[] pieces, HashSet<int> idle) =>
        new(
            reward,
            reward.IsGoal || reward.Role == SpriteRole.Ward ? MechanicStatus.Needed
                : pieces.All(idle.Contains) ? MechanicStatus.Idle
                : MechanicStatus.Used);

    private Critique Judge(CritiqueContext context, Solver solver, Solution solution, DeterministicVariant? variant)
    {
        LevelMap map = context.Map;
        Playthrough win = variant?.Board == context.Board ? variant.Play : solution.Play!;
        List<int> route = context.RouteOf(context.Board, win);
        var tracer = new PlayTracer(map, _traits) { StepsFromRoute = map.StepsFrom(route) };
        var skill = new SkillTrials(context, tracer, win);
        var measures = new Measures
        {
            OpenTiles = map.IsBarred.Count(barred => !barred),
            Ticks = win.Ticks,
            NeedsForesight = solution.NeededForesight,
        };
        measures = measures with
        {
            MissesGoal = win.OutOfTime && context.Model.Mechanics.Any(mechanic => mechanic is { IsGoal: true, IsUnique: true }),
        };
        measures = skill.AlongTheWin(measures, solver.IsPuzzle);
        measures = new ThoughtTrials(context, variant).Measure(measures, tracer);
        if (!solver.IsPuzzle)
        {
            measures = skill.WithPeople(skill.StandingStill(measures), hasChance: !solver.IsDeterministic);
        }

        var tools = new ToolTrials(context, variant, tracer, route);
        var threats = new ThreatTrials(context, variant, tracer);
        (Mechanic Mechanic, int[] Pieces)[] cast = [.. PiecesByMechanic(map)];
        MechanicFinding Try(Mechanic mechanic, int[] pieces) =>
            mechanic.Kind == MechanicKind.Tool ? tools.Try(mechanic, pieces) : threats.Try(mechanic, pieces);
        Dictionary<Mechanic, MechanicFinding> tried = cast
            .Where(entry => entry.Pieces.Length > 0 && entry.Mechanic.Kind != MechanicKind.Reward)
            .ToDictionary(entry => entry.Mechanic, entry => Try(entry.Mechanic, entry.Pieces));
        List<int[]> groups = map.Groups();
        List<int[]> idleGroups = new IdlePieces(map, tracer, threats, tools.Spares(tried.Values)).Among(groups);
        HashSet<int> idle = [.. idleGroups.SelectMany(group => group)];
        MechanicFinding[] findings =
        [
            .. cast.Select(entry => entry.Pieces.Length == 0 ? OfAbsent(entry.Mechanic, map)
                : tried.GetValueOrDefault(entry.Mechanic) ?? OfReward(entry.Mechanic, entry.Pieces, idle)),
        ];

        (List<Misplacement> misplaced, int watched) = Misplacement.Find(map, tracer);
        measures = new PieceCounter(map, tracer).Measure(measures, route) with
        {
            Pieces = groups.Count,
            IdlePieces = idleGroups.Count,
            SpareKeys = idleGroups.Count(group =>
                map.Pieces[group[0]].Mechanic is { CanBeNeeded: true, Role: SpriteRole.Item or SpriteRole.Switch or SpriteRole.Prop }),
            Misplaced = misplaced.Count / (watched + 1.0),
            NeededTools = findings.Count(finding => finding is { Status: MechanicStatus.Needed, Mechanic.Kind: MechanicKind.Tool }),
        };
        var critique = new Critique
        {
            Verdict = Solvability.Won,
            Solution = win,
            Route = [.. route.Select(map.Place)],
            Measures = measures,
            Terms = Scoring.Terms(measures, findings),
            Difficulty = DifficultyScale.Of(measures),
            Mechanics = findings,
            IdlePieces = [.. idle.Order().Select(map.Describe)],
            Misplacements = misplaced,
            Steps = context.Steps,
        };
        return critique with
        {
            Faults = new FaultWording(map, critique).Faults(),
            Account = AccountWording.Of(critique, map.Width, map.Height),
        };
    }
}
