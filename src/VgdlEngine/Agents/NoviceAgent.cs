using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents;

/// <summary>A player who has not understood the game: it samples a few random lines of <paramref name="depth"/> ticks, and starts the one that ends best.</summary>
internal sealed class NoviceAgent(ForwardModel forwardModel, int depth) : IAgent
{
    private const double Decisive = 1e7;
    private State? _line;

    public GameAction Act(State state)
    {
        forwardModel.BeginTick();
        _line ??= state.Clone();
        GameAction best = GameAction.Nil;
        double most = double.NegativeInfinity;
        while (forwardModel.Left >= depth)
        {
            forwardModel.Branch(state, _line);
            GameAction first = Any(_line);
            forwardModel.Step(_line, first);
            for (int tick = 1; tick < depth && !_line.IsOver; tick++)
                forwardModel.Step(_line, Any(_line));

            double value = _line.Score + forwardModel.NextDouble() + (!_line.IsOver ? 0 : _line.Outcome == Outcome.Win ? Decisive - _line.Ticks : _line.Ticks - Decisive);
            if (value > most)
            {
                best = first;
                most = value;
            }
        }

        return best;
    }

    private GameAction Any(State state) => state.Choices[forwardModel.Next(state.Choices.Length)];
}
