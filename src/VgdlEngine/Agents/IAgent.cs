using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents;

/// <summary>A player. One agent plays one game, from its first tick on, and may carry what it learns from tick to tick.</summary>
public interface IAgent
{
    /// <summary>Whether it sees no way left to win or to get further, so that a play-test may stop here.</summary>
    bool GivesUp => false;

    /// <summary>Chooses the action for this tick.</summary>
    /// <param name="state">
    /// A copy of the game, the agent's to change until the next call. Its random generator has nothing to do with the
    /// real game's, so future draws cannot be read from it.
    /// </param>
    GameAction Act(State state);
}
