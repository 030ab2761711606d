using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents;

/// <summary>Runs plays, and keeps the real game out of the agent's hands.</summary>
public static class Referee
{
    /// <summary>Lets an agent play one game.</summary>
    /// <exception cref="OperationCanceledException"><paramref name="cancellation"/> was set; it is looked at every tick.</exception>
    public static Playthrough Play(
        Board board, int seed, IAgent agent, PlayOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new PlayOptions();
        State game = board.Start(seed), shown = game.Clone();
        var actions = new List<GameAction>();
        while (!game.IsOver && game.Ticks < options.MaxTicks && !(options.StopWhenAgentGivesUp && agent.GivesUp))
        {
            cancellation.ThrowIfCancellationRequested();

            // The copy's seed depends on the tick alone, so it tells nothing about the game's.
            shown.CopyFrom(game);
            shown.Reseed((long)SplitMix64.Mix(0xA5A5_0000_0001 + (ulong)game.Ticks));
            GameAction action = agent.Act(shown);
            actions.Add(Array.IndexOf(game.Choices, action) >= 0 ? action : GameAction.Nil);
            game.Step(action);
        }

        return new Playthrough(seed, actions, game.Outcome, game.Score) { OutOfTime = game.OutOfTime };
    }

    /// <summary>The state after the given actions, or where the game ended if that is sooner.</summary>
    public static State Replay(Board board, int seed, IEnumerable<GameAction> actions)
    {
        State game = board.Start(seed);
        foreach (GameAction action in actions.TakeWhile(_ => !game.IsOver))
            game.Step(action);

        return game;
    }

    /// <summary>The state after no key has been pressed for so many ticks, or by default until the game has ended.</summary>
    internal static State StandStill(Board board, int seed, int ticks = int.MaxValue) =>
        Replay(board, seed, Enumerable.Repeat(GameAction.Nil, ticks));

    /// <summary>
    /// The same play without the ticks in which the player stood and thought while nothing moved.
    /// If leaving them out would change the outcome or the score, the play comes back as it is.
    /// </summary>
    public static Playthrough Tighten(Board board, Playthrough play)
    {
        if (play.OutOfTime)
            return play;

        State game = board.Start(play.Seed);
        var kept = new List<GameAction>();
        foreach (GameAction action in play.Actions)
        {
            (ulong, long) Mark() => action == GameAction.Nil ? (Fingerprint.Of(game), game.Score) : default;
            (ulong, long) before = Mark();
            game.Step(action);
            if (action != GameAction.Nil || game.IsOver || Mark() != before)
                kept.Add(action);
        }

        if (kept.Count == play.Ticks)
            return play;

        game = Replay(board, play.Seed, kept);
        return (game.Outcome, game.Score, game.Ticks) == (play.Outcome, play.Score, kept.Count) ? play with { Actions = kept } : play;
    }
}
