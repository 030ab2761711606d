using VgdlEngine.Agents;
using VgdlEngine.Agents.Solving;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace MetaGenerator.Criticism;

/// <summary>
/// A level without the threats that move at random, and its best solution. What is left can be searched for a whole plan,
/// so questions about tools and thought have quick and often certain answers. A level without chance is its own variant.
/// </summary>
/// <param name="Board">The varied level.</param>
/// <param name="Play">The shortest win found.</param>
/// <param name="Effort">The states that the quickest solver went through.</param>
/// <param name="Steps">The steps of the engine that the first solver took.</param>
/// <param name="MetLoss">Whether a solver came upon a way to lose or to get stuck.</param>
internal sealed record DeterministicVariant(Board Board, Playthrough Play, int Effort, long Steps, bool MetLoss)
{
    /// <summary>The search for the shortest win gets this many times the steps that the first win took, and at least the floor.</summary>
    private const int ShorteningFactor = 6;

    private const int ShorteningFloor = 20_000;

    /// <summary>A win with about the fewest moves that change the world; null if the search for one ran out of steps.</summary>
    public Playthrough? FewestMoves { get; init; }

    /// <summary>Null if even the variant has chance in it, or was not won.</summary>
    public static DeterministicVariant? Of(CritiqueContext context, Solver solver, Solution solution, long budget)
    {
        Board board = context.Board;
        if (!solver.IsDeterministic)
        {
            HashSet<Mechanic> erratic = [.. context.Model.Mechanics.Where(mechanic => IsErraticThreat(context.Model, mechanic))];
            if (erratic.Count == 0 || context.Model.Graph.Analysis.WinsByWaiting)
            {
                return null;
            }

            board = context.Vary(
                Variation.None.Without((type, _) => context.Model.MechanicOf(type) is { } mechanic && erratic.Contains(mechanic)));
            solver = context.SolverFor(board);
            solution = solver.IsDeterministic ? context.Charged(solver.Run(budget)) : new Solution(null);
        }

        if (solution is not { Play: { OutOfTime: false } play, Expansions: > 0 })
        {
            return null;
        }

        var first = new DeterministicVariant(board, play, solution.Expansions, solution.Steps, solution.MetLoss);
        return solver.IsPuzzle ? first.Shortened(context, solver, budget) : first;
    }

    private static bool IsErraticThreat(GameModel model, Mechanic mechanic) =>
        mechanic is { Kind: MechanicKind.Threat, IsGoal: false } && model.Graph.SelfAndSpawned(mechanic.Sprite).Any(Motion.IsRandom);

    private DeterministicVariant Shortened(CritiqueContext context, Solver solver, long budget)
    {
        Solution shortest = context.Charged(
            solver.Search(SearchOrder.Shortest, Math.Min(budget, (ShorteningFloor * context.BudgetFactor) + (ShorteningFactor * Steps))));
        if (shortest.Play is not { } play)
        {
            return this;
        }

        return this with
        {
            Play = play.Ticks <= Play.Ticks ? play : Play,
            FewestMoves = play,
            Effort = Math.Min(Effort, shortest.Expansions),
            MetLoss = MetLoss || shortest.MetLoss,
        };
    }
}
