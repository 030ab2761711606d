using LevelDesign.Evolution;
using LevelDesign.Sketches.Criteria;

namespace LevelDesign.Sketches;

/// <summary>
/// Evolves maps that meet a request's constraints and maximise its fitnesses (Liapis, Yannakakis and Togelius 2013; Liapis 2015).
/// </summary>
public sealed class SketchSearch
{
    private readonly SketchEvaluator _evaluator;
    private readonly SketchSearchSettings _plan;
    private readonly CountRepair _repair;
    private readonly int[] _runSeeds;

    /// <summary>Checks the request, and searches nothing yet.</summary>
    /// <exception cref="SketchException">A field is at fault.</exception>
    public SketchSearch(SketchRequest request)
    {
        _evaluator = new SketchEvaluator(request);
        _plan = new SketchSearchSettings(request.Parameters, _evaluator.Alphabet, _evaluator.ReferenceMaps);
        _repair = new CountRepair(_evaluator.Constraints.OfType<TileCount>(), _plan, _evaluator.Alphabet);
        Seed = request.Parameters.Seed ?? Random.Shared.Next();
        var seeds = new Random(Seed);
        _runSeeds = [.. Enumerable.Range(0, _plan.Runs).Select(_ => seeds.Next())];
    }

    /// <summary>The seed that repeats this search.</summary>
    public int Seed { get; }

    /// <summary>The number of runs that the request asks for.</summary>
    public int Runs => _plan.Runs;

    /// <summary>An estimate of the cost of all runs, in visits to a tile.</summary>
    public double Work
    {
        get
        {
            int[] counts = [.. Enumerable.Range(0, _evaluator.Alphabet.Types.Count).Select(type => ExpectedCount((byte)type))];
            double maps = (_plan.Populations.Size * (_plan.Generations + 1.0)) + _evaluator.ReferenceMaps.Length;
            return Runs * maps
                * _evaluator.WorkOfOne(_plan.Tiles, types => Math.Min(_plan.Tiles, types.Members().Sum(type => counts[type])));
        }
    }

    /// <summary>Makes one run. Runs are independent, so threads may make them at once and in any order.</summary>
    /// <param name="run">From 0 to one less than <see cref="Runs"/>.</param>
    /// <param name="cancellation">Ends the run after the map that it is scoring.</param>
    /// <returns>The fittest feasible map that the run met, or null if it met none.</returns>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public string? Run(int run, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(run);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(run, Runs);
        var random = new Random(_runSeeds[run]);
        var breeder = new Breeder(_plan, random);
        var populations = new TwoPopulations<Individual>(_plan.Populations, individual => individual.Verdict);
        Sketch[] seeds = _evaluator.ReferenceMaps;
        Individual? best = null;

        foreach (Sketch seed in seeds)
            Admit([.. seed.Tiles]);

        while (populations.Generations == 0)
            Admit(seeds.Length > 0 ? breeder.Mutant(seeds[random.Next(seeds.Length)].Tiles) : Fresh(breeder, random));

        while (populations.Generations <= _plan.Generations)
        {
            (Individual first, Individual second) = populations.SelectParents(random);
            Admit(breeder.Child(first.Tiles, second.Tiles));
        }

        return best is null ? null : _evaluator.Alphabet.Write(new Sketch(_plan.Width, best.Tiles));

        void Admit(byte[] tiles)
        {
            cancellation.ThrowIfCancellationRequested();
            _repair.Apply(tiles, random);
            var individual = new Individual(tiles, _evaluator.Judge(new Sketch(_plan.Width, tiles)));
            if (individual.Verdict.Feasible && (best is null || individual.Verdict.Score > best.Verdict.Score))
                best = individual;

            populations.Add(individual);
        }
    }

    private byte[] Fresh(Breeder breeder, Random random)
    {
        byte[] tiles = breeder.Fresh();
        _repair.Furnish(tiles, random);
        return tiles;
    }

    private int ExpectedCount(byte type) => _repair.Expected(type) switch
    {
        (var count, Capped: true) => count,
        _ when type == _plan.Blank || _plan.Toggles.Any(toggle => toggle.Type == type) => _plan.Tiles,
        (var count, _) => _evaluator.ReferenceMaps.Select(map => map.Tiles.AsSpan().Count(type)).Append(count).Max(),
    };

    private sealed record Individual(byte[] Tiles, Verdict Verdict);
}
