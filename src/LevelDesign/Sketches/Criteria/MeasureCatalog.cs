namespace LevelDesign.Sketches.Criteria;

/// <summary>The types of fitness and constraint, and the checks that turn a criterion into a measure.</summary>
internal static class MeasureCatalog
{
    private const int MostCriteria = 64;
    private const int MostArguments = 128;
    private const int LongestName = 100;
    private const int LargestWeight = 1_000_000;

    private static readonly MeasureType[] FitnessKinds =
    [
        new("SafeAreaThresholdFitness", Targets.Optional, (scope, arguments, _) =>
            new SafeArea(scope, arguments.TakeThreshold(), balance: false)),
        new("SafeAreaThresholdBalance", Targets.Optional, (scope, arguments, _) =>
            new SafeArea(scope, arguments.TakeThreshold(), balance: true)),
        new("TileSafetyFitness", Targets.Required, (scope, _, _) => new TileSafety(scope, balance: false)),
        new("TileSafetyBalance", Targets.Required, (scope, arguments, _) =>
            new TileSafety(scope, balance: true, arguments.TakeFlag("cumulative"))),
        new("ExplorationFitness", Targets.Optional, (scope, _, _) => new ExplorationMeasure(scope, balance: false)),
        new("ExplorationBalance", Targets.Optional, (scope, _, _) => new ExplorationMeasure(scope, balance: true)),
    ];

    private static readonly MeasureType[] ConstraintKinds =
    [
        new("ConnectivityConstraint", Targets.Optional, (scope, arguments, _) =>
            new Connectivity(scope, arguments.TakeFlag("disconnected"))),
        new("ConditionalConnectivityConstraint", Targets.Optional, (scope, arguments, alphabet) =>
            new Connectivity(
                scope with { Movement = scope.Movement with { Passable = arguments.TakePassability(alphabet) } },
                arguments.TakeFlag("disconnected"))),
        new("NumericalConstraint", Targets.None, (scope, arguments, _) => new TileCount(scope, arguments.TakeBounds())),
        new("DistanceConstraint", Targets.Optional, (scope, arguments, _) => new PathLength(scope, arguments.TakeBounds())),
    ];

    private enum Targets
    {
        None,
        Optional,
        Required,
    }

    public static CriterionMeasure[] Fitness(IReadOnlyList<Criterion> criteria, Alphabet alphabet) =>
        All(criteria, "Fitness", FitnessKinds, -LargestWeight, alphabet);

    public static CriterionMeasure[] Constraints(IReadOnlyList<Criterion> criteria, Alphabet alphabet) =>
        All(criteria, "Constraints", ConstraintKinds, 0, alphabet);

    private static CriterionMeasure[] All(
        IReadOnlyList<Criterion> criteria, string list, MeasureType[] kinds, int smallestWeight, Alphabet alphabet)
    {
        if (criteria.Count > MostCriteria)
            throw new SketchException(list, $"has {criteria.Count} entries, and the limit is {MostCriteria}");

        HashSet<string> names = [];
        List<CriterionMeasure> measures = [];
        foreach (Criterion criterion in criteria)
        {
            string field = $"{list}[{measures.Count}]";
            MeasureType kind = Array.Find(kinds, known => known.Name.Equals(criterion.Type, StringComparison.OrdinalIgnoreCase))
                ?? throw new SketchException(
                    $"{field}.type",
                    $"there is no type '{criterion.Type}' here; choose from {string.Join(", ", kinds.Select(known => known.Name))}");
            if (criterion.Name.Length is 0 or > LongestName)
                throw new SketchException($"{field}.name", $"must have from 1 to {LongestName} characters");
            if (!names.Add(criterion.Name))
                throw new SketchException($"{field}.name", $"'{criterion.Name}' is used twice, and scores are keyed by name");
            if (!(criterion.Weight >= smallestWeight && criterion.Weight <= LargestWeight))
                throw new SketchException($"{field}.weight", $"must be from {smallestWeight} to {LargestWeight}");

            measures.Add(One(criterion, field, kind, alphabet));
        }

        return [.. measures];
    }

    private static CriterionMeasure One(Criterion criterion, string field, MeasureType kind, Alphabet alphabet)
    {
        TileSet references = alphabet.Find(criterion.ReferenceTiles, $"{field}.referenceTiles");
        TileSet targets = alphabet.Find(criterion.TargetTiles, $"{field}.targetTiles");
        if (references.IsEmpty)
            throw new SketchException($"{field}.referenceTiles", "must name at least one tile type");
        if (kind.Targets == (targets.IsEmpty ? Targets.Required : Targets.None))
        {
            throw new SketchException(
                $"{field}.targetTiles",
                targets.IsEmpty
                    ? $"{kind.Name} needs at least one tile type here"
                    : $"{kind.Name} takes none; it counts the referenceTiles");
        }

        if (criterion.Arguments.Count > MostArguments)
            throw new SketchException($"{field}.arguments", $"has {criterion.Arguments.Count} entries, and the limit is {MostArguments}");

        var arguments = new ArgumentList(criterion.Arguments, $"{field}.arguments");
        var movement = new Passability(alphabet.Passable, Diagonals: !arguments.TakeFlag("noDiagonals"));
        CriterionMeasure measure =
            kind.Make(new MeasureScope(criterion.Name, criterion.Weight, references, targets, movement), arguments, alphabet);
        arguments.RefuseTheRest();
        return measure;
    }

    private sealed record MeasureType(string Name, Targets Targets, Func<MeasureScope, ArgumentList, Alphabet, CriterionMeasure> Make);
}
