using VgdlEngine.Rules;

namespace JavaBridge;

/// <summary>
/// The GVGAI Java framework. Each call starts from a freshly read game, so any number may follow each other.
/// Threads may share it, and take turns. Every member throws <see cref="JavaException"/> if Java cannot answer.
/// </summary>
public interface IGvgai : IDisposable
{
    /// <summary>Plays actions in the real game loop, until they or the game end.</summary>
    /// <param name="stage">The game and the level.</param>
    /// <param name="seed">The seed of the game's random generator.</param>
    /// <param name="actions">One action for each tick.</param>
    /// <param name="observe">
    /// Gets the state before the first tick and after each, in the words of <see cref="VgdlEngine.Simulation.State.Describe"/>.
    /// </param>
    JavaPlay Replay(Stage stage, int seed, IEnumerable<GameAction> actions, Action<string>? observe = null);

    /// <summary>Lets the Java agent with this full class name play a game to its end.</summary>
    JavaPlay Play(Stage stage, int seed, string agentClass);

    /// <summary>Steps a second on one warmed-up thread: copy the first state, play up to ten random actions, repeat.</summary>
    double MeasureSpeed(Stage stage, int seed, TimeSpan duration);

    /// <summary>Throws unless the class with this full name is a level generator that the framework could load.</summary>
    void RequireGenerator(string generatorClass);

    /// <summary>One level by the Java generator with this full class name, which is told that it has <paramref name="time"/>.</summary>
    /// <exception cref="OperationCanceledException"><paramref name="cancellation"/> was set.</exception>
    JavaLevel Generate(Game game, string generatorClass, TimeSpan time, CancellationToken cancellation = default);
}
