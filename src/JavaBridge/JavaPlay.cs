using VgdlEngine.Agents;
using VgdlEngine.Simulation;

namespace JavaBridge;

/// <summary>A game as the Java framework played it.</summary>
/// <param name="Play">
/// The play. Its outcome is <see cref="Outcome.Error"/> if Java threw, and its last action is then that of the tick that failed.
/// </param>
/// <param name="Fault">What Java threw, and where; otherwise null.</param>
public sealed record JavaPlay(Playthrough Play, string? Fault);
