namespace VgdlEngine.Tests.Simulation;

/// <summary>What the Java framework made of a <see cref="Play"/>.</summary>
/// <param name="Digests">The digests, or their first digits, before the first tick and after each that ended.</param>
/// <param name="Last">The state text that the last digest stands for.</param>
/// <param name="Thrown">The exception in the step after that; empty if there was none.</param>
internal sealed record JavaRecording(string[] Digests, string Last, string Thrown);
