using LevelDesign.Evolution;
using LevelDesign.Sketches.Criteria;

namespace LevelDesign.Sketches;

/// <summary>Scores maps by the fitnesses and constraints of a request. Threads may share it.</summary>
public sealed class SketchEvaluator
{
    private readonly CriterionMeasure[] _fitness;

    /// <summary>Checks the tile types, the criteria and the reference maps.</summary>
    /// <exception cref="SketchException">One of them is at fault.</exception>
    public SketchEvaluator(SketchRequest request)
    {
        Alphabet = new Alphabet(request.TileTypes);
        _fitness = MeasureCatalog.Fitness(request.Fitness, Alphabet);
        Constraints = MeasureCatalog.Constraints(request.Constraints, Alphabet);
        ReferenceMaps = [.. request.ReferenceTileMaps.Select((map, index) => Alphabet.Read(map, $"ReferenceTileMaps[{index}]"))];
    }

    /// <summary>The cost of evaluating the reference maps, in visits to a tile.</summary>
    public double Work => ReferenceMaps.Sum(map => WorkOfOne(map.Tiles.Length, types => types.CountIn(map.Tiles)));

    internal Alphabet Alphabet { get; }

    internal CriterionMeasure[] Constraints { get; }

    internal Sketch[] ReferenceMaps { get; }

    /// <summary>Scores a map whose rows are divided by semicolons.</summary>
    /// <exception cref="SketchException">It is not a rectangle of the request's tiles.</exception>
    public SketchEvaluation Evaluate(string map)
    {
        var measurements = new MapMeasurements(Alphabet.Read(map, nameof(map)));
        Dictionary<string, double> violations = ScoresOf(Constraints);
        bool feasible = violations.Values.All(count => count == 0);
        return new SketchEvaluation { Feasible = feasible, Scores = feasible ? ScoresOf(_fitness) : violations };

        Dictionary<string, double> ScoresOf(CriterionMeasure[] measures) =>
            measures.ToDictionary(measure => measure.Scope.Name, measure => measure.Score(measurements));
    }

    /// <summary>Maps of numbers, row by row, that explain the scores: <c>passable</c>, and <c>NAME.KIND</c> for each criterion.</summary>
    /// <exception cref="SketchException">The map is not a rectangle of the request's tiles.</exception>
    public IReadOnlyDictionary<string, double[]> Layers(string map)
    {
        var measurements = new MapMeasurements(Alphabet.Read(map, nameof(map)));
        Dictionary<string, double[]> layers = new()
        {
            ["passable"] = measurements.Layer(tile => Alphabet.Passable.Has(measurements.Tiles[tile]) ? 1 : 0),
        };
        foreach (CriterionMeasure measure in Constraints.Concat(_fitness))
        {
            (string kind, double[] values) = measure.Layer(measurements);
            layers[$"{measure.Scope.Name}.{kind}"] = values;
        }

        return layers;
    }

    /// <summary>
    /// The weighted sum that a search maximises. A negative weight counts 1 − score, which keeps the sum fit for a roulette wheel.
    /// </summary>
    internal Verdict Judge(Sketch map)
    {
        var measurements = new MapMeasurements(map);
        bool feasible = true;
        double sum = 0;
        foreach (CriterionMeasure constraint in Constraints)
        {
            double violations = constraint.Score(measurements);
            feasible = feasible && violations == 0;
            sum = sum + (constraint.Scope.Weight * violations);
        }

        if (!feasible)
            return new Verdict(false, 1 / (1 + sum));

        foreach (CriterionMeasure measure in _fitness)
            sum += measure.Scope.Weight * (measure.Score(measurements) - (measure.Scope.Weight < 0 ? 1 : 0));

        return new Verdict(true, sum);
    }

    /// <summary>One pass over the map for itself and for each flood. Each pass also has a fixed cost, which rules on tiny maps.</summary>
    internal double WorkOfOne(int tiles, Func<TileSet, int> count) =>
        (tiles + 16.0) * (1 + Constraints.Concat(_fitness)
            .Sum(measure => measure.FloodsFromEachReference ? 1 + count(measure.Scope.References) : 1));
}
