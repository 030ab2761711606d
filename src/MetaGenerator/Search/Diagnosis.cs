using MetaGenerator.Fitness;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace MetaGenerator.Search;

/// <summary>Says why a search found no level worth having.</summary>
public static class Diagnosis
{
    /// <summary>
    /// The cause and its remedy in a sentence or two: the rules have no win, a sprite that the win needs has no character, something breeds
    /// without limit, or the budget was too short. Null if a level was won, unless the rules make every level trivial.
    /// </summary>
    /// <param name="game">The game.</param>
    /// <param name="levels">The search's best levels, best first.</param>
    /// <param name="evaluations">The levels that it tried.</param>
    public static string? Of(Game game, IReadOnlyList<RatedLevel> levels, long evaluations)
    {
        if (levels.Any(level => level.Solution is not null))
        {
            return AbsentGoal(game);
        }

        return NoWin(game) ?? AbsentGoal(game) ?? UnreachableGoal(game) ?? Breeding(game, levels) ?? (evaluations, levels) switch
        {
            (0, _) => "The search ended before the first level had been play-tested. Raise the budget.",
            (_, [{ Fault: { } fault }, ..]) => $"Its play-test reports: {fault}",
            _ => "The rules seem to allow a win, "
                + $"but no agent found one in the {(evaluations == 1 ? "one level" : $"{evaluations} levels")} tried. "
                + "Try a larger budget or more --agent-steps.",
        };
    }

    private static string? NoWin(Game game)
    {
        if (game.Analysis.Goals.Length > 0 || game.Analysis.WinsByWaiting)
        {
            return null;
        }

        return game.Terminations.FirstOrDefault(ending => ending.CanWin) is { } late
            ? $"The rules have no win: the game is always over before the Timeout on line {late.Line}. "
                + $"GVGAI ends a play after {Limits.LastTick} ticks."
            : "The rules have no win: no termination that can be read has win=True. A larger budget will not help.";
    }

    /// <summary>A goal that counts down sprites which no level can hold is met before the first move.</summary>
    private static string? AbsentGoal(Game game)
    {
        bool IsAbsent(Termination goal) =>
            goal.Counted.Count > 0
            && RelaxedPlan.Surplus(goal, 0) == 0
            && !goal.CountedIds.Any(id => game.Model.Sprites.Contains(game.Types[id]));
        return game.Analysis.Preconditions.Length == 0 && game.Analysis.Goals.FirstOrDefault(IsAbsent) is { } met
            ? $"The win on line {met.Line} counts '{met.Counted[0].Name}', which no character places, "
                + "so every level is won at once. Add it to the LevelMapping."
            : null;
    }

    private static string? UnreachableGoal(Game game)
    {
        SpriteType[] placed = [.. game.Mapping.Values.SelectMany(stack => stack)];
        if (game.Analysis.WinsByWaiting || !game.Analysis.IsComplete || CanWin(game, placed))
        {
            return null;
        }

        // What no rule makes comes first: given that, the rest may follow.
        SpriteType[] unplaced =
            [.. game.Types.Where(type => type is { IsPlaceable: true, IsLeaf: true } && !game.Model.Sprites.Contains(type))];
        unplaced = [.. unplaced.OrderBy(type => game.Analysis.Makers[type.Id].Length > 0)];
        if (CanWin(game, [.. placed, .. unplaced]))
        {
            List<SpriteType> needed = [.. unplaced];
            foreach (SpriteType type in Enumerable.Reverse(unplaced)
                .Where(type => CanWin(game, [.. placed, .. needed.Where(other => other != type)])))
            {
                needed.Remove(type);
            }

            return $"A win needs {Listed(needed, "and")}, which no character places. "
                + $"Add {(needed.Count > 1 ? "them" : "it")} to the LevelMapping.";
        }

        Termination goal = game.Analysis.Goals[0];
        string verb = RelaxedPlan.Surplus(goal, 0) < 0 ? "makes" : "removes";
        return $"The rules have no win: no rule that can run {verb} {Listed(goal.Counted, "or")}, "
            + $"which line {goal.Line} counts. A larger budget will not help.";
    }

    private static string Listed(IEnumerable<SpriteType> types, string conjunction) =>
        string.Join($" {conjunction} ", types.Select(type => $"'{type.Name}'"));

    /// <summary>Whether the rules lead to a win from one sprite of each type, wherever they stand.</summary>
    private static bool CanWin(Game game, SpriteType[] present)
    {
        var inventory = new Inventory([.. game.Types.Select(type => present.Contains(type) ? 1 : 0)], new int[game.Resources.Length]);
        return game.Analysis.Avatars.Length == 0
            || new RelaxedPlan(game, inventory, game.Analysis.Avatars[0]).Stages.Any(stages => stages < AdditiveHeuristic.Never);
    }

    private static string? Breeding(Game game, IReadOnlyList<RatedLevel> levels)
    {
        try
        {
            State? end = levels.Count == 0 ? null : Referee.StandStill(Board.ForTrials(game, levels[0].Level), seed: 0);
            return end is not null && Heaps.Culprit(end) is { } sprite
                ? $"'{sprite.Name}' breeds without limit, which ends a play-test of the best level after {end.Ticks} ticks. "
                    + "Add a rule that removes it, or give its spawner a total. A larger budget may find a level that is won sooner."
                : null;
        }
        catch (VgdlException)
        {
            // The level's own fault says why it cannot be loaded.
            return null;
        }
    }
}
