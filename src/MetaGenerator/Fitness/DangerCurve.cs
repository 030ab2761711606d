using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace MetaGenerator.Fitness;

/// <summary>How near to death a play runs, tick by tick. The danger factor is its mean.</summary>
public static class DangerCurve
{
    /// <summary>For each move of a play, the share of random rollouts from the position before it that end in death.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static double[] Measure(
        Board board, Playthrough play, PlayTestSettings settings, int seed, CancellationToken cancellation = default)
    {
        var random = new JavaRandom(seed);
        State state = board.Start(play.Seed);
        State rollout = state.Clone();
        double[] danger = new double[play.Ticks];
        for (int tick = 0; tick < danger.Length; tick++)
        {
            cancellation.ThrowIfCancellationRequested();
            int deaths = 0;
            for (int i = 0; i < settings.DangerRollouts; i++)
            {
                rollout.CopyFrom(state);
                deaths += EndsInDeath(rollout, settings.DangerRolloutLength, ref random) ? 1 : 0;
            }

            danger[tick] = deaths / Math.Max(1.0, settings.DangerRollouts);
            state.Step(play.Actions[tick]);
        }

        return danger;
    }

    private static bool EndsInDeath(State rollout, int length, ref JavaRandom random)
    {
        rollout.Reseed(random.NextLong());
        for (int tick = 0; tick < length && !rollout.IsOver; tick++)
        {
            IReadOnlyList<GameAction> actions = rollout.Actions;
            rollout.Step(actions[random.Next(actions.Count)]);
        }

        return rollout.Outcome == Outcome.Loss && !rollout.OutOfTime;
    }
}
