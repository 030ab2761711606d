using MetaGenerator.Fitness;
using MetaGenerator.Generators;

namespace MetaGenerator.Search;

/// <summary>
/// The N-Tuple Bandit Evolutionary Algorithm (Lucas, Liu and Perez-Liebana 2018) over the percentage-wise generator's parameters: of many
/// mutations of the current point, the one with the highest upper bound in the <see cref="NTupleModel"/> is evaluated and becomes the
/// current point.
/// </summary>
internal sealed class NtbeaStrategy : IStrategy
{
    private const int Neighbours = 50;
    private const int MostPaired = 24;

    /// <summary>
    /// The exploration constant, in standard deviations of the latest fitnesses. How widely fitness varies depends on the game,
    /// and a fixed bonus drowns the hundredths by which one parameter may move it.
    /// </summary>
    private const double Exploration = 0.2;

    private const int LatestKept = 64;

    /// <summary>The dimensions that a mutation changes on average, besides the one that it always changes.</summary>
    private const double FurtherChanges = 2;

    private readonly PwgGrid _grid;
    private readonly NTupleModel _model;
    private readonly Random _random;
    private readonly FitnessScale _scale;
    private readonly Queue<Factors> _latest = new();
    private int[] _current = [];

    public NtbeaStrategy(PwgGrid grid, FitnessScale scale, int seed)
    {
        _grid = grid;
        _scale = scale;
        _random = Seeds.NewRandom(seed);
        _model = new NTupleModel(grid.Sizes, Math.Min(grid.ContentDimensions, MostPaired), scale);
    }

    public Proposal Propose()
    {
        // The proposals made before any result is in are drawn from the whole space, which gives the model a broad start.
        int[] point = _current = _latest.Count > 0 ? MostPromisingNeighbour() : Array.ConvertAll(_grid.Sizes, _random.Next);
        _model.Pull(point);
        return new Proposal(_grid.Create(point), "ntbea", result =>
        {
            _model.Record(point, result.Factors);
            _latest.Enqueue(result.Factors);
            if (_latest.Count > LatestKept)
            {
                _latest.Dequeue();
            }
        });
    }

    private int[] MostPromisingNeighbour()
    {
        double[] fitnesses = [.. _latest.Select(_scale.Fitness)];
        double mean = fitnesses.Average();
        double deviation = Math.Sqrt(fitnesses.Average(fitness => (fitness - mean) * (fitness - mean)));

        // While all levels are equally good, only exploring can tell the neighbours apart.
        double exploration = Exploration * (deviation > 1e-9 ? deviation : 1);
        return Enumerable.Range(0, Neighbours).Select(_ => Mutate(_current)).MaxBy(point => _model.UpperBound(point, exploration))!;
    }

    private int[] Mutate(int[] point)
    {
        int[] neighbour = [.. point];
        do
        {
            int dimension = _random.Next(point.Length);
            neighbour[dimension] = (point[dimension] + _random.Next(1, _grid.Sizes[dimension])) % _grid.Sizes[dimension];
        }
        while (_random.Chance(FurtherChanges / (FurtherChanges + 1)));

        return neighbour;
    }
}
