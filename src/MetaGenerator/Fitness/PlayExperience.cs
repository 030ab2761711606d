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
        double[] danger = DangerCurve.Measure(board, play, settings, seed, cancellation);
        State state = board.Start(play.Seed);
        var log = new List<Interaction>();
        foreach (GameAction action in play.Actions)
        {
            state.Step(action, log);
        }

        double ticks = Math.Max(1, play.Ticks);
        return new PlayExperience(danger.Sum() / ticks, danger.Count(share => share > 0) / ticks, log.Count, log.Distinct().Count());
    }
}
