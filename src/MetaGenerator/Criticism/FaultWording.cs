using VgdlEngine.Agents.Solving;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Criticism;

/// <summary>
/// Says, for each term of the merit that is clearly low, what is wrong and where. Columns and rows count from 1, as in an editor.
/// </summary>
internal sealed class FaultWording(LevelMap map, Critique critique)
{
    /// <summary>The share of the merit that something must cost to be called a fault.</summary>
    private const double LeastSeverity = 0.1;

    private readonly Measures _measures = critique.Measures!;

    public static List<Fault> OfUnwon(Solvability verdict, IReadOnlyList<MechanicFinding> cast)
    {
        string text = verdict == Solvability.Unwinnable
            ? "It cannot be won: that is proved."
            : "No win was found, though there may be one.";
        List<Fault> faults = [new Fault(LevelFault.Unfair, 1, text)];
        if (Missing(cast) is { Length: > 0 } missing)
        {
            faults.Add(new Fault(LevelFault.IdeaMissing, 1 - Scoring.Terms(new Measures(), cast).Cast, missing));
        }

        return faults;
    }

    public List<Fault> Faults() =>
    [
        .. from kind in Enum.GetValues<LevelFault>()
           let severity = 1 - critique.Terms!.Of(kind)
           where severity >= LeastSeverity
           orderby severity descending
           select new Fault(kind, severity, string.Join(' ', Sentences(kind).Where(sentence => !string.IsNullOrEmpty(sentence)))),
    ];

    private static string Names(IEnumerable<MechanicFinding> findings, string conjunction = "and") =>
        RuleWording.List(findings.Select(finding => finding.Mechanic.Name), conjunction);

    private static string Missing(IReadOnlyList<MechanicFinding> cast) =>
        Names(
            cast.Where(finding => finding.IsMissing).OrderByDescending(finding => Scoring.Weight(finding.Mechanic)),
            "or") is { Length: > 0 } names
            ? $"It has no {names}."
            : "";

    private static string At(Piece piece) => $"{piece.Sprite.Name} at column {piece.Tile.X + 1}, row {piece.Tile.Y + 1}";

    private static string Tally(IEnumerable<string> names) =>
        RuleWording.List(names.CountBy(name => name).Select(kind => $"{kind.Value} {kind.Key}"));

    private static string Describe(IGrouping<MisplacementKind, Misplacement> alike)
    {
        string fault = alike.Key switch
        {
            MisplacementKind.ThroughWalls => "sends traffic through walls",
            MisplacementKind.OffItsFloor => "sends traffic off its own floor",
            MisplacementKind.MidLane => "stands in the middle of its lane, not at the head",
            MisplacementKind.Snagged => "is snagged on a wall before it gets to its target",
            _ => "faces a wall",
        };
        return $"The {At(alike.First().Piece)} {fault}{(alike.Count() > 1 ? $", and {alike.Count() - 1} more likewise" : "")}.";
    }

    private IEnumerable<string?> Sentences(LevelFault kind) => kind switch
    {
        LevelFault.IdeaMissing =>
            [
                Missing(critique.Mechanics),
                Scoring.ByFill.Lowers(_measures.Fill ?? 1)
                    ? $"It has little {PieceCounter.FillOf(map.Model)}, which fills this game's levels."
                    : null,
            ],
        LevelFault.Bypass => Bypasses(),
        LevelFault.Shallow => Shallowness(),
        LevelFault.Junk => Junk(),
        LevelFault.Nonsense =>
        [
            .. critique.Misplacements.GroupBy(one => one.Kind).Select(Describe),
            _measures.InertWalls > 0 ? "Its inner walls stop nothing." : null,
        ],
        LevelFault.Tedious => Tedium(),
        LevelFault.Unfair => Unfairness(),
        _ => [$"Nothing happens in {1 - _measures.SpaceUsed:0%} of its space."],
    };

    private IEnumerable<string?> Bypasses()
    {
        foreach (var alike in critique.Mechanics.Where(finding => finding.Bypass.Count > 0)
            .GroupBy(finding => RouteWording.Of(finding.Bypass, map.Width, map.Height)))
        {
            yield return $"It can be won without {Names(alike, "or")}, {alike.Key}.";
        }

        string scenery =
            Names(critique.Mechanics.Where(finding => finding is { Status: MechanicStatus.Idle, Mechanic.Kind: MechanicKind.Threat }));
        yield return scenery.Length > 0 ? $"The route never comes near {scenery}." : null;
    }

    private IEnumerable<string?> Shallowness()
    {
        yield return _measures.NeedsNoPlayer ? "Standing still does as well as playing." : null;
        yield return Scoring.ByLength.Lowers(_measures.Ticks)
            ? $"It is won in {_measures.Ticks} {(_measures.Ticks == 1 ? "tick" : "ticks")}."
            : null;
        yield return _measures.CanBeLost ? null : "No way to lose it was seen.";
        yield return _measures.ToolUses is { } uses && Scoring.ByToolUses.Lowers(uses)
            ? $"The win makes use of only {uses} of its pieces."
            : null;
        yield return Scoring.ByPuzzleDepth.Lowers(Scoring.Depth(_measures)) ? "It takes little thought for its size." : null;
        yield return !_measures.IsPushPuzzle && Scoring.ByChallenge.Lowers(Scoring.Skill(_measures))
            ? "Carelessness is seldom punished."
            : null;
    }

    private IEnumerable<string?> Tedium()
    {
        yield return Scoring.ByDullTicks.Lowers(_measures.DullTicks)
            ? $"Of the win's {_measures.Ticks} ticks, {_measures.DullTicks} pass with nothing to decide."
            : null;
        yield return Scoring.ByRepeats.Lowers(_measures.Repeats) ? $"The same task is done {_measures.Repeats} times." : null;
    }

    private IEnumerable<string?> Junk()
    {
        yield return critique.IdlePieces is [var first, ..]
            ? $"These change nothing: {Tally(critique.IdlePieces.Select(piece => piece.Sprite.Name))}. The first is the {At(first)}."
            : null;
        IEnumerable<string> doubled = map.Pieces.Where(piece => piece.Mechanic.IsUnique)
            .GroupBy(piece => piece.Mechanic.Name)
            .Where(kind => kind.Count() > 1)
            .SelectMany(kind => kind.Select(_ => kind.Key));
        yield return _measures.Duplicates > 0 ? $"It has {Tally(doubled)}, where one will do." : null;
        yield return Scoring.BySources.Lowers(_measures.Sources)
            ? $"It has {_measures.Sources} spawners or switches of one kind, where a few will do."
            : null;
        yield return Scoring.ByFarHazards.Lowers(_measures.FarHazards) ? "Many of its hazards lie away from the route." : null;
    }

    private IEnumerable<string?> Unfairness()
    {
        yield return _measures.MissesGoal ? "The exit was not reached: it was won only by outlasting the time." : null;
        yield return _measures.Ambush > 0 ? "The start is not safe: harm comes before there is time to look round." : null;
        yield return Scoring.ByCrowding.Lowers(_measures.Crowding) ? $"Threats fill up to {_measures.Crowding:0%} of it." : null;
        yield return Scoring.ByWorkload.Lowers(_measures.Workload)
            ? $"Its spawners pour out {_measures.Workload * _measures.OpenTiles:0} sprites that must all be removed."
            : null;
        yield return Scoring.ByTiming.Lowers(_measures.TightTiming)
            ? $"In {_measures.TightTiming:0%} of the win, one tick late is too late."
            : null;
        yield return Scoring.ByCarefulLoss.Lowers(_measures.CarefulLoss ?? 0)
            ? "A careful player with a person's reaction time loses."
            : null;
        yield return _measures.HiddenHazards > 0 ? "Invisible hazards lie beside the route." : null;
        yield return _measures.NeedsForesight ? "It was won only with luck." : null;
    }
}
