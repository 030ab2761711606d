using MetaGenerator.Fitness;
using MetaGenerator.Generators;

namespace MetaGenerator.Search;

/// <summary>A request for one level from a generator.</summary>
/// <param name="Generator">Called on a worker thread.</param>
/// <param name="Origin">The generator's name in the record of the run.</param>
/// <param name="Observe">Called with the result, on the strategy's thread, once the fitness scale has seen it.</param>
internal sealed record Proposal(ILevelGenerator Generator, string Origin, Action<Evaluation>? Observe = null)
{
    /// <summary>Measures this level in place of the search's own evaluator.</summary>
    public ILevelEvaluator? Evaluator { get; init; }
}

/// <summary>
/// Decides which generator makes the next level. Results come back in the order of the proposals, but late: many proposals are
/// open at any time. A strategy may depend only on its seed, the results and the search's <see cref="FitnessScale"/>.
/// </summary>
internal interface IStrategy
{
    /// <summary>How many proposals are open at the start.</summary>
    int FirstLag => 48;

    /// <summary>The proposals after which one more may be open.</summary>
    int LagPeriod => 8;

    Proposal Propose();
}
