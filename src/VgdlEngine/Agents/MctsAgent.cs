using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents;

/// <summary>
/// Plain open-loop Monte Carlo tree search (UCT; Kocsis and Szepesvári 2006): UCB1 in the tree, random play below it, ten ticks deep, a new
/// tree each tick.
/// </summary>
internal sealed class MctsAgent(ForwardModel forwardModel) : IAgent
{
    private const int Depth = 10;
    /// <summary>The values of <see cref="GameAction"/>, whose numbers index a node's children.</summary>
    private const int Actions = 6;
    /// <summary>What a win or a loss is worth: more than any score.</summary>
    private const double Decisive = 1e7;

    // A node's children lie together, one for each action, from its FirstChild on.
    private readonly List<(int FirstChild, int Visits, double Total)> _nodes = [];
    private State? _rollout;
    private double _lowest;
    private double _highest;

    public GameAction Act(State state)
    {
        forwardModel.BeginTick();
        _rollout ??= state.Clone();
        _nodes.Clear();
        _nodes.Add(default);
        _lowest = double.PositiveInfinity;
        _highest = double.NegativeInfinity;
        while (forwardModel.Left > 0 && !state.IsOver)
        {
            forwardModel.Branch(state, _rollout);
            Iterate(_rollout);
        }

        return _nodes[0].FirstChild == 0 ? GameAction.Nil : Best(state, 0, exploration: 0);
    }

    private void Iterate(State state)
    {
        Span<int> path = stackalloc int[Depth + 1];
        int length = 1;
        bool inTree = true;
        for (int depth = 0; depth < Depth && forwardModel.Left > 0 && !state.IsOver; depth++)
        {
            GameAction action = state.Choices[forwardModel.Next(state.Choices.Length)];
            if (inTree)
            {
                int node = path[length - 1];
                Expand(node);
                action = Best(state, node, Math.Sqrt(2));
                path[length++] = node = _nodes[node].FirstChild + (int)action;
                inTree = _nodes[node].Visits > 0;
            }

            forwardModel.Step(state, action);
        }

        double value = state.Score + (!state.IsOver ? 0 : state.Outcome == Outcome.Win ? Decisive : -Decisive);
        _lowest = Math.Min(_lowest, value);
        _highest = Math.Max(_highest, value);
        foreach (int node in path[..length])
            _nodes[node] = (_nodes[node].FirstChild, _nodes[node].Visits + 1, _nodes[node].Total + value);
    }

    private void Expand(int node)
    {
        if (_nodes[node].FirstChild != 0)
            return;

        _nodes[node] = _nodes[node] with { FirstChild = _nodes.Count };
        for (int action = 0; action < Actions; action++)
            _nodes.Add(default);
    }

    /// <summary>
    /// The child with the highest upper confidence bound. An untried one comes first while exploring, and last otherwise.
    /// </summary>
    private GameAction Best(State state, int node, double exploration)
    {
        GameAction best = GameAction.Nil;
        double most = double.NegativeInfinity;
        double range = _highest > _lowest ? _highest - _lowest : 1;
        double logVisits = Math.Log(_nodes[node].Visits + 1);
        foreach (GameAction action in state.Choices)
        {
            (_, int visits, double total) = _nodes[_nodes[node].FirstChild + (int)action];
            double untried = exploration > 0 ? 100 : -1;
            double mean = ((total / visits) - _lowest) / range;
            double bound = visits == 0 ? untried : mean + (exploration * Math.Sqrt(logVisits / visits));
            bound += forwardModel.NextDouble() * 1e-10;
            if (bound > most)
            {
                best = action;
                most = bound;
            }
        }

        return best;
    }
}
