using LevelLab;
using VgdlEngine.Simulation;

namespace Harness.Commands;

internal static class BrokenPlay
{
    /// <summary>The refusal for a play that ended in <see cref="Outcome.Error"/>, where the Java framework would have thrown.</summary>
    public static UsageException Of(State state) => new($"the game cannot go on: {state.Fault}");
}
