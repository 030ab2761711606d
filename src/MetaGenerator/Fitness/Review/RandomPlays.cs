using MetaGenerator.Generators.Design;
using VgdlEngine.Agents;
using VgdlEngine.Agents.Expert;
using VgdlEngine.Agents.Solving;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace MetaGenerator.Fitness;

/// <summary>
/// What a few short random plays make of a level.
/// In a tiny one they stumble on wins that the solver, which trusts its reading of the rules, does not see.
/// </summary>
/// <param name="Win">A win that takes long enough and beats standing still, if one was found.</param>
/// <param name="Distance">How near to a win any play came, in the expert's milestones.</param>
/// <param name="Steps">The steps of the engine that it took.</param>
internal sealed record RandomPlays(Playthrough? Win, double Distance, long Steps)
{
    /// <summary>A level is tiny if it has no more tiles than a square of this side.</summary>
    public const int LongestSide = 9;

    private const int Plays = 6;
    private const int MostTicks = 160;
    private const int TicksBetweenLooks = 8;

    /// <summary>The chance at each tick that a play changes its key.</summary>
    private const double Restlessness = 0.5;

    public static bool Suit(GameProfile profile, Level level) =>
        level.Width * level.Height <= LongestSide * LongestSide && !profile.IsPushPuzzle;

    /// <summary>The first play stands still. Each later one presses keys for longer, and then waits for what comes of it.</summary>
    public static RandomPlays Of(Game game, Level level, int seed)
    {
        var board = Board.ForTrials(game, level);
        var heuristic = new Heuristic(board.Start(seed));
        Random random = Seeds.NewRandom(seed);
        double distance = double.MaxValue;
        long steps = 0;
        var idle = new Lazy<State>(() => Referee.StandStill(board, seed));
        for (int play = 0; play <= Plays; play++)
        {
            State state = board.Start(seed);
            List<GameAction> actions = [];
            while (!state.IsOver && (state.Ticks < MostTicks || game.Analysis.WinsByWaiting))
            {
                bool presses = play == Plays || state.Ticks < 3 * play * play;
                actions.Add(!presses ? GameAction.Nil
                    : actions.Count == 0 || random.Chance(Restlessness) ? random.Pick(state.Choices)
                    : actions[^1]);
                distance = state.Ticks % TicksBetweenLooks == 0 ? Math.Min(distance, heuristic.Milestones(state)) : distance;
                state.Step(actions[^1]);
            }

            steps += state.Ticks * Solver.CostOfStep(state);
            bool isWin = state is { Outcome: Outcome.Win, Ticks: >= FlawCheck.LeastTicks };
            distance = isWin ? 0 : distance;
            if (isWin && play > 0 && (idle.Value.Outcome != Outcome.Win || idle.Value.Score < state.Score))
            {
                return new RandomPlays(Solution.Replayed(board, seed, actions), 0, steps);
            }
        }

        return new RandomPlays(null, distance, steps + (idle.IsValueCreated ? idle.Value.Ticks : 0));
    }
}
