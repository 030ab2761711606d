namespace MetaGenerator.Generators;

/// <summary>
/// A generator has no level for one seed.
/// A search counts that as an unsolvable level of one blank tile, with the message as its fault, and goes on.
/// </summary>
/// <param name="message">Why there is none.</param>
public sealed class NoLevelException(string message) : Exception(message);
