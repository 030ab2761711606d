using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Tests.Simulation;

/// <summary>All that decides a play, for either engine.</summary>
internal sealed record Play(string GameText, string[] Rows, int Seed, string Actions)
{
    /// <summary>The first state; null if the engine refuses the game or the level.</summary>
    public State Start(out string refusal)
    {
        refusal = null;
        try
        {
            return new Board(Game.Parse(GameText, "game.txt"), new Level(Rows)).Start(Seed);
        }
        catch (VgdlException exception)
        {
            refusal = exception.Message;
            return null;
        }
    }

    public GameAction ActionAt(int tick) =>
        GameActions.TryParse(Actions[tick], out GameAction action) ? action : throw new FormatException(Actions);

    /// <summary>
    /// The same play, ended before it has so many sprites, timers or collisions that Java, which tests all pairs, would take long.
    /// </summary>
    public Play Within(int sprites)
    {
        State state = Start(out _);
        for (int tick = 0; state is { IsOver: false } && tick < Actions.Length; tick++)
        {
            state.Step(ActionAt(tick));
            if (Math.Max(state.SpriteCount, state.Globals.Timers) > sprites || state.Scratch.Work > 100 * sprites)
                return this with { Actions = Actions[..tick] };
        }

        return this;
    }

    /// <summary>Where our engine first departs from Java's recording; null if it never does.</summary>
    public Difference Against(JavaRecording java)
    {
        if (Start(out string refusal) is not { } state)
            return java.Thrown.Length > 0 && java.Digests.Length <= 1 ? null : new Difference(0, refusal);

        for (int tick = 0; tick < java.Digests.Length; tick++)
        {
            if (tick > 0)
                state.Step(ActionAt(tick - 1));
            if (!state.Digest().StartsWith(java.Digests[tick], StringComparison.Ordinal))
                return new Difference(tick, $"{state.Describe()} {state.Fault}");
        }

        if (java.Thrown.Length == 0)
            return state.Describe() == java.Last ? null : new Difference(state.Ticks, state.Describe());

        state.Step(ActionAt(state.Ticks));
        return state.Outcome == Outcome.Error ? null : new Difference(state.Ticks, $"no error, but Java threw {java.Thrown}");
    }

    /// <summary>What we have after so many ticks, where Java has something else.</summary>
    internal sealed record Difference(int Ticks, string Ours);
}
