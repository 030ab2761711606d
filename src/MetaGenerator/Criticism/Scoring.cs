using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Criticism;

/// <summary>Derives the terms of the merit from what was measured. All the critic's weights have their home here.</summary>
internal static class Scoring
{
    /// <summary>What a tool that could be needed is worth when it is not.</summary>
    private const double WorthIfBypassed = 0.45;

    private const double WorthIfIdle = 0.25;

    /// <summary>
    /// What one variant of a family is worth without the others. A second colour of key adds more than a second speed of car.
    /// </summary>
    private const double LoneTool = 0.6;

    private const double LoneOther = 0.85;

    /// <summary>
    /// A pushing puzzle with more open tiles than this has states to spare. Each doubling takes so many bits off its search.
    /// </summary>
    private const double TightRoom = 25, BitsPerDoubling = 1.5;

    /// <summary>What a bit of search adds to depth, and what a setback, a needed tool or a gate does.</summary>
    private const double DepthOfBit = 0.16, DepthOfStep = 0.1;

    /// <summary>What each doubling of the detour pushes adds. They count no more than that, since one long haul can make dozens.</summary>
    private const double DepthOfDetours = 0.22;

    private const int MostDetours = 12;

    /// <summary>What is left of a term when the level cannot be lost, needs no player, is won only by luck, or only by the clock.</summary>
    private const double IfSafe = 0.9, IfPlayerless = 0.3, IfLucky = 0.7, IfGoalMissed = 0.3;

    /// <summary>How central a mechanic is, beside 1 for a tool that can be needed. A threat that moves shapes play most.</summary>
    private const double WeightOfThreat = 1.3, WeightOfHelp = 0.6, WeightOfHazard = 0.5, WeightOfBonus = 0.3;

    /// <summary>How far a family counts by its best variant, and not by their mean.</summary>
    private const double WeightOfBestVariant = 0.6;

    /// <summary>More setbacks or tools than this, and more gates, make a level longer and no deeper.</summary>
    private const int MostSteps = 6, MostGates = 8;

    /// <summary>The same for the share of steps that go back.</summary>
    private const double MostBacktracking = 0.4;

    /// <summary>What a careless player's losses add to skill, and what danger does once it has reached the share of lapses given.</summary>
    private const double SkillOfLoss = 0.55, SkillOfDanger = 0.35, FullDanger = 0.15;

    public static Ramp ByCast { get; } = new(Worst: 0.2, Best: 1, Floor: 0.15);

    public static Ramp ByFill { get; } = new(Worst: 0.03, Best: 0.2, Floor: 0.7);

    public static Ramp ByUse { get; } = new(Worst: 0.3, Best: 1, Floor: 0.2);

    /// <summary>It levels off early: a level must ask something, but a harder one is no better.</summary>
    public static Ramp ByChallenge { get; } = new(Worst: 0, Best: 0.55, Floor: 0.72);

    public static Ramp ByPuzzleDepth { get; } = new(Worst: 0, Best: 0.8, Floor: 0.8);

    public static Ramp ByLength { get; } = new(Worst: 0, Best: 24, Floor: 0.2);

    public static Ramp ByToolUses { get; } = new(Worst: 1, Best: 7, Floor: 0.82);

    public static Ramp ByIdleShare { get; } = new(Worst: 0.7, Best: 0, Floor: 0.6);

    public static Ramp ByDuplicates { get; } = new(Worst: 5, Best: 0, Floor: 0.35);

    public static Ramp BySpareKeys { get; } = new(Worst: 5, Best: 0, Floor: 0.7);

    public static Ramp BySources { get; } = new(Worst: 10, Best: 4, Floor: 0.5);

    public static Ramp ByFarHazards { get; } = new(Worst: 0.15, Best: 0.02, Floor: 0.85);

    public static Ramp ByMisplaced { get; } = new(Worst: 0.35, Best: 0, Floor: 0.45);

    public static Ramp ByInertWalls { get; } = new(Worst: 4, Best: 0, Floor: 0.7);

    public static Ramp ByDullTicks { get; } = new(Worst: 200, Best: 30, Floor: 0.65);

    public static Ramp ByRepeats { get; } = new(Worst: 15, Best: 6, Floor: 0.55);

    public static Ramp ByAmbush { get; } = new(Worst: 1, Best: 0, Floor: 0.5);

    public static Ramp ByCrowding { get; } = new(Worst: 0.6, Best: 0.25, Floor: 0.5);

    public static Ramp ByWorkload { get; } = new(Worst: 0.8, Best: 0.2, Floor: 0.5);

    public static Ramp ByTiming { get; } = new(Worst: 0.6, Best: 0.2, Floor: 0.75);

    public static Ramp ByCarefulLoss { get; } = new(Worst: 1, Best: 0.5, Floor: 0.88);

    public static Ramp ByHiddenHazards { get; } = new(Worst: 4, Best: 0, Floor: 0.8);

    public static Ramp BySpace { get; } = new(Worst: 0.15, Best: 0.65, Floor: 0.7);

    public static MeritTerms Terms(Measures measures, IReadOnlyList<MechanicFinding> findings) => new()
    {
        Cast = ByCast.At(Cast(findings)) * ByFill.At(measures.Fill ?? 1),
        Use = ByUse.At(Use(findings)),
        Challenge = Challenge(measures),
        Economy = ByIdleShare.At(measures.IdlePieces / (measures.Pieces + 2.0)) * ByDuplicates.At(measures.Duplicates)
            * BySpareKeys.At(measures.SpareKeys)
            * BySources.At(measures.Sources) * ByFarHazards.At(measures.FarHazards),
        Sense = ByMisplaced.At(measures.Misplaced) * ByInertWalls.At(measures.InertWalls),
        Pace = ByDullTicks.At(measures.DullTicks) * ByRepeats.At(measures.Repeats),
        Fairness = Fairness(measures),
        Space = BySpace.At(measures.SpaceUsed),
    };

    /// <summary>How central a mechanic is to its game.</summary>
    public static double Weight(Mechanic mechanic) => mechanic switch
    {
        { Kind: MechanicKind.Threat, Role: SpriteRole.Hazard } => WeightOfHazard,
        { Kind: MechanicKind.Threat } => WeightOfThreat,
        { CanBeNeeded: true } => 1,
        { Kind: MechanicKind.Tool } or { IsGoal: true } or { Role: SpriteRole.Ward } => WeightOfHelp,
        _ => WeightOfBonus,
    };

    /// <summary>
    /// From 0 to 1: how much thought the level takes. Search counts beyond the level's size, since a big empty room has many states too.
    /// </summary>
    public static double Depth(Measures measures)
    {
        double room = measures.IsPushPuzzle ? Math.Max(0, Math.Log2(measures.OpenTiles / TightRoom)) : 0;
        double search = Math.Max(0, measures.Search - (BitsPerDoubling * room));
        double steps =
            Math.Min(measures.Setbacks, MostSteps) + Math.Min(measures.NeededTools, MostSteps) + Math.Min(measures.GatesPassed, MostGates);
        double returns = measures is { Effort: > 0, NeededTools: > 0 } ? Math.Min(measures.Backtracking, MostBacktracking) : 0;
        double detours = Math.Log2(1 + Math.Min(measures.DetourPushes, MostDetours));
        return 1 - Math.Exp(-((DepthOfBit * search) + (DepthOfStep * steps) + (DepthOfDetours * detours) + returns));
    }

    /// <summary>From 0 to 1: how much skill the level takes.</summary>
    public static double Skill(Measures measures) =>
        (SkillOfLoss * measures.CarelessLoss) + (SkillOfDanger * Math.Min(1, measures.Danger / FullDanger));

    /// <summary>The chance that at least one of two things happens.</summary>
    public static double Either(double one, double other) => 1 - ((1 - one) * (1 - other));

    private static double Challenge(Measures measures)
    {
        double demand =
            ByChallenge.At(Either(Depth(measures), Skill(measures))) * (measures.IsPushPuzzle ? ByPuzzleDepth.At(Depth(measures)) : 1);
        double substance = ByLength.At(measures.Ticks) * ByToolUses.At(measures.ToolUses ?? int.MaxValue);
        return demand * substance * (measures.CanBeLost ? 1 : IfSafe) * (measures.NeedsNoPlayer ? IfPlayerless : 1);
    }

    private static double Fairness(Measures measures)
    {
        double odds = ByCrowding.At(measures.Crowding) * ByWorkload.At(measures.Workload) * ByCarefulLoss.At(measures.CarefulLoss ?? 0);
        double warning = ByAmbush.At(measures.Ambush) * ByTiming.At(measures.TightTiming) * ByHiddenHazards.At(measures.HiddenHazards);
        return odds * warning * (measures.NeedsForesight ? IfLucky : 1) * (measures.MissesGoal ? IfGoalMissed : 1);
    }

    private static double Cast(IReadOnlyList<MechanicFinding> findings) =>
        Mean(findings.Where(finding => !finding.Mechanic.IsWeapon), family =>
        {
            double share = family.Count(finding => !finding.IsMissing) / (double)family.Length;
            double lone = family[0].Mechanic.Kind == MechanicKind.Tool ? LoneTool : LoneOther;
            return share == 0 ? 0 : family.Length == 1 ? 1 : double.Lerp(lone, 1, ((share * family.Length) - 1) / (family.Length - 1));
        });

    private static double Use(IReadOnlyList<MechanicFinding> findings) => Mean(
        findings.Where(finding =>
            finding.Status != MechanicStatus.Absent && (finding.Mechanic.CanBeNeeded || finding.Mechanic.Kind == MechanicKind.Threat)),
        family => double.Lerp(family.Average(Worth), family.Max(Worth), WeightOfBestVariant));

    private static double Worth(MechanicFinding finding) =>
        finding.Status == MechanicStatus.Idle ? WorthIfIdle : finding.Bypass.Count > 0 ? WorthIfBypassed : 1;

    /// <summary>The mean over families, by their weights; 1 if there are none.</summary>
    private static double Mean(IEnumerable<MechanicFinding> findings, Func<MechanicFinding[], double> value)
    {
        MechanicFinding[][] families = [.. findings.GroupBy(finding => finding.Mechanic.Family).Select(family => family.ToArray())];
        return families.Length == 0
            ? 1
            : families.Sum(family => Weight(family[0].Mechanic) * value(family)) / families.Sum(family => Weight(family[0].Mechanic));
    }
}
