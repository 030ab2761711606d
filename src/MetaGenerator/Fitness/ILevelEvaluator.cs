using VgdlEngine.Language;

namespace MetaGenerator.Fitness;

/// <summary>Measures levels of one game.</summary>
public interface ILevelEvaluator
{
    /// <summary>Measures a level. Several threads call this at once; the same level and seed must give the same result.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    /// <exception cref="VgdlException">The level cannot be played. A search counts it as unsolvable and carries on.</exception>
    PlayTest Evaluate(Level level, int seed, CancellationToken cancellation);
}
