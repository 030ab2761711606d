using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace MetaGenerator.Fitness;

/// <summary>What one play was like: how near to death it ran and what the avatar touched.</summary>
internal sealed record PlayExperience(double Danger, double DangerRate, int Interactions, int UniqueInteractions)
{
    /// <summary>Replays a play, with danger rollouts from the position before each of its moves.</summary>
    public static PlayExperience Measure(Board board, Playthrough play, PlayTestSettings settings, int seed, CancellationToken cancellation)
    {
        var random = new JavaRandom(seed);
        State state = board.Start(play.Seed);
        State rollout = state.Clone();
        var log = new List<Interaction>();
        var kinds = new HashSet<(int Actor, int Other)>();
        long deaths = 0;
        int dangerousTicks = 0;
        int interactions = 0;
        foreach (GameAction action in play.Actions)
        {
            cancellation.ThrowIfCancellationRequested();
            long before = deaths;
            for (int i = 0; i < settings.DangerRollouts; i++)
            {
                rollout.CopyFrom(state);
                deaths += EndsInDeath(rollout, settings.DangerRolloutLength, ref random) ? 1 : 0;
            }

            dangerousTicks += deaths > before ? 1 : 0;

            log.Clear();
            state.Step(action, log);
            interactions += log.Count;
            foreach (Interaction interaction in log)
            {
                kinds.Add((interaction.Actor.Id, interaction.Other.Id));
            }
        }

        double ticks = Math.Max(1, play.Actions.Count);
        return new PlayExperience(deaths / ticks / Math.Max(1, settings.DangerRollouts), dangerousTicks / ticks, interactions, kinds.Count);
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
