using VgdlEngine.Agents;
using VgdlEngine.Agents.Solving;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace MetaGenerator.Criticism;

/// <summary>What all the experiments on one level share: its map, the means to vary and to solve it, and the count of their cost.</summary>
internal sealed class CritiqueContext(Board board, CriticSettings settings, CancellationToken cancellation)
{
    public LevelMap Map => field ??= new LevelMap(board);

    public Board Board => board;

    public GameModel Model => board.Game.Model;

    public bool IsQuick => settings.IsQuick;

    public int CarelessPlays => settings.CarelessPlays ?? (IsQuick ? 1 : 6);

    public bool TriesFully(Mechanic threat) => !IsQuick || settings.FullyTried.Contains(threat);

    public int BudgetFactor => settings.BudgetFactor;

    public int Seed => settings.Seed;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The steps of the engine so far.</summary>
    public long Steps { get; set; }

    public Board Vary(Variation variation) => Board.ForTrials(board.Game, board.Level, variation);

    public Solver SolverFor(Board varied) => new(varied, settings.Seed, cancellation)
    {
        SeeksProof = !IsQuick,
        MostPlays = 2 + int.Log2(BudgetFactor),
    };

    public Solution Charged(Solution solution)
    {
        Steps += solution.Steps;
        return solution;
    }

    /// <summary>The avatar's tiles in a play, from its start, with no tile twice in a row.</summary>
    public List<int> RouteOf(Board played, Playthrough play)
    {
        State state = played.Start(play.Seed);
        List<int> route = [Map.Start];
        foreach (GameAction action in play.Actions)
        {
            state.Step(action);
            if (Map.TileOf(state.At(state.Globals.Player).Box) is var tile && tile != route[^1])
            {
                route.Add(tile);
            }
        }

        Steps += play.Ticks;
        return route;
    }
}
