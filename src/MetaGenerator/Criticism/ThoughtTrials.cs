using VgdlEngine.Agents.Expert;
using VgdlEngine.Agents.Solving;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace MetaGenerator.Criticism;

/// <summary>
/// Asks whether a level takes thought: by the solvers' effort, the moves against the obvious direction, and the dead ends beside the
/// solution.
/// </summary>
internal sealed class ThoughtTrials(CritiqueContext context, DeterministicVariant? variant)
{
    /// <summary>A task is one of its own, and not part of a sweep, if this many ticks lie between it and the last.</summary>
    private const int TicksBetweenTasks = 6;

    /// <summary>The steps for telling whether one move is a trap, and for all of them together.</summary>
    private const long StepsPerTrap = 20_000, StepsForTraps = 800_000;

    public Measures Measure(Measures measures, PlayTracer tracer)
    {
        Mechanic[] used = [.. context.Map.Pieces.Where((_, piece) => tracer.Records[piece].IsUsed).Select(piece => piece.Mechanic)];
        measures = measures with
        {
            Repeats = Repeats(tracer.Interactions),
            GatesPassed = used.Count(mechanic => mechanic.Role == SpriteRole.Gate),
            ToolUses = context.Model.Mechanics.Any(IsPlacedTool) ? used.Count(IsPlacedTool) : null,
            IsPushPuzzle = variant is not null && context.Map.Pieces.Any(piece => piece.Mechanic.Role == SpriteRole.Pushable),
        };
        if (variant is null)
        {
            return measures;
        }

        List<State> positions = Positions(variant);
        var heuristic = new Heuristic(positions[0]);
        float[] distances = [.. positions.Select(state => heuristic.Milestones(state) + heuristic.MeasureUnbiased(state).Pushes)];

        // A search tick by tick visits every tile of the walk, and one by macro moves only the positions.
        bool byMacroMoves = MacroSearch.Suits(positions[0]);
        double length = byMacroMoves ? positions.Count + 1 : variant.Play.Ticks + measures.OpenTiles;
        return measures with
        {
            Effort = variant.Effort,
            Search = Math.Max(0, Math.Log2(variant.Effort / length)),
            Setbacks = byMacroMoves ? distances.Zip(distances.Skip(1)).Count(pair => pair.Second > pair.First) : 0,
            DetourPushes = variant.FewestMoves is { } fewest ? Detours.Of(variant.Board, fewest, heuristic.Tiles) : 0,
            Plateau = byMacroMoves ? Plateau(distances) : 0,
            Traps = byMacroMoves && !context.IsQuick ? Traps(variant, heuristic, positions) : null,
            CanBeLost = measures.CanBeLost || variant.MetLoss,
        };
    }

    private static bool IsPlacedTool(Mechanic mechanic) => mechanic is { CanBeNeeded: true, IsWeapon: false };

    /// <summary>The start, and the state after each move of the solution that changes the world, short of the win.</summary>
    private static List<State> Positions(DeterministicVariant variant)
    {
        State state = variant.Board.Start(variant.Play.Seed);
        List<State> positions = [state.Clone()];
        foreach (GameAction action in variant.Play.Actions.SkipLast(1))
        {
            ulong before = state.Globals.Arrangement;
            state.Step(action);
            if (state.Globals.Arrangement != before && WalkMap.IsStill(state))
            {
                positions.Add(state.Clone());
            }
        }

        return positions;
    }

    private static int Plateau(float[] distances)
    {
        float nearest = float.MaxValue;
        int run = 0;
        int longest = 0;
        foreach (float distance in distances)
        {
            run = distance < nearest ? 0 : run + 1;
            nearest = Math.Min(nearest, distance);
            longest = Math.Max(longest, run);
        }

        return longest;
    }

    /// <summary>The most tasks of one kind, such as hauling a box, that each take a walk of their own.</summary>
    private int Repeats(List<PieceInteraction> deeds) => (
        from deed in deeds
        where deed.Removes
        group deed.Tick by context.Map.Pieces[deed.Piece].Mechanic into ticks
        where ticks.Key.Role == SpriteRole.Pushable
            || (ticks.Key.Role == SpriteRole.Goal && ticks.Key.Needs.Count > 0 && !Motion.Moves(ticks.Key.Sprite))
        select 1 + ticks.Zip(ticks.Skip(1)).Count(pair => pair.Second - pair.First >= TicksBetweenTasks)).DefaultIfEmpty().Max();

    /// <summary>A move from which the solver finds no win counts as a trap, also where it ran out of steps.</summary>
    private double Traps(DeterministicVariant solved, Heuristic heuristic, List<State> positions)
    {
        var search = new MacroSearch(solved.Board, heuristic, SearchOrder.Greedy);
        int moves = 0;
        int traps = 0;
        foreach (State move in positions.SelectMany(search.PlausibleMoves).TakeWhile(_ => search.Steps < StepsForTraps))
        {
            moves++;
            traps += search.IsWinnable(move, StepsPerTrap, context.Cancellation) ? 0 : 1;
        }

        context.Steps += search.Steps;
        return traps / Math.Max(1.0, moves);
    }
}
