using VgdlEngine.Language;

namespace MetaGenerator.Generators;

/// <summary>A generator that plays its drafts, and so takes long enough that a search must be able to stop it.</summary>
internal interface IStoppableGenerator : ILevelGenerator
{
    /// <summary>A level that is there at once, for a search that ends before any has been played.</summary>
    Level Draft { get; }

    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    Level Generate(int seed, CancellationToken cancellation);
}
