using MetaGenerator.Fitness;
using MetaGenerator.Generators;

namespace MetaGenerator.Search;

/// <summary>
/// The N-Tuple Bandit Evolutionary Algorithm over the percentage-wise generator's parameters: of many mutations of the current point,
/// the one with the highest upper bound in the <see cref="TupleModel"/> is evaluated and becomes the current point.
/// </summary>
internal sealed class NtbeaStrategy : IStrategy
{
    private const int Neighbours = 50;
    private const int MostPaired = 24;

    /// <summary>Far below the meta search's √2: one parameter moves the mean fitness by hundredths, and a larger bonus drowns that.</summary>
    private const double Exploration = 0.1;

    /// <summary>The dimensions that a mutation changes on average, besides the one that it always changes.</summary>
    private const double FurtherChanges = 2;

    private readonly PwgGrid grid;
    private readonly TupleModel model;
    private readonly Random random;
    private int[] current = [];
    private bool hasResults;

    public NtbeaStrategy(PwgGrid grid, FitnessScale scale, int seed)
    {
        (this.grid, random) = (grid, Seeds.NewRandom(seed));
        model = new TupleModel(grid.Sizes, Math.Min(grid.ContentDimensions, MostPaired), scale, Exploration);
    }

    public Proposal Propose()
    {
        // The proposals made before any result is in are drawn from the whole space, which gives the model a broad start.
        int[] point = current = hasResults
            ? Enumerable.Range(0, Neighbours).Select(_ => Mutate(current)).MaxBy(model.UpperBound)!
            : Array.ConvertAll(grid.Sizes, random.Next);
        model.Pull(point);
        return new Proposal(grid.Create(point), "ntbea", result =>
        {
            model.Record(point, result.Factors);
            hasResults = true;
        });
    }

    private int[] Mutate(int[] point)
    {
        int[] neighbour = [.. point];
        do
        {
            int dimension = random.Next(point.Length);
            neighbour[dimension] = (point[dimension] + random.Next(1, grid.Sizes[dimension])) % grid.Sizes[dimension];
        }
        while (random.Chance(FurtherChanges / (FurtherChanges + 1)));

        return neighbour;
    }
}
